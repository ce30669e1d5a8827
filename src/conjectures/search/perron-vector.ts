// Floats look for the positive eigenvector of the least eigenvalue on a path. Nothing here is trusted.
//
// In the seminormal form (Lx)_T = Σᵢ weightᵢ (1 − 1/r)(x_T − x_{sᵢT}). A polynomial in L rounds each entry relative
// to its neighbours, so iterating in this form makes the smallest entries as accurate as the largest.
import { latticeNode, forEachRun } from '../../combinatorics/branching.js';
import { ratioToNumber } from '../../combinatorics/integers.js';
import type { Shape } from '../../combinatorics/partitions.js';
import type { SwapGraph } from '../../combinatorics/swap-graphs.js';
import type { Steps } from '../../combinatorics/work.js';
import { totalWeight } from '../../engine/conventions.js';

/** For the Laplacian over the total weight, whose eigenvalues lie from 0 to 2. */
const WIDTH = 1e-11;
const MAX_PRODUCTS = 20_000;
const GAIN = 100;
/** The smallest entry of the integer vector. Rounding to it moves a bound by about 1e-12 of the total weight. */
const UNIT = 1e12;

interface SparseLaplacian {
  readonly diagonal: Float64Array;
  /** Row t's entries are those from starts[t] to starts[t + 1]; each is minus `rates[kinds[e]]`. */
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly kinds: Uint16Array;
  readonly rates: Float64Array;
  /** The weights of the inner product in which L is symmetric. */
  readonly lengths: Float64Array;
}

function sparseLaplacian(shape: Shape, graph: SwapGraph): SparseLaplacian {
  const node = latticeNode(shape);
  const { dimension: d, size: n } = node;
  const total = totalWeight(graph);
  const starts = new Int32Array(d + 2);
  for (const { a } of graph.edges) {
    forEachRun(node, a, (start, partner, length) => {
      for (let t = start; partner !== start && t < start + length; t++) starts[t + 2]++;
    });
  }
  for (let t = 2; t <= d + 1; t++) starts[t] += starts[t - 1];
  const [columns, kinds] = [new Int32Array(starts[d + 1]), new Uint16Array(starts[d + 1])];
  const [diagonal, rates] = [new Float64Array(d), new Float64Array(2 * n * n)];
  for (const { a, weight } of graph.edges) {
    const share = ratioToNumber(weight) / total;
    forEachRun(node, a, (start, partner, length, r) => {
      const kind = 2 * n * a + n + r;
      rates[kind] = share * (1 - 1 / r);
      for (let t = 0; t < length; t++) {
        diagonal[start + t] += rates[kind];
        if (partner === start) continue;
        kinds[starts[start + t + 1]] = kind;
        columns[starts[start + t + 1]++] = partner + t;
      }
    });
  }
  const lengths = new Float64Array(d).fill(1);
  for (let t = 1; t < d; t++) {
    let e = starts[t];
    while (columns[e] > t) e++;
    const r = (kinds[e] % (2 * n)) - n;
    lengths[t] = (lengths[columns[e]] * (r + 1)) / (r - 1);
  }
  return { diagonal, starts, columns, kinds, rates, lengths };
}

/** target = factor · (shift − L) x − keep · target. */
function applyShifted(
  { diagonal, starts, columns, kinds, rates }: SparseLaplacian,
  x: Float64Array,
  target: Float64Array,
  shift: number,
  factor: number,
  keep: number,
): Float64Array {
  for (let t = 0, e = 0; t < x.length; t++) {
    let sum = (shift - diagonal[t]) * x[t];
    for (const end = starts[t + 1]; e < end; e++) sum += rates[kinds[e]] * x[columns[e]];
    target[t] = factor * sum - keep * target[t];
  }
  return target;
}

function weightedDot({ lengths }: SparseLaplacian, a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let t = 0; t < a.length; t++) sum += lengths[t] * a[t] * b[t];
  return sum;
}

/** Chebyshev iteration. Each cycle damps everything above `cut`, which the residuals draw down to the second eigenvalue. */
export function* perronVector(shape: Shape, graph: SwapGraph): Steps<bigint[]> {
  const laplacian = sparseLaplacian(shape, graph);
  const d = laplacian.diagonal.length;
  let [x, other] = [new Float64Array(d).fill(1), new Float64Array(d)] as Float64Array[];
  const residual = new Float64Array(d);
  for (let products = 0, cut = 1.99; products < MAX_PRODUCTS;) {
    const norm = Math.sqrt(weightedDot(laplacian, x, x));
    for (let t = 0; t < d; t++) x[t] = Math.abs(x[t]) / norm;
    const value = weightedDot(laplacian, x, applyShifted(laplacian, x, other, 0, -1, 0));
    let spread = 0;
    for (let t = 0; t < d; t++) {
      residual[t] = other[t] - value * x[t];
      spread = Math.max(spread, Math.abs(residual[t] / x[t]));
    }
    if (spread < WIDTH) break;
    const squares = weightedDot(laplacian, residual, residual);
    const next =
      weightedDot(laplacian, residual, applyShifted(laplacian, residual, other, 0, -1, 0)) / squares;
    if (squares > 1e-28) cut = Math.min(cut, value + Math.max(next - value, Math.sqrt(squares), 1e-6));
    const [centre, half] = [(2 + cut) / 2, (2 - cut) / 2];
    const degree = Math.min(2000, Math.ceil(Math.acosh(GAIN) / Math.acosh((centre - value) / half)) || 1);
    for (let k = 0; k < degree; k++, products++) {
      [x, other] = [applyShifted(laplacian, x, other, centre, (k === 0 ? 1 : 2) / half, k === 0 ? 0 : 1), x];
      yield;
    }
  }
  // Any positive vector gives true bounds, so one that has not converged is mended rather than refused.
  const largest = x.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  const sizes = x.map((entry) => Math.max(Math.abs(entry) / largest || 0, 1e-250));
  const least = sizes.reduce((low, entry) => Math.min(low, entry), 1);
  return Array.from(sizes, (entry) => BigInt(Math.round((entry / least) * UNIT)));
}
