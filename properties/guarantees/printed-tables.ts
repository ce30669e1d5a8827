import { columnStrictTableaux } from '../../src/combinatorics/column-strict.js';
import { factorial, range } from '../../src/combinatorics/integers.js';
import {
  conjugate,
  dimension,
  formatShape,
  partitions,
  shapeSize,
  type Shape,
} from '../../src/combinatorics/partitions.js';
import { cycleType, permutations, transposition } from '../../src/combinatorics/permutations.js';
import { parseGraph } from '../../src/combinatorics/swap-graphs.js';
import { contents, type Tableau } from '../../src/combinatorics/tableaux.js';
import {
  formatTabloid,
  liftings,
  permuteTabloid,
  reducedLiftings,
  rowWord,
  tabloids,
} from '../../src/combinatorics/tabloids.js';
import { character } from '../../src/exact/characters.js';
import { innerProduct } from '../../src/exact/integer-matrices.js';
import { kostkaNumber } from '../../src/exact/kostka.js';
import { isotypicProjection } from '../../src/exact/projectors.js';
import { fraction } from '../../src/exact/rationals.js';
import type { ExactTable } from '../../src/exact/tables.js';
import { everyN, everyShape } from '../support/cases.js';
import { check, type Claim } from '../support/claim.js';
import { exactly } from '../support/inertia.js';

const fieldsOf = ({ fields }: ExactTable): Record<string, unknown> => fields as Record<string, unknown>;

/** Sorts standard tableaux by the row of n, then by that of n − 1, and so on. */
const lastLetters = (tableau: Tableau): string => rowWord(tableau).reverse().join('');

/** ρ(sᵢ) e_T = (1/r) e_T + (1 + 1/r) e_{sᵢT}. */
function seminormalByDefinition(standard: readonly Tableau[], i: number): string[][] {
  const swap = transposition(standard[0].flat().length, i, i + 1);
  return standard.map((row) =>
    standard.map((column) => {
      const content = contents(rowWord(column));
      const share = fraction(1, content[i] - content[i - 1]);
      if (row === column) return share.toFraction();
      return lastLetters(permuteTabloid(swap, column)) === lastLetters(row) ? share.add(1).toFraction() : '0';
    }),
  );
}

