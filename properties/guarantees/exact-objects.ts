import type Fraction from 'fraction.js';
import { factorial, range } from '../../src/combinatorics/integers.js';
import {
  dimension,
  liftingCount,
  partitions,
  shapeSize,
  tabloidCount,
  type Shape,
} from '../../src/combinatorics/partitions.js';
import {
  compose,
  cycleType,
  inverse,
  permutations,
  sign,
  transposition,
  type Permutation,
} from '../../src/combinatorics/permutations.js';
import { liftings, rowWord, tabloidIndexer, type Tabloid } from '../../src/combinatorics/tabloids.js';
import { character } from '../../src/exact/characters.js';
import { fraction } from '../../src/exact/rationals.js';
import { HARD_WEIGHTS, randomRankings } from '../support/ballots.js';
import { check, examples, seeded, type Claim } from '../support/claim.js';
import { exactly } from '../support/inertia.js';

const texts = (list: readonly Fraction[]): string[] => list.map((entry) => entry.toFraction());

/** A ranking cut into rows, which are then in no order. */
function filled(shape: Shape, ranking: readonly number[]): Tabloid {
  let end = 0;
  return shape.map((part) => ranking.slice(end, (end += part)));
}

/** The permutations that take each of the first sets onto its fellow among the second. */
function mappings(from: Tabloid, to: Tabloid): Permutation[] {
  return from.reduce<number[][]>(
    (partial, set, k) =>
      [...permutations(set.length)].flatMap((order) =>
        partial.map((sigma) => {
          const next = [...sigma];
          set.forEach((element, i) => (next[element - 1] = to[k][order[i] - 1]));
          return next;
        }),
      ),
    [from.flat()],
  );
}

