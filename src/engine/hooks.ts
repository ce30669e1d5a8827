import { range } from '../combinatorics/integers.js';
import { shapeSize, type Shape } from '../combinatorics/partitions.js';
import { subsets } from '../combinatorics/subsets.js';

/** A sum of distinct eigenvalues 2 − 2 cos(jπ/n) of the path, named by its j. */
export interface HookEigenvalue {
  readonly indices: readonly number[];
  readonly value: number;
}

/** The spectrum of the hook [n−k, 1^k] on the path, in rising order: one sum for each k of the j = 1, ..., n − 1. */
export function hookEigenvalues(hook: Shape): HookEigenvalue[] {
  const n = shapeSize(hook);
  return subsets(range(1, n - 1), hook.length - 1)
    .map((indices) => ({
      indices,
      value: indices.reduce((sum, j) => sum + 2 - 2 * Math.cos((j * Math.PI) / n), 0),
    }))
    .sort((a, b) => a.value - b.value);
}

/** Entry `place` of the path's j-th unit eigenvector. */
export function pathEigenvector(n: number, j: number, place: number): number {
  return Math.sqrt(2 / n) * Math.cos((Math.PI * j * (place - 0.5)) / n);
}
