import { resolveOperator } from '../../src/algebra/operator.js';
import { range } from '../../src/combinatorics/integers.js';
import { partitions, shapeSize } from '../../src/combinatorics/partitions.js';
import type { Signal } from '../../src/combinatorics/signals.js';
import { readingTabloid, permuteTabloid, reducedLiftings } from '../../src/combinatorics/tabloids.js';
import { fraction, toFraction, toNumber } from '../../src/exact/rationals.js';
import {
  denseProjectionOf,
  massOf,
  randomBallots,
  randomRankings,
  spreadValues,
} from '../support/ballots.js';
import type { ShapeCase } from '../support/cases.js';
import { check, examples, seeded, type Claim } from '../support/claim.js';
import { Inertia } from '../support/inertia.js';
import { dot, exactConstant, repeatedEigenvalues } from '../support/measures.js';
import { actionOnTabloids, operatorScale } from '../support/operators.js';

/** Empty tiers in each position, ties that make up for them, everybody tied, nobody ranked, and all but one. */
const ODD_BALLOTS: readonly (readonly (readonly number[])[])[] = [
  [[2], [4], [1], [3], []],
  [[], [3], [1], [4], [2]],
  [[4, 1], [], [3], [2]],
  [[3], [2], [], []],
  [[2], [3, 1, 4], []],
  [[4, 2, 3, 1]],
  [[3], [4], [1]],
  [[]],
  [],
];

const COMPLETE = '1-2:1.00000003,1-3,1-4,1-5,2-3:1.00000005,2-4,2-5:1.00000002,3-4,3-5,4-5:1.00000007';

const ODD_OPERATORS: readonly ShapeCase[] = [
  // Nearly a number, nearly diagonal, nearly cut in two, and with weights as far apart as doubles take.
  { shape: [4, 1], graph: COMPLETE },
  { shape: [3, 2], element: '3 + 2e-7*(1 3) + 3e-7*(2 5) + class(2)' },
  { shape: [3, 2], element: 'jm(5) + 1/3*jm(4) + 1/11*jm(3) + 3e-7*(3 4) + 2e-7*(1 5)' },
  { shape: [3, 1, 1], graph: '1-2,2-3:1e-7,3-4:2,4-5:3e-7' },
  { shape: [3, 2], graph: '1-2:1e7,2-3,3-4:3e3,4-5:2,1-5' },
  // Parts of one kind that differ little: classes, means, products, and sums within sums.
  {
    shape: [4, 1],
    element: 'class(2) + 2*class(2 2) - 3*class(3) + 5*class(3 2) + class(4) - class(5) + (1 2)',
  },
  {
    shape: [4, 2],
    element: 'class(3 3) - 2*class(3) + 3*class(2 2 2) + class(4 2) - class(2 2)*(1 4)*class(2)',
  },
  {
    shape: [3, 2],
    element: 'mean(1 2 3) + 2*mean(1 2 4) - 3*mean(2 3 4) + mean(1 3 5) - 5*mean(1 2 3 4 5) + mean(1 5)',
  },
  {
    shape: [3, 1, 1],
    element: '(1 + (1 2))*(2 3)*(1 + (1 2)) - 2*(1 + (2 3))*(1 2)*(1 + (2 3)) + ((3 4) - (4 5))^4',
  },
  {
    shape: [3, 2],
    element: '(1 2)*(1 + (2 3)*(2 - (3 4)*(1 + 2*(4 5) + (1 5))*(3 4) + (1 4))*(2 3) + (2 5))*(1 2)',
  },
  { shape: [2, 2, 1], element: '(1 2) - (2 3) + (1 5) - 2*(2 4) + (1 2)(3 4) - 1/2*(1 5)(2 4)' },
  // Symmetric under the reversal but for one weight, or one sign; and all odd but for one part.
  { shape: [3, 2], graph: '1-2,2-3:2,3-4:2,4-5:1.000001' },
  { shape: [3, 2], element: '(1 2) + (2 3) + (3 4) - (4 5)' },
  { shape: [2, 2, 1], element: '(1 2) + (2 3) + (3 4) + (4 5) + 1e-6*(1 2)(4 5)' },
  { shape: [2, 1], element: '(1 2) - (1 2) + 5' },
];

