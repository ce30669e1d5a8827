import { resolveOperator } from '../../src/algebra/operator.js';
import { finishNow } from '../../src/base/work.js';
import { range } from '../../src/combinatorics/integers.js';
import { partitions, shapeSize, type Shape } from '../../src/combinatorics/partitions.js';
import { completeBallot } from '../../src/combinatorics/signals.js';
import { vectorLabels } from '../../src/engine/coefficients.js';
import type { Eigenbasis, Space } from '../../src/engine/engine.js';
import { referenceEngine } from '../../src/engine/reference/engine.js';
import { add, withEnoughBits } from '../../src/exact/balls.js';
import { toNumber } from '../../src/exact/rationals.js';
import { shapeOfSize, type ShapeCase } from '../support/cases.js';
import { check, examples, type Claim } from '../support/claim.js';
import { exactly } from '../support/inertia.js';
import { dot, exactConstant, repeatedEigenvalues } from '../support/measures.js';
import { onOperators, operatorScale } from '../support/operators.js';
import type { Trial } from '../support/trial.js';

/** Close eigenvalues, whose vectors vanish on the last tabloid: rounding there must not choose a sign. */
const CLOSE = { shape: [3, 2], graph: '1-2,2-3:1/1000,1-4,2-5:1/1000' };

/** Most of their vectors are barely there on the last tabloid, which must choose the sign all the same. */
const FAINT = ['1e-4', '4e-7'].map((weight) => ({ shape: [3, 1], graph: `1-2:${weight},2-3,3-4:2` }));

/** Every kind of term, and products that change when their order does. A draw may miss any one kind. */
const ELEMENTS = [
  '(1 2)*((2 4 5) + (2 3)*(1 + 2*(1 5))) + ((2 5 4) + (1 + 2*(1 5))*(2 3))*(1 2)',
  '(1 - 1/2*(1 2 3))*jm(5)*(1 - 1/2*(1 3 2))',
  '2*mean(1 2 5) - (1 3 4)*(1 2)*(1 4 3) + 1/4*class(3)',
];

/** The least distance from a space to another, over the operator's scale, and at most 1. */
function relativeGap(spaces: readonly Space[], i: number, scale: number): number {
  const others = spaces.filter((_, j) => Math.abs(i - j) === 1);
  return Math.min(1, ...others.map(({ eigenvalue }) => Math.abs(eigenvalue - spaces[i].eigenvalue) / scale));
}

async function followsRule({ shape, graph }: { shape: Shape; graph: string }, trial: Trial): Promise<void> {
  // The rule is ours, and another engine may have its own.
  const { spaces, vectors } = await trial.own.fastEngine({}).eigenvectors(shape, { graph });
  let [first, before] = [0, 0];
  for (const { multiplicity } of spaces) {
    vectors.slice(first, (first += multiplicity)).forEach((vector, k) => {
      const last = vector.findLastIndex((entry) => Math.abs(entry) > 1e-9);
      trial.holds(
        vector[last] > 0 && (k === 0 || last < before),
        `vector ${first - multiplicity + k + 1} follows the rule`,
      );
      before = last;
    });
  }
}

async function basisBy(way: string, shape: Shape, graph: string, trial: Trial): Promise<Eigenbasis> {
  const n = shapeSize(shape);
  const basis = await (way === 'reference' ? referenceEngine() : trial.own.fastEngine({})).eigenvectors(
    shape,
    { graph },
  );
  if (way === 'exact') {
    const vectors = finishNow(
      withEnoughBits(16, function* (precision) {
        const spaces = yield* trial.own.enclosedEigenbasis(shape, resolveOperator({ graph }, n), precision);
        return spaces.flatMap((space) =>
          space.vectors.map((vector) =>
            Float64Array.from(vector, (ball) => Number(precision.toDecimal(ball, 16))),
          ),
        );
      }),
    );
    return { ...basis, vectors };
  }
  if (way !== 'rule 1') return basis;
  // The coefficients of the first ranking in the full frame are c times the vectors.
  const plan = trial.own.plan({ n, graph, shapes: [shape], frame: 'full', basisRule: 1 }, {});
  const [{ values }] = await plan.analyze({ n, ballots: [completeBallot(range(1, n))] });
  const [m, constant] = [basis.vectors[0].length, exactConstant(shape, 'full')];
  return {
    ...basis,
    vectors: basis.vectors.map((_, i) => values.subarray(i * m, (i + 1) * m).map((x) => x / constant)),
  };
}

