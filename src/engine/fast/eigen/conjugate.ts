import { latticeNode, type LatticeNode } from '../../../combinatorics/branching.js';
import { conjugate } from '../../../combinatorics/partitions.js';
import type { SwapGraph } from '../../../combinatorics/swap-graphs.js';
import { totalWeight } from '../../conventions.js';
import { COLUMNS, sharedDoubles } from '../../kernels/workspace.js';
import { vectorStart, type YoungBasis } from './young-basis.js';

/** The sign of each standard tableau's reading word. Every swap of i and i + 1 changes it. */
function tableauSigns(node: LatticeNode, sign: number, signs: number[]): number[] {
  if (node.size === 0) signs.push(sign);
  for (const { row, below } of node.branches) {
    const later = node.shape.reduce((sum, part, r) => (r > row ? sum + part : sum), 0);
    tableauSigns(below, later % 2 === 0 ? sign : -sign, signs);
  }
  return signs;
}

/**
 * A whole eigenbasis of the conjugate shape, for free. Transposing the tableaux reverses their order, and with
 * their signs it turns ρ(swap) into −ρ(swap), and so λ into twice the total weight minus λ.
 */
export function conjugateBasis({ shape, size, spaces, panels }: YoungBasis, graph: SwapGraph): YoungBasis {
  const signs = Float64Array.from(tableauSigns(latticeNode(shape), 1, []));
  const mirrored = sharedDoubles(panels.length);
  for (let vector = 0; vector < size; vector++) {
    let from = vectorStart(size, vector);
    let to = vectorStart(size, size - 1 - vector) + (size - 1) * COLUMNS;
    for (let t = 0; t < size; t++, from += COLUMNS, to -= COLUMNS) mirrored[to] = signs[t] * panels[from];
  }
  const ceiling = 2 * totalWeight(graph);
  const reflected = spaces.map(({ eigenvalue, multiplicity }) => ({
    eigenvalue: ceiling - eigenvalue,
    multiplicity,
  }));
  return { shape: conjugate(shape), size, spaces: reflected.reverse(), panels: mirrored };
}