export const exactObjects: Claim = {
  id: 'exact-objects',
  statement:
    'Gram entries, polytabloids, projections and seminormal matrices are what their definitions say.',
  paper: '',
  checks: [
    check({
      name: 'Gram entries and polytabloids of rows in any order, with entries and row numbers of two digits',
      kind: 'exact',
      ...seeded(
        [
          [4, 3, 2, 1],
          [3, 3, 3, 2],
          [3, 2, 2, 2, 1, 1, 1],
          [2, 2, ...range(1, 10).map(() => 1)],
          [4, 4],
          [6],
        ].map((shape) => ({ shape })),
      ),
      run({ shape, seed }, trial) {
        const n = shapeSize(shape);
        const [pi, ...others] = randomRankings(n, 3, seed).map((ranking) => filled(shape, ranking));
        const copies = tabloidCount(shape) / liftingCount(shape);
        for (const mu of [pi, ...others]) {
          const types = new Map<string, { type: Shape; count: bigint }>();
          for (const type of mappings(mu, pi).map(cycleType)) {
            types.set(String(type), { type, count: 1n + (types.get(String(type))?.count ?? 0n) });
          }
          const sum = [...types.values()].reduce(
            (total, { type, count }) => total + count * character(shape, type),
            0n,
          );
          const entry = fraction(dimension(shape) * sum, factorial(n));
          trial.equal(
            texts([trial.own.gramEntry(pi, mu, { frame: 'full' }), trial.own.gramEntry(pi, mu)]),
            texts([entry, entry.mul(copies)]),
            'the entry in the full and in the reduced frame',
          );
        }
        if (tabloidCount(shape) > 100_000n) return;
        const columns = pi[0].map((_, column) => pi.flatMap((row) => row[column] ?? []));
        const [found, indexOf] = [trial.own.polytabloid(pi), tabloidIndexer(shape)];
        const terms = mappings(columns, columns);
        trial.equal(
          [
            found.filter(Boolean).length,
            terms.map(
              (beta) => found[indexOf(rowWord(pi.map((row) => row.map((entry) => beta[entry - 1]))))],
            ),
          ],
          [terms.length, terms.map((beta) => BigInt(sign(beta)))],
          'the number of terms of the polytabloid, and their signs',
        );
      },
    }),
    check({
      name: 'the same with entries and rows past 32 and 64',
      kind: 'exact',
      ...examples([{ n: 70 }]),
      run({ n }, trial) {
        const column = range(1, n).map((entry) => [entry]);
        for (const far of [33, 65, 70]) {
          const exchanged = column.with(0, [far]).with(far - 1, [1]);
          trial.equal(
            texts([trial.own.gramEntry(column, exchanged)]),
            ['-1'],
            `the Gram entry of a column with 1 and ${far} exchanged`,
          );
          // The tabloid that has k below is at position n − k.
          trial.equal(
            trial.own.polytabloid([range(1, n).filter((entry) => entry !== far), [far]]),
            range(1, n).map((i) => BigInt(i === n + 1 - far) - BigInt(i === n)),
            `the polytabloid with ${far} below 1`,
          );
        }
      },
    }),
    check({
      name: 'rows of Gram matrices, which share their sums, against single entries',
      kind: 'exact',
      ...examples(
        [
          [3, 3],
          [3, 2, 1],
          [2, 2, 2, 1],
          [4, 3],
        ].map((shape) => ({ shape })),
      ),
      run({ shape }, trial) {
        for (const options of shape.length > 2 ? [{}] : [{}, { frame: 'full' } as const]) {
          const [matrix, all] = [
            trial.own.gramMatrix(shape, options),
            liftings(shape, options.frame ?? 'reduced'),
          ];
          const row = Math.floor(0.6 * all.length);
          const expected = texts(all.map((mu) => trial.own.gramEntry(all[row], mu, options)));
          trial.equal(
            [texts(matrix[row]), texts(matrix.map((other) => other[row]))],
            [expected, expected],
            `row and column ${row + 1}`,
          );
        }
      },
    }),
    check({
      name: 'projections of fractions and integers of every size',
      kind: 'exact',
      ...examples([{ n: 4 }]),
      run({ n }, trial) {
        const all = [...permutations(n)];
        const pool = [...HARD_WEIGHTS, '0', '-5/7', '3/4', '-1/6'];
        const values = all.map((_, i) => exactly(pool[i % pool.length]));
        const given = values.map((value, i) => (value.d === 1n && i % 2 === 0 ? value.s * value.n : value));
        for (const shape of partitions(n)) {
          const [found, share] = [
            trial.own.isotypicProjection(shape, given),
            fraction(dimension(shape), factorial(n)),
          ];
          for (const at of [0, 9, 22]) {
            const terms = all.map((tau, i) =>
              values[i].mul(character(shape, cycleType(compose(inverse(all[at]), tau)))),
            );
            trial.equal(
              texts([found[at]]),
              texts([terms.reduce((sum, term) => sum.add(term)).mul(share)]),
              `value ${at + 1} in [${shape}]`,
            );
          }
        }
      },
    }),
    check({
      name: 'seminormal matrices multiply as their permutations do, and hold axial distances up to 99',
      kind: 'exact',
      ...seeded([{ shape: [3, 2] }, { shape: [11, 1] }]),
      run({ shape, seed }, trial) {
        const [sigma, tau] = randomRankings(shapeSize(shape), 2, seed);
        const [a, b, both] = [sigma, tau, compose(sigma, tau)].map((g) =>
          trial.own.seminormalMatrix(shape, g),
        );
        const product = a.map((row) =>
          row.map((_, j) => row.reduce((sum, entry, k) => sum.add(entry.mul(b[k][j])), fraction(0))),
        );
        trial.equal(both.map(texts), product.map(texts), 'the product');
        if (shape[1] > 1) return;
        const corner = trial.own
          .seminormalMatrix([99, 1], transposition(100, 99, 100))
          .slice(-2)
          .map((row) => texts(row.slice(-2)));
        trial.equal(
          corner,
          [
            ['1/99', '98/99'],
            ['100/99', '-1/99'],
          ],
          'the corner of the last swap in [99,1]',
        );
      },
    }),
  ],
};