export const basisRule: Claim = {
  id: 'basis-rule',
  statement: 'Signs and bases of eigenspaces follow one rule, so that both engines give the same vectors.',
  paper: '',
  checks: [
    check({
      // Orthonormalising the projected indicators, last tabloid first, leaves the vectors in echelon form.
      name: "in each space, the vectors' last entries that are not zero are positive, and come ever earlier",
      kind: 'numeric',
      walk: {
        upTo: 7,
        cases: (n) =>
          partitions(n).flatMap((shape) =>
            ['path', 'cycle', 'star', 'complete'].map((graph) => ({ shape, graph })),
          ),
      },
      run: followsRule,
    }),
    check({
      name: 'the same in spaces wider than a panel, where the last entries are faint, and among 181,440 tabloids',
      kind: 'numeric',
      ...examples([
        { shape: [4, 2, 1], graph: 'complete' },
        { shape: [3, 3, 2], graph: 'star' },
        ...FAINT,
        { shape: [2, 1, 1, 1, 1, 1, 1, 1], graph: 'complete' },
      ]),
      run: followsRule,
    }),
    check<ShapeCase>({
      name: 'the fast engine against the reference, close eigenvalues included',
      kind: 'numeric',
      walk: examples<ShapeCase>([CLOSE, ...ELEMENTS.map((element) => ({ shape: [3, 1, 1], element }))]).walk,
      draw: {
        upTo: 6,
        always: true,
        cases: (n) => onOperators(n, { operators: true }, { shape: shapeOfSize(n) }),
      },
      async run({ shape, ...operator }, trial) {
        const found = await trial.own.fastEngine({}).eigenvectors(shape, operator);
        const { spaces, vectors } = await referenceEngine().eigenvectors(shape, operator);
        const scale = operatorScale(operator, shapeSize(shape));
        trial.near(repeatedEigenvalues(found.spaces), repeatedEigenvalues(spaces), scale, 'the eigenvalues');
        let first = 0;
        spaces.forEach(({ multiplicity }, space) => {
          const own = vectors.slice(first, (first += multiplicity));
          // A space is only as well defined as its gap allows, and a basis of it as the entries that choose it do.
          const pivots =
            multiplicity > 1
              ? own.map((vector) => vector.findLast((entry) => Math.abs(entry) > 1e-9) ?? 1)
              : [1];
          const condition = 1 / (relativeGap(spaces, space, scale) * Math.min(...pivots.map(Math.abs)));
          own.forEach((vector, k) =>
            trial.near(
              found.vectors[first - multiplicity + k],
              vector,
              Math.min(condition, 1e10),
              `vector ${k + 1} of space ${space + 1}`,
            ),
          );
        });
      },
    }),
    check<ShapeCase>({
      name: 'the fast engine against the enclosed eigenvectors from which golden files are made',
      kind: 'numeric',
      ...examples([
        ...FAINT.map(({ shape, graph }) => ({
          shape,
          element: `5*(2 3) + 2*(3 4) + ${graph.split(/[:,]/)[1]}*(1 2)`,
        })),
        { shape: [3, 3], graph: 'path' },
        { shape: [3, 1, 1], graph: 'star' },
        { shape: [2, 2, 1], graph: 'cycle' },
        { shape: [3, 2], blocks: '1 2 3, 3 4 5:1/2' },
        { shape: [2, 1, 1], element: '(1 2 3) + (1 3 2) - 1/2*(3 4)' },
      ]),
      async run({ shape, ...operator }, trial) {
        const exact = finishNow(
          withEnoughBits(16, function* (precision) {
            const stated = resolveOperator(operator, shapeSize(shape));
            return (yield* trial.own.enclosedEigenbasis(shape, stated, precision)).flatMap(
              ({ vectors: own, denominator }) => {
                const entries = own.flat().map((ball) => Number(precision.toDecimal(ball, 16)));
                const squares = own[0].map((ball) => exactly(precision.toDecimal(ball, 30)).pow(2));
                const excess = squares.reduce((sum, square) => sum.add(square)).sub(1);
                trial.holds(
                  excess
                    .abs()
                    .mul(10n ** 29n)
                    .lt(1),
                  'a vector has length 1 to 29 places',
                );
                if (denominator === undefined) return entries;
                const corner = own.map((vector) => precision.multiply(vector[0], vector[1])).reduce(add);
                const expected = Number(precision.toDecimal(corner, 16));
                trial.near(
                  toNumber(precision.toFraction(corner, denominator)),
                  expected,
                  1,
                  'a rational entry of a projector',
                );
                return entries;
              },
            );
          }),
        );
        const { vectors } = await trial.own.fastEngine({}).eigenvectors(shape, operator);
        trial.near(
          vectors.flatMap((vector) => [...vector]),
          exact,
          1,
          'the eigenvectors, end to end',
        );
      },
    }),
    check({
      // What is kept must know how near the first space left out is, as the whole does.
      name: 'signs do not depend on how many eigenvalues are kept',
      kind: 'numeric',
      ...examples([1, 2, 3, 4].map((eigenvalues) => ({ ...CLOSE, eigenvalues }))),
      async run({ shape, graph, eigenvalues }, trial) {
        const whole = await referenceEngine().eigenvectors(shape, { graph });
        const { vectors } = await trial.own.fastEngine({}).eigenvectors(shape, { graph, eigenvalues });
        vectors.forEach((vector, i) =>
          trial.holds(dot(vector, whole.vectors[i]) > 0.99, `vector ${i + 1} is that of the whole`),
        );
      },
    }),
    check({
      name: 'entries on either side of the zero level, under both rules, in both engines and in the enclosures',
      kind: 'numeric',
      ...examples([
        ...[17, 30, 55, 100, 180, 330].flatMap((step) =>
          [
            [4, 2, 1],
            [3, 2, 2],
          ].map((shape) => ({ shape, step, way: 'fast' })),
        ),
        ...[30, 300, 3000].flatMap((step) =>
          ['fast', 'rule 1', 'reference'].map((way) => ({ shape: [2, 2, 1, 1], step, way })),
        ),
        ...[20, 45, 100, 230, 500].map((step) => ({ shape: [3, 1, 1], step, way: 'exact' })),
      ]),
      async run({ shape, step, way }, trial) {
        // Weights that are by turns large and small leave entries of every size.
        const weights = [1, step, 2, 3 * step, 5, 2 * step].slice(0, shapeSize(shape) - 1);
        const graph = weights.map((weight, i) => `${i + 1}-${i + 2}:${weight}`).join();
        const { spaces, vectors } = await basisBy(way, shape, graph, trial);
        const total = weights.reduce((sum, weight) => sum + weight);
        vectorLabels(spaces).forEach(({ space }, i) => {
          const noise = 1e-13 / relativeGap(spaces, space - 1, total);
          const isFixed = way === 'rule 1' || way === 'exact';
          if (spaces[space - 1].multiplicity > 1 || (way === 'rule 1' && noise > 1e-8)) return;
          const bound = Math.max(1e-8, isFixed ? 0 : noise) / Math.sqrt(vectors[i].length);
          const entry = vectors[i].findLast((x) => Math.abs(x) > 0.9 * bound) ?? NaN;
          trial.holds(entry > -1.1 * bound, `vector ${i + 1} is positive where it first passes ${bound}`);
        });
      },
    }),
    check<ShapeCase>({
      name: 'eigenvalues stay apart when their gap is some 10⁻¹⁰ of the total weight',
      kind: 'exact',
      ...examples([{ shape: [3, 1], graph: '1-2:1.000000001,2-3,3-4,1-4' }]),
      async run({ shape, ...operator }, trial) {
        for (const engine of [trial.own.fastEngine({}), referenceEngine()]) {
          const spaces = await engine.spectrum(shape, operator);
          trial.equal(
            spaces.map(({ multiplicity }) => multiplicity),
            [1, 1, 1],
            `the multiplicities by the ${engine.name} engine`,
          );
        }
      },
    }),
  ],
};
