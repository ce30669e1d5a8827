import type Fraction from 'fraction.js';
import type { ListedSpectrum } from '../../src/algebra/listed-spectrum.js';
import { scaleOf } from '../../src/algebra/measures.js';
import { resolveOperator, type OperatorOptions } from '../../src/algebra/operator.js';
import { range } from '../../src/combinatorics/integers.js';
import { conjugate, dimension, shapeSize, type Shape } from '../../src/combinatorics/partitions.js';
import { fraction, toNumber } from '../../src/exact/rationals.js';
import { shapeOfSize, type ShapeCase } from '../support/cases.js';
import { check, examples, type Claim } from '../support/claim.js';
import { exactly, Inertia } from '../support/inertia.js';
import { onOperators, operatorScale } from '../support/operators.js';
import {
  factorAmong,
  formulaPolynomial,
  formulaValue,
  productOf,
  realRootCount,
  signAt,
  type Integers,
} from '../support/polynomials.js';
import type { Trial } from '../support/trial.js';

const DIGITS = 18;
/** Up to this degree, every set of a factor's roots is tried. */
const MOST_TRIED = 16;

/** The listing of a shape, and that of its conjugate, which may be mirrored from it. */
function listings(shape: Shape, operator: OperatorOptions, trial: Trial): Promise<ListedSpectrum[]> {
  const shapes =
    String(conjugate(shape)) === String(shape) || shapeSize(shape) > 7 ? [shape] : [shape, conjugate(shape)];
  return trial.own.exactSpectra(shapes, resolveOperator(operator, shapeSize(shape)), {
    digits: DIGITS,
    threads: 1,
  });
}

/** All that a listing says of its own polynomial: the factors, and for each root its enclosure, decimal and formulas. */
function checkListing(listed: ListedSpectrum, operator: OperatorOptions, trial: Trial): void {
  const { eigenvalues, polynomial = [], factors = [], nonReal = 0 } = listed;
  const shape = listed.shape as Shape;
  const [n, d] = [shapeSize(shape), Number(dimension(shape))];
  const [scale, size] = [scaleOf(resolveOperator(operator, n).term), operatorScale(operator, n)];
  // In y = scale · x the coefficients are whole.
  const whole = (texts: readonly string[]): Integers =>
    texts.map((text, i) => {
      const coefficient = exactly(text).mul(scale ** BigInt(i));
      trial.holds(coefficient.d === 1n && (i > 0 || text === '1'), `${text} can be coefficient ${i + 1}`);
      return coefficient.s * coefficient.n;
    });
  const own = factors.map((factor) => whole(factor.polynomial));
  const repeated = own.flatMap((factor, k) => range(1, factors[k].multiplicity).map(() => factor));
  trial.equal(productOf(repeated), whole(polynomial), `the product of the factors of [${shape}]`);
  trial.equal(new Set(own.map(String)).size, own.length, 'the number of distinct factors');
  const real = eigenvalues.reduce((sum, { multiplicity }) => sum + multiplicity, 0);
  trial.equal(
    [listed.dimension, polynomial.length - 1, real + nonReal],
    [d, d, d],
    'the dimension, degree and roots',
  );

  const roots = own.map((): number[] => []);
  let before: Fraction | undefined;
  for (const [i, entry] of eigenvalues.entries()) {
    const { factor = -1, closedForm, latex } = entry;
    const name = `eigenvalue ${i + 1} of [${shape}]`;
    const [lower, upper, decimal] = [entry.lower, entry.upper, entry.value].map((text) =>
      exactly(String(text)),
    );
    trial.equal(entry.multiplicity, factors[factor]?.multiplicity, `the multiplicity of ${name}`);
    const crosses = (a: Fraction, b: Fraction): boolean =>
      a.lte(b) && signAt(own[factor], a.mul(scale)) * signAt(own[factor], b.mul(scale)) <= 0;
    trial.holds(
      crosses(lower, upper) && !before?.gte(lower),
      `the enclosure of ${name} holds a new root of its factor`,
    );
    const half = fraction(5n, 10n ** BigInt(DIGITS + 1));
    const [low, high] = [decimal.sub(half), decimal.add(half)];
    trial.holds(
      crosses(low.gt(lower) ? low : lower, high.lt(upper) ? high : upper),
      `${name} is correctly rounded`,
    );
    const rational = own[factor].length === 2 ? fraction(-own[factor][1], scale) : undefined;
    trial.equal(
      [entry.rational, entry.integer],
      [rational?.toFraction(), rational?.d === 1n],
      `whether ${name} is rational or whole`,
    );
    trial.holds(
      closedForm !== undefined || own[factor].length > 3,
      `${name}, of degree 1 or 2, has a formula`,
    );
    for (const formula of closedForm === undefined ? [] : [closedForm, String(latex)]) {
      trial.near(formulaValue(formula), toNumber(lower), size, `${formula}, for ${name}`);
      if (own[factor].length > 3) continue;
      const minimal = formulaPolynomial(formula).map((entry) => entry.toFraction());
      trial.equal(minimal, factors[factor].polynomial, `the polynomial of ${formula}`);
    }
    roots[factor].push(toNumber(lower.mul(scale)));
    before = upper;
  }
  own.forEach((factor, k) => {
    const degree = factor.length - 1;
    if (roots[k].length !== degree) {
      trial.equal(roots[k].length, realRootCount(factor), `the real roots of factor ${k + 1}`);
    }
    if (degree <= MOST_TRIED) {
      trial.equal(factorAmong(factor, roots[k]), undefined, `a divisor of factor ${k + 1}`);
    }
  });
}

