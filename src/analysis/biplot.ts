// Voters and candidates in the plane of the first two principal components of the ballots' ranks.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { isDense, type Signal } from '../combinatorics/signals.js';
import { dot } from '../engine/vectors.js';
import { eachRanking } from './marginals.js';

export interface Biplot {
  /** The direction in which each candidate is ranked higher. */
  readonly candidates: readonly { readonly x: number; readonly y: number }[];
  readonly voters: readonly { readonly x: number; readonly y: number; readonly weight: number }[];
  readonly distinctBallots: number;
  /** The share of the variance along each axis. */
  readonly explained: readonly [number, number];
}

const MOST_VOTERS = 800;

/** Calls `visit` with each ballot's mean height for every candidate: 0 in the middle, positive above. */
function eachHeights(signal: Signal, visit: (heights: Float64Array, weight: number) => void): void {
  const { n } = signal;
  const middle = (n + 1) / 2;
  if (isDense(signal)) {
    return eachRanking(signal, (places, weight) =>
      visit(
        Float64Array.from(places, (place) => middle - place - 1),
        weight,
      ),
    );
  }
  for (const { tiers, weight } of signal.ballots) {
    const ranked = tiers.flat().length;
    const stretch = signal.unranked === 'unknown' ? (n + 1) / (ranked + 1) : 1;
    const heights = new Float64Array(n).fill(signal.unranked === 'unknown' ? 0 : -ranked / 2);
    let above = 0;
    for (const tier of tiers) {
      for (const candidate of tier) {
        heights[candidate - 1] = middle - stretch * (above + (tier.length + 1) / 2);
      }
      above += tier.length;
    }
    visit(heights, weight);
  }
}

/** For a signal with no negative weight. Undefined when the ballots do not vary. */
export function biplot(signal: Signal): Biplot | undefined {
  const { n } = signal;
  const [sums, products] = [new Float64Array(n), new Float64Array(n * n)];
  let [total, distinctBallots] = [0, 0];
  eachHeights(signal, (heights, weight) => {
    total += weight;
    distinctBallots++;
    for (let a = 0; a < n; a++) {
      sums[a] += weight * heights[a];
      for (let b = 0; b < n; b++) products[a * n + b] += weight * heights[a] * heights[b];
    }
  });
  const covariance = Matrix.from1DArray(
    n,
    n,
    Array.from(products, (sum, i) => sum / total - (sums[Math.floor(i / n)] * sums[i % n]) / total ** 2),
  );
  if (n < 3 || !(covariance.trace() > 1e-9)) return undefined;
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(covariance, {
    assumeSymmetric: true,
  });
  const [first, second] = [n - 1, n - 2].map((i) => eigenvectorMatrix.getColumn(i));
  const voters: Biplot['voters'][number][] = [];
  const every = Math.ceil(distinctBallots / MOST_VOTERS);
  let index = 0;
  eachHeights(signal, (heights, weight) => {
    if (index++ % every === 0) voters.push({ x: dot(heights, first), y: dot(heights, second), weight });
  });
  const share = (i: number): number => Math.max(0, realEigenvalues[i]) / covariance.trace();
  return {
    candidates: first.map((x, c) => ({ x, y: second[c] })),
    voters,
    distinctBallots,
    explained: [share(n - 1), share(n - 2)],
  };
}
