// Young's lattice, and how adjacent swaps move standard tableaux. Tableaux are numbered in last-letter order.
import { cornerRows, removeBox, shapeSize, type Shape } from './partitions.js';

/** The tableaux of a shape that hold n at the end of one row: a run that is ordered as the smaller shape's. */
export interface Branch {
  readonly row: number;
  readonly content: number;
  readonly offset: number;
  readonly below: LatticeNode;
}

export interface LatticeNode {
  readonly shape: Shape;
  readonly size: number;
  /** Exact below 2^53, far beyond any shape whose tableaux can be listed. */
  readonly dimension: number;
  readonly branches: readonly Branch[];
}

const nodes = new Map<string, LatticeNode>();

export function latticeNode(shape: Shape): LatticeNode {
  const known = nodes.get(String(shape));
  if (known) return known;
  let count = 0;
  const branches = cornerRows(shape).map((row): Branch => {
    const below = latticeNode(removeBox(shape, row));
    const offset = count;
    count += below.dimension;
    return { row, content: shape[row] - 1 - row, offset, below };
  });
  const node = { shape: [...shape], size: shapeSize(shape), dimension: Math.max(count, 1), branches };
  nodes.set(String(shape), node);
  return node;
}

/**
 * Tableaux `start`, ..., `start + length − 1` all have axial distance r = content(i + 1) − content(i), and
 * swapping i with i + 1 takes them in order to `partner`, ... When r is ±1 the swap leaves no standard
 * tableau, and `partner` is `start`.
 */
export type RunVisitor = (start: number, partner: number, length: number, r: number) => void;

/** Visits runs that cover every standard tableau of the shape once, for the swap of i and i + 1. */
export function forEachRun(node: LatticeNode, i: number, visit: RunVisitor, base = 0): void {
  for (const outer of node.branches) {
    if (node.size > i + 1) {
      forEachRun(outer.below, i, visit, base + outer.offset);
      continue;
    }
    for (const inner of outer.below.branches) {
      const start = base + outer.offset + inner.offset;
      const r = outer.content - inner.content;
      const first = Math.abs(r) > 1 ? branchAt(node, inner.row) : undefined;
      const partner = first ? base + first.offset + branchAt(first.below, outer.row).offset : start;
      visit(start, partner, inner.below.dimension, r);
    }
  }
}

function branchAt(node: LatticeNode, row: number): Branch {
  for (const branch of node.branches) if (branch.row === row) return branch;
  throw new Error(`row ${row} of ${node.shape} has no corner`);
}

/** `forEachRun`, spelt out tableau by tableau. */
export interface TableauMoves {
  readonly distance: Int8Array;
  readonly partner: Int32Array;
}

export function tableauMoves(shape: Shape, i: number): TableauMoves {
  const node = latticeNode(shape);
  const distance = new Int8Array(node.dimension);
  const partner = new Int32Array(node.dimension);
  forEachRun(node, i, (start, other, length, r) => {
    for (let t = 0; t < length; t++) {
      distance[start + t] = r;
      partner[start + t] = other + t;
    }
  });
  return { distance, partner };
}

/** The swap of places a < b as adjacent swaps: s_a ⋯ s_{b−1} ⋯ s_a. */
export function swapWord(a: number, b: number): number[] {
  return Array.from({ length: 2 * (b - a) - 1 }, (_, step) => b - 1 - Math.abs(step - (b - a - 1)));
}
