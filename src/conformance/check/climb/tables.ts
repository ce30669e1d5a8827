// Characters, Kostka numbers, dimensions and tableaux: whole tables, and seeded cases far beyond them.
import { groupNamed, type AnyShape } from '../../../algebra/groups.js';
import { range } from '../../../combinatorics/integers.js';
import { conjugate, dimension, MAX_N, type Shape } from '../../../combinatorics/partitions.js';
import type { ShapePair } from '../../../combinatorics/shape-pairs.js';
import { kostkaNumber } from '../../../exact/kostka.js';
import { singleProbe, type Probe } from '../probe.js';
import {
  label,
  MAX_CHECKED_N,
  sizesIn,
  thinningSizes,
  type Ladder,
  type Scope,
  type SpareRung,
} from './ladder.js';
import { Random } from './random.js';
import {
  equalParts,
  extremeColumns,
  extremeShapes,
  grownByHooks,
  grownByStrips,
  hook,
  innerShapeCount,
  largeShapes,
  largestFirst,
  LAST_LARGEST_N,
  MAX_INNER_SHAPES,
  ones,
  sorted,
  tamed,
  type Pair,
  type TableOp,
} from './table-shapes.js';
import { signedSweeps, sweeps } from './table-sweeps.js';

const WHOLE: Readonly<Record<TableOp, number>> = { character: 12, kostka: 12, dimension: 20, tableaux: 10 };
const WHOLE_SIGNED = { character: 6, dimension: 12 };
/** A signed character sums over the ways to share out the cycles, which are too many past this n. */
const MAX_SIGNED_CHARACTER_N = 36;
/** Seeded cases begin below the end of the whole tables, so that a slow program meets large n too. */
const FIRST_SEEDED_N = 7;
const LAST_CONSECUTIVE_N = 40;
/** Past this n only thin extreme shapes meet many parts. */
const LAST_THOROUGH_N = 24;
const MAX_TABLEAUX = { n: 24, count: 1500n };
/** The longest list that is asked for, at the top size alone. */
const LONGEST_LIST = 12_000n;
/** A thin shape has at most this many shapes inside it. */
const THIN = 300;
/** With time to spare: the whole tables through these n, and this many rounds of samples at the top sizes. */
const SPARE_WHOLE: Readonly<Record<TableOp, number>> = {
  character: 14,
  kostka: 14,
  dimension: 32,
  tableaux: 11,
};
const SPARE_WHOLE_SIGNED = { character: 8, dimension: 18 };
const SPARE_ROUNDS = 12;

/** The same families at each n, so that the time taken at one n foretells the next. */
function seededPairs(op: TableOp, n: number, random: Random): Pair[] {
  const fat = (): Shape => tamed(grownByHooks(ones(n), random), random);
  const arm = random.integer(2, n - 2);
  const half = Math.floor(n / 2);
  const plain = [
    [n],
    ones(n),
    [n - 1, 1],
    [arm, ...ones(n - arm)],
    [n - half, half],
    equalParts(n, 2),
    tamed(equalParts(n, Math.round(Math.sqrt(n))), random),
  ];
  const columns = (): Shape[] => [ones(n), equalParts(n, 2), equalParts(n, 3), [2, ...ones(n - 2)], [n]];
  const anyColumn = (): Shape => random.partition(n, random.pick([2, 3, 4, 6, 12, n]));
  const grown = (): Pair => {
    const column = anyColumn();
    const shape = (op === 'character' ? grownByHooks : grownByStrips)(column, random);
    // A few long rim hooks leave few shapes to meet, however fat the first.
    return [op === 'character' && column.length <= 8 ? shape : tamed(shape, random), column];
  };
  const many = (count: number, make: () => Pair): Pair[] => range(1, count).map(make);
  const share = n <= 16 ? 10 : n <= 24 ? 3 : 1;
  const diagonal = tamed(anyColumn(), random);
  return [
    ...plain.flatMap((shape): Pair[] => [
      [shape, ones(n)],
      [shape, random.pick([...columns(), anyColumn()])],
    ]),
    [diagonal, diagonal],
    ...many(6 * share, grown),
    ...many(2 * share, () => [tamed(anyColumn(), random), anyColumn()]),
    ...many(share, () => [conjugate(fat()), anyColumn()]),
    ...columns().map((column): Pair => [fat(), column]),
  ];
}

