// What a Fourier transform must give whatever orthogonal basis it uses.
//
// Let Gᵢ be the answers for the single swaps sᵢ. If they are symmetric and obey the Coxeter relations, they generate an
// orthogonal representation ρ; its traces identify it; and since the ρ(σ) span all matrices, the products
// ⟨ρ(σ), F⟩ determine F. So these numbers agree just when the answers agree up to one change of basis.
import { Matrix } from 'ml-matrix';
import { Violation } from '../../../properties/support/trial.js';
import { range } from '../../combinatorics/integers.js';
import { cayleyNeighbours } from '../../combinatorics/schreier.js';
import type { Rows } from './layout.js';

export interface Invariants {
  readonly relations: readonly number[];
  readonly traces: readonly number[];
  readonly products: readonly number[];
}

/** `answers` are for a signal and then for s₁, s₂, ... */
export function fourierInvariants(answers: readonly Rows[], size: number): Invariants {
  for (const rows of answers) {
    if (rows.length !== size || rows.some((row) => row.length !== size)) {
      throw new Violation(
        `the matrix should be ${size} × ${size}, not ${rows.length} × ${rows[0]?.length ?? 0}`,
      );
    }
  }
  const [transform, ...swaps] = answers.map((rows) => new Matrix(rows.map((row) => [...row])));
  const gap = (a: Matrix, b: Matrix): number => Matrix.sub(a, b).norm();
  const relations = swaps.flatMap((s, i) => [
    gap(s, s.transpose()),
    gap(s.mmul(s), Matrix.eye(size)),
    ...swaps
      .slice(i + 1)
      .map((t, apart) =>
        apart === 0 ? gap(s.mmul(t).mmul(s), t.mmul(s).mmul(t)) : gap(s.mmul(t), t.mmul(s)),
      ),
  ]);
  const neighbours = range(1, swaps.length).map((i) => cayleyNeighbours(swaps.length + 1, i, i + 1));
  const matrices = [Matrix.eye(size)];
  for (let sigma = 1; sigma < (neighbours[0]?.length ?? 1); sigma++) {
    const i = neighbours.findIndex((table) => table[sigma] < sigma);
    matrices.push(matrices[neighbours[i][sigma]].mmul(swaps[i]));
  }
  return {
    relations,
    traces: matrices.map((matrix) => matrix.trace()),
    products: matrices.map((matrix) => Matrix.mul(matrix, transform).sum()),
  };
}
