import type Fraction from 'fraction.js';
import { invert, multiply } from '../../src/algebra/windows.js';
import { binomial, parseRatio, range, ratioToNumber, type Ratio } from '../../src/combinatorics/integers.js';
import { dimension, shapeSize } from '../../src/combinatorics/partitions.js';
import { cycleType, inverse } from '../../src/combinatorics/permutations.js';
import {
  formatShapePair,
  leadingPairs,
  pairDimension,
  shapePairs,
  type ShapePair,
} from '../../src/combinatorics/shape-pairs.js';
import { signedCycleType, signedIndex, signedOrder } from '../../src/combinatorics/signed-permutations.js';
import {
  formatSignedTabloid,
  moveSignedTabloid,
  signedLiftingAt,
  signedLiftings,
  type SignedTabloid,
} from '../../src/combinatorics/signed-tabloids.js';
import { character } from '../../src/exact/characters.js';
import { fraction, toFraction } from '../../src/exact/rationals.js';
import { signedCharacter } from '../../src/exact/signed/characters.js';
import { randomWindows } from '../signed/cases.js';
import { elementsOf, generatorList } from '../signed/definitions.js';
import { HARD_WEIGHTS } from '../support/ballots.js';
import { check, examples, seeded, type Claim } from '../support/claim.js';
import { exactly } from '../support/inertia.js';

/** Σ over the sets of cycles that go to β, with a minus for each negative one among them. */
function characterByInduction([alpha, beta]: ShapePair, [positive, negative]: ShapePair): bigint {
  const cycles = [...positive, ...negative];
  return range(0, 2 ** cycles.length - 1).reduce((sum, set) => {
    const [kept, given] = [0, 1].map((bit) => cycles.filter((_, i) => ((set >> i) & 1) === bit));
    if (shapeSize(given) !== shapeSize(beta)) return sum;
    const minuses = negative.filter((_, i) => (set >> (positive.length + i)) & 1).length;
    const factors = [kept.length ? character(alpha, kept) : 1n, given.length ? character(beta, given) : 1n];
    return sum + (-1n) ** BigInt(minuses) * factors[0] * factors[1];
  }, 0n);
}

/** Where a pair of tableaux has an entry. */
function boxOf(filling: SignedTabloid, entry: number): { side: number; row: number; content: number } {
  const side = Number(filling[1].flat().includes(entry));
  const row = filling[side].findIndex((own) => own.includes(entry));
  return { side, row, content: filling[side][row].indexOf(entry) - row };
}

/** s₀ is −1 where 1 stands in β. Otherwise it is the form of Sₙ, with r infinite between the two sides. */
function seminormalEntry(row: SignedTabloid, column: SignedTabloid, i: number): string {
  if (i === 0) return row === column ? String(1 - 2 * boxOf(row, 1).side) : '0';
  const [a, b] = [boxOf(column, i), boxOf(column, i + 1)];
  const share = a.side === b.side ? fraction(1, b.content - a.content) : fraction(0);
  const swapped = column.flat(2).map((entry) => (entry === i ? i + 1 : entry === i + 1 ? i : entry));
  if (row === column) return share.toFraction();
  return String(row.flat(2)) === String(swapped) ? share.add(1).toFraction() : '0';
}

const texts = (list: readonly Fraction[]): string[] => list.map((entry) => entry.toFraction());

