import { spreadOf, type BallotSignal } from '../combinatorics/signals.js';
import { spreadTree, type SpreadTree } from '../combinatorics/spread-tree.js';

/** Ballots in flat arrays, cheap to send to a thread. */
export interface PackedBallots {
  readonly n: number;
  /** For each ballot, the place (from 0) of each candidate in its first ranking. */
  readonly places: Uint8Array;
  readonly weights: Float64Array;
  readonly tree: SpreadTree;
}

export function packBallots(signal: BallotSignal): PackedBallots {
  const { n, ballots } = signal;
  const places = new Uint8Array(ballots.length * n);
  function* floors(): Generator<readonly number[]> {
    for (const [b, ballot] of ballots.entries()) {
      const { ranking, floor } = spreadOf(ballot, signal);
      ranking.forEach((candidate, place) => (places[b * n + candidate - 1] = place));
      yield floor;
    }
  }
  return {
    n,
    places,
    tree: spreadTree(floors()),
    weights: Float64Array.from(ballots, (ballot) => ballot.weight),
  };
}
