import { expect, test } from 'vitest';
import { dimension, partitions } from '../../src/combinatorics/partitions.js';
import { permutations } from '../../src/combinatorics/permutations.js';
import { columnStrictTableaux, contents, standardTableaux } from '../../src/combinatorics/tableaux.js';
import * as T from '../../src/combinatorics/tabloids.js';

test.each(partitions(6).map((shape) => [shape]))(
  'the tabloids of %j are the sorted orbit of the first',
  (shape) => {
    const orbit = [...permutations(6)].map((sigma) =>
      T.formatTabloid(T.permuteTabloid(sigma, T.readingTabloid(shape))),
    );
    const all = T.tabloids(shape);
    expect(all.map(T.formatTabloid)).toEqual([...new Set(orbit)].sort());
    expect(all.map(T.rowWord).map(T.tabloidIndexer(shape))).toEqual([...all.keys()]);
    expect(T.reducedLiftings(shape)).toEqual(
      all.filter((t) => String(T.reduceLifting(t).lifting) === String(t)),
    );
  },
);

test('swapping equal rows changes the sign only when their length is odd', () => {
  expect(
    T.reduceLifting([
      [3, 4],
      [1, 2],
    ]).sign,
  ).toBe(1);
  expect(
    T.reduceLifting([
      [4, 5, 6],
      [1, 2, 3],
    ]).sign,
  ).toBe(-1);
  expect(
    T.tabloidInversions([
      [3, 4],
      [1, 2],
    ]),
  ).toBe(4);
});

test('standard tableaux are the column-strict ones of content 1^n, with the reading tableau last', () => {
  for (const shape of partitions(6)) {
    const standard = standardTableaux(shape);
    expect(standard).toHaveLength(Number(dimension(shape)));
    expect(standard.at(-1)).toEqual(T.readingTabloid(shape));
    expect([...columnStrictTableaux(shape, [1, 1, 1, 1, 1, 1])].map(String).sort()).toEqual(
      standard.map(String).sort(),
    );
  }
  expect(contents([0, 1, 0, 1, 2])).toEqual([0, -1, 1, 0, -2]);
  expect([...columnStrictTableaux([5, 4], [4, 2, 2, 1])]).toHaveLength(3);
});