export const signedTables: Claim = {
  id: 'signed-tables',
  statement: 'For signed permutations, characters, Gram entries, energies and printed tables are exact.',
  paper: '',
  checks: [
    check({
      name: 'characters against induction: a whole table, cycles of two digits, and values past 2⁶⁴',
      kind: 'exact',
      ...examples([{ n: 7 }]),
      run({ n }, trial) {
        const { rows, columns, values } = trial.own.signedCharacterTable(n);
        const places = columns.map((_, j) => [(j * j + 7) % rows.length, j]);
        const cases: [ShapePair, ShapePair][] = [
          ...places.map(([i, j]): [ShapePair, ShapePair] => [rows[i], columns[j]]),
          [
            [
              [12, 3, 1],
              [11, 2, 2, 1],
            ],
            [
              [11, 2, 2, 1],
              [12, 2, 1, 1],
            ],
          ],
          [
            [
              [2, 1],
              [10, 9, 2],
            ],
            [
              [2, 1],
              [10, 9, 2],
            ],
          ],
        ];
        const expected = cases.map(([shape, type]) => characterByInduction(shape, type));
        trial.equal(
          [places.map(([i, j]) => values[i][j]), cases.map((pair) => trial.own.signedCharacter(...pair))],
          [expected.slice(0, places.length), expected],
          'entries of the table, and single values',
        );
        const large: ShapePair = [
          [30, 4, 2],
          [33, 1, 1],
        ];
        const ones = (count: number): number[] => range(1, count).map(() => 1);
        const degrees = dimension(large[0]) * dimension(large[1]);
        trial.equal(
          [0, 1, 71].map((negated) => trial.own.signedCharacter(large, [ones(71 - negated), ones(negated)])),
          [binomial(71, 35), binomial(70, 35) - binomial(70, 34), -binomial(71, 35)].map((x) => x * degrees),
          'the values where none, one and all of 71 places are negated',
        );
      },
    }),
    check({
      name: 'energies by both routes, with repeated windows and with huge and fractional weights',
      kind: 'exact',
      ...seeded([
        { n: 3, count: 10, shift: 0 },
        { n: 5, count: 4, shift: 4 },
        ...range(0, 12).map((shift) => ({ n: 1, count: 40, shift: -shift })),
      ]),
      async run({ n, count, shift, seed }, trial) {
        const windows = randomWindows(n, count, seed).windows.map(({ window }, i) => {
          // At n = 1 the sums come near the bound by which the primes are counted, and have signs that cancel.
          const text = n > 1 ? HARD_WEIGHTS[(i + shift) % HARD_WEIGHTS.length] : `${window[0] * 2 ** -shift}`;
          const exactWeight = parseRatio(text) as Ratio;
          return { window, weight: ratioToNumber(exactWeight), exactWeight };
        });
        const all = leadingPairs(n, 10);
        const shapes = [...all.toReversed(), all[1]];
        const classes = new Map<string, { type: ShapePair; weight: Fraction }>();
        for (const a of windows) {
          for (const b of windows) {
            const type = signedCycleType(multiply(invert(a.window), b.window));
            const weight = toFraction(a.exactWeight).mul(toFraction(b.exactWeight));
            const name = formatShapePair(type);
            classes.set(name, { type, weight: weight.add(classes.get(name)?.weight ?? 0) });
          }
        }
        const expected = shapes.map((shape) =>
          [...classes.values()]
            .reduce((sum, { type, weight }) => sum.add(weight.mul(signedCharacter(shape, type))), fraction(0))
            .mul(fraction(pairDimension(shape), signedOrder(n))),
        );
        const found = await trial.own.signedEnergiesByRoute({ n, windows }, shapes);
        found.push(await trial.own.signedEnergies({ n, windows }, { shapes }));
        if (n === 3) {
          const sums = elementsOf(n).map(() => fraction(0));
          for (const { window, exactWeight } of windows) {
            sums[signedIndex(window)] = sums[signedIndex(window)].add(toFraction(exactWeight));
          }
          const exactValues = new Map(
            sums.map((sum, i) => [i, { numerator: sum.s * sum.n, denominator: sum.d }]),
          );
          const dense = { n, values: Array.from(exactValues.values(), ratioToNumber), exactValues };
          found.push(...(await trial.own.signedEnergiesByRoute(dense, shapes)));
        }
        found.forEach((energies, k) =>
          trial.equal(texts(energies), texts(expected), `the energies in way ${k + 1}`),
        );
      },
    }),
    check({
      name: 'the energies of one window that comes 300 times, with residues that add up past 2³²',
      kind: 'exact',
      ...examples([{ n: 1 }]),
      async run({ n }, trial) {
        const windows = range(1, 300).map(() => ({ window: [-1], weight: -1 }));
        for (const energies of await trial.own.signedEnergiesByRoute({ n, windows }, shapePairs(n))) {
          trial.equal(texts(energies), ['45000', '45000'], 'the energies');
        }
      },
    }),
    check({
      name: 'Gram entries with up to 70 places, where each side is a row or a column',
      kind: 'exact',
      ...seeded([11, 12, 35, 70].map((n) => ({ n }))),
      run({ n, seed }, trial) {
        // α is a column, whose character is the sign. β is one box, negated in μ.
        const [[, ...order], sigma] = [
          range(1, n),
          randomWindows(n - 1, 1, seed).windows[0].window.map(Math.abs),
        ];
        const pi: SignedTabloid = [order.map((entry) => [entry]), [[1]]];
        const mu: SignedTabloid = [sigma.map((i) => [order[i - 1]]), [[-1]]];
        const sign = (-1) ** (n - 1 - cycleType(inverse(sigma)).length);
        const entry = fraction(-sign * n, signedOrder(n)).mul(2n ** BigInt(n - 1));
        const alone = (entry: number): SignedTabloid => [
          [range(1, n).filter((other) => other !== entry)],
          [[entry]],
        ];
        const rows = alone(1);
        trial.equal(
          texts(order.map((entry) => trial.own.signedGramEntry(rows, alone(entry)))),
          order.map(() => '0'),
          'the entries where the sides differ',
        );
        trial.equal(
          texts([
            trial.own.signedGramEntry(pi, mu, { frame: 'full' }),
            trial.own.signedGramEntry(rows, rows),
          ]),
          texts([entry, fraction(1)]),
          'the entries',
        );
      },
    }),
    check({
      name: 'what `table --group signed` prints, against single values and the definitions',
      kind: 'exact',
      ...examples<{ n: number; shape: ShapePair }>([
        { n: 3, shape: [[], [2, 1]] },
        { n: 4, shape: [[1, 1], [2]] },
        { n: 4, shape: [[2, 1], [1]] },
        {
          n: 4,
          shape: [
            [1, 1],
            [1, 1],
          ],
        },
      ]),
      run({ n, shape }, trial) {
        const { signedTables: tables } = trial.own;
        const agrees = (
          name: string,
          rows: readonly (readonly unknown[])[],
          frame: 'full' | 'reduced' = 'full',
        ): void => {
          const table = ['characters', 'atoms'].includes(name)
            ? tables[name](n)
            : tables[name](shape, { frame });
          trial.equal(
            table.grid().slice(1),
            rows.map((row) => row.map(String)),
            `the table of ${name}`,
          );
        };
        const [pairs, tabloids] = [shapePairs(n), signedLiftings(shape, 'full')];
        const byPair = (row: (pair: ShapePair) => unknown[]): unknown[][] =>
          pairs.map((pair) => [formatShapePair(pair), ...row(pair)]);
        const byName = (
          list: readonly SignedTabloid[],
          row: (item: SignedTabloid) => unknown[],
        ): unknown[][] => list.map((item) => [formatSignedTabloid(item), ...row(item)]);
        agrees(
          'characters',
          byPair((pair) => pairs.map((type) => signedCharacter(pair, type))),
        );
        const share = fraction(pairDimension(shape), signedOrder(n));
        agrees(
          'projector',
          byPair((type) => texts([share.mul(signedCharacter(shape, type))])),
        );
        agrees(
          'atoms',
          byPair((pair) => {
            const [d, m, z] = [
              Number(pairDimension(pair)),
              signedLiftings(pair, 'full').length,
              signedLiftings(pair).length,
            ];
            return [d, m, z, d * m, d * z];
          }),
        );
        const generators = generatorList('coxeter', n).map(({ window }) => window);
        const moved = byName(tabloids, (tabloid) =>
          generators.map((g) => formatSignedTabloid(moveSignedTabloid(g, tabloid))),
        );
        agrees('schreier', moved);
        const { values } = tables.schreier(shape, { frame: 'full' }).fields as { values: number[][] };
        trial.equal(
          values.map((row) => row.map((vertex) => moved[vertex - 1]?.[0])),
          moved.map((row) => row.slice(1)),
          'its JSON',
        );
        const { tableaux } = tables.tableaux(shape, { frame: 'full' }).fields as {
          tableaux: SignedTabloid[];
        };
        const letters = tableaux.map((filling) =>
          range(1, n)
            .reverse()
            .map((entry) => `${boxOf(filling, entry).side}${boxOf(filling, entry).row}`)
            .join(),
        );
        trial.equal(
          [letters, letters.length],
          [[...new Set(letters)].sort(), Number(pairDimension(shape))],
          'the order of the tableaux',
        );
        agrees(
          'tableaux',
          tableaux.map((filling, i) => [i + 1, formatSignedTabloid(filling)]),
        );
        agrees(
          'polytabloids',
          byName(tableaux, (filling) => trial.own.signedPolytabloid(filling)),
        );
        agrees(
          'seminormal',
          generators.flatMap((_, i) =>
            tableaux.map((row) => [
              `s${i} ${formatSignedTabloid(row)}`,
              ...tableaux.map((column) => seminormalEntry(row, column, i)),
            ]),
          ),
        );
        for (const frame of ['reduced', 'full'] as const) {
          const [all, grid] = [signedLiftings(shape, frame), tables.gram(shape, { frame }).grid()];
          const last = signedLiftingAt(shape, frame)(all.length - 1);
          const row = texts(all.map((mu) => trial.own.signedGramEntry(last, mu, { frame })));
          trial.equal(
            grid.at(-1),
            [formatSignedTabloid(last), ...row],
            `the last row of the ${frame} Gram matrix`,
          );
          const squares = row.map(exactly).reduce((sum, entry) => sum.add(entry.mul(entry)), fraction(0));
          trial.equal(
            [squares.toFraction(), row.at(-1)],
            [row.at(-1), fraction(pairDimension(shape), all.length).toFraction()],
            'its sum of squares and its diagonal entry',
          );
        }
      },
    }),
  ],
};
