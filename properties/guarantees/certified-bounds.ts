import fc from 'fast-check';
import { resolveOperator, type OperatorOptions } from '../../src/algebra/operator.js';
import { finishNow } from '../../src/base/work.js';
import { range } from '../../src/combinatorics/integers.js';
import { dimension, partitions, shapeSize } from '../../src/combinatorics/partitions.js';
import { forShapes } from '../../src/conjectures/conjecture.js';
import { character } from '../../src/exact/characters.js';
import { fraction, toNumber } from '../../src/exact/rationals.js';
import type { ExactEigenvalue } from '../../src/exact/spectrum/eigenvalue.js';
import { spectrumSteps } from '../../src/exact/spectrum/spectrum.js';
import { shapeOfSize, type ShapeCase } from '../support/cases.js';
import { examples, check, type Claim } from '../support/claim.js';
import { exactly, Inertia } from '../support/inertia.js';
import { onOperators } from '../support/operators.js';
import { productOf } from '../support/polynomials.js';

const EXACT_OFFER = { operators: true };
const FAR_APART = '1-2:1e12,2-3:1/1000003,3-4:7,4-5,1-5:123456789/1000';

export const certifiedBounds: Claim = {
  id: 'certified-bounds',
  statement:
    'Characteristic polynomials are exact, and every enclosure, decimal and certified bound lies on the right side.',
  paper: '',
  checks: [
    check<ShapeCase>({
      name: 'polynomials against determinants',
      kind: 'exact',
      ...examples([
        { shape: [3, 2], graph: FAR_APART },
        { shape: [3, 3, 1], graph: 'cycle' },
        // Long edges, so that weights of every size multiply whole residues.
        { shape: [3, 2, 1], graph: '1-4:3001,2-6:9,1-6:70001,2-5:257,3-6:67' },
        // Every eigenvalue is near the bound by which the primes are counted.
        { shape: [3, 2, 1], element: '1e9 + (1 2)' },
        { shape: [3, 2], element: '(2 3) - 1e15' },
      ]),
      draw: { upTo: 6, always: true, cases: (n) => onOperators(n, EXACT_OFFER, { shape: shapeOfSize(n) }) },
      run({ shape, ...operator }, trial) {
        const x = fraction(-1009, 1013);
        const { polynomial } = trial.own.exactSpectrum(shape, operator);
        const value = polynomial.reduce((sum, coefficient) => sum.mul(x).add(coefficient));
        trial.equal(
          value.toFraction(),
          new Inertia(shape, operator).polynomialAt(x).toFraction(),
          'det(x − L) at x = −1009/1013',
        );
      },
    }),
    check({
      // Its eigenvalues ±c all meet the bound by which the primes are counted.
      name: 'polynomials of c times an involution, for small and large c and dimensions',
      kind: 'exact',
      ...examples([
        ...[1n, -1n, 2n, 3n].flatMap((c) => [0, 1].map((swaps) => ({ shape: [4, 2, 1], c, swaps }))),
        ...[1n, -2n, 1000n].flatMap((c) => [0, 4].map((swaps) => ({ shape: [4, 2, 1, 1], c, swaps }))),
        ...[24, 25, 49, 50].flatMap((bits) =>
          [-1n, 1n].map((sign) => ({ shape: [2], c: sign << BigInt(bits), swaps: 0 })),
        ),
      ]),
      run({ shape, c, swaps }, trial) {
        const [n, d] = [shapeSize(shape), dimension(shape)];
        const element = [`${c}`, ...range(1, swaps).map((i) => `(${i} ${n + 1 - i})`)].join('*');
        const kept =
          (d +
            character(
              shape,
              range(1, n - swaps).map((i) => (i <= swaps ? 2 : 1)),
            )) /
          2n;
        trial.equal(
          productOf(finishNow(trial.own.characteristicPieces(shape, resolveOperator({ element }, n)))),
          productOf(range(1, Number(d)).map((k) => [1n, k <= kept ? -c : c])),
          'the coefficients',
        );
      },
    }),
    check<ShapeCase>({
      name: 'enclosures, decimals and comparisons, against counts of the eigenvalues on each side',
      kind: 'exact',
      ...examples([
        { shape: [3, 1, 1], graph: FAR_APART },
        // An eigenvalue is 10⁻²⁴ of the weights.
        { shape: [2, 1], element: '1e12*(1 2) + 2*(2 3) + 999999999999' },
        // Two roots of one factor are 10⁻¹⁵ apart.
        { shape: [4, 2], graph: '1-2:1e15,2-3,3-4,4-5:1e15,5-6' },
      ]),
      draw: { upTo: 5, always: true, cases: (n) => onOperators(n, EXACT_OFFER, { shape: shapeOfSize(n) }) },
      run({ shape, ...operator }, trial) {
        const inertia = new Inertia(shape, operator);
        const { eigenvalues } = trial.own.exactSpectrum(shape, operator);
        trial.holds(
          eigenvalues.every(
            ({ value }, i) => i === 0 || value.compare(eigenvalues[i - 1].value) === 'greater',
          ),
          'they rise, before any is narrowed',
        );
        const doubles = trial.own
          .exactSpectrum(shape, operator)
          .eigenvalues.map(({ value }) => value.toNumber());
        let count = 0;
        for (const [i, { value, multiplicity }] of eigenvalues.entries()) {
          const around = [count, (count += multiplicity)];
          const { lower, upper } = value.enclosure(25);
          trial.holds(
            upper
              .sub(lower)
              .mul(10n ** 25n)
              .lte(1),
            `the enclosure of eigenvalue ${i + 1} is as narrow as asked`,
          );
          trial.equal(
            [inertia.below(lower), inertia.atMost(upper)],
            around,
            `the eigenvalues below and up to enclosure ${i + 1}`,
          );
          const [decimal, half] = [exactly(value.toDecimal(22)), fraction(5n, 10n ** 23n)];
          trial.equal(
            [inertia.below(decimal.sub(half)), inertia.atMost(decimal.add(half))],
            around,
            `the same for decimal ${i + 1}`,
          );
          const [double, ulp] = [doubles[i], Number.EPSILON * Math.abs(toNumber(lower))];
          trial.holds(
            Math.abs(double - toNumber(lower)) <= ulp + 1e-25,
            `${double} is the double of eigenvalue ${i + 1}`,
          );
          const others = [lower.sub(half), ...eigenvalues.map((other) => other.value), upper.add(half)];
          const expected = others.map((_, j) => (j <= i ? 'greater' : j === i + 1 ? 'equal' : 'less'));
          trial.equal(
            others.map((other) => value.compare(other)),
            expected,
            `the comparisons of eigenvalue ${i + 1}`,
          );
        }
        trial.equal(BigInt(count), dimension(shape), 'the number of eigenvalues');
      },
    }),
    check({
      name: 'irrational eigenvalues that are equal, or differ by as little as 10⁻⁹⁰⁰',
      kind: 'exact',
      ...examples(['1e-30', '1e-200', '1e-900'].map((gap) => ({ shape: [3, 1], gap }))),
      run({ shape, gap }, trial) {
        const least = (element: string): ExactEigenvalue =>
          trial.own.exactSpectrum(shape, { element }).eigenvalues[0].value;
        const path = '(1 2) + (2 3) + (3 4)';
        const others = [
          least(`${path} + ${gap}`),
          least(`${path} - ${gap}`),
          least(`${gap}*(${path})`).times(gap.replace('-', '')),
        ];
        trial.equal(
          others.map((other) => least(path).compare(other)),
          ['less', 'greater', 'equal'],
          'the comparisons',
        );
      },
    }),
    check<OperatorOptions & { n: number }>({
      name: "the bounds that `conjecture` prints on each shape's least eigenvalue, by each proof",
      kind: 'exact',
      ...examples([
        { n: 6, graph: 'path' },
        { n: 5, graph: '1-2:1/1000,2-3:5,3-4:2/3,4-5' },
        { n: 5, graph: FAR_APART },
        { n: 5, element: '(1 2 3) + (1 3 2) - 1/2*(3 4)*jm(5)*(3 4) + 1/7*class(4)' },
        // Negative and irrational, and products whose factors lie on either side of 0.
        { n: 3, element: '(1 2) + 2*(2 3)' },
        ...['-', '+'].flatMap((sign) => [
          { n: 2, element: `((1 2) ${sign} 2)^2 - 2` },
          { n: 3, element: `(class(2) - 4)*(jm(3) ${sign} 3) + 1` },
          { n: 3, element: `-((1 2) ${sign} 3)*((2 3) - 2)*((1 2) ${sign} 3)` },
        ]),
      ]),
      draw: { upTo: 4, always: true, cases: (n) => onOperators(n, EXACT_OFFER, { n: fc.constant(n) }) },
      async run({ n, ...operator }, trial) {
        const inertias = partitions(n).map((shape) => new Inertia(shape, operator));
        // A statement that asks nothing leaves the bounds as their first proofs gave them. Asking for a double narrows them.
        const [idle, asking] = [
          forShapes(() => true),
          forShapes((shape, { least }) => least(shape).toNumber() < Infinity),
        ];
        for (const [conjecture, proof] of [
          [idle, 'auto'],
          [idle, 'cholesky'],
          [asking, 'cholesky'],
        ] as const) {
          const { shapes } = await trial.own.decide(conjecture, { n, ...operator, proof });
          trial.equal(
            shapes.map(({ shape }) => shape),
            partitions(n),
            'the shapes',
          );
          shapes.forEach(({ shape, lower, upper }, i) => {
            trial.equal(inertias[i].below(exactly(lower)), 0, `the eigenvalues of [${shape}] below ${lower}`);
            trial.holds(
              inertias[i].atMost(exactly(upper)) > 0,
              `an eigenvalue of [${shape}] is at most ${upper}`,
            );
          });
        }
      },
    }),
    check<ShapeCase>({
      name: 'Cholesky bounds on larger shapes are narrow, and hold the least root of the polynomial',
      kind: 'exact',
      ...examples([
        { shape: [4, 3, 1], graph: 'cycle' },
        { shape: [4, 2, 1], generators: 'pancake' },
        { shape: [3, 3, 1], blocks: '1 2 3, 3 4 5 6, 6 7:1/3' },
        { shape: [4, 2, 1], graph: '1-2:1e3,2-3:1e-3,3-4:30,4-5:1e-2,5-6:7,6-7:1e-3' },
        { shape: [4, 2, 1], graph: '1-7,2-7,3-7,4-7,5-7,6-7,1-2:1e-9' },
      ]),
      async run({ shape, ...operator }, trial) {
        const n = shapeSize(shape);
        const { shapes } = await trial.own.decide(
          forShapes(() => true),
          { n, ...operator, shapes: [shape], proof: 'cholesky' },
        );
        const [lower, upper] = [exactly(shapes[0].lower), exactly(shapes[0].upper)];
        const [{ value }] = finishNow(spectrumSteps(shape, resolveOperator(operator, n), 1)).eigenvalues;
        trial.holds(
          value.compare(lower) !== 'less' &&
            value.compare(upper) !== 'greater' &&
            upper.sub(lower).mul(1e8).lt(1),
          `${shapes[0].lower} and ${shapes[0].upper} are within 10⁻⁸, and around ${value.toDecimal(20)}`,
        );
      },
    }),
    check({
      name: 'a decimal that is half-way goes to the even digit',
      kind: 'exact',
      ...examples([{ n: 1 }]),
      run(_, trial) {
        const decimal = (element: string): string =>
          trial.own.exactSpectrum([1], { element }).eigenvalues[0].value.toDecimal(1);
        trial.equal(
          ['1/4', '3/4', '-1/4', '-3/4'].map(decimal),
          ['0.2', '0.8', '-0.2', '-0.8'],
          'the decimals',
        );
      },
    }),
    check({
      name: 'the bounds and exact values of a sweep, with a place that is joined to all the others',
      kind: 'exact',
      ...examples(
        ['1-4,2-4:2,3-4:3', '1-2:3,1-3:2,1-4,2-3', '1-4:2,2-4:2,3-4:2,1-2,2-3:1/3', '1-2,2-3:2'].map(
          (graph) => ({ n: 4, graph }),
        ),
      ),
      async run({ n, graph }, trial) {
        const enclosed = forShapes((shape, { least, largest }) => {
          const inertia = new Inertia(shape, { graph });
          return [3, 30].every((places) => {
            const [low, high] = [least(shape).enclosure(places), largest(shape).enclosure(places)];
            const d = Number(dimension(shape));
            return (
              inertia.below(low.lower) === 0 &&
              inertia.atMost(low.upper) > 0 &&
              inertia.below(high.lower) < d &&
              inertia.atMost(high.upper) === d
            );
          });
        });
        const { verdict, counterexample } = await trial.own.sweep(enclosed, {
          minN: n,
          maxN: n,
          graphs: () => [graph],
        });
        trial.equal(
          [verdict, counterexample],
          ['holds', null],
          'whether both ends of each spectrum are enclosed',
        );
      },
    }),
  ],
};