/** A seeded case of Sₙ for each side. Their cycles are put together, and each is given a sign. */
function seededSignedPairs(op: TableOp, n: number, random: Random): Pair<ShapePair>[] {
  const casesOf = (k: number): Pair[] =>
    k < 4 ? [[random.partition(k, k), random.partition(k, k)]] : seededPairs(op, k, random);
  return [0, n, random.integer(1, n - 1), Math.floor(n / 2)].flatMap((k) => {
    const sides = [casesOf(k), casesOf(n - k)];
    return range(1, n <= 16 ? 16 : 4).map((): Pair<ShapePair> => {
      const [[alpha, first], [beta, second]] = sides.map((cases) => random.pick(cases));
      const [cycles, share] = [[[], []] as number[][], random.pick([0, 0.2, 0.5, 1])];
      for (const length of [...first, ...second]) cycles[Number(random.between(0, 1) < share)].push(length);
      return [
        [alpha, beta],
        [sorted(cycles[0]), sorted(cycles[1])],
      ];
    });
  });
}

function tableProbe(op: TableOp, family: string, catches: string, [shape, column]: Pair<AnyShape>): Probe {
  if (op === 'dimension') return singleProbe(label(family, [shape], catches), { op, shape });
  const request =
    op === 'character'
      ? { op, shape, cycleType: column }
      : { op, shape: shape as Shape, content: column as Shape };
  return singleProbe(label(family, [shape, column], catches), request);
}

function wholePairs(op: TableOp, { group }: Scope, n: number): Pair<AnyShape>[] {
  const shapes = groupNamed(group).shapes(n);
  return shapes.flatMap((shape) =>
    (op === 'dimension' ? [shape] : shapes).map((column): Pair<AnyShape> => [shape, column]),
  );
}

function topSize(op: TableOp, scope: Scope): number {
  const isCostly = op === 'character' && scope.group === 'signed';
  const top = op === 'tableaux' ? MAX_TABLEAUX.n : isCostly ? MAX_SIGNED_CHARACTER_N : MAX_N;
  return Math.min(top, scope.maxN);
}

const isListable = ([shape, content]: Pair): boolean =>
  dimension(shape) <= MAX_TABLEAUX.count || kostkaNumber(shape, content) <= MAX_TABLEAUX.count;

function seededCases(op: TableOp, { group, seed }: Scope, n: number, round = 0): Pair<AnyShape>[] {
  const random = new Random(seed, round === 0 ? `${op} ${n}` : `${op} ${n} round ${round}`);
  if (group === 'signed') return seededSignedPairs(op, n, random);
  const pairs = seededPairs(op, n, random);
  if (op === 'dimension') {
    pairs.push(...range(1, round === 0 ? 6 : 60).map((): Pair => [grownByHooks(ones(n), random), []]));
  }
  return op === 'tableaux' ? random.sample(pairs, 30).filter(isListable) : pairs;
}

/** The costliest and largest values, two at each n. So few reach a large n early, even when time is short. */
function scoutCases(op: TableOp, { group, seed }: Scope, n: number): Pair<AnyShape>[] {
  const random = new Random(seed, `${op} scout ${n}`);
  const fat = (k: number): Shape => tamed(grownByHooks(ones(k), random), random);
  const half = Math.floor(n / 2);
  return [ones(n), [2, ...ones(n - 2)]].map((column) =>
    group === 'signed'
      ? [
          [fat(half), fat(n - half)],
          [column, []],
        ]
      : [fat(n), column],
  );
}

/** The largest answers, where floating point and fixed buffers give way first. More are asked at the top. */
function largestCases(op: TableOp, scope: Scope, n: number): Pair<AnyShape>[] {
  const isTop = n === topSize(op, scope);
  const columns = [ones(n), ...(isTop && op !== 'dimension' ? [hook(n, n - 1)] : [])];
  if (scope.group === 'signed') {
    const sides = (isTop ? [0, 1, 2] : [0]).map((step) => (n >> 1) - step);
    const classes = columns.map((column): ShapePair => [column, []]);
    if (isTop && op === 'character') classes.push([[], ones(n)], [ones(n - 1), [1]]);
    return sides.flatMap((k) =>
      classes.map((type): Pair<ShapePair> => [[largeShapes(n - k)[0], largeShapes(k)[0]], type]),
    );
  }
  const longestLists = (): Shape[] => {
    const shapes = largestFirst(groupNamed('symmetric').shapes(n) as Shape[]);
    return [MAX_TABLEAUX.count, ...(isTop ? [LONGEST_LIST] : [])].flatMap((cap) =>
      shapes.filter((shape) => dimension(shape) <= cap).slice(0, 1),
    );
  };
  const shapes =
    op === 'tableaux'
      ? longestLists()
      : op === 'dimension'
        ? largeShapes(n)
        : n <= LAST_LARGEST_N
          ? largeShapes(n).slice(0, isTop ? 4 : 1)
          : [];
  return shapes.flatMap((shape) => columns.map((column): Pair => [shape, column]));
}

