// Representations in any basis, and the transforms in them.
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { conjugate } from '../../src/combinatorics/partitions.js';
import { inverse } from '../../src/combinatorics/permutations.js';
import { columnStrictTableaux } from '../../src/combinatorics/tableaux.js';
import type { Implementation } from '../../src/conformance/check/object.js';
import { check, resultOf } from './check.js';
import { young } from './young.js';

const [right, inverted] = [young(), young({ taken: inverse })];
const only = ({ representation }: Implementation): Implementation => ({ representation });

test.each<[string, Implementation]>([
  ['a skew basis', right],
  ['the other product order', { ...inverted, conventions: { basis: 'any', product: 'left-to-right' } }],
  ['inverse permutations', { ...inverted, conventions: { basis: 'any', permutations: 'inverse' } }],
  ['both', { ...right, conventions: { basis: 'any', product: 'left-to-right', permutations: 'inverse' } }],
])('%s passes when it is declared', async (_, subject) => {
  const report = await check(subject);
  expect(report.fixtures.filter(({ status }) => status === 'passed').map(({ op }) => op)).toEqual([
    'fourier',
    'representation',
    'inverseFourier',
  ]);
  expect(report.status).toBe('passed');
});

test.each<[string, Implementation, string[]]>([
  ['an undeclared skew basis', { fourier: right.fourier }, ['non-orthogonal-basis']],
  ['an undeclared product order', only(inverted), ['product-order']],
  ['both undeclared', { fourier: inverted.fourier }, ['undeclared-conventions']],
  [
    'the conjugate shape',
    { representation: (request) => right.representation({ ...request, shape: conjugate(request.shape) }) },
    ['conjugate-shape'],
  ],
  [
    'an inverse without its 1/n!',
    {
      ...right,
      inverseFourier: (request) => right.inverseFourier(request).map((x, _, all) => x * all.length),
    },
    ['fourier-scaling'],
  ],
  [
    'a transform that is wrong from n = 4 in another way than at n = 3',
    {
      conventions: right.conventions,
      fourier: ({ shape, signal }) =>
        right.fourier({ shape, signal: signal.length > 6 ? signal.map((x) => 2 * x) : signal.toReversed() }),
    },
    [],
  ],
])('%s fails, with only a diagnosis that explains it all', async (_, subject, named) => {
  const report = await check(subject);
  expect([report.status, report.diagnoses.map(({ id }) => id)]).toEqual(['failed', named]);
});

test.each<[string, Implementation, RegExp]>([
  [
    'a square',
    only(young({ other: (r) => new Fraction(r * r - 1, r * r) })),
    /^the relation ρ\(s2\)ρ\(s2\) = I fails.*got 13\/16, expected 1$/,
  ],
  [
    'a square, by 1e-30',
    only(young({ other: (r) => new Fraction(r + 1, r).add(new Fraction(1n, 10n ** 30n)) })),
    /^the relation ρ\(s2\)ρ\(s2\) = I fails/,
  ],
  [
    'a braid',
    {
      representation: ({ shape, permutation }) =>
        right
          .representation({ shape, permutation })
          .map((row) => row.map((x) => (String(permutation) === '1,2,4,3' ? x.neg() : x))),
    },
    /^the relation ρ\(s2\)ρ\(s3\)ρ\(s2\) = ρ\(s3\)ρ\(s2\)ρ\(s3\) fails, with s2 = \(2 3\) and s3 = \(3 4\)/,
  ],
  [
    'one product',
    only(young({ taken: (sigma) => (String(sigma) === '2,4,1,3' ? inverse(sigma) : sigma) })),
    /^the matrix should be ρ\(s\d\)ρ\(s\d\)ρ\(s2\), from the generators that were given/,
  ],
])('a representation that breaks %s is told so', async (_, subject, message) => {
  const report = await check(subject);
  expect([resultOf(report, 'representation').failure?.message, report.diagnoses]).toEqual([
    expect.stringMatching(message),
    [],
  ]);
});

test('a fraction may have its sign below', async () => {
  const report = await check({
    representation: (request) =>
      right.representation(request).map((row) => row.map(({ s, n, d }) => `${-s * n}/-${d}`)),
  });
  expect([report.status, resultOf(report, 'representation').worstError]).toEqual(['passed', null]);
});

test('tableaux may come in any order, but each once', async () => {
  const failureOf = async (change: (list: never[]) => unknown[]) => {
    const report = await check({
      tableaux: ({ shape, content }) => change([...columnStrictTableaux(shape, content)] as never) as never,
    });
    return resultOf(report, 'tableaux').failure?.message ?? report.status;
  };
  expect(await failureOf((list) => list.reverse())).toBe('passed');
  expect(await failureOf((list) => list.slice(0, 2))).toMatch(
    /is missing; the list has 2, and should have 3/,
  );
  expect(await failureOf((list) => list.map(() => list[0]))).toMatch(/is listed twice/);
});
