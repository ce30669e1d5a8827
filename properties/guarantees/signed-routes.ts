import { expand } from '../../src/algebra/expansion.js';
import { groupOf } from '../../src/algebra/groups.js';
import { resolveOperator, type OperatorOptions } from '../../src/algebra/operator.js';
import { invert } from '../../src/algebra/windows.js';
import { finishNow } from '../../src/base/work.js';
import { ratioToNumber } from '../../src/combinatorics/integers.js';
import { pairDimension, pairSize, shapePairs, type ShapePair } from '../../src/combinatorics/shape-pairs.js';
import { signedOrder } from '../../src/combinatorics/signed-permutations.js';
import type { WindowSignal } from '../../src/combinatorics/signed-signals.js';
import {
  moveSignedTabloid,
  signedLiftingAt,
  signedLiftingCount,
  signedLiftings,
  signedTabloidIndexer,
} from '../../src/combinatorics/signed-tabloids.js';
import type { Frame } from '../../src/combinatorics/tabloids.js';
import { withEnoughBits } from '../../src/exact/balls.js';
import { randomWindows, valuesOf } from '../signed/cases.js';
import { check, examples, seeded, type Claim } from '../support/claim.js';
import { dot, maxSize, repeatedEigenvalues } from '../support/measures.js';
import type { Trial } from '../support/trial.js';

/** Every way to move or negate two places, with both signs, a constant, a mean and a product. */
const OPERATORS: readonly OperatorOptions[] = [
  { generators: '[-2,-1,3], [-1,2,3]:1/2, [1,3,2]:3' },
  { generators: '[-1,-2,3], [2,-1,3]:1/3, [-2,1,3]:1/3, [3,2,1], [1,2,-3]:2' },
  { generators: '[-3,2,-1]:2, [2,1,3], [1,-3,-2], [-1,2,-3]:1/4' },
  { element: '3 + [-1,2,3] + 2*[2,1,3] - [1,3,2]' },
  { element: '[1,-2,3]*(mean(1 2 3) - 2*[-2,-1,3])*[1,-2,3] - 1/2*[-1,-2,-3] + [1,2,-3]' },
  { blocks: '1 2, 2 3:1/2' },
];

const massOf = ({ windows }: WindowSignal): number =>
  windows.reduce((sum, { weight }) => sum + Math.abs(weight), 0);

/** Some columns must be c Σ weight · v(g⁻¹π), and the projections their sums, by each route named. */
async function compareWithDefinition(
  signal: WindowSignal,
  selection: { shape: ShapePair; frame: Frame; eigenvalues?: number },
  routes: readonly ('fourier' | 'schreier')[],
  trial: Trial,
): Promise<void> {
  const { shape, frame, eigenvalues } = selection;
  const { vectors } = await trial.own.signedEngine({}).eigenvectors(shape, { eigenvalues });
  const [m, z] = [signedLiftingCount(shape, 'full'), signedLiftingCount(shape, frame)].map(Number);
  const c = Math.sqrt((Number(pairDimension(shape)) * m) / z / Number(signedOrder(signal.n)));
  const [liftingAt, indexOf] = [signedLiftingAt(shape, frame), signedTabloidIndexer(shape)];
  for (const route of routes) {
    const engine = trial.own.signedEngine({ route });
    const [{ values }] = await engine.analyze(signal, { shapes: [shape], frame, eigenvalues });
    for (const column of new Set([0, Math.floor(0.37 * z), Math.max(0, z - 2), z - 1])) {
      const [lifting, projection] = [liftingAt(column), new Float64Array(m)];
      for (const { window, weight } of signal.windows) {
        projection[indexOf(moveSignedTabloid(invert(window), lifting))] += weight;
      }
      trial.near(await engine.project(signal, lifting), projection, massOf(signal), 'the projection');
      trial.near(
        vectors.map((_, row) => values[row * z + column]),
        vectors.map((vector) => c * dot(vector, projection)),
        c * massOf(signal) * maxSize(vectors[0]),
        `column ${column + 1} by the ${route} route`,
      );
    }
  }
}

