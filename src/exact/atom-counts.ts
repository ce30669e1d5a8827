import {
  compareShapes,
  conjugate,
  dimension,
  liftingCount,
  partitions,
  tabloidCount,
  type Shape,
} from '../combinatorics/partitions.js';

export interface ShapeCounts {
  readonly d: bigint;
  readonly m: bigint;
  readonly z: bigint;
}

export function shapeCounts(shape: Shape): ShapeCounts {
  return { d: dimension(shape), m: tabloidCount(shape), z: liftingCount(shape) };
}

/** The sums of the paper's table. Its half of the shapes are those that come no later than their conjugates. */
export interface AtomTotals {
  readonly fullAtoms: bigint;
  readonly reducedAtoms: bigint;
  readonly halfLiftings: bigint;
  readonly halfAtoms: bigint;
  /** In the first eight shapes of the half, with every eigenvector and with at most two of each shape. */
  readonly firstEightAtoms: bigint;
  readonly firstEightTwoVectors: bigint;
}

export function atomTotals(n: number, counts: (shape: Shape) => ShapeCounts = shapeCounts): AtomTotals {
  const all = partitions(n).map((shape) => ({ shape, ...counts(shape) }));
  const half = all.filter(({ shape }) => compareShapes(shape, conjugate(shape)) <= 0);
  const sum = (list: readonly ShapeCounts[], term: (entry: ShapeCounts) => bigint): bigint =>
    list.reduce((total, entry) => total + term(entry), 0n);
  return {
    fullAtoms: sum(all, ({ d, m }) => d * m),
    reducedAtoms: sum(all, ({ d, z }) => d * z),
    halfLiftings: sum(half, ({ z }) => z),
    halfAtoms: sum(half, ({ d, z }) => d * z),
    firstEightAtoms: sum(half.slice(0, 8), ({ d, z }) => d * z),
    firstEightTwoVectors: sum(half.slice(0, 8), ({ d, z }) => (d < 2n ? d : 2n) * z),
  };
}
