// Young's orthogonal form. With r the axial distance from i to i + 1 in the standard tableau T,
//   ρ(sᵢ) e_T = (1/r) e_T + √(1 − 1/r²) e_{sᵢT}.
import { forEachRun, swapWord, type LatticeNode } from '../../combinatorics/branching.js';
import { ratioToNumber } from '../../combinatorics/integers.js';
import type { SwapGraph } from '../../combinatorics/swap-graphs.js';
import { RowProgram } from '../kernels/row-programs.js';
import { COLUMNS, ROW, type Workspace } from '../kernels/workspace.js';
import { totalWeight } from '../conventions.js';

/** Appends ρ(s_{i₁} s_{i₂} ⋯) to a program of mixes. */
export function appendWord(program: RowProgram, node: LatticeNode, word: readonly number[]): RowProgram {
  for (const i of word.toReversed()) {
    forEachRun(node, i, (start, partner, length, r) => {
      if (r === 1 || r < -1) return;
      const across = Math.sqrt(1 - 1 / (r * r));
      for (let t = 0; t < length; t++) {
        if (r === -1) program.mix(start + t, start + t, -1, 0, 0, -1);
        else program.mix(start + t, partner + t, 1 / r, across, across, -1 / r);
      }
    });
  }
  return program;
}

/** Adds the Laplacian times the panel `source` to the panel `target`. */
export type PanelOperator = (target: number, source: number) => void;

/** L divided by the graph's total weight, so that its eigenvalues lie from 0 to 2 whatever the weights. */
export function unitLaplacian(space: Workspace, node: LatticeNode, graph: SwapGraph): PanelOperator {
  const d = node.dimension;
  const total = totalWeight(graph);
  const diagonal = new Float64Array(d);
  const entries = new RowProgram();
  const distant = graph.edges.flatMap(({ a, b, weight }) => {
    const share = ratioToNumber(weight) / total;
    if (b > a + 1) {
      for (let t = 0; t < d; t++) diagonal[t] += share;
      return [{ share, mixes: appendWord(new RowProgram(), node, swapWord(a, b)).load(space) }];
    }
    forEachRun(node, a, (start, partner, length, r) => {
      const across = -share * Math.sqrt(1 - 1 / (r * r));
      for (let t = 0; r !== 1 && t < length; t++) {
        diagonal[start + t] += share * (1 - 1 / r);
        if (r !== -1) entries.term(start + t, partner + t, across);
      }
    });
    return [];
  });
  diagonal.forEach((entry, t) => entries.term(t, t, entry));
  const terms = entries.load(space);
  const moved = space.zeros(distant.length > 0 ? d * COLUMNS : 0);
  return (target, source) => {
    space.kernels.addRows(...terms, target, source);
    for (const { share, mixes } of distant) {
      space.kernels.copyRows(moved, ROW, source, ROW, d);
      space.kernels.mixRows(...mixes, moved);
      space.kernels.combine(target, 1, moved, -share, d);
    }
  };
}