export const signedRoutes: Claim = {
  id: 'signed-routes',
  statement: 'For signed permutations, each route and each kind of operator gives what the definitions give.',
  paper: '',
  checks: [
    check<OperatorOptions & { n: number }>({
      name: 'eigenvectors on other operators, against the action on tabloids and the exact layer',
      kind: 'numeric',
      ...examples(OPERATORS.map((operator) => ({ n: 3, ...operator }))),
      async run({ n, ...stated }, trial) {
        const operator = resolveOperator(stated, n, 'signed');
        const terms = expand(operator.term, n);
        const scale = terms.reduce((sum, { weight }) => sum + Math.abs(ratioToNumber(weight)), 0);
        for (const shape of shapePairs(n)) {
          const { spaces, vectors } = await trial.own.signedEngine({}).eigenvectors(shape, stated);
          const [all, indexOf] = [signedLiftings(shape, 'full'), signedTabloidIndexer(shape)];
          const [eigenvalue, last] = [spaces[spaces.length - 1].eigenvalue, vectors[vectors.length - 1]];
          const image = all.map((tabloid) =>
            terms.reduce(
              (sum, { window, weight }) =>
                sum + ratioToNumber(weight) * last[indexOf(moveSignedTabloid(invert(window), tabloid))],
              0,
            ),
          );
          trial.near(
            image,
            last.map((entry) => eigenvalue * entry),
            scale,
            'the image of the last vector',
          );
          const enclosed = finishNow(
            withEnoughBits(16, function* (precision) {
              const own = yield* trial.own.enclosedEigenbasis(shape, operator, precision);
              return own.flatMap(({ value, vectors: balls }) =>
                balls.map((vector) => ({
                  value: value.toNumber(),
                  entries: vector.map((ball) => Number(precision.toDecimal(ball, 16))),
                })),
              );
            }),
          );
          trial.near(
            repeatedEigenvalues(spaces),
            enclosed.map(({ value }) => value),
            scale,
            'the eigenvalues',
          );
          enclosed.forEach(({ entries }, i) => trial.near(vectors[i], entries, scale, `vector ${i + 1}`));
        }
      },
    }),
    check({
      name: 'repeated and fractional windows by both routes, through n = 7, and summed one by one to n = 33',
      kind: 'numeric',
      ...seeded<{ n: number; shape: ShapePair; frame: Frame; eigenvalues?: number }>([
        { n: 4, shape: [[1], [2, 1]], frame: 'full' },
        {
          n: 5,
          shape: [
            [1, 1],
            [2, 1],
          ],
          frame: 'reduced',
        },
        {
          n: 6,
          shape: [
            [1, 1],
            [2, 2],
          ],
          frame: 'reduced',
          eigenvalues: 18,
        },
        { n: 7, shape: [[6], [1]], frame: 'full' },
        { n: 10, shape: [[1], [9]], frame: 'full', eigenvalues: 2 },
        { n: 17, shape: [[], [17]], frame: 'full' },
        { n: 33, shape: [[32], [1]], frame: 'full' },
      ]),
      run: ({ n, seed, ...selection }, trial) =>
        compareWithDefinition(
          randomWindows(n, n === 4 ? 300 : 6, seed),
          selection,
          n <= 7 ? ['fourier', 'schreier'] : ['schreier'],
          trial,
        ),
    }),
    check({
      name: 'dense signals, the round trip in every shape, and the largest coefficients',
      kind: 'numeric',
      ...seeded([{ n: 3 }, { n: 5 }]),
      async run({ n, seed }, trial) {
        const signal = randomWindows(n, 40, seed);
        const [values, mass] = [valuesOf(signal), massOf(signal)];
        const [dense, frame] = [{ n, values: values.slice() }, n < 5 ? 'full' : 'reduced'] as const;
        const plan = trial.own.plan<ShapePair>({ n, group: 'signed', frame }, {});
        const blocks = await plan.analyze(dense);
        trial.equal(dense.values, values, 'the signal after the analysis');
        trial.near(await plan.synthesize(blocks), values, mass, 'the signal');
        const { top } = await plan.summarize(signal, { top: 9 });
        const sizes = Float64Array.from(blocks.flatMap((block) => [...block.values].map(Math.abs))).sort();
        trial.near(
          top.map(({ value }) => Math.abs(value)),
          sizes.reverse().subarray(0, 9),
          mass,
          'the largest sizes',
        );
        const engine = trial.own.signedEngine({});
        for (const id of [top[0], top[8]]) {
          trial.near(id.value, dot(await engine.atom(id, { frame }), values), mass, 'a labelled value');
          const projections = [dense, signal].map((form) => engine.project(form, id.lifting));
          trial.near(await projections[0], await projections[1], mass, 'the projection of the dense signal');
        }
      },
    }),
    check<OperatorOptions & { n: number; shape: ShapePair }>({
      name: 'exact listings of conjugate pairs, and of one that the reversal may split, against the engine',
      kind: 'numeric',
      ...examples<OperatorOptions & { n: number; shape: ShapePair }>([
        { n: 4, shape: [[2, 1], [1]], generators: '[-1,2,3,4]:1/2, [2,1,3,4], [1,3,2,4]:3, [1,2,4,3]' },
        { n: 4, shape: [[2], [1, 1]], generators: 'burnt-pancake' },
        {
          n: 6,
          shape: [
            [2, 1],
            [2, 1],
          ],
          element: '[-1,2,3,4,5,6] + [1,2,3,4,5,-6] + (1 2) + (5 6) + (3 4)',
        },
      ]),
      async run({ n, shape, ...stated }, trial) {
        const shapes = n < 6 ? [shape, groupOf(shape).conjugate(shape)] : [shape];
        const operator = resolveOperator(stated, n, 'signed');
        for (const listed of await trial.own.exactSpectra(shapes, operator, { digits: 15, threads: 1 })) {
          const spaces = await trial.own.signedEngine({}).spectrum(listed.shape as ShapePair, stated);
          const exact = listed.eigenvalues.map(({ value, multiplicity }) => ({
            eigenvalue: Number(value),
            multiplicity,
          }));
          trial.near(repeatedEigenvalues(spaces), repeatedEigenvalues(exact), 12, 'the eigenvalues');
        }
      },
    }),
    check({
      name: 'subspace iteration against the dense solver',
      kind: 'numeric',
      ...examples<{ n: number; shape: ShapePair }>([
        {
          n: 6,
          shape: [
            [2, 1],
            [1, 1, 1],
          ],
        },
      ]),
      async run({ shape }, trial) {
        const whole = await trial.own.signedEngine({}).eigenvectors(shape);
        const found = await trial.own
          .signedEngine({ rowsPerColumn: 2 })
          .eigenvectors(shape, { eigenvalues: 1 });
        const [lowest, next] = whole.spaces.map(({ eigenvalue }) => eigenvalue);
        const scale = 2 * pairSize(shape);
        trial.near(repeatedEigenvalues(found.spaces), [lowest], scale, 'the least eigenvalue');
        trial.near(found.vectors[0], whole.vectors[0], scale / (next - lowest), 'its vector');
      },
    }),
  ],
};
