import { LimitError } from '../combinatorics/errors.js';
import { formatShape, tabloidCount } from '../combinatorics/partitions.js';
import { adjacentSwaps, characteristicColumns, schreierNeighbours } from '../combinatorics/schreier.js';
import { checkSignal, isDense, spreadOf, type Signal } from '../combinatorics/signals.js';
import { spreadTree, type SpreadTree } from '../combinatorics/spread-tree.js';
import { checkTabloid, rowWord, shapeOf, tabloidIndexer, type Tabloid } from '../combinatorics/tabloids.js';
import { addMultiple } from './vectors.js';

const MAX_TABLOIDS = 4_000_000n;

/** B_πᵀ f, on `tabloids(shape)`. From ballots it needs nothing of size n!. */
export function project(signal: Signal, lifting: Tabloid): Float64Array {
  checkSignal(signal);
  checkTabloid(lifting, signal.n);
  const shape = shapeOf(lifting);
  const m = tabloidCount(shape);
  if (m > MAX_TABLOIDS)
    throw new LimitError(`shape ${formatShape(shape)} has ${m} tabloids; the limit is ${MAX_TABLOIDS}`);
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
  const spread = (node: SpreadTree, place: number): Float64Array => {
    const sums = new Float64Array(Number(m));
    for (const b of node.ballots)
      sums[indexOf(spreads[b].ranking.map((candidate) => rowOf[candidate - 1]))] += signal.ballots[b].weight;
    for (const [floor, child] of node.byFloor) {
      let moving = spread(child, place - 1);
      for (let to = place; to >= floor; to--) {
        addMultiple(sums, 1 / (place - floor + 1), moving);
        if (to > floor) moving = moving.map((_, vertex, before) => before[neighbours[to - 1][vertex]]);
      }
    }
    return sums;
  };
  return spread(tree, signal.n - 1);
}
