import { LimitError } from '../combinatorics/errors.js';
import { formatShape, tabloidCount } from '../combinatorics/partitions.js';
import { adjacentSwaps, characteristicColumns, schreierNeighbours } from '../combinatorics/schreier.js';
import { checkSignal, isDense, spreadOf, type Signal } from '../combinatorics/signals.js';
import { spreadTree, type SpreadTree } from '../combinatorics/spread-tree.js';
import { checkTabloid, rowWord, shapeOf, tabloidIndexer, type Tabloid } from '../combinatorics/tabloids.js';
import { addMultiple, gathered } from './vectors.js';

const MAX_TABLOIDS = 4_000_000n;

/** A set on which swaps of places act, and where each ballot's first ranking puts its weight. */
export interface SpreadTarget {
  readonly size: number;
  /** Where each point goes under s₁, s₂, ... */
  readonly neighbours: readonly Int32Array[];
  readonly weights: ArrayLike<number>;
  pointOf(ballot: number): number;
}

/** The weight on each point, once the tree's ballots have made their moves up to `place`. */
export function spreadOver(tree: SpreadTree, place: number, target: SpreadTarget): Float64Array {
  const sums = new Float64Array(target.size);
  for (const ballot of tree.ballots) sums[target.pointOf(ballot)] += target.weights[ballot];
  for (const [floor, child] of tree.byFloor) {
    let moving = spreadOver(child, place - 1, target);
    for (let to = place; to >= floor; to--) {
      addMultiple(sums, 1 / (place - floor + 1), moving);
      if (to > floor) moving = gathered(moving, target.neighbours[to - 1]);
    }
  }
  return sums;
}

/** B_πᵀ f, on `tabloids(shape)`. From ballots it needs nothing of size n!. */
export function project(signal: Signal, lifting: Tabloid): Float64Array {
  checkSignal(signal);
  checkTabloid(lifting, signal.n);
  const shape = shapeOf(lifting);
  const m = tabloidCount(shape);
  if (m > MAX_TABLOIDS) {
    throw new LimitError(`shape ${formatShape(shape)} has ${m} tabloids; the limit is ${MAX_TABLOIDS}`);
  }
  if (isDense(signal)) {
    const sums = new Float64Array(Number(m));
    characteristicColumns(lifting).forEach((vertex, sigma) => (sums[vertex] += signal.values[sigma]));
    return sums;
  }
  const rowOf = rowWord(lifting);
  const indexOf = tabloidIndexer(shape);
  const spreads = signal.ballots.map((ballot) => spreadOf(ballot, signal));
  const tree = spreadTree(spreads.map(({ floor }) => floor));
  const neighbours = tree.byFloor.size > 0 ? schreierNeighbours(shape, adjacentSwaps(signal.n)) : [];
  const pointOf = (b: number): number => indexOf(spreads[b].ranking.map((candidate) => rowOf[candidate - 1]));
  return spreadOver(tree, signal.n - 1, {
    size: Number(m),
    neighbours,
    pointOf,
    weights: signal.ballots.map(({ weight }) => weight),
  });
}