export const oddInputs: Claim = {
  id: 'odd-inputs',
  statement: 'Inputs that are valid but unusual get the answers that the definitions give.',
  paper: '',
  checks: [
    check({
      name: 'empty tiers, empty ballots, no ballots, and values in any kind of array, by every route',
      kind: 'numeric',
      ...examples(
        (['last', 'unknown'] as const).flatMap((unranked) =>
          [...ODD_BALLOTS.map((tiers) => [tiers]), ODD_BALLOTS, []].map((lists) => ({
            n: 4,
            unranked,
            lists,
          })),
        ),
      ),
      async run({ n, unranked, lists }, trial) {
        const ballots = lists.map((tiers, b) => ({ tiers, weight: 24 * (b + 1) }));
        const [values, shapes] = [spreadValues({ n, ballots, unranked }), [[4], [3, 1], [2, 1, 1]]];
        const signals: Signal[] = [{ n, ballots, unranked }];
        if (lists.length !== 1) {
          const padded = Float64Array.of(7, ...values, 7);
          const arrays = [
            padded.subarray(1, -1),
            Int32Array.from(values),
            Float32Array.from(values),
            { ...values, length: 24 },
          ];
          signals.push(...arrays.map((array) => ({ n, values: array })));
        }
        const whole = await trial.own.fastEngine({}).analyze({ n, values }, { shapes });
        const [mass, lifting] = [massOf({ n, ballots }) || 1, [[4, 2], [3], [1]]];
        for (const signal of signals) {
          for (const route of ['fourier', 'schreier'] as const) {
            const blocks = await trial.own.fastEngine({ route }).analyze(signal, { shapes });
            blocks.forEach((block, i) =>
              trial.near(block.values, whole[i].values, mass, `the coefficients by the ${route} route`),
            );
          }
          for (const engine of [trial.own.fastEngine({}), trial.own.referenceEngine()]) {
            trial.near(
              await engine.project(signal, lifting),
              denseProjectionOf(values, lifting),
              mass,
              'the projection',
            );
          }
          for (const [route, energies] of await trial.own.energiesByRoute(signal, shapes)) {
            trial.near(
              energies.map(toNumber),
              whole.map((block) => dot(block.values, block.values)),
              mass ** 2,
              `the energies from ${route}`,
            );
          }
        }
      },
    }),
    check<ShapeCase>({
      name: 'operators that are nearly degenerate, or have many like parts, in both engines and the exact layer',
      kind: 'numeric',
      ...examples(ODD_OPERATORS),
      async run({ shape, ...stated }, trial) {
        const [n, x] = [shapeSize(shape), fraction(-1009, 1013)];
        const [scale, apply] = [operatorScale(stated, n), actionOnTabloids(stated, shape)];
        const { polynomial, eigenvalues } = trial.own.exactSpectrum(shape, stated);
        trial.equal(
          polynomial.reduce((sum, entry) => sum.mul(x).add(entry)).toFraction(),
          new Inertia(shape, stated).polynomialAt(x).toFraction(),
          'det(x − A) at x = −1009/1013',
        );
        const [{ bounds }] = trial.own.boundsInBatch(partitions(n), shape, resolveOperator(stated, n));
        const orders = [bounds.lower, bounds.upper].map((end) =>
          eigenvalues[0].value.compare(toFraction(end)),
        );
        trial.holds(orders[0] !== 'less' && orders[1] !== 'greater', 'the bounds hold the least eigenvalue');
        const exact = eigenvalues.flatMap(({ value, multiplicity }) =>
          range(1, multiplicity).map(() => value.toNumber()),
        );
        for (const engine of [trial.own.fastEngine({}), trial.own.referenceEngine()]) {
          const { spaces, vectors } = await engine.eigenvectors(shape, stated);
          trial.near(
            repeatedEigenvalues(spaces),
            exact,
            scale,
            `the eigenvalues by the ${engine.name} engine`,
          );
          vectors.forEach((vector, i) => {
            trial.near(
              apply(vector),
              vector.map((entry) => exact[i] * entry),
              scale,
              `the image of vector ${i + 1}`,
            );
            trial.near(
              vectors.map((other) => dot(vector, other)),
              vectors.map((_, j) => Number(i === j)),
              1,
              'its inner products',
            );
          });
        }
      },
    }),
    check({
      name: 'shapes in a row that have the same dimension, the same number of tabloids, or the same first row',
      kind: 'numeric',
      ...seeded([
        {
          n: 6,
          shapes: [
            [5, 1],
            [3, 3],
            [2, 2, 2],
            [4, 1, 1],
            [3, 1, 1, 1],
          ],
        },
        {
          n: 7,
          shapes: [
            [4, 1, 1, 1],
            [3, 2, 2],
            [3, 3, 1],
          ],
        },
      ]),
      async run({ n, shapes, seed }, trial) {
        const [{ tiers }, ...others] = randomBallots(n, 3, seed).ballots;
        const signal = {
          n,
          ballots: [{ tiers: [tiers[0], tiers.slice(1, 3).flat(), tiers[3]], weight: 6 }, ...others],
        };
        const [values, mass, [sigma]] = [
          spreadValues(signal),
          massOf(signal),
          randomRankings(n, 1, seed + 1),
        ];
        for (const shape of shapes) {
          const lifting = permuteTabloid(sigma, readingTabloid(shape));
          trial.near(
            await trial.own.fastEngine({}).project(signal, lifting),
            denseProjectionOf(values, lifting),
            mass,
            `the projection onto [${shape}]`,
          );
        }
        for (const route of ['fourier', 'schreier'] as const) {
          const engine = trial.own.fastEngine({ route });
          for (const shape of shapes) {
            const [[block], { vectors }] = [
              await engine.analyze(signal, { shapes: [shape] }),
              await engine.eigenvectors(shape),
            ];
            const [all, constant] = [reducedLiftings(shape), exactConstant(shape, 'reduced')];
            const expected =
              constant * dot(vectors[vectors.length - 1], denseProjectionOf(values, all[all.length - 1]));
            trial.near(
              block.values.at(-1) ?? NaN,
              expected,
              constant * mass,
              `the last coefficient of [${shape}]`,
            );
          }
        }
      },
    }),
  ],
};
