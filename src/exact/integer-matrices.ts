import { gcd } from '../combinatorics/integers.js';

export type IntegerVector = readonly bigint[];

export function innerProduct(a: IntegerVector, b: IntegerVector): bigint {
  let sum = 0n;
  for (let i = 0; i < a.length; i++) if (a[i] !== 0n) sum += a[i] * b[i];
  return sum;
}

/** The vector divided by the greatest common divisor of its entries. */
export function primitive(vector: IntegerVector): bigint[] {
  const common = vector.reduce((divisor, entry) => (divisor === 1n ? 1n : gcd(entry, divisor)), 0n);
  return common > 1n ? vector.map((entry) => entry / common) : [...vector];
}

/** The leading positions of an echelon form of the rows. There are as many as the rank over the rationals. */
export function pivotColumns(rows: readonly IntegerVector[]): number[] {
  const echelon: { row: IntegerVector; pivot: number }[] = [];
  for (let row of rows) {
    for (const { row: known, pivot } of echelon) {
      const excess = row[pivot];
      if (excess !== 0n) row = primitive(row.map((entry, i) => entry * known[pivot] - known[i] * excess));
    }
    const pivot = row.findIndex((entry) => entry !== 0n);
    if (pivot >= 0) echelon.push({ row, pivot });
  }
  return echelon.map(({ pivot }) => pivot);
}

export function rank(rows: readonly IntegerVector[]): number {
  return pivotColumns(rows).length;
}