export const printedTables: Claim = {
  id: 'printed-tables',
  statement: '`table` prints each entry in its place.',
  paper: '',
  checks: [
    check({
      name: 'the printed tables of a size, against single values and counts',
      kind: 'exact',
      walk: everyN(6),
      run({ n }, trial) {
        const { tables } = trial.own;
        const shapes = partitions(n);
        const grid = (entry: (row: Shape, column: Shape) => bigint): string[][] => [
          shapes.map(formatShape),
          ...shapes.map((row) => [formatShape(row), ...shapes.map((column) => String(entry(row, column)))]),
        ];
        const withoutCorner = ([header, ...rows]: string[][]): string[][] => [header.slice(1), ...rows];
        trial.equal(withoutCorner(tables.charactersTable(n).grid()), grid(character), 'the characters');
        trial.equal(
          withoutCorner(tables.kostkaNumbersTable(n).grid()),
          grid(kostkaNumber),
          'the Kostka numbers',
        );
        const counts = shapes.map((shape) => {
          const [d, m, z] = [Number(dimension(shape)), tabloids(shape).length, reducedLiftings(shape).length];
          return [formatShape(shape), d, m, z, d * m, d * z].map(String);
        });
        trial.equal(tables.atomsTable(n).grid().slice(1), counts, 'the atoms');
        const isHalf = (i: number): boolean => i <= shapes.map(String).indexOf(String(conjugate(shapes[i])));
        const totals = [
          [4, true],
          [5, true],
          [5, false],
        ].map(([column, isAll]) =>
          counts.reduce((sum, row, i) => sum + (isAll || isHalf(i) ? Number(row[Number(column)]) : 0), 0),
        );
        trial.equal(
          tables.atomsTable(n).notes?.map((note) => note.match(/\d+(\.\d+)?/g)),
          totals.map((total) => [String(total), (total / Number(factorial(n))).toFixed(3)]),
          'their totals and redundancies',
        );
      },
    }),
    check({
      name: 'the printed tables of a shape, against the definitions',
      kind: 'exact',
      walk: everyShape(5),
      run({ shape }, trial) {
        const { tables } = trial.own;
        const n = shapeSize(shape);
        const [all, graph] = [tabloids(shape), parseGraph(n > 3 ? `1-3:2,2-${n},1-2:1/2,3-4` : 'cycle', n)];
        const names = all.map(formatTabloid);
        trial.equal(names, [...new Set(names)].sort(), 'the tabloids, distinct and in order');
        const moved = all.map((row) =>
          graph.edges.map(({ a, b }) => formatTabloid(permuteTabloid(transposition(n, a, b), row))),
        );
        const schreier = tables.schreierTable(shape, graph);
        trial.equal(
          schreier.grid().slice(1),
          moved.map((row, i) => [names[i], ...row]),
          'the Schreier graph',
        );
        trial.equal(
          fieldsOf(schreier).values,
          moved.map((row) => row.map((name) => names.indexOf(name) + 1)),
          'its JSON',
        );
        const standard = fieldsOf(tables.tableauxTable(shape)).tableaux as Tableau[];
        const filled = [
          ...columnStrictTableaux(
            shape,
            range(1, n).map(() => 1),
          ),
        ];
        trial.equal(standard.map(lastLetters), filled.map(lastLetters).sort(), 'the standard tableaux');
        trial.equal(
          tables
            .tableauxTable(shape)
            .grid()
            .slice(1)
            .map(([, text]) => text.split(' / ').map((row) => row.split(' ').map(Number))),
          standard,
          'the same as text',
        );
        const polytabloids = fieldsOf(tables.polytabloidsTable(shape)).values as bigint[][];
        const own = standard.map((tableau, t) => polytabloids[t][names.indexOf(formatTabloid(tableau))]);
        trial.equal(
          own,
          standard.map(() => 1n),
          "each polytabloid at its tableau's tabloid",
        );
        const matrices = range(1, n - 1).map((i) => seminormalByDefinition(standard, i));
        const seminormal = tables.seminormalTable(shape);
        trial.equal(fieldsOf(seminormal).matrices, matrices, 'the seminormal form');
        trial.equal(
          seminormal.grid().slice(1),
          matrices.flatMap((matrix, i) =>
            matrix.map((row, t) => [`s${i + 1} ${formatTabloid(standard[t])}`, ...row]),
          ),
          'its rows as text',
        );
        // A projector's weight on σ is the value at σ of its image of the identity.
        const image = isotypicProjection(
          shape,
          range(1, Number(factorial(n))).map((i) => fraction(i === 1 ? 1 : 0, 3)),
        );
        const weights = new Map(
          tables
            .projectorTable(shape)
            .grid()
            .map(([type, weight]) => [type, weight]),
        );
        const printed = Array.from(permutations(n), (sigma) => weights.get(formatShape(cycleType(sigma))));
        trial.equal(
          printed,
          image.map((value) => value.mul(3).toFraction()),
          'the weights of the projector',
        );
      },
    }),
    check({
      name: 'the printed Gram matrix of each frame is a projector of rank d',
      kind: 'exact',
      walk: {
        upTo: 5,
        cases: (n) =>
          partitions(n).flatMap((shape) => (['reduced', 'full'] as const).map((frame) => ({ shape, frame }))),
      },
      run({ shape, frame }, trial) {
        const order = factorial(shapeSize(shape));
        const table = trial.own.tables.gramTable(shape, frame);
        const [printed, names] = [
          fieldsOf(table).values as string[][],
          liftings(shape, frame).map(formatTabloid),
        ];
        trial.equal(
          table.grid(),
          [[`${frame} frame`, ...names], ...printed.map((row, i) => [names[i], ...row])],
          'the grid',
        );
        const scaled = (text: string): bigint => BigInt(exactly(text).mul(order).toFraction());
        const [first, last] = [printed[0], printed[printed.length - 1]].map((row) => row.map(scaled));
        trial.equal(first[0] * BigInt(printed.length), order * dimension(shape), 'n! times the trace');
        trial.equal(
          [innerProduct(first, first), innerProduct(first, last)],
          [order * first[0], order * last[0]],
          'two entries of the square',
        );
      },
    }),
  ],
};