async function checkWithEngine({ shape, ...operator }: ShapeCase, trial: Trial): Promise<ListedSpectrum> {
  const n = shapeSize(shape);
  const exact = await listings(shape, operator, trial);
  const floats = await trial.own.floatSpectra(
    exact.map((listed) => listed.shape as Shape),
    resolveOperator(operator, n),
  );
  const valuesOf = ({ eigenvalues }: ListedSpectrum): number[] =>
    eigenvalues.flatMap(({ value, multiplicity }) => range(1, multiplicity).map(() => Number(value)));
  exact.forEach((listed, i) => {
    checkListing(listed, operator, trial);
    trial.near(
      valuesOf(floats[i]),
      valuesOf(listed),
      operatorScale(operator, n),
      `the eigenvalues of [${listed.shape}]`,
    );
    for (const { value, closedForms = [] } of floats[i].eigenvalues) {
      for (const formula of closedForms) trial.near(formulaValue(formula), Number(value), 2 * n, formula);
    }
  });
  return exact[0];
}

export const factoredSpectra: Claim = {
  id: 'factored-spectra',
  statement:
    'Exact spectra are factored into irreducibles, and each root has its own factor, decimal and closed form.',
  paper: '',
  checks: [
    check<ShapeCase>({
      name: 'what `spectrum` lists, exactly and in floating point',
      kind: 'numeric',
      ...examples([
        { shape: [4, 2], graph: 'cycle' },
        { shape: [5, 1, 1], graph: 'path' },
        { shape: [11, 1], graph: 'path' },
        { shape: [3, 1], graph: '1-2:12,2-3:18,3-4:12' },
        { shape: [3, 2], graph: '1-2:1/2,2-3,3-4:3/4,4-5' },
        { shape: [4, 1], blocks: '1 2 3, 2 3 4, 3 4 5' },
        { shape: [3, 2, 1], generators: 'reversals' },
        { shape: [6, 1], element: '1/5 - 2/3*((1 2) + (2 3) + (3 4) + (4 5) + (5 6) + (6 7))' },
        { shape: [8, 1], graph: 'cycle' },
        { shape: [2, 1], element: '1/2*(1 2) + (2 3)' },
        { shape: [6, 1], element: '(1 2) + (2 3) + (3 4) + (4 5) + (5 6) + (6 7) - 4' },
        { shape: [14, 1], graph: 'path' },
        // A square factor past those that are tried, and denominators that the first primes divide.
        { shape: [2, 1], graph: '1-2:2003,2-3:6009' },
        // Terms past 2⁵³, and cosines with large multiples.
        { shape: [2, 1], graph: '1-2,2-3:0.12345678901234567' },
        { shape: [2, 1], element: '9007199254740993/7 + 1234567890123456789*(1 2)' },
        { shape: [6, 1], element: '5000000001 + 3000000001*((1 2) + (2 3) + (3 4) + (4 5) + (5 6) + (6 7))' },
        { shape: [3, 1], graph: '1-2:33554394/33554393,2-3:33554380/33554383,3-4' },
        { shape: [3, 2], element: '1/3 - (1 2) + 2*(2 3 4 5) + 2*(2 5 4 3) - 1/2*class(2)' },
      ]),
      draw: {
        upTo: 6,
        always: true,
        cases: (n) => onOperators(n, { operators: true }, { shape: shapeOfSize(n) }),
      },
      run: async (example, trial) => void (await checkWithEngine(example, trial)),
    }),
    check<ShapeCase & { degrees?: number[] }>({
      name: 'shapes that the reversal splits, and the degrees that FLINT finds',
      kind: 'numeric',
      ...examples([
        { shape: [4, 3, 1], graph: 'cycle' },
        { shape: [7, 2], graph: 'path', degrees: [12, 15] },
        { shape: [6, 3], graph: 'path', degrees: [24, 24] },
      ]),
      async run({ degrees, ...example }, trial) {
        const { factors = [] } = await checkWithEngine(example, trial);
        if (degrees) {
          trial.equal(
            factors.map(({ polynomial }) => polynomial.length - 1),
            degrees,
            'the degrees',
          );
        }
      },
    }),
    check<ShapeCase>({
      name: 'elements that are not self-adjoint, against determinants and Sturm chains',
      kind: 'numeric',
      ...examples([
        { shape: [3, 1], element: '1 + (1 2) + (1 2 3) + (1 2 3 4)' },
        { shape: [4, 1], element: '(1 2 3 4 5)' },
        { shape: [3, 2, 1], element: '2*(1 2 3) - 1' },
        { shape: [3, 2], element: '1/2 + (1 - (1 2))*((2 3) + (1 4 5))*(1 + (1 2))' },
        { shape: [3, 2], element: '(1 2 3 4 5) - 1/2*(1 2)*(2 3 4)' },
        { shape: [3, 1, 1], generators: '(1 2), (1 2 3 4 5):3' },
        { shape: [4, 2], element: '(1 2 3 4 5 6) + (1 2)' },
      ]),
      async run({ shape, ...operator }, trial) {
        const x = fraction(-1009, 1013);
        for (const listed of await listings(shape, operator, trial)) {
          checkListing(listed, operator, trial);
          const value = (listed.polynomial ?? []).map(exactly).reduce((sum, entry) => sum.mul(x).add(entry));
          const determinant = new Inertia(listed.shape as Shape, operator).polynomialAt(x);
          trial.equal(value.toFraction(), determinant.toFraction(), 'det(x − A) at x = −1009/1013');
        }
      },
    }),
    check<ShapeCase & { digits: number }>({
      name: 'a listing of the lowest eigenvalues, or to fewer digits, is part of the whole one',
      kind: 'exact',
      ...examples([
        { shape: [3, 2], graph: 'path', digits: 0 },
        { shape: [4, 1], element: '1/3*(1 2) + (2 3) + (3 4) - 2*(4 5) - 1/2', digits: 2 },
        { shape: [4, 2], graph: '1-2:1/3,2-3:1/3,3-4:1/3,4-5:1/3,5-6:1/3,1-6:1/3', digits: 60 },
      ]),
      async run({ shape, digits, ...stated }, trial) {
        const [shapes, operator] = [[conjugate(shape), shape], resolveOperator(stated, shapeSize(shape))];
        const found = await trial.own.exactSpectra(shapes, operator, { digits, eigenvalues: 3, threads: 1 });
        shapes.forEach((own, i) => {
          const { eigenvalues, factors } = trial.own.exactSpectrum(own, stated);
          const lowest = eigenvalues.slice(0, 3);
          trial.equal(
            [found[i].shape, found[i].nonReal, found[i].factors?.map(({ polynomial }) => polynomial)],
            [own, undefined, factors.map(({ polynomial }) => polynomial.map((entry) => entry.toFraction()))],
            'the shape, the roots that are not real, and the factors',
          );
          trial.equal(
            found[i].eigenvalues.map(({ value, factor, latex }) => [
              value,
              factor,
              latex && formulaValue(latex).toFixed(9),
            ]),
            lowest.map(({ value, factor, closedForm }) => [
              value.rational?.d === 1n ? value.toString() : value.toDecimal(digits),
              factor,
              closedForm && value.toDecimal(9),
            ]),
            `the eigenvalues of [${own}]`,
          );
        });
      },
    }),
  ],
};
