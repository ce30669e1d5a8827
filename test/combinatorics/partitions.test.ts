import { expect, test } from 'vitest';
import { factorial } from '../../src/combinatorics/integers.js';
import * as P from '../../src/combinatorics/partitions.js';

test('partitions are counted as in OEIS A000041 and come in decreasing lexicographic order', () => {
  expect([1, 5, 10, 20].map((n) => P.partitions(n).length)).toEqual([1, 7, 42, 627]);
  expect(P.partitionCount(100)).toBe(190569292n);
  expect(P.partitions(4)).toEqual([[4], [3, 1], [2, 2], [2, 1, 1], [1, 1, 1, 1]]);
  expect(P.leadingShapes(30, 8).at(-1)).toEqual([26, 4]);
});

test('squared dimensions sum to n!, and reduced liftings to the Bell number', () => {
  expect(P.partitions(25).reduce((sum, s) => sum + P.dimension(s) ** 2n, 0n)).toBe(factorial(25));
  expect(P.partitions(10).reduce((sum, s) => sum + P.liftingCount(s), 0n)).toBe(115975n);
});

test('conjugation reverses dominance, which is only a partial order', () => {
  for (const a of P.partitions(7)) {
    for (const b of P.partitions(7))
      expect(P.dominates(a, b)).toBe(P.dominates(P.conjugate(b), P.conjugate(a)));
  }
  expect([P.dominates([4, 1, 1], [3, 3]), P.dominates([3, 3], [4, 1, 1])]).toEqual([false, false]);
  expect([P.strictlyDominates([3, 1], [2, 2]), P.strictlyDominates([2, 2], [2, 2])]).toEqual([true, false]);
});

test('shapes are read in each written form', () => {
  for (const text of ['4,1,1,1', '[4, 1,1,1]', '4,1^3']) expect(P.parseShape(text)).toEqual([4, 1, 1, 1]);
});

test.each([
  ['1,2', /longest row first: \[2,1\]/],
  ['3,0', /positive/],
  ['3,,1', /not a shape/],
  ['1^999', /limit is 100/],
])('the shape %s is refused', (text, message) => expect(() => P.parseShape(text)).toThrow(message));
