import { expect, test } from 'vitest';
import * as P from '../../src/combinatorics/permutations.js';

test('lexicographic positions, inverses, signs and shortest words agree on all of S5', () => {
  const all = [...P.permutations(5)];
  expect(all.map(String)).toEqual([...new Set(all.map(String))].sort());
  expect(all).toHaveLength(120);
  all.forEach((sigma, index) => {
    expect(P.lexIndex(sigma)).toBe(index);
    expect(P.permutationAt(5, index)).toEqual(sigma);
    expect(P.compose(sigma, P.inverse(sigma))).toEqual(P.identity(5));
    const word = P.adjacentWord(sigma);
    expect(word.map((i) => P.transposition(5, i, i + 1)).reduce(P.compose, P.identity(5))).toEqual(sigma);
    expect(word).toHaveLength(sigma.flatMap((a, i) => sigma.slice(i).filter((b) => b < a)).length);
    expect(P.sign(sigma)).toBe((-1) ** word.length);
  });
});

test('multiplying on the right swaps places', () => {
  expect(P.compose([2, 3, 1], P.transposition(3, 1, 2))).toEqual([3, 2, 1]);
  expect(P.toRankVector([2, 3, 1])).toEqual([3, 1, 2]);
  expect(() => P.toRanking([1, 1, 2])).toThrow(/not a permutation/);
});
