// Polynomials and printed formulas, by the plainest methods. They share nothing with the exact layer's.
import type Fraction from 'fraction.js';
import { fraction, toNumber } from '../../src/exact/rationals.js';
import { Violation } from './trial.js';

/** Leading coefficient first. */
export type Integers = readonly bigint[];

export function productOf(factors: readonly Integers[]): bigint[] {
  return factors.reduce<bigint[]>(
    (sofar, factor) => {
      const next = new Array<bigint>(sofar.length + factor.length - 1).fill(0n);
      sofar.forEach((a, i) => factor.forEach((b, j) => (next[i + j] += a * b)));
      return next;
    },
    [1n],
  );
}

export function signAt(polynomial: Integers, { s, n, d }: Fraction): number {
  let power = 1n;
  const value = polynomial.reduce((sum, coefficient) => sum * s * n + coefficient * (power *= d));
  return value < 0n ? -1 : Number(value > 0n);
}

/** Without its leading zeros. */
function remainder(dividend: readonly Fraction[], divisor: readonly Fraction[]): Fraction[] {
  let rest = [...dividend];
  while (rest.length >= divisor.length || rest[0]?.n === 0n) {
    const multiple = rest[0].div(divisor[0]);
    rest = rest
      .map((entry, i) => (i < divisor.length ? entry.sub(multiple.mul(divisor[i])) : entry))
      .slice(1);
  }
  return rest;
}

const overQ = (polynomial: Integers): Fraction[] => polynomial.map((coefficient) => fraction(coefficient));

/** The distinct real roots, by Sturm's theorem. */
export function realRootCount(polynomial: Integers): number {
  const slope = polynomial.slice(0, -1).map((entry, i, all) => entry * BigInt(all.length - i));
  let count = 0;
  for (let [a, b] = [overQ(polynomial), overQ(slope)]; b.length > 0;) {
    if ((a.length - b.length) % 2 === 1) count += a[0].s === b[0].s ? 1 : -1;
    [a, b] = [b, remainder(a, b).map((entry) => entry.neg())];
  }
  return count;
}

/**
 * A proper monic factor, sought among the sets of these roots whose sum and sum of squares are whole. One that is
 * returned divides exactly. It finds one wherever there is one, while doubles hold the coefficients.
 */
export function factorAmong(polynomial: Integers, roots: readonly number[]): Integers | undefined {
  const isWhole = (x: number): boolean => Math.abs(x - Math.round(x)) < 1e-6;
  const chosen: number[] = [];
  const extend = (from: number, sum: number, squares: number): Integers | undefined => {
    if (chosen.length > 0 && isWhole(sum) && isWhole(squares)) {
      const factor = chosen
        .reduce((sofar, root) => [...sofar, 0].map((entry, i) => entry - root * (sofar[i - 1] ?? 0)), [1])
        .map((entry) => BigInt(Math.round(entry)));
      if (remainder(overQ(polynomial), overQ(factor)).length === 0) return factor;
    }
    for (let i = from; i < roots.length && 2 * chosen.length + 2 < polynomial.length; i++) {
      chosen.push(roots[i]);
      const found = extend(i + 1, sum + roots[i], squares + roots[i] ** 2);
      chosen.pop();
      if (found) return found;
    }
    return undefined;
  };
  return extend(0, 0, 0);
}

const SUMMAND = /^(-?)(\d*)(?:√(\d+)|cos\((\d*)π\/(\d+)\))?(?:\/(\d+))?$/;

/** A closed form such as `3 - √3/2` or `4 - 2cos(2π/7)`, in plain text or in LaTeX, as a sum of multiples of symbols. */
function summandsOf(formula: string): { multiple: Fraction; square: bigint; cosine: number }[] {
  const text = formula
    .replace(/\\sqrt\{(\d+)\}/g, '√$1')
    .replace(/\\cos\\frac\{(\d*)\\pi\}\{(\d+)\}/g, 'cos($1π/$2)')
    .replace(/\\frac\{([^{}]+)\}\{(\d+)\}/g, '$1/$2');
  return text
    .replaceAll(' - ', ' + -')
    .split(' + ')
    .map((summand) => {
      const match = SUMMAND.exec(summand);
      if (!match) throw new Violation(`not so: ${formula} is a formula`);
      const [, minus, top, square, turns, whole, bottom] = match;
      return {
        multiple: fraction(BigInt(`${minus}${top || 1}`), BigInt(bottom ?? 1)),
        square: BigInt(square ?? 1),
        cosine: whole ? Math.cos((Number(turns || 1) * Math.PI) / Number(whole)) : 1,
      };
    });
}

export function formulaValue(formula: string): number {
  return summandsOf(formula).reduce(
    (sum, { multiple, square, cosine }) => sum + toNumber(multiple) * Math.sqrt(Number(square)) * cosine,
    0,
  );
}

/** The monic polynomial of a rational, or of a + b√c. */
export function formulaPolynomial(formula: string): Fraction[] {
  const summands = summandsOf(formula);
  const a = summands.find(({ square }) => square === 1n)?.multiple ?? fraction(0);
  const surd = summands.find(({ square }) => square !== 1n);
  return surd
    ? [fraction(1), a.mul(-2), a.mul(a).sub(surd.multiple.pow(2).mul(surd.square))]
    : [fraction(1), a.neg()];
}
