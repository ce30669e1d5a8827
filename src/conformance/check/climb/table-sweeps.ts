// Whole families of cases, in which the values pass through every size. A formula in floating point, or a narrow
// integer, is often wrong only where a value or one of its terms is near the limit, and a sample would miss that.
import { range } from '../../../combinatorics/integers.js';
import {
  conjugate,
  dimension,
  leadingShapes,
  partitions,
  type Shape,
} from '../../../combinatorics/partitions.js';
import type { ShapePair } from '../../../combinatorics/shape-pairs.js';
import { Random } from './random.js';
import {
  grownByHooks,
  hook,
  largeShapes,
  largestFirst,
  LAST_LARGEST_N,
  ones,
  sorted,
  tamed,
  type Pair,
  type TableOp,
} from './table-shapes.js';

const LEADING_SHAPES = 400;
/** Lists of tableaux whose positions need 16 bits, and then 17. */
const LISTS = [40_000n, 100_000n];
/** The shapes of the largest dimension pass 2⁵³ at this n. */
const FIRST_INEXACT_N = 33;

const atColumns = (shapes: readonly Shape[], columns: readonly Shape[]): Pair[] =>
  shapes.flatMap((shape) => columns.map((column): Pair => [shape, column]));

/** `count` parts of one size, and then ones. */
const mostlyOnes = (n: number, part: number, count: number): Shape => [
  ...range(1, count).map(() => part),
  ...ones(n - part * count),
];

/** Every hook, and every shape of two rows or two columns. */
function thinShapes(n: number): Shape[] {
  const twoRows = range(0, n >> 1).map((k) => sorted([n - k, k]));
  return [...twoRows, ...twoRows.map(conjugate), ...range(1, n).map((height) => hook(n, height))];
}

function leading(n: number): Shape[] {
  return leadingShapes(n, LEADING_SHAPES).flatMap((shape, i) =>
    i % 4 === 3 ? [shape, conjugate(shape)] : [shape],
  );
}

/** With more and more short cycles, a character falls far below the terms that cancel in it. */
function cancelling(n: number, random: Random): Pair[] {
  const shapes = largestFirst(range(1, 12).map(() => tamed(grownByHooks(ones(n), random), random))).slice(
    0,
    3,
  );
  const columns = [2, 3].flatMap((part) =>
    range(1, Math.floor(n / part)).map((count) => mostlyOnes(n, part, count)),
  );
  return atColumns(shapes, columns);
}

/** Each sweep is made only when it is wanted. `top` is the largest n. */
export function sweeps(op: TableOp, top: number, seed: number): (() => Pair[])[] {
  if (op === 'tableaux') {
    return LISTS.map((most) => () => {
      const longest = largestFirst(partitions(top)).filter((shape) => dimension(shape) <= most);
      return atColumns(longest.slice(0, 3), [ones(top)]);
    });
  }
  const falling = (count: number): number[] => range(Math.max(4, top - count + 1), top).reverse();
  if (op === 'dimension') {
    return falling(top).map((n) => () => atColumns([...thinShapes(n), ...leading(n)], [[]]));
  }
  const columns = (n: number): Shape[] => [ones(n), mostlyOnes(n, 2, 1), mostlyOnes(n, 2, n >> 1)];
  const largest = Math.min(top, LAST_LARGEST_N);
  return [
    () => atColumns(thinShapes(top), columns(top)),
    () => cancelling(top, new Random(seed, `${op} cancelling`)),
    () => atColumns(leading(top), columns(top).slice(0, 2)),
    ...falling(4)
      .slice(1)
      .map((n) => () => atColumns(thinShapes(n), [ones(n)])),
    ...(op === 'character' ? range(FIRST_INEXACT_N, largest) : []).map(
      (n) => () =>
        atColumns(
          largeShapes(n).slice(0, 3),
          [2, 3, 4].flatMap((part) => [1, 2, 3].map((count) => mostlyOnes(n, part, count))),
        ),
    ),
  ];
}

/** Every way to share out the places, with a row, a column or a large shape on each side, and any number negated. */
export function signedSweeps(op: TableOp, top: number, seed: number): (() => Pair<ShapePair>[])[] {
  const random = new Random(seed, `${op} signed sweep`);
  const sides = [(k: number): Shape => sorted([k]), ones, (k: number): Shape => largeShapes(k)[0]];
  return range(Math.max(1, top - (op === 'dimension' ? 24 : 2)), top)
    .reverse()
    .map(
      (n) => () =>
        sides.flatMap((side) =>
          range(0, n).flatMap((k) =>
            (op === 'dimension' ? [0] : [0, random.integer(1, n)]).map((negated): Pair<ShapePair> => [
              [side(n - k), side(k)],
              [ones(n - negated), ones(negated)],
            ]),
          ),
        ),
    );
}
