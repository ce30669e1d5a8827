import { classSize } from '../../src/algebra/terms.js';
import { hasMoreTableaux } from '../../src/combinatorics/column-strict.js';
import { binomial, factorial, range } from '../../src/combinatorics/integers.js';
import {
  conjugate,
  contentSum,
  dimension,
  partitions,
  shapeSize,
  tabloidCount,
} from '../../src/combinatorics/partitions.js';
import type { Tableau } from '../../src/combinatorics/tableaux.js';
import { innerProduct } from '../../src/exact/integer-matrices.js';
import { examples, check, type Claim } from '../support/claim.js';
import { isColumnStrict } from '../support/measures.js';
import { productOf } from '../support/polynomials.js';

/** A prime whose product with any entry of the table at n = 23 is below 2⁵³. */
const MODULUS = 32749;

export const exactTables: Claim = {
  id: 'exact-tables',
  statement: 'Characters, Kostka numbers and tableaux stay exact where they are large.',
  paper: '',
  checks: [
    check({
      name: 'whole tables of characters and Kostka numbers, against single values and their sums',
      kind: 'exact',
      ...examples([{ n: 14 }]),
      async run({ n }, trial) {
        const shapes = partitions(n);
        const [characters, kostka] = [
          await trial.subject.characterTable(n),
          await trial.subject.kostkaTable(n),
        ];
        const degrees = shapes.map(dimension);
        shapes.forEach((type, j) => {
          const [column, counts] = [characters, kostka].map(({ values }) => values.map((row) => row[j]));
          const products = [
            innerProduct(column, column) * classSize(type),
            innerProduct(column, degrees),
            innerProduct(counts, degrees),
          ];
          trial.equal(
            products,
            [factorial(n), type[0] === 1 ? factorial(n) : 0n, tabloidCount(type)],
            `Σ χ² |C|, Σ χ d and Σ K d at [${type}]`,
          );
          const i = (j * j) % shapes.length;
          const single = [
            trial.own.character(shapes[i], type.toReversed()),
            trial.own.kostkaNumber(shapes[i], [0, ...type.toReversed()]),
          ];
          trial.equal(single, [column[i], counts[i]], `the single values at [${shapes[i]}] and [${type}]`);
        });
      },
    }),
    check({
      name: 'a whole table made from entries past 2³²: the degrees, the swaps and the sums of the rows',
      kind: 'exact',
      ...examples([{ n: 23 }]),
      async run({ n }, trial) {
        const { rows, columns, values } = await trial.subject.characterTable(n);
        const sizes = columns.map(classSize);
        const residues = sizes.map((size) => Number(size % BigInt(MODULUS)));
        rows.forEach((shape, i) => {
          let sum = 0;
          for (let j = 0; j < residues.length; j++) {
            sum += Number(values[i][j]) * residues[j];
            sum -= MODULUS * Math.floor(sum / MODULUS);
          }
          trial.equal(
            sum,
            i > 0 ? 0 : Number(factorial(n) % BigInt(MODULUS)),
            `Σ χ |C| for [${shape}], modulo ${MODULUS}`,
          );
          const d = dimension(shape);
          trial.equal(
            values[i].slice(-2),
            [(d * BigInt(contentSum(shape))) / binomial(n, 2), d],
            `the last two values of [${shape}]`,
          );
          if (i % 64 > 0) return;
          const weighted = values[i].map((value, j) => value * sizes[j]);
          trial.equal(innerProduct(weighted, values[i]), factorial(n), `Σ χ² |C| for [${shape}]`);
        });
      },
    }),
    check({
      name: 'column-strict tableaux of any content are as many as the Kostka number, and are refused only past it',
      kind: 'exact',
      ...examples([
        { shape: [3, 2, 1], content: [1, 0, 2, 0, 0, 3] },
        { shape: [4, 2, 2], content: [1, 3, 0, 2, 1, 1] },
        { shape: [12, 9, 2], content: [2, 10, 9, 2] },
      ]),
      run({ shape, content }, trial) {
        const tableaux = (trial.own.tables.tableauxTable(shape, content).fields as { tableaux: Tableau[] })
          .tableaux;
        const count = Number(trial.own.kostkaNumber(shape, content));
        const sound = tableaux.filter((tableau) => isColumnStrict(tableau, shape, content));
        trial.equal(
          [tableaux.length, new Set(sound.map(String)).size],
          [count, count],
          'the tableaux, and the distinct column-strict ones',
        );
        trial.equal(
          [count - 1, count].map((most) => hasMoreTableaux(shape, content, most)),
          [true, false],
          'whether there are more',
        );
      },
    }),
    check({
      // The swaps' class sum acts as the content sum, and a tableau has 1 and 2 in a row or in a column.
      name: 'values past 2⁶⁴: a character at a swap, and the tableaux with two 1s',
      kind: 'exact',
      ...examples([{ shape: [16, 13, 9, 6, 4] }]),
      run({ shape }, trial) {
        const [n, d] = [shapeSize(shape), dimension(shape)];
        const swap = [2, ...range(3, n).map(() => 1)];
        const expected = (d * BigInt(contentSum(shape))) / binomial(n, 2);
        trial.equal(trial.own.character(shape, swap), expected, 'the character');
        trial.equal(trial.own.kostkaNumber(shape, swap), (d + expected) / 2n, 'the Kostka number');
      },
    }),
    check({
      // With two rows, both count the ways to share out the parts: those that put k below, less those that put k − 1.
      name: 'shapes of two rows or columns through n = 100, at parts of two digits in any order',
      kind: 'exact',
      ...examples([
        { shape: [13, 11], parts: [2, 11, 1, 10] },
        { shape: [21, 19], parts: [9, 1, 10, 2, 12, 1, 2, 3] },
        { shape: [55, 45], parts: [1, 33, 2, 2, 11, 12, 1, 9, 21, 3, 5] },
        { shape: [67, 33], parts: [1, 65, 33, 1] },
      ]),
      run({ shape, parts }, trial) {
        const difference = (terms: (part: number) => number[]): bigint => {
          const factors = parts.map((part) => range(0, part).map((k) => BigInt(terms(part).includes(k))));
          const counts = productOf(factors);
          return counts[shape[1]] - counts[shape[1] - 1];
        };
        const [value, sign] = [
          difference((part) => [0, part]),
          (-1n) ** BigInt(shapeSize(shape) - parts.length),
        ];
        trial.equal(
          [
            trial.own.character(shape, parts),
            trial.own.character(conjugate(shape), parts),
            trial.own.kostkaNumber(shape, parts),
          ],
          [value, sign * value, difference((part) => range(0, part))],
          'the character, that of the conjugate, and the Kostka number',
        );
      },
    }),
  ],
};
