import { groupNamed, shapeName, sizeOf, type AnyShape, type GroupName } from '../../src/algebra/groups.js';
import { resolveOperator, type Operator, type OperatorOptions } from '../../src/algebra/operator.js';
import { finishNow } from '../../src/base/work.js';
import { ratio } from '../../src/combinatorics/integers.js';
import { forShapes } from '../../src/conjectures/conjecture.js';
import { hookEigenvalues } from '../../src/engine/hooks.js';
import { rank } from '../../src/exact/integer-matrices.js';
import { fraction, toFraction, toNumber, toRatio } from '../../src/exact/rationals.js';
import type { ExactEigenvalue } from '../../src/exact/spectrum/eigenvalue.js';
import { spectrumSteps } from '../../src/exact/spectrum/spectrum.js';
import type { ShapeCase } from '../support/cases.js';
import { check, examples, type Claim } from '../support/claim.js';
import { exactly } from '../support/inertia.js';

type OperatorCase = OperatorOptions & { readonly n: number; readonly group?: GroupName };

/** Places that are joined to all the others alike, or nearly so, or to none; and parts of every kind and sign. */
const OPERATORS: readonly OperatorCase[] = [
  { n: 5, graph: '1-2:3/2,1-3:3/2,1-4:3/2,1-5:3/2,2-3,3-4:2' },
  { n: 5, graph: '1-3,2-3,3-4,3-5,1-5:1/3,4-5,2-4:5' },
  { n: 5, graph: '1-3:2,2-3:2,3-4:2,3-5:3,1-2' },
  { n: 5, graph: '1-5,2-5,3-5,4-5,1-2:1e-20' },
  { n: 5, graph: '1-3,3-4:2,4-5,1-5' },
  { n: 4, graph: '1-2,1-3,1-4,2-3,2-4' },
  { n: 5, graph: 'cycle' },
  { n: 5, blocks: '1 2 3, 3 4 5:1/2, 1 5' },
  { n: 4, generators: '(1 2), (1 2 3 4):3, (1 4 3 2):3' },
  { n: 4, element: '(1 2) - 3*(2 3) + 1/2*(1 4) - 7/3' },
  { n: 4, element: '(1 3) - class(2) + 2' },
  { n: 4, element: '(1 2)*((2 3) + 2)*(1 2) - 1/2*class(3) + mean(2 3 4)' },
  { n: 3, group: 'signed', element: '(1 2) - 2*[-1,2,3] + 1/3*(2 3) + 1' },
  { n: 3, group: 'signed', generators: 'burnt-pancake' },
];

const HAIR = fraction(1n, 10n ** 40n);

function leastOf(shape: AnyShape, operator: Operator): ExactEigenvalue {
  return finishNow(spectrumSteps(shape, operator, 1)).eigenvalues[0].value;
}

