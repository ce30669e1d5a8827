import { expect, test } from 'vitest';
import { factorial } from '../../src/combinatorics/integers.js';
import { dimension } from '../../src/combinatorics/partitions.js';
import { character, characterTable, classSize } from '../../src/exact/characters.js';
import { gramEntry, gramMatrix } from '../../src/exact/gram.js';
import { kostkaNumber, kostkaTable } from '../../src/exact/kostka.js';
import { invert, primes, reduce } from '../../src/exact/modular.js';
import { polytabloid } from '../../src/exact/polytabloids.js';

test('the tables of S4 are those of the textbooks', () => {
  expect(characterTable(4).values.map(String)).toEqual([
    '1,1,1,1,1',
    '-1,0,-1,1,3',
    '0,-1,2,0,2',
    '1,0,-1,-1,3',
    '-1,1,1,-1,1',
  ]);
  expect(kostkaTable(4).values.map(String)).toEqual([
    '1,1,1,1,1',
    '0,1,1,2,3',
    '0,0,1,1,2',
    '0,0,0,1,3',
    '0,0,0,0,1',
  ]);
});

test('single values agree with the tables', () => {
  for (const [table, single] of [
    [characterTable(9), character],
    [kostkaTable(9), kostkaNumber],
  ] as const) {
    expect(table.rows.map((shape) => table.columns.map((column) => single(shape, column)))).toEqual(
      table.values,
    );
  }
});

test('at n = 20 every character has norm one and the hook formula as its degree', () => {
  const { rows, columns, values } = characterTable(20);
  const sizes = columns.map(classSize);
  expect(values.map((row) => row.at(-1))).toEqual(rows.map(dimension));
  expect(new Set(values.map((row) => row.reduce((sum, x, j) => sum + sizes[j] * x * x, 0n)))).toEqual(
    new Set([factorial(20)]),
  );
});

test('values beyond 2^53 stay exact', () => {
  const staircase = [9, 8, 7, 6, 5, 4, 3, 2, 1];
  expect(character(staircase, new Array(45).fill(1))).toBe(dimension(staircase));
  expect(kostkaNumber(staircase, new Array(45).fill(1))).toBe(dimension(staircase));
  expect(dimension(staircase)).toBeGreaterThan(2n ** 53n);
});

test('a polytabloid and the Gram matrix of [2,2], worked by hand', () => {
  expect(
    polytabloid([
      [1, 2],
      [3, 4],
    ]).map(Number),
  ).toEqual([1, 0, -1, -1, 0, 1]);
  expect(gramMatrix([2, 2])[0].map((x) => x.toFraction())).toEqual(['2/3', '-1/3', '-1/3']);
  expect(
    gramEntry(
      [
        [1, 2],
        [3, 4],
      ],
      [
        [3, 4],
        [1, 2],
      ],
      { frame: 'full' },
    ).toFraction(),
  ).toBe('1/3');
});

test('reduction modulo a prime is exact at the ends of its range', () => {
  const p = primes().next().value;
  for (const multiple of [Math.floor(2 ** 52 / p) - 1, 1 - Math.floor(2 ** 52 / p), 0]) {
    expect([-1, 0, 1].map((offset) => reduce(multiple * p + offset, p))).toEqual([p - 1, 0, 1]);
  }
  expect(reduce(invert(-7, p) * -7, p)).toBe(1);
});

test('mismatched sizes and oversized tables are refused', () => {
  expect(() => character([3, 1], [2, 1])).toThrow(/3 boxes, but n is 4/);
  expect(() => characterTable(40)).toThrow(/limit is n = 28/);
});
