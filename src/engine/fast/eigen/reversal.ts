// Reversing the places commutes with the Laplacian of a mirror-symmetric graph, and splits its eigenproblem in two.
//
// The reversal is τ (s₁ s₃ s₅ ⋯) τ⁻¹. The commuting swaps s₁, s₃, ... are made diagonal by reflections H in their
// 2 × 2 blocks, so in the basis ρ(τ) H the reversal is a diagonal of signs.
import { forEachRun, type LatticeNode } from '../../../combinatorics/branching.js';
import { range } from '../../../combinatorics/integers.js';
import { adjacentWord } from '../../../combinatorics/permutations.js';
import { formatGraph, swapGraph, type SwapGraph } from '../../../combinatorics/swap-graphs.js';
import { RowProgram } from '../../kernels/row-programs.js';
import { appendWord } from '../orthogonal-form.js';

export interface Splitting {
  /** An orthogonal change of basis, as mixes. */
  readonly basis: RowProgram;
  /** Sets of new basis vectors between which the Laplacian has no entry. */
  readonly blocks: readonly (readonly number[])[];
}

export function isMirrorSymmetric({ n, edges }: SwapGraph): boolean {
  const mirror = swapGraph(
    n,
    edges.map(({ a, b, weight }) => ({ a: n + 1 - b, b: n + 1 - a, weight })),
  );
  return formatGraph(mirror) === formatGraph({ n, edges });
}

export function splitByReversal(node: LatticeNode, graph: SwapGraph): Splitting {
  const { size: n, dimension: d } = node;
  const basis = new RowProgram();
  const tableaux = range(0, d - 1);
  if (!isMirrorSymmetric(graph)) return { basis, blocks: [tableaux] };
  const odd = new Uint8Array(d);
  for (let i = 1; i < n; i += 2) {
    forEachRun(node, i, (start, partner, length, r) => {
      const cos = Math.sqrt((1 + 1 / r) / 2);
      const sin = Math.sqrt((1 - 1 / r) / 2);
      for (let t = 0; t < length; t++) {
        if (r < 0) odd[start + t] ^= 1;
        else if (r > 1) basis.mix(start + t, partner + t, cos, sin, sin, -cos);
      }
    });
  }
  const tau = range(0, n - 1).map((i) => (i % 2 === 0 ? i / 2 + 1 : n - (i - 1) / 2));
  appendWord(basis, node, adjacentWord(tau));
  return {
    basis,
    blocks: [0, 1]
      .map((parity) => tableaux.filter((t) => odd[t] === parity))
      .filter((block) => block.length > 0),
  };
}