export const proofs: Claim = {
  id: 'proofs',
  statement: 'The shortcuts of a census, and the proofs that only large shapes need, show nothing false.',
  paper: '',
  checks: [
    check({
      name: 'bounds from shared parts and from conjugates, and exact values by branching, against polynomials',
      kind: 'exact',
      ...examples(OPERATORS),
      run({ n, group, ...stated }, trial) {
        const [operator, shapes] = [resolveOperator(stated, n, group), groupNamed(group).shapes(n)];
        const truths = new Map(shapes.map((shape) => [shapeName(shape), leastOf(shape, operator)]));
        for (const shape of shapes) {
          for (const least of trial.own.boundsInBatch(shapes, shape, operator)) {
            const name = shapeName(least.shape);
            const [truth, lower, upper] = [
              truths.get(name),
              toFraction(least.bounds.lower),
              toFraction(least.bounds.upper),
            ];
            trial.holds(
              truth?.compare(lower) !== 'less' &&
                truth?.compare(upper) !== 'greater' &&
                upper.sub(lower).mul(1e9).lt(1),
              `the bounds on ${name} are narrow, and hold its least eigenvalue`,
            );
            if (name !== shapeName(shape)) continue;
            finishNow(least.sharpen());
            trial.equal(least.root && truth?.compare(least.root), 'equal', `the exact value for ${name}`);
          }
          const truth = truths.get(shapeName(shape)) as ExactEigenvalue;
          const untrue = [truth.enclosure(45).upper.add(HAIR), fraction(1000)];
          trial.equal(
            [...untrue, fraction(-1000)].map((bound) =>
              finishNow(trial.own.showsAtLeast(shape, operator, toRatio(bound))),
            ),
            [false, false, true],
            `what Cholesky shows of ${shapeName(shape)} just above it, far above and far below`,
          );
        }
      },
    }),
    check<ShapeCase>({
      name: 'exact eigenvectors, and the proof by them that an eigenvalue is the least',
      kind: 'exact',
      ...examples([
        { shape: [4, 2, 1], graph: 'star' },
        { shape: [4, 2, 1], element: '(1 7)*(3 + (2 5))*(1 7)' },
        {
          shape: [3, 2],
          element: '(1 + 100003*(1 3) + 1/7919*(2 5))*mean(1 2 4)*(1 + 100003*(1 3) + 1/7919*(2 5))',
        },
        { shape: [3, 2], element: '1 - (1 2) - 1e-30*mean(1 2)*mean(3 4)' },
        { shape: [3, 2], element: '1e-30*(3 4) + 1e-30 + 2/3*(1 2)' },
        { shape: [3, 1], element: '1/2*class(2) + class(3)' },
      ]),
      run({ shape, ...stated }, trial) {
        const operator = resolveOperator(stated, sizeOf(shape));
        const { eigenvalues } = finishNow(spectrumSteps(shape, operator));
        const isApart =
          eigenvalues.length < 2 || eigenvalues[1].value.toNumber() - eigenvalues[0].value.toNumber() > 1e-6;
        eigenvalues.forEach(({ value: { rational }, multiplicity }, i) => {
          if (rational === undefined) return;
          const [value, name] = [toRatio(rational), rational.toFraction()];
          const vectors = finishNow(trial.own.exactEigenvectors(shape, operator, value));
          trial.equal(
            [vectors.length, rank(vectors)],
            [multiplicity, multiplicity],
            `the eigenvectors of ${name}`,
          );
          const [x] = vectors;
          const others = eigenvalues.length < 2 ? [] : [x.map((entry) => entry + 1n), [...x, 0n]];
          trial.equal(
            [x, ...others].map((y) => finishNow(trial.own.isEigenvector(shape, operator, value, y))),
            [true, ...others.map(() => false)],
            'whether one of them, and altered copies, are eigenvectors',
          );
          if (i > 1) return;
          const isShown = finishNow(trial.own.showsLeastIs(shape, operator, value));
          trial.holds(i > 0 ? !isShown : isShown || !isApart, `${name} is proved the least just if it is`);
          const below = toRatio(rational.sub(1, 1));
          trial.holds(
            i > 0 || !finishNow(trial.own.showsLeastIs(shape, operator, below)),
            'a number below all is not',
          );
        });
        trial.equal(
          finishNow(trial.own.exactEigenvectors(shape, operator, ratio(1n, 1009n))),
          [],
          'those of no eigenvalue',
        );
      },
    }),
    check({
      name: 'hooks of dimension up to 276 and of 70 places, by each proof, against their closed forms',
      kind: 'numeric',
      ...examples([{ shape: [23, 1, 1] }, { shape: [69, 1] }]),
      async run({ shape }, trial) {
        const [n, [{ value }]] = [sizeOf(shape), hookEigenvalues(shape)];
        const found = trial.own
          .boundsInBatch([shape], shape, resolveOperator({}, n))
          .map(({ bounds }) => [bounds.lower, bounds.upper].map(toFraction));
        for (const proof of ['auto', 'cholesky'] as const) {
          const { shapes } = await trial.own.decide(
            forShapes(() => true),
            { n, shapes: [shape], proof, threads: 1 },
          );
          found.push([shapes[0].lower, shapes[0].upper].map(exactly));
        }
        for (const [lower, upper] of found.map((ends) => ends.map(toNumber))) {
          trial.holds(
            lower <= value + 1e-15 && value - 1e-15 <= upper && upper - lower < 1e-5,
            `${lower} and ${upper} are close around ${value}`,
          );
        }
      },
    }),
    check({
      name: 'a least eigenvalue in a cluster, which the first search misses, against the engine',
      kind: 'numeric',
      ...examples([
        { shape: [4, 2, 1], weights: '1 w w 4 w w' },
        { shape: [4, 3, 1], weights: '1 w 3 w 5 w 7' },
        { shape: [5, 3, 1], weights: '1 w w w w w w w' },
      ]),
      async run({ shape, weights }, trial) {
        const edges = weights.replaceAll('w', '2e-7').split(' ');
        const graph = edges.map((weight, i) => `${i + 1}-${i + 2}:${weight}`).join();
        const [{ bounds }] = trial.own.boundsInBatch(
          [shape],
          shape,
          resolveOperator({ graph }, sizeOf(shape)),
        );
        const [lower, upper] = [bounds.lower, bounds.upper].map((end) => toNumber(toFraction(end)));
        const [{ eigenvalue }] = await trial.own.fastEngine({}).spectrum(shape, { graph });
        trial.holds(
          lower < eigenvalue + 1e-14 && eigenvalue - 1e-14 < upper && upper - lower < 1e-9,
          `${lower} and ${upper} are close around ${eigenvalue}`,
        );
      },
    }),
  ],
};
