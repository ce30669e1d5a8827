// Shapes, classes and contents for the tables past their whole range.
import { range } from '../../../combinatorics/integers.js';
import { conjugate, dimension, shapeSize, type Shape } from '../../../combinatorics/partitions.js';
import type { Random } from './random.js';

export type TableOp = 'character' | 'kostka' | 'dimension' | 'tableaux';
/** A shape, with a class or a content. */
export type Pair<S = Shape> = readonly [S, S];

/** A recursion that takes strips off a shape meets at most the shapes inside it. */
export const MAX_INNER_SHAPES = 2500;
/** Past this n the shapes of the largest dimension are too slow to take apart. */
export const LAST_LARGEST_N = 40;

export const ones = (count: number): number[] => new Array<number>(count).fill(1);
export const sorted = (parts: readonly number[]): Shape =>
  parts.filter((part) => part > 0).sort((a, b) => b - a);
export const equalParts = (n: number, part: number): Shape =>
  sorted([...new Array<number>(Math.floor(n / part)).fill(part), n % part]);

export function innerShapeCount(shape: Shape): number {
  // ways[k]: the choices for the rows so far, from the bottom up, in which the last has k boxes.
  const ways = shape.reduceRight<number[]>(
    (below, part) => {
      let sum = 0;
      return range(0, part).map((k) => (sum += below[k] ?? 0));
    },
    [1],
  );
  return ways.reduce((sum, count) => sum + count);
}

/** Adds a rim hook of each length in turn, by raising a beta number. The character at these cycles then has a term. */
export function grownByHooks(lengths: Shape, random: Random): Shape {
  const beta = new Set(range(0, shapeSize(lengths) - 1));
  for (const length of lengths.toReversed()) {
    const moved = random.pick([...beta].filter((value) => !beta.has(value + length)));
    beta.delete(moved);
    beta.add(moved + length);
  }
  return sorted([...beta].sort((a, b) => a - b).map((value, i) => value - i));
}

/** Adds a horizontal strip of each size in turn, so that the Kostka number is not zero. */
export function grownByStrips(content: Shape, random: Random): Shape {
  return content.reduce<Shape>((shape, size) => {
    const rows = [...shape, 0];
    for (let box = 0; box < size; box++) {
      rows[random.pick([...rows.keys()].filter((row) => row === 0 || rows[row] < shape[row - 1]))]++;
    }
    return sorted(rows);
  }, []);
}

/** Moves boxes from the corners to the end of the first row until the shape is quick to work out. */
export function tamed(shape: Shape, random: Random): Shape {
  const rows = [...shape];
  while (innerShapeCount(rows) > MAX_INNER_SHAPES) {
    rows[random.pick(range(1, rows.length - 1).filter((row) => rows[row] > (rows[row + 1] ?? 0)))]--;
    rows[0]++;
  }
  return sorted(rows);
}

export const distinct = (shapes: readonly Shape[]): Shape[] => [
  ...new Map(shapes.map((shape) => [String(shape), shape])).values(),
];

export const hook = (n: number, height: number): Shape => [n - height + 1, ...ones(height - 1)];

/** Hooks, two rows, rectangles and a staircase, or the nearest that n allows; and their conjugates. */
export function extremeShapes(n: number, random: Random): Shape[] {
  const steps = Math.floor((Math.sqrt(8 * n + 1) - 1) / 2);
  const left = n - (steps * (steps + 1)) / 2;
  const second = random.integer(2, Math.floor(n / 2));
  const divisors = range(3, n - 1).filter((part) => n % part === 0);
  const shapes = [
    ...[1, 2, 3, Math.ceil(n / 2), random.integer(2, n - 1)].map((height) => hook(n, height)),
    ...[2, second, Math.floor(n / 2)].map((row) => [n - row, row]),
    ...[3, Math.round(Math.sqrt(n)), ...random.sample(divisors, 1)].map((part) => equalParts(n, part)),
    range(0, steps - 1).map((row) => steps - row + Number(row < left)),
  ];
  return distinct([...shapes, ...shapes.map(conjugate)]);
}

/** The long cycle and its neighbour, equal parts, and the identity. */
export const extremeColumns = (n: number): Shape[] =>
  distinct([[n], [n - 1, 1], ...[Math.ceil(n / 2), 3, 2, 1].map((part) => equalParts(n, part))]);

export const largestFirst = (shapes: readonly Shape[]): Shape[] =>
  shapes
    .map((shape) => ({ shape, size: dimension(shape) }))
    .sort((a, b) => Number(b.size - a.size))
    .map(({ shape }) => shape);

const BEAM = 8;
const beams: Shape[][] = [[[]]];

/** Shapes of very large dimension, the largest first: the best that one more box makes of those for n − 1. */
export function largeShapes(n: number): readonly Shape[] {
  const grown = (shape: Shape): Shape[] =>
    [...shape, 0].flatMap((part, row, rows) =>
      row === 0 || part < rows[row - 1] ? [sorted(rows.with(row, part + 1))] : [],
    );
  while (beams.length <= n) {
    beams.push(largestFirst(distinct(beams[beams.length - 1].flatMap(grown))).slice(0, BEAM));
  }
  return beams[n];
}
