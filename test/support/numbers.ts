import { expect } from 'vitest';

/** The largest difference between two lists of one length. NaN anywhere gives NaN. */
export function distance(actual: ArrayLike<number>, expected: ArrayLike<number>) {
  expect(actual.length).toBe(expected.length);
  let worst = 0;
  for (let i = 0; i < actual.length; i++) worst = Math.max(worst, Math.abs(actual[i] - expected[i]));
  return worst;
}

/** Repeatable values between −1 and 1. */
export function noise(length: number, seed = 1) {
  let state = seed + 12345;
  return Float64Array.from({ length }, () => (state = (state * 48271) % 2147483647) / 2 ** 30 - 1);
}
