// Ballots of every kind, and what they mean by the definitions alone.
import fc from 'fast-check';
import { remember } from '../../src/base/memo.js';
import { factorial, range } from '../../src/combinatorics/integers.js';
import { tabloidCount } from '../../src/combinatorics/partitions.js';
import { permutations, type Permutation } from '../../src/combinatorics/permutations.js';
import { characteristicColumns } from '../../src/combinatorics/schreier.js';
import {
  completeBallot,
  type Ballot,
  type BallotSignal,
  type Unranked,
} from '../../src/combinatorics/signals.js';
import { rowWord, shapeOf, tabloidIndexer, type Tabloid } from '../../src/combinatorics/tabloids.js';
import { permutationOf } from './operators.js';

/** Just past what 32 bits, a double and 64 bits hold, and fractions. */
export const HARD_WEIGHTS = [
  '1',
  '-3',
  '2147483649',
  '9007199254740993',
  '-18446744073709551617',
  '1e40',
  '1/3',
  '0.1',
  '5e-30',
];

/** A top-k, tied, empty or complete ballot, with a weight that is not 0. */
export function ballotOn(n: number, weight: fc.Arbitrary<number>): fc.Arbitrary<Ballot> {
  const ties = fc.array(fc.nat(2), { minLength: n, maxLength: n });
  return fc.tuple(permutationOf(n), fc.nat(n), ties, weight).map(([ranking, missing, tied, size]) => {
    const tiers: number[][] = [];
    ranking.slice(0, n - missing).forEach((candidate, place) => {
      if (place > 0 && tied[place] === 2) tiers[tiers.length - 1].push(candidate);
      else tiers.push([candidate]);
    });
    return { tiers, weight: size };
  });
}

export function mixedBallots(n: number): fc.Arbitrary<BallotSignal> {
  return fc.record({
    n: fc.constant(n),
    unranked: fc.constantFrom('last', 'unknown'),
    ballots: fc.array(ballotOn(n, fc.constantFrom(1, 2, 7, -3, 0.375, 0.1)), {
      minLength: 1,
      maxLength: 8,
      size: 'max',
    }),
  });
}

/** A stream of numbers from 0 to 1. A case holds only its seed, where the data would be too long to print. */
export function randomStream(seed: number): () => number {
  let state = 1 + (Math.abs(seed) % 2147483646);
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export function randomRankings(n: number, count: number, seed: number): number[][] {
  const random = randomStream(seed);
  return range(1, count).map(() => {
    const unused = range(1, n);
    return range(1, n).map(() => unused.splice(Math.floor(random() * unused.length), 1)[0]);
  });
}

/** Complete ballots with weights from 1 to 5. */
export function randomBallots(n: number, count: number, seed: number): BallotSignal {
  return {
    n,
    ballots: randomRankings(n, count, seed).map((ranking, b) => completeBallot(ranking, 1 + (b % 5))),
  };
}

/** Whether a ranking puts each tier before the next, and under `last` the unranked after all. */
function agrees(ranking: Permutation, tierOf: ReadonlyMap<number, number>, unranked: Unranked): boolean {
  let reached = 0;
  for (const candidate of ranking) {
    const tier = tierOf.get(candidate) ?? (unranked === 'last' ? Infinity : reached);
    if (tier < reached) return false;
    reached = tier;
  }
  return true;
}

const rankings = new Map<number, Permutation[]>();

/** For each ballot, the positions of the rankings over which it is spread, found by trying them all. */
export function agreeingPositions({ n, ballots, unranked = 'last' }: BallotSignal): number[][] {
  const all = remember(rankings, n, () => [...permutations(n)]);
  return ballots.map(({ tiers }) => {
    const tierOf = new Map(tiers.flatMap((tier, t) => tier.map((candidate) => [candidate, t])));
    return [...all.keys()].filter((position) => agrees(all[position], tierOf, unranked));
  });
}

export function spreadValues(signal: BallotSignal): Float64Array {
  const values = new Float64Array(Number(factorial(signal.n)));
  agreeingPositions(signal).forEach((positions, b) => {
    for (const position of positions) values[position] += signal.ballots[b].weight / positions.length;
  });
  return values;
}

/** The sum of the sizes of the weights: the scale of a projection. */
export function massOf({ ballots }: BallotSignal): number {
  return ballots.reduce((sum, { weight }) => sum + Math.abs(weight), 0);
}

/** B_πᵀ f, for complete ballots. */
export function projectionOf({ n, ballots }: BallotSignal, lifting: Tabloid): Map<number, number> {
  const [rowOf, indexOf, word] = [rowWord(lifting), tabloidIndexer(shapeOf(lifting)), new Uint8Array(n)];
  const sums = new Map<number, number>();
  for (const { tiers, weight } of ballots) {
    for (let place = 0; place < n; place++) word[place] = rowOf[tiers[place][0] - 1];
    const vertex = indexOf(word);
    sums.set(vertex, (sums.get(vertex) ?? 0) + weight);
  }
  return sums;
}

/** B_πᵀ f, for n! values. */
export function denseProjectionOf(values: Float64Array, lifting: Tabloid): Float64Array {
  const sums = new Float64Array(Number(tabloidCount(shapeOf(lifting))));
  characteristicColumns(lifting).forEach((vertex, sigma) => (sums[vertex] += values[sigma]));
  return sums;
}
