import { factorial, range } from '../src/combinatorics/integers.js';
import { isHook, partitions, shapeSize, type Shape } from '../src/combinatorics/partitions.js';
import { permutations, sign } from '../src/combinatorics/permutations.js';
import { tabloids } from '../src/combinatorics/tabloids.js';
import { hookEigenvalues, pathEigenvector } from '../src/engine/hooks.js';
import { check, type Claim } from './support/claim.js';
import { projectionOnto, repeatedEigenvalues } from './support/measures.js';

const hooks = (n: number): { shape: Shape }[] =>
  partitions(n)
    .filter(isHook)
    .map((shape) => ({ shape }));

/** The unit wedge of path eigenvectors: a determinant in the places that stand below the first row. */
function wedge(shape: Shape, indices: readonly number[]): number[] {
  const n = shapeSize(shape);
  const terms = [...permutations(indices.length)].map((sigma) => ({ sigma, sign: sign(sigma) }));
  const table = indices.map((j) => range(0, n).map((place) => pathEigenvector(n, j, place)));
  const norm = Math.sqrt(Number(factorial(indices.length)));
  return tabloids(shape).map(
    (rows) =>
      terms.reduce(
        (sum, term) =>
          sum + term.sigma.reduce((product, row, i) => product * table[i][rows[row][0]], term.sign as number),
        0,
      ) / norm,
  );
}

export const hookClosedForm: Claim = {
  id: 'hook-closed-form',
  statement: 'Hook eigenvalues are sums of path eigenvalues, and wedge products span the eigenspaces.',
  paper: 'Eq:wedge_evec',
  checks: [
    check({
      name: 'the eigenvalues of every hook',
      kind: 'numeric',
      walk: { upTo: 11, cases: hooks },
      async run({ shape }, trial) {
        trial.near(
          repeatedEigenvalues(await trial.engine.spectrum(shape)),
          hookEigenvalues(shape).map(({ value }) => value),
          2 * shapeSize(shape),
          'the eigenvalues',
        );
      },
    }),
    check({
      name: 'each wedge product lies in its eigenspace',
      kind: 'numeric',
      walk: { upTo: 7, cases: hooks },
      async run({ shape }, trial) {
        const { spaces, vectors } = await trial.engine.eigenvectors(shape);
        const forms = hookEigenvalues(shape);
        trial.equal(repeatedEigenvalues(spaces).length, forms.length, 'the number of eigenvectors');
        let first = 0;
        for (const { multiplicity } of spaces) {
          const own = vectors.slice(first, (first += multiplicity));
          for (const { indices } of forms.slice(first - multiplicity, first)) {
            const product = wedge(shape, indices);
            trial.near(projectionOnto(own, product), product, 1, `the projection of the wedge of ${indices}`);
          }
        }
      },
    }),
    check({
      name: 'the two lowest eigenvalues of [n−3,1,1,1]',
      kind: 'numeric',
      walk: { upTo: 30, cases: (n) => (n > 4 ? [{ shape: [n - 3, 1, 1, 1] }] : []) },
      async run({ shape }, trial) {
        const found = repeatedEigenvalues(await trial.engine.spectrum(shape, { eigenvalues: 2 }));
        trial.near(
          found,
          hookEigenvalues(shape)
            .slice(0, 2)
            .map(({ value }) => value),
          2 * shapeSize(shape),
          'the eigenvalues',
        );
      },
    }),
  ],
};
