// Sums ballots over their completions, modulo a prime, on any set on which swaps of places act.
import { remember } from '../../combinatorics/memo.js';
import { reduce } from '../modular.js';
import type { IntegerSignal } from './integer-signal.js';

/** Terms grouped by the floors of their last places, so that those which end alike are spread together. */
export interface SpreadTree {
  /** The terms that need no moves before this place. */
  readonly terms: number[];
  readonly byFloor: Map<number, SpreadTree>;
}

export function spreadTree(signal: IntegerSignal): SpreadTree {
  const leaf = (): SpreadTree => ({ terms: [], byFloor: new Map() });
  const root = leaf();
  signal.values.forEach((_, term) => {
    const floor = signal.positions ? [] : signal.spread(term).floor;
    const firstMove = floor.findIndex((top, place) => top < place);
    let node = root;
    for (let place = signal.n - 1; firstMove >= 0 && place >= firstMove; place--)
      node = remember(node.byFloor, floor[place], leaf);
    node.terms.push(term);
  });
  return root;
}

/** How many passes over a vector `spreadSum` makes. */
export function spreadPasses(tree: SpreadTree, place: number): number {
  let passes = 1;
  for (const [floor, child] of tree.byFloor) passes += place - floor + 1 + spreadPasses(child, place - 1);
  return passes;
}

export interface SpreadSpace {
  readonly size: number;
  readonly p: number;
  /** Where each point goes when places i + 1 and i + 2 swap. */
  neighbours(i: number): Int32Array;
  /** The point of a term's first ranking, and its value there. */
  pointOf(term: number): number;
  readonly residues: readonly number[];
}

/** The sum of the tree's terms over all their moves up to `place`, from 0. */
export function spreadSum(tree: SpreadTree, place: number, space: SpreadSpace): Int32Array {
  const { size, p } = space;
  const sum = new Int32Array(size);
  for (const term of tree.terms) {
    const point = space.pointOf(term);
    sum[point] = reduce(sum[point] + space.residues[term], p);
  }
  for (const [floor, child] of tree.byFloor) {
    const moving = spreadSum(child, place - 1, space);
    addInto(sum, moving, p);
    for (let i = place - 1; i >= floor; i--) {
      swapInPlace(moving, space.neighbours(i));
      addInto(sum, moving, p);
    }
  }
  return sum;
}

function addInto(sum: Int32Array, vector: Int32Array, p: number): void {
  for (let i = 0; i < sum.length; i++) {
    const excess = sum[i] + vector[i] - p;
    sum[i] = excess + ((excess >> 31) & p);
  }
}

function swapInPlace(vector: Int32Array, neighbours: Int32Array): void {
  for (let i = 0; i < vector.length; i++) {
    const other = neighbours[i];
    if (other <= i) continue;
    const held = vector[i];
    vector[i] = vector[other];
    vector[other] = held;
  }
}
