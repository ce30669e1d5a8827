// Eigenvalues and eigenvectors.
import { dimensionOf, type AnyShape } from '../../../algebra/groups.js';
import { MAX_N } from '../../../combinatorics/partitions.js';
import { tabloidsIn } from '../../groups.js';
import { isSmall, singleProbe, type Probe } from '../probe.js';
import { operatorFields, operatorLabel, type Setting } from '../setting.js';
import { label, sizesIn, thinningSizes, type Ladder, type Scope, type SpareRung } from './ladder.js';
import { otherOperators, suits } from './operators.js';
import { Random } from './random.js';
import { cheapestFirst, shapesBetween, smallShapes, substantial } from './shapes.js';

type SpectralOp = 'spectrum' | 'eigenvectors';

/** The last n with every shape, and with other operators. At n = 10 come the closest eigenvalues, 5.5e-7 apart. */
const REACH = {
  symmetric: { spectrum: 10, eigenvectors: 8, operators: 12 },
  signed: { spectrum: 7, eigenvectors: 5, operators: 8 },
} as const;
const [FIRST_GENERIC_N, LAST_GENERIC_N] = [5, 20];
const LAST_CONSECUTIVE_N = 20;
const MAX_DIMENSION = 200;
const MAX_ENTRIES = 30_000;
/** With time to spare, the dimensions and the entries of an answer rise by these steps. */
const SPARE_STEPS = [
  { dimension: 350, entries: 120_000 },
  { dimension: 700, entries: 400_000 },
  { dimension: 1400, entries: 1_100_000 },
];
/** The cheapest shape with two eigenvalues under 1e-6 apart, whose vectors are easily mixed. */
const CLOSE_PAIR = [6, 2, 2];

function spectralProbe(op: SpectralOp, setting: Setting, catches: string): Probe {
  const { shape, operator } = setting;
  const name = label(operatorLabel(setting)[0] ?? 'path', [shape], catches);
  return singleProbe(name, { op, shape, ...operatorFields(setting) }, operator);
}

/** The shapes whose answers are short enough to ask for at any n. */
function briefShapes(op: SpectralOp, scope: Scope, n: number): AnyShape[] {
  return smallShapes(scope, n, MAX_DIMENSION).filter(
    (shape) => op === 'spectrum' || dimensionOf(shape) * tabloidsIn(shape) <= MAX_ENTRIES,
  );
}

function operatorProbes(op: SpectralOp, scope: Scope, n: number): Probe[] {
  const random = new Random(scope.seed, `${op} ${n}`);
  const operators = otherOperators(scope, n).filter(({ isExtreme }) => op === 'spectrum' || !isExtreme);
  const shapes = briefShapes(op, scope, n).filter((shape) => tabloidsIn(shape) <= 720);
  // Every operator meets the same shapes, which shows an answer remembered under too short a key.
  const chosen = isSmall({ shape: shapes[0] })
    ? shapes
    : [shapes[1], ...random.sample(substantial(shapes.slice(2)), 2)];
  return shapes
    .filter((shape) => chosen.includes(shape))
    .flatMap((shape) =>
      operators
        .filter((trial) => suits(trial, shape))
        .map(({ operator, catches, isSequel }) => ({
          ...spectralProbe(op, { shape, operator }, catches),
          isSequel,
        })),
    );
}

/** Large and tall shapes often take a route of their own, which must serve other operators too. */
function genericProbes(op: SpectralOp, scope: Scope, n: number, shapes = cheapestFirst(scope, n)): Probe[] {
  const operators = otherOperators(scope, n).filter(({ isGeneric }) => isGeneric);
  return shapes.flatMap((shape) =>
    operators.map(({ operator }) =>
      spectralProbe(
        op,
        { shape, operator },
        'a shortcut for large or tall shapes that holds only on the path',
      ),
    ),
  );
}

/** Past the whole range: shapes large enough for a solver, a buffer or a cap of their own. */
function largerShapes(op: SpectralOp, scope: Scope): SpareRung[] {
  const past = sizesIn(scope, REACH[scope.group][op] + 1, MAX_N);
  const sizes = past.filter((_, i) => i < 2 || i === past.length - 1);
  const catches = 'another solver, a buffer or a cap that only a large shape meets';
  return SPARE_STEPS.flatMap(({ dimension, entries }) =>
    sizes.map((n) => ({
      probes: () =>
        shapesBetween(scope, n, 1, dimension)
          .filter((shape) => op === 'spectrum' || dimensionOf(shape) * tabloidsIn(shape) <= entries)
          .map((shape) => spectralProbe(op, { shape }, catches)),
    })),
  );
}

export function spectralLadders(op: SpectralOp, scope: Scope): Ladder[] {
  const reach = REACH[scope.group];
  const shapesOf = (n: number): AnyShape[] =>
    n <= reach[op]
      ? cheapestFirst(scope, n)
      : [...briefShapes(op, scope, n), ...(n === 10 && scope.group === 'symmetric' ? [CLOSE_PAIR] : [])];
  const catches = 'close eigenvalues merged, or a fault that shows only at larger n';
  const rung = (n: number): Probe[] => shapesOf(n).map((shape) => spectralProbe(op, { shape }, catches));
  const sizes = thinningSizes(scope, 1, LAST_CONSECUTIVE_N);
  const between = sizesIn(scope, 1, sizes.at(-1) ?? 0).filter((n) => !sizes.includes(n));
  return [
    {
      op,
      wholeThrough: Math.min(scope.maxN, reach[op]),
      probes: sizes.flatMap(rung),
      spare: between.reverse().map((n) => ({ probes: () => rung(n) })),
    },
    {
      op,
      probes: sizesIn(scope, 2, reach.operators).flatMap((n) => operatorProbes(op, scope, n)),
      spare: largerShapes(op, scope),
    },
    {
      op,
      probes: sizesIn(scope, FIRST_GENERIC_N, reach[op] - 1).flatMap((n) => genericProbes(op, scope, n)),
      spare: thinningSizes(scope, reach[op], reach.operators, LAST_GENERIC_N).map((n) => ({
        probes: () => genericProbes(op, scope, n, n > reach[op] ? briefShapes(op, scope, n) : undefined),
      })),
    },
  ];
}
