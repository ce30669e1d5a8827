import type Fraction from 'fraction.js';
import type { OperatorOptions } from '../../src/algebra/operator.js';
import { partitions, strictlyDominates, type Shape } from '../../src/combinatorics/partitions.js';
import { forGraphs, forShapes, type Conjecture } from '../../src/conjectures/conjecture.js';
import { fraction } from '../../src/exact/rationals.js';
import type { ExactEigenvalue } from '../../src/exact/spectrum/eigenvalue.js';
import { exactSpectrum } from '../../src/exact/spectrum/spectrum.js';
import { check, examples, type Claim } from '../support/claim.js';
import { exactly, Inertia } from '../support/inertia.js';
import { operatorScale } from '../support/operators.js';

type OperatorCase = OperatorOptions & { readonly n: number };

const STEPS = 170;
/** Between the error of the bisection and the least gap of any example. */
const TIE = fraction(1n, 2n ** 150n);

const OCTOPUS = '6*(6 - (1 4) - 2*(2 4) - 3*(3 4)) - 11 + 2*(1 2) + 3*(1 3) + 6*(2 3)';

/** Each statement holds on some, fails on some, and meets a tie or misses one by 10⁻³⁰. */
const OPERATORS: readonly OperatorCase[] = [
  { n: 4, graph: 'star' },
  { n: 4, graph: '1-2,3-4' },
  { n: 4, generators: 'class:2,2' },
  { n: 4, generators: 'class:3' },
  { n: 4, element: OCTOPUS },
  { n: 4, element: `${OCTOPUS} - 1e-30` },
  // The constant is just above 2 − √2, the least eigenvalue of [3,1].
  { n: 4, element: '3 - (1 2) - (2 3) - (3 4) - 0.585786437626904951198311275791' },
  { n: 4, element: '3 - (1 2) - (2 3) - (3 4) - 0.5857864376269049511983112757903019214303282' },
  { n: 4, element: '3 - jm(4) - 1e-30*mean(1 2)' },
  { n: 4, element: '(1 2 3) + (1 3 2) - 1/2*(3 4)' },
];

/** Everything that can be asked of an eigenvalue, beside others. */
function answers(value: ExactEigenvalue, others: readonly ExactEigenvalue[]): unknown[] {
  const [turned, { lower, upper }] = [value.times('-2/3'), value.enclosure(6)];
  return [
    [turned.enclosure(6)].map((ends) => ends.lower.lte(ends.upper)),
    [
      value.toDecimal(5),
      turned.toDecimal(5),
      value.compare(lower) !== 'less',
      value.compare(upper) !== 'greater',
    ],
    others.flatMap((other) => [value.compare(other), turned.compare(other.times('-2/3'))]),
    [value.compare('7/5'), value.compare(2n), value.times(0).compare(0), JSON.stringify(value)],
    [value.enclosure(30)].map((ends) => [
      value.compare(ends.lower) !== 'less',
      ends.upper
        .sub(ends.lower)
        .mul(10n ** 30n)
        .lte(1),
    ]),
    [
      value.rational?.toFraction(),
      turned.rational?.toFraction(),
      value.toDecimal(25),
      value.toNumber().toPrecision(14),
    ],
  ];
}

