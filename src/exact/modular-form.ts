// Young's seminormal form (see seminormal.ts) modulo a prime larger than n.
import { swapWord, tableauMoves } from '../combinatorics/branching.js';
import { range } from '../combinatorics/integers.js';
import { dimension, shapeSize, type Shape } from '../combinatorics/partitions.js';
import type { SwapGraph } from '../combinatorics/swap-graphs.js';
import { invert, reduce, residue } from './modular.js';
import { integerWeights } from './rationals.js';

/** (ρ(sᵢ) x)[t] = own[t] · x[t] + other[t] · x[partner[t]]. */
export interface ModularSwap {
  readonly own: Int32Array;
  readonly other: Int32Array;
  readonly partner: Int32Array;
}

/** ρ(s₁), ..., ρ(sₙ₋₁). */
export function modularSwaps(shape: Shape, p: number): ModularSwap[] {
  const n = shapeSize(shape);
  const inverses = range(-n, n).map((r) => (r === 0 ? 0 : invert(r, p)));
  return range(1, n - 1).map((i) => {
    const { distance, partner } = tableauMoves(shape, i);
    const own = Int32Array.from(distance, (r) => inverses[r + n]);
    return { own, other: own.map((value, t) => (partner[t] === t ? 0 : reduce(1 - value, p))), partner };
  });
}

/** A square matrix modulo p, known by its action. */
export interface ModularOperator {
  readonly size: number;
  readonly p: number;
  apply(x: Int32Array): Int32Array;
}

/** scale · L, with `scale` the common denominator of the graph's weights. */
export function modularLaplacian(shape: Shape, graph: SwapGraph, p: number): ModularOperator {
  const size = Number(dimension(shape));
  const swaps = modularSwaps(shape, p);
  const weights = integerWeights(graph).weights.map((weight) => residue(weight, p));
  const words = graph.edges.map(({ a, b }) => swapWord(a, b).map((i) => swaps[i - 1]));
  const buffers = [new Int32Array(size), new Int32Array(size)];
  const apply = (x: Int32Array): Int32Array => {
    const result = new Int32Array(size);
    words.forEach((word, edge) => {
      const image = word.reduce((y, swap, step) => applySwap(swap, y, buffers[step % 2], p), x);
      const weight = weights[edge];
      for (let t = 0; t < size; t++) result[t] = reduce(result[t] + weight * (x[t] - image[t]), p);
    });
    return result;
  };
  return { size, p, apply };
}

function applySwap(
  { own, other, partner }: ModularSwap,
  x: Int32Array,
  image: Int32Array,
  p: number,
): Int32Array {
  for (let t = 0; t < x.length; t++) image[t] = reduce(own[t] * x[t] + other[t] * x[partner[t]], p);
  return image;
}