/** Cases that a sample seldom draws, and that code often treats apart. */
function extremeCases(op: TableOp, scope: Scope, n: number): Pair<AnyShape>[] {
  const random = new Random(scope.seed, `${op} extreme ${n}`);
  const isTop = n === topSize(op, scope);
  const hooks = range(1, isTop ? n : 0).map((height): Pair => [hook(n, height), [n]]);
  const pairs = extremeShapes(n, random).flatMap((shape): Pair[] => {
    if (op === 'dimension') return [[shape, []]];
    const inner = innerShapeCount(shape);
    const isCheap = inner <= (isTop || n <= LAST_THOROUGH_N ? MAX_INNER_SHAPES : THIN);
    // A few long rim hooks leave few shapes to meet, however fat the first.
    const columns = extremeColumns(n).filter(({ length }) => isCheap || (op === 'character' && length <= 2));
    return [...columns, ...(isCheap ? [shape] : [])].map((column) => [shape, column]);
  });
  const all = [...hooks, ...pairs];
  if (scope.group === 'symmetric') return op === 'tableaux' ? all.filter(isListable) : all;
  const onSide = (parts: Shape, side: number): ShapePair => (side === 0 ? [parts, []] : [[], parts]);
  return all.map(([shape, column]) => {
    const sides = new Random(scope.seed, `sides ${shape} ${column}`);
    return [onSide(shape, sides.integer(0, 1)), onSide(column, sides.integer(0, 1))];
  });
}

/** Past n = 100 a few dimensions at every n: a byte overflows, then n! as a double, and then the answer too. */
function farCases({ group }: Scope, n: number): Pair<AnyShape>[] {
  const half = n >> 1;
  const shapes = [[n - 2, 2], hook(n, 3), [n - half, half], equalParts(n, Math.round(Math.sqrt(n)))];
  const pairs: ShapePair[] = [
    [[n - 2, 1], [1]],
    [[n - half], [half]],
  ];
  return (group === 'signed' ? pairs : shapes).map((shape) => [shape, shape]);
}

export function tableLadders(op: TableOp, scope: Scope): Ladder[] {
  const small = 'a rule that holds only for the smallest shapes';
  const large = 'an overflow, a part of two digits, or a rule that holds only for small shapes';
  const whole = sizesIn(scope, 1, { ...WHOLE, ...(scope.group === 'signed' ? WHOLE_SIGNED : {}) }[op]);
  const top = topSize(op, scope);
  const table = (n: number): Probe[] =>
    wholePairs(op, scope, n).map((pair) => tableProbe(op, 'table', small, pair));
  const probesOf = (family: string, pairs: readonly Pair<AnyShape>[]): Probe[] =>
    pairs.map((pair) => tableProbe(op, family, large, pair));
  const ladder = (sizes: readonly number[], rung: (n: number) => Probe[]): Ladder => ({
    op,
    probes: top > whole.length ? sizes.flatMap(rung) : [],
  });
  const sizes = thinningSizes(scope, FIRST_SEEDED_N, LAST_CONSECUTIVE_N, top);
  // A size that is the top gets every round that it gets just under the top, so that `--max-n` replays a failure.
  const samples = range(1, SPARE_ROUNDS).flatMap((round) =>
    range(Math.max(whole.length + 1, 3 * round <= SPARE_ROUNDS ? top - 3 : top), top)
      .reverse()
      .map((n): SpareRung => ({ probes: () => probesOf('seeded', seededCases(op, scope, n, round)) })),
  );
  const tables = sizesIn(
    scope,
    whole.length + 1,
    { ...SPARE_WHOLE, ...(scope.group === 'signed' ? SPARE_WHOLE_SIGNED : {}) }[op],
  ).map((n): SpareRung => ({ probes: () => table(n), completes: n }));
  const seeded = {
    op,
    probes: sizes.flatMap((n) => probesOf('seeded', seededCases(op, scope, n))),
    spare: (top <= whole.length
      ? []
      : (scope.group === 'signed' ? signedSweeps : sweeps)(op, top, scope.seed)
    ).map((cases) => ({
      probes: () => probesOf('swept', cases()),
    })),
  };
  const largest = (n: number): Probe[] => probesOf('largest', largestCases(op, scope, n));
  const scouts = (n: number): Probe[] => {
    const best = largest(n);
    // The largest shape takes the place of a random one at the identity.
    return [...best, ...probesOf('seeded', scoutCases(op, scope, n).slice(Math.min(1, best.length)))];
  };
  return [
    {
      op,
      wholeThrough: whole.length,
      share: 2,
      probes: whole.flatMap(table),
      spare: [...samples, ...tables],
    },
    ladder(range(FIRST_SEEDED_N, top), (n) => probesOf('extreme', extremeCases(op, scope, n))),
    ...(op === 'dimension'
      ? [ladder(sizesIn(scope, MAX_N + 1, MAX_CHECKED_N), (n) => probesOf('far', farCases(scope, n)))]
      : []),
    ...(op === 'tableaux'
      ? [ladder(sizes, largest), seeded]
      : [seeded, { op, share: 2, probes: sizes.flatMap(scouts) }]),
  ];
}
