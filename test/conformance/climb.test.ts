// How far a check goes, and what its verdict claims.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { factorial } from '../../src/combinatorics/integers.js';
import { dimension, shapeSize } from '../../src/combinatorics/partitions.js';
import type { Implementation } from '../../src/conformance/check/object.js';
import { Overwhelmed } from '../../src/conformance/check/protocol.js';
import { character } from '../../src/exact/characters.js';
import { checkImplementation } from '../../src/node/check.js';
import { checkJunit } from '../../src/report/check-junit.js';
import { checkText, conclusion } from '../../src/report/check-report.js';
import { casesOfKind } from '../../src/conformance/golden/schema.js';
import { check, fixtures, resultOf } from './check.js';

const characters = (change: (value: bigint, n: number) => bigint = (value) => value): Implementation => ({
  character: ({ shape, cycleType }) => change(character(shape, cycleType), shapeSize(shape)),
});

afterEach(() => void vi.restoreAllMocks());

test('with no flags it asks whole tables, and shows the smallest wrong case with both values', async () => {
  const report = await check(
    {
      character: ({ shape, cycleType }) =>
        `${shape}/${cycleType}` === '4,2,1/3,2,2' || shapeSize(shape) === 8 ? 9 : character(shape, cycleType),
    },
    null,
  );
  expect(resultOf(report, 'character').failure).toMatchObject({
    n: 7,
    request: '{"op":"character","shape":[4,2,1],"cycleType":[3,2,2]}',
    message: 'the value: got "9", expected "-1"',
  });
  expect(report.diagnoses).toEqual([]);
});

test('the golden integers lie just past each type, which cannot hold them', () => {
  for (const kind of ['characters', 'kostka'] as const) {
    const values = casesOfKind(fixtures, kind).map(({ value }) => BigInt(value));
    for (const power of [31n, 32n, 53n, 63n, 64n]) {
      const past = values.filter((value) => value >= 2n ** power && value < 2n ** (power + 2n));
      expect(past.some((value) => power < 53n || BigInt(Number(value)) !== value)).toBe(true);
    }
  }
});

test.each<[string, (value: bigint) => bigint | number, string[]]>([
  ['32 bits', (value) => BigInt.asIntN(32, value), ['overflow']],
  ['16 bits', (value) => BigInt.asUintN(16, value), ['overflow']],
  ['64 bits', (value) => BigInt.asIntN(64, value), ['overflow']],
  ['a double', Number, ['rounded-integer']],
  [
    'a double that ends in the right 16 bits',
    (value) => (value > 2n ** 70n ? value + 2n ** 16n : value),
    ['rounded-integer'],
  ],
  ['nothing known', (value) => (value > 2n ** 70n ? 1n : value), []],
])('dimensions through %s fail', async (_, change, named) => {
  const report = await check({ maxN: 45, dimension: ({ shape }) => change(dimension(shape)) }, null);
  expect([report.status, report.diagnoses.map(({ id }) => id)]).toEqual(['failed', named]);
});

test('dimensions are asked past n = 100, where n! overflows a double', async () => {
  const answer = ({ shape }) => (Number(factorial(shapeSize(shape))) < Infinity ? dimension(shape) : 0);
  const report = await check({ maxN: 180, dimension: answer }, null);
  expect(resultOf(report, 'dimension').failure).toMatchObject({ n: 171 });
});

test('an overflow is named by its width, also in a factorial', async () => {
  const wrapped = (value: bigint) => BigInt.asUintN(64, value);
  const hooks = (shape) => factorial(shapeSize(shape)) / dimension(shape);
  for (const [maxN, answer, text] of [
    [45, (shape) => wrapped(dimension(shape)), 'right modulo 2^64'],
    [22, (shape) => wrapped(factorial(shapeSize(shape))) / wrapped(hooks(shape)), 'product of the hooks'],
  ] as const) {
    const { diagnoses } = await check({ maxN, dimension: ({ shape }) => answer(shape) }, null);
    expect(diagnoses).toMatchObject([{ id: 'overflow', text: expect.stringContaining(text) }]);
  }
});