export const statements: Claim = {
  id: 'statements',
  statement:
    'The named statements and the laboratory answer as their definitions do, on any operator and by any proof.',
  paper: '',
  checks: [
    check({
      name: 'two-thirds, aldous and nonnegative, with the vector that shows a failure',
      kind: 'exact',
      ...examples(OPERATORS),
      async run({ n, ...operator }, trial) {
        const shapes = partitions(n);
        const inertias = new Map(shapes.map((shape) => [String(shape), new Inertia(shape, operator)]));
        const ceiling = Math.ceil(operatorScale(operator, n));
        const values = new Map(
          Array.from(inertias, ([name, inertia]) => [name, inertia.least(ceiling, STEPS)]),
        );
        const least = (shape: Shape): Fraction => values.get(String(shape)) as Fraction;
        const isBelow = (a: Fraction, b: Fraction): boolean => a.add(TIE).lt(b);
        const failures = {
          'two-thirds': shapes
            .slice(1)
            .flatMap((a) =>
              shapes
                .filter((b) => strictlyDominates(a, b) && isBelow(least(b), least(a).mul(2, 3)))
                .map((b) => [a, b]),
            ),
          aldous: shapes.slice(1).filter((shape) => isBelow(least(shape), least(shapes[1]))),
          nonnegative: shapes.filter((shape) => isBelow(least(shape), fraction(0))),
        };
        for (const name of ['two-thirds', 'aldous', 'nonnegative'] as const) {
          for (const proof of ['auto', 'cholesky'] as const) {
            const { verdict, counterexamples } = await trial.own.decide(name, { n, ...operator, proof });
            trial.equal(
              [
                verdict,
                counterexamples.map(({ shape, dominant, dominated }) => shape ?? [dominant, dominated]),
              ],
              [failures[name].length > 0 ? 'fails' : 'holds', failures[name]],
              `the verdict and the counterexamples of ${name}, with the proof ${proof}`,
            );
            for (const { shape, vector = [], squaredLengths = [], value = '0' } of name === 'nonnegative'
              ? counterexamples
              : []) {
              const quotient = inertias
                .get(String(shape))
                ?.quotient(vector.map(BigInt), squaredLengths.map(exactly));
              trial.holds(
                quotient !== undefined && quotient.lt(0) && quotient.equals(exactly(value)),
                `the vector for [${shape}] has the quotient ${value} < 0`,
              );
            }
          }
        }
      },
    }),
    check({
      // On the star at n = 4, least eigenvalues run from 0 in [4] to 6 in [1,1,1,1].
      name: 'the tightest case of a predicate that makes several comparisons, or none',
      kind: 'exact',
      ...examples([{ n: 4, graph: 'star' }]),
      async run(options, trial) {
        const between = (low: string, high: string): Conjecture =>
          forShapes(
            (shape, { least }) =>
              least(shape).compare(low) === 'greater' && least(shape).compare(high) === 'less',
          );
        const outcomes = [];
        for (const conjecture of [
          between('-1/2', '9'),
          between('-4', '25/4'),
          between('-1', '5'),
          forGraphs(({ graph }) => graph.edges.length < 3),
        ]) {
          const { verdict, tightest, counterexamples } = await trial.own.decide(conjecture, options);
          outcomes.push([
            verdict,
            tightest?.shape ?? null,
            tightest?.lower ?? null,
            counterexamples.map(({ kind }) => kind),
          ]);
        }
        trial.equal(
          outcomes,
          [
            ['holds', [4], '1/2', []],
            ['holds', [1, 1, 1, 1], '1/4', []],
            ['fails', [1, 1, 1, 1], '-1', ['reversed']],
            ['fails', null, null, ['false']],
          ],
          'the verdicts, tightest shapes, margins and kinds of failure',
        );
      },
    }),
    check<OperatorCase>({
      name: 'least and largest eigenvalues that start from bounds, against the roots of the polynomials',
      kind: 'exact',
      ...examples([
        { n: 5, graph: 'cycle' },
        { n: 5, blocks: '1 2 3, 2 3 4, 3 4 5:1/2' },
        { n: 4, graph: '1-2,2-3,3-4,1-4,1-3:1e-30' },
        { n: 4, element: '1/3 - jm(4)*jm(4) + 1/5*class(4)' },
      ]),
      async run({ n, ...operator }, trial) {
        const shapes = partitions(n);
        const found = new Map<Shape, unknown>();
        const asking = forShapes((shape, { least, largest, spectrum }) => {
          const ends = [largest(shape), least(shape)];
          found.set(shape, [
            ...ends.map((value) => answers(value, shapes.map(least))),
            spectrum(shape).map(({ value }) =>
              [...ends, value.times('1/3').times(3)].map((other) => value.compare(other)),
            ),
          ]);
          return true;
        });
        await trial.own.decide(asking, { n, ...operator, proof: 'cholesky' });
        const spectra = shapes.map((shape) =>
          exactSpectrum(shape, operator).eigenvalues.map(({ value }) => value),
        );
        const lowest = spectra.map(([least]) => least);
        trial.equal(found.size, shapes.length, 'the number of cases');
        [...found].forEach(([shape, given], i) =>
          trial.equal(
            given,
            [
              answers(spectra[i][spectra[i].length - 1], lowest),
              answers(lowest[i], lowest),
              spectra[i].map((_, k) => [
                k < spectra[i].length - 1 ? 'less' : 'equal',
                k > 0 ? 'greater' : 'equal',
                'equal',
              ]),
            ],
            `the answers for [${shape}]`,
          ),
        );
      },
    }),
  ],
};
