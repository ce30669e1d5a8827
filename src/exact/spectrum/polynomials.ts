import { invert, primes, reduce, Remainders, residue } from '../modular.js';

/** Integer coefficients, the leading one first. */
export type Polynomial = readonly bigint[];

/** 2^(shift · degree) times the value at x / 2^shift: an integer with the value's sign. */
export function valueAt(polynomial: Polynomial, x: bigint, shift = 0): bigint {
  return polynomial.reduce((value, coefficient, i) => value * x + (coefficient << BigInt(shift * i)), 0n);
}

export function derivative(polynomial: Polynomial): Polynomial {
  return polynomial.slice(0, -1).map((coefficient, i, all) => coefficient * BigInt(all.length - i));
}

/** The polynomial whose roots are `factor` times these. */
export function stretched(polynomial: Polynomial, factor: bigint): Polynomial {
  return polynomial.map((coefficient, i) => coefficient * factor ** BigInt(i));
}

/** The number of roots above x / 2^shift. Descartes' rule of signs is exact when all roots are real. */
export function rootsAbove(polynomial: Polynomial, x: bigint, shift = 0): number {
  const shifted = polynomial.map((coefficient, i) => coefficient << BigInt(shift * i));
  for (let end = shifted.length; end > 1; end--) {
    for (let i = 1; i < end; i++) shifted[i] += x * shifted[i - 1];
  }
  const signs = shifted.filter((coefficient) => coefficient !== 0n).map((coefficient) => coefficient > 0n);
  return signs.filter((sign, i) => i > 0 && sign !== signs[i - 1]).length;
}

/** The quotient by a monic polynomial, or undefined if there is a remainder. */
export function exactQuotient(dividend: Polynomial, divisor: Polynomial): Polynomial | undefined {
  const rest = [...dividend];
  const length = dividend.length - divisor.length + 1;
  for (let i = 0; i < length; i++) {
    for (let j = 1; j < divisor.length; j++) rest[i + j] -= rest[i] * divisor[j];
  }
  return length > 0 && rest.slice(length).every((coefficient) => coefficient === 0n)
    ? rest.slice(0, length)
    : undefined;
}

function gcdModulo(first: Polynomial, second: Polynomial, p: number): number[] {
  const monic = (list: number[]): number[] => {
    const start = list.findIndex((coefficient) => coefficient !== 0);
    const inverse = start < 0 ? 0 : invert(list[start], p);
    return start < 0 ? [] : list.slice(start).map((coefficient) => reduce(coefficient * inverse, p));
  };
  let [a, b] = [first, second].map((polynomial) =>
    monic(polynomial.map((coefficient) => residue(coefficient, p))),
  );
  while (b.length > 0) {
    const length = Math.max(0, a.length - b.length + 1);
    for (let i = 0; i < length; i++) {
      for (let j = 1; j < b.length; j++) a[i + j] = reduce(a[i + j] - a[i] * b[j], p);
    }
    [a, b] = [b, monic(a.slice(length))];
  }
  return a;
}

/**
 * The monic greatest common divisor, where `monic` is monic. No prime's gcd has a lower degree than the true one,
 * so a candidate of that degree that divides both is the true one.
 */
export function polynomialGcd(monic: Polynomial, other: Polynomial): Polynomial {
  let known = new Remainders();
  let candidate: Polynomial | undefined;
  for (const source = primes(); ;) {
    const p = source.next().value;
    const image = gcdModulo(monic, other, p);
    if (image.length === 1) return [1n];
    if (candidate && image.length > candidate.length) continue;
    if (candidate && image.length < candidate.length) known = new Remainders();
    known.add(image, p);
    const next = known.integers();
    const isSteady = next.every((coefficient, i) => coefficient === candidate?.[i]);
    if (isSteady && exactQuotient(monic, next) && exactQuotient(other, next)) return next;
    candidate = next;
  }
}

/** Entry k − 1 has, once each, the roots that occur exactly k times in a monic polynomial. */
export function squareFreeParts(polynomial: Polynomial): Polynomial[] {
  const atLeast: Polynomial[] = [];
  for (let rest = polynomial; rest.length > 1;) {
    const repeated = polynomialGcd(rest, derivative(rest));
    atLeast.push(exactQuotient(rest, repeated) as Polynomial);
    rest = repeated;
  }
  return atLeast.map((part, k) => exactQuotient(part, atLeast[k + 1] ?? [1n]) as Polynomial);
}