describe('the verdict', () => {
  test('is no pass for trivial cases alone', async () => {
    const right = characters().character!;
    for (const subject of [
      { maxN: 1, character: right },
      { maxN: 2, character: right },
      { character: (request) => (request.shape.length === 1 ? 1 : { skip: 'one row' }) },
      { kostka: ({ shape, content }) => (String(shape) === String(content) ? 1 : { skip: 'diagonal' }) },
    ] as Implementation[]) {
      const report = await check(subject, 5);
      expect(report.status).toBe('skipped');
      expect(report.claims.filter(({ status }) => status === 'passed')).toEqual([]);
      expect(conclusion(report)).toMatch(/^Only trivial cases were checked, and that is not a pass/);
      expect(checkJunit(report)).toContain('<error ');
    }
  });

  test('counts skips, which a flag makes failures', async () => {
    const subject: Implementation = {
      dimension: ({ shape }) => (String(shape) === '3,2' ? { skip: 'not this' } : dimension(shape)),
    };
    expect(conclusion(await check(subject, 6))).toMatch(
      /^Passed on what it offers: dimension \(n = 1-4, in part 5-6\)\. Skipped: 1 case by the program, 0 for/,
    );
    expect((await check(subject, 6, { failOnSkip: true })).status).toBe('failed');
    expect((await check(subject, 4, { failOnSkip: true })).status).toBe('passed');
  });
});

describe('on a clock that only the implementation moves', () => {
  function taking(seconds: (n: number) => number) {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => now);
    return {
      maxN: 30,
      ...characters((value, n) => ((now += 1000 * seconds(n)), value)),
      elapsed: () => now / 1000,
    };
  }

  test('the budget stops a slow but right program, and the report says where', async () => {
    const slow = taking((n) => (n < 7 ? 0 : 1e-8 * 5 ** n));
    const report = await check(slow, null, { budget: 60 });
    const { wholeThrough, stopped, unreached } = resultOf(report, 'character');
    expect([report.status, wholeThrough, stopped?.n]).toEqual(['passed', 9, 10]);
    expect(slow.elapsed()).toBeLessThan(60);
    expect(checkText(report, { byCheck: false })).toContain(`left out ${unreached} cases, from n = 10`);
    expect((await check(slow, null, { budget: 0, failOnSkip: true })).status).toBe('failed');
  });

  test('a program whose time grows steeply is never asked what would time it out', async () => {
    let slowest = 0;
    const steep = taking((n) => {
      const seconds = n < 7 ? 0 : 1e-9 * 7 ** n;
      slowest = Math.max(slowest, seconds);
      return seconds;
    });
    expect((await check(steep, null, { budget: 60 })).status).toBe('passed');
    expect(slowest).toBeLessThan(30);
  });

  test('values past 2^53 are reached even when each reply is slow to arrive', async () => {
    const distant = taking(() => 0.05);
    const report = await check(
      { maxN: 36, character: (request) => Number(distant.character!(request)) },
      null,
      { budget: 20 },
    );
    expect(report.diagnoses.map(({ id }) => id)).toEqual(['rounded-integer']);
  });

  test('silence after quick replies is undecided', async () => {
    const hanging = taking((n) => {
      if (n === 9) throw new Overwhelmed('no reply', 'time');
      return 0;
    });
    const report = await check(hanging, 10);
    expect([report.status, resultOf(report, 'character').stopped]).toMatchObject([
      'skipped',
      { n: 9, isSudden: true },
    ]);
  });
});

test.each<[string, Implementation['kostka']]>([
  ['never settles', () => new Promise(() => undefined)],
  [
    'never returns',
    () => {
      for (;;);
    },
  ],
])('a method that %s is timed out', async (_, kostka) => {
  const report = await checkImplementation({ kostka }, { timeout: 0.05 });
  expect([report.status, report.fault]).toEqual(['failed', 'At kostka of [1], it gave no reply in 0.05 s.']);
});

test('misspelt options and declarations are refused', async () => {
  await expect(checkImplementation({}, { maxn: 3 } as never)).rejects.toThrow(/maxn/);
  await expect(checkImplementation({ max_n: 3 } as never)).rejects.toThrow('should be spelt "maxN"');
  await expect(checkImplementation({}, { budget: -1 })).rejects.toThrow(/budget/);
  expect((await check({ conventions: { basis: 'skew' } } as never)).fault).toMatch(/conventions\.basis/);
});
