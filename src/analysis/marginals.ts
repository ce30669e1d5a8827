// Who stands where. Candidates and places are indexed from 0 here, as array positions.
import { range } from '../combinatorics/integers.js';
import { nextPermutation } from '../combinatorics/permutations.js';
import { isDense, type DenseSignal, type Signal } from '../combinatorics/signals.js';
import { packBallots } from '../engine/packed-ballots.js';
import { spreadOver } from '../engine/projection.js';

/** Calls `visit` with each candidate's place, for every ranking that has weight. */
export function eachRanking(
  { n, values }: DenseSignal,
  visit: (places: Uint8Array, weight: number) => void,
): void {
  const ranking = Uint8Array.from(range(0, n - 1));
  const places = new Uint8Array(n);
  for (let i = 0; i < values.length; i++, nextPermutation(ranking)) {
    if (values[i] === 0) continue;
    for (let place = 0; place < n; place++) places[ranking[place]] = place;
    visit(places, values[i]);
  }
}

/** For each group of one or two candidates, the weight at each tuple of their places, read as a number in base n. */
export function placeCounts(signal: Signal, groups: readonly (readonly number[])[]): Float64Array[] {
  const { n } = signal;
  const size = n ** (groups[0]?.length ?? 0);
  const pointAt = (places: Uint8Array, start: number, group: readonly number[]): number =>
    group.length === 1 ? places[start + group[0]] : n * places[start + group[0]] + places[start + group[1]];
  if (isDense(signal)) {
    const counts = groups.map(() => new Float64Array(size));
    eachRanking(signal, (places, weight) => {
      for (let g = 0; g < groups.length; g++) counts[g][pointAt(places, 0, groups[g])] += weight;
    });
    return counts;
  }
  const { tree, places, weights } = packBallots(signal);
  const neighbours = range(0, n - 2).map((i) => {
    const swapped = (place: number): number => (place === i ? i + 1 : place === i + 1 ? i : place);
    return new Int32Array(size).map(
      (_, point) => swapped(point % n) + (size > n ? n * swapped(Math.floor(point / n)) : 0),
    );
  });
  return groups.map((group) =>
    spreadOver(tree, n - 1, { size, neighbours, weights, pointOf: (b) => pointAt(places, b * n, group) }),
  );
}
