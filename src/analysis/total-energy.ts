// ‖f‖², which says how much of a signal the leading shapes hold, with nothing of size n! where n is large.
import { binomial, factorial, range } from '../combinatorics/integers.js';
import {
  completionCount,
  isDense,
  spreadOf,
  type BallotSignal,
  type Signal,
} from '../combinatorics/signals.js';
import { denseValues, MAX_DENSE_N } from '../engine/dense-values.js';
import { sumOfSquares } from '../engine/vectors.js';
import { tierRuns } from './marginals.js';

const MAX_PAIRED_BALLOTS = 10_000;

/** Top-k ballots: two overlap only when one is the start of the other. */
function prefixEnergy({ n, ballots }: BallotSignal): number {
  const sorted = ballots
    .map(({ tiers, weight }) => ({ key: String.fromCharCode(...tiers.flat()), weight }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  const completions = range(0, n).map((k) => Number(factorial(n - k)));
  const starts: { key: string; density: number }[] = [];
  let energy = 0;
  for (const { key, weight } of sorted) {
    while (starts.length > 0 && !key.startsWith(starts[starts.length - 1].key)) starts.pop();
    const before = starts.at(-1)?.density ?? 0;
    const own = weight / completions[key.length];
    energy += weight * (own + 2 * before);
    starts.push({ key, density: before + own });
  }
  return energy;
}

type Overlap = (a: number, b: number) => number;

/** The rankings that agree with two tied ballots: each candidate must lie where its two runs of places meet. */
function tiedOverlap(signal: BallotSignal): Overlap {
  const { n } = signal;
  const runs = tierRuns(signal);
  const filled = new Uint8Array(n);
  return (a, b) => {
    let count = 1;
    filled.fill(0);
    for (let candidate = 0; candidate < n; candidate++) {
      const x = runs[a * n + candidate];
      const y = runs[b * n + candidate];
      const top = Math.max(x >> 7, y >> 7);
      if (++filled[top] > Math.min((x >> 7) + (x & 127), (y >> 7) + (y & 127)) - top) return 0;
      count *= filled[top];
    }
    return count;
  };
}

/** The rankings that agree with two orders on subsets: between shared candidates, the others interleave freely. */
function subsetOverlap({ n, ballots }: BallotSignal): Overlap {
  const orders = ballots.map(({ tiers }) => tiers.flat());
  const places = orders.map((order) => Int8Array.from(range(0, n), (candidate) => order.indexOf(candidate)));
  const choose = range(0, n).map((top) => range(0, top).map((k) => Number(binomial(top, k))));
  const insertions = range(0, n).map((k) => Number(factorial(n) / factorial(k)));
  return (a, b) => {
    let [count, own, next, union] = [1, 0, 0, orders[b].length];
    for (const candidate of orders[a]) {
      const place = places[b][candidate];
      if (place < 0) own++;
      else if (place < next) return 0;
      else {
        count *= choose[own + place - next][own];
        union += own;
        own = 0;
        next = place + 1;
      }
    }
    return count * choose[own + orders[b].length - next][own] * insertions[union + own];
  };
}

/** Undefined beyond n = 11 for over 10,000 distinct tied or subset ballots, and for ties on subsets. */
export function totalEnergy(signal: Signal): number | undefined {
  if (isDense(signal)) return sumOfSquares(signal.values);
  const { n, ballots } = signal;
  const hasTies = ballots.some(({ tiers }) => tiers.some((tier) => tier.length > 1));
  const hasSubsets = signal.unranked === 'unknown' && ballots.some(({ tiers }) => tiers.flat().length < n);
  if (!hasTies && !hasSubsets) return prefixEnergy(signal);
  if (ballots.length > MAX_PAIRED_BALLOTS || (hasTies && hasSubsets)) {
    return n > MAX_DENSE_N ? undefined : sumOfSquares(denseValues(signal));
  }
  const overlap = hasTies ? tiedOverlap(signal) : subsetOverlap(signal);
  const densities = ballots.map(
    (ballot) => ballot.weight / Number(completionCount(spreadOf(ballot, signal))),
  );
  let energy = 0;
  for (let a = 0; a < ballots.length; a++) {
    for (let b = 0; b <= a; b++) energy += (a === b ? 1 : 2) * densities[a] * overlap(a, b) * densities[b];
  }
  return energy;
}
