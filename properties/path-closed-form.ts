import { range } from '../src/combinatorics/integers.js';
import { reducedLiftings, tabloids } from '../src/combinatorics/tabloids.js';
import { pathEigenvector } from '../src/engine/hooks.js';
import { ballotsOf, energyOf, sampleOf } from './support/cases.js';
import { check, misprint, type Claim } from './support/claim.js';
import { dot, exactConstant } from './support/measures.js';

/** An eigenvector's sign is free, so this turns `expected` to face the same way. */
function facing(found: ArrayLike<number>, expected: readonly number[]): number[] {
  return dot(found, expected) < 0 ? expected.map((entry) => -entry) : [...expected];
}

export const pathClosedForm: Claim = {
  id: 'path-closed-form',
  statement:
    "Shape [n−1,1] has the path's cosine eigenvectors, and its first coefficients rank as a weighted Borda count.",
  paper: 'Se:path_schr',
  checks: [
    check({
      name: 'the eigenvalues and eigenvectors',
      kind: 'numeric',
      walk: { upTo: 30, cases: (n) => (n > 1 ? [{ n }] : []) },
      async run({ n }, trial) {
        const { spaces, vectors } = await trial.engine.eigenvectors([n - 1, 1]);
        trial.near(
          spaces.map(({ eigenvalue }) => eigenvalue),
          range(1, n - 1).map((j) => 2 - 2 * Math.cos((Math.PI * j) / n)),
          2 * n,
          'the eigenvalues',
        );
        vectors.forEach((vector, i) => {
          trial.near(
            vector,
            facing(
              vector,
              tabloids([n - 1, 1]).map(([, [place]]) => pathEigenvector(n, i + 1, place)),
            ),
            1,
            `eigenvector ${i + 1}`,
          );
        });
      },
    }),
    check({
      name: 'the first coefficients are an affine function of the weighted Borda scores',
      kind: 'numeric',
      draw: { upTo: 30, cases: (n) => (n > 1 ? sampleOf(n) : undefined) },
      async run(sample, trial) {
        const { n, terms } = sample;
        const [{ values }] = await trial.engine.analyze(ballotsOf(sample), {
          shapes: [[n - 1, 1]],
          eigenvalues: 1,
        });
        const stretch = (n - 1) / (2 * Math.cos(Math.PI / (2 * n)));
        const points = (place: number): number =>
          stretch * Math.cos((Math.PI * (place - 0.5)) / n) + (n + 1) / 2;
        const average = terms.reduce((sum, { weight }) => sum + (weight * (n + 1)) / 2, 0);
        const constant = exactConstant([n - 1, 1], 'reduced');
        const expected = reducedLiftings([n - 1, 1]).map(([, [candidate]]) => {
          const score = terms.reduce(
            (sum, { ranking, weight }) => sum + weight * points(ranking.indexOf(candidate) + 1),
            0,
          );
          return ((score - average) * constant * Math.sqrt(2 / n)) / stretch;
        });
        trial.near(
          values,
          facing(values, expected),
          constant * Math.sqrt(energyOf(sample)),
          'the coefficients',
        );
      },
    }),
    misprint(
      'the eigenvectors are scaled by √(2/n); with 2/√n their squared norm is 2',
      'numeric',
      4,
      async (trial) => {
        const [vector] = (await trial.engine.eigenvectors([3, 1])).vectors;
        const printed = range(1, 4).map(
          (place) => (2 / Math.sqrt(4)) * Math.cos((Math.PI * (place - 0.5)) / 4),
        );
        trial.near([dot(vector, vector), dot(printed, printed)], [1, 2], 1, 'the squared norms');
      },
    ),
  ],
};
