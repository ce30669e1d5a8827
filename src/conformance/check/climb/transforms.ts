// The linear operations: dense input for every shape, hard input at every n, other operators and the full frame.
import { dimensionOf, groupNamed, shapeName, sizeOf, type AnyShape } from '../../../algebra/groups.js';
import { columnCount, liftingsOf } from '../../../algebra/liftings.js';
import { remember } from '../../../base/memo.js';
import { range } from '../../../combinatorics/integers.js';
import type { Frame } from '../../../combinatorics/tabloids.js';
import { orderOf, tabloidsIn } from '../../groups.js';
import type { Rows } from '../layout.js';
import { isSmall, singleProbe, type Probe } from '../probe.js';
import { operatorLabel, type Setting } from '../setting.js';
import { label, sizesIn, type Ladder, type Scope, type SpareRung } from './ladder.js';
import { otherOperators, suits } from './operators.js';
import { Random } from './random.js';
import { byTabloids, cheapestFirst, substantial } from './shapes.js';
import { SYMMETRIC_SIGNALS, symmetricSignal, type SymmetricKind } from './symmetries.js';
import { FRACTIONAL, HARD_VALUES, SCATTERED, TWINS, type ValueKind } from './values.js';

type LinearOp = 'project' | 'analyze' | 'synthesize' | 'fourier' | 'inverseFourier';

interface Variant extends Setting {
  readonly kind: ValueKind;
  readonly frame: Frame;
  /** For a projection, the position of its lifting. The default is a random one. */
  readonly position?: number;
}

/** The last n with dense signals, each most of a megabyte; and at which every shape meets every kind of value. */
const REACH = { symmetric: { dense: 8, thorough: 4 }, signed: { dense: 6, thorough: 2 } } as const;

const MOST_SPARE_COEFFICIENTS = 150_000;

const entriesOf = ({ shape, frame }: Variant): number => dimensionOf(shape) * columnCount(shape, frame);

const inRows = (values: readonly number[], count: number): Rows =>
  range(0, count - 1).map((row) =>
    values.slice((row * values.length) / count, ((row + 1) * values.length) / count),
  );

class LinearProbes {
  private readonly signals = new Map<string, number[]>();

  constructor(
    private readonly op: LinearOp,
    private readonly scope: Scope,
  ) {}

  private random(...purpose: unknown[]): Random {
    return new Random(this.scope.seed, purpose.join(' '));
  }

  private get reach(): (typeof REACH)[keyof typeof REACH] {
    return REACH[this.scope.group];
  }

  private matrix(kind: ValueKind, shape: AnyShape, width: number): Rows {
    const d = dimensionOf(shape);
    return inRows(
      kind.make(d * width, this.random(kind.stream ?? kind.name, shapeName(shape)), this.scope.precision),
      d,
    );
  }

  private signal(kind: ValueKind, shape: AnyShape): number[] {
    const n = sizeOf(shape);
    return remember(this.signals, `${kind.name} ${n}`, () => {
      const random = this.random(kind.stream ?? kind.name, n);
      return 'keyOf' in kind
        ? symmetricSignal(kind as SymmetricKind, shape, random)
        : kind.make(orderOf(shape), random, this.scope.precision);
    });
  }

  private probe(variant: Variant): Probe {
    const { op } = this;
    const { maker, group } = this.scope;
    const { shape, kind, frame } = variant;
    const n = sizeOf(shape);
    const family = [kind.name, ...(frame === 'full' ? ['full'] : []), ...operatorLabel(variant)];
    const name = label(family.join('/'), [op === 'inverseFourier' ? [n] : shape], kind.catches);
    switch (op) {
      case 'analyze':
        return maker.analysis(name, variant, frame, this.signal(kind, shape));
      case 'synthesize':
        return maker.synthesis(name, variant, frame, this.matrix(kind, shape, columnCount(shape, frame)));
      case 'fourier':
        return maker.fourier(name, shape, this.signal(kind, shape));
      case 'inverseFourier': {
        const blocks = groupNamed(group)
          .shapes(n)
          .map((each) => ({
            shape: each,
            matrix: this.matrix(kind, each, dimensionOf(each)),
          }));
        return maker.inverseFourier(name, shape, blocks);
      }
      case 'project': {
        const random = this.random(kind.stream ?? kind.name, shapeName(shape));
        const { position = random.integer(0, tabloidsIn(shape) - 1) } = variant;
        const lifting = liftingsOf(shape).at(shape, 'full')(position);
        return singleProbe(name, { op, shape, lifting, signal: this.signal(kind, shape) });
      }
    }
  }

  /** An inverse transform takes all shapes at once, and the largest stands for them. */
  private shapes(n: number): AnyShape[] {
    const all = cheapestFirst(this.scope, n);
    return this.op === 'inverseFourier'
      ? [all.reduce((a, b) => (dimensionOf(b) > dimensionOf(a) ? b : a))]
      : all;
  }

  private plain(shape: AnyShape, kind: ValueKind, frame: Frame = 'reduced'): Probe {
    return this.probe({ shape, kind, frame });
  }

  private modestShapes(n: number): readonly AnyShape[] {
    const all = this.shapes(n);
    return substantial(all.length === 1 ? all : all.filter((shape) => tabloidsIn(shape) <= 180));
  }

  dense(n: number): Probe[] {
    return this.shapes(n).map((shape) => this.plain(shape, FRACTIONAL));
  }

  /** One step past the dense signals, where the group has more than 2^16 elements. */
  scattered(): Probe[] {
    const n = this.reach.dense + 1;
    if (this.scope.maxN < n || this.op === 'inverseFourier') return [];
    return this.modestShapes(n)
      .slice(0, 2)
      .map((shape) => this.plain(shape, SCATTERED));
  }

  /** Those that a right program answers within the tolerance at this n. */
  private kinds(n: number): ValueKind[] {
    if (isSmall({ shape: this.shapes(n)[0] })) {
      const takesSignal = this.op !== 'synthesize' && this.op !== 'inverseFourier';
      return [...HARD_VALUES, ...(takesSignal ? SYMMETRIC_SIGNALS : [])];
    }
    const isShort = this.op === 'project' || n < this.reach.dense;
    return HARD_VALUES.filter(({ drifts, isCounts }) => !drifts || (isCounts && isShort));
  }

  hard(n: number): Probe[] {
    const [random, all, modest] = [this.random('hard', n), this.shapes(n), this.modestShapes(n)];
    // The fewer the tabloids, the larger the sums.
    const fewest = this.op === 'project' ? [all[0], modest[0]] : [modest[0]];
    const shapesFor = ({ isCounts }: ValueKind): AnyShape[] =>
      n <= this.reach.thorough ? all : isCounts ? fewest : [random.pick(modest)];
    return this.kinds(n)
      .flatMap((kind) => shapesFor(kind).map((shape) => ({ shape, kind })))
      .sort((a, b) => byTabloids(a.shape, b.shape))
      .map(({ shape, kind }) => this.plain(shape, kind));
  }

  /** Nearly equal inputs in a row; then one input in another frame, on another operator and for another shape. */
  twins(n: number): Probe[] {
    if (n < this.reach.thorough || n === this.reach.dense) return [];
    const [[shape, other], [kind]] = [this.modestShapes(n), TWINS];
    const isFrame = this.op === 'analyze' || this.op === 'synthesize';
    const operators = isFrame ? otherOperators(this.scope, n).slice(0, 1) : [];
    return [
      // The first is sent twice, since the requests that learn the basis may follow it.
      ...[kind, ...TWINS, kind].map((each) => this.plain(shape, each)),
      ...(isFrame && this.scope.fullFrame ? [this.plain(shape, kind, 'full')] : []),
      ...operators.map(({ operator }) => this.probe({ shape, operator, kind, frame: 'reduced' })),
      ...(other ? [this.plain(other, kind)] : []),
    ].map((probe, i) => ({ ...probe, isSequel: i > 0 }));
  }

  /** At the top size, every kind of value on every modest shape. */
  spare(n: number): SpareRung[] {
    const kinds = n <= this.reach.thorough || this.op === 'inverseFourier' ? [] : this.kinds(n);
    return kinds.map((kind) => ({
      probes: () => this.modestShapes(n).map((shape) => this.plain(shape, kind)),
    }));
  }

  /** For each shape, what the ladders ask only of some: other liftings, another operator, or the full frame. */
  wider(n: number): SpareRung {
    const [plain, random] = [{ kind: FRACTIONAL, frame: 'reduced' } as const, this.random('wider', n)];
    const variants = (shape: AnyShape): Variant[] => {
      const m = tabloidsIn(shape);
      if (this.op === 'project') {
        const positions = new Set([0, m - 1, ...range(1, 6).map(() => random.integer(0, m - 1))]);
        return Array.from(positions, (position) => ({ ...plain, shape, position }));
      }
      if (this.op !== 'analyze' && this.op !== 'synthesize') return [];
      const operators = otherOperators(this.scope, n).filter(({ isGeneric }) => isGeneric);
      const frames: Frame[] =
        this.scope.fullFrame && m * dimensionOf(shape) <= MOST_SPARE_COEFFICIENTS
          ? ['reduced', 'full']
          : ['reduced'];
      return [undefined, ...operators.map(({ operator }) => operator)]
        .flatMap((operator) => frames.map((frame) => ({ ...plain, shape, operator, frame })))
        .slice(1);
    };
    return {
      probes: () =>
        this.shapes(n)
          .flatMap(variants)
          .sort((a, b) => entriesOf(a) - entriesOf(b))
          .map((variant) => this.probe(variant)),
    };
  }

  /** One step past the dense signals, a dense one all the same. */
  beyond(): SpareRung[] {
    const n = this.reach.dense + 1;
    if (this.scope.maxN < n || this.op === 'inverseFourier') return [];
    return [{ probes: () => this.modestShapes(n).map((shape) => this.plain(shape, FRACTIONAL)) }];
  }

  full(n: number): Probe[] {
    const shapes = this.shapes(n).filter(
      (shape) => tabloidsIn(shape) <= (n < this.reach.dense ? 1260 : 1120),
    );
    const hard = n === this.reach.thorough ? substantial(shapes).slice(-1) : [];
    return [
      ...shapes.map((shape) => this.plain(shape, FRACTIONAL, 'full')),
      ...hard.flatMap((shape) => HARD_VALUES.map((kind) => this.plain(shape, kind, 'full'))),
    ];
  }

  onOperators(n: number): Probe[] {
    const operators = otherOperators(this.scope, n).filter(({ isExtreme }) => !isExtreme);
    const frames: Frame[] =
      this.scope.fullFrame && n <= this.reach.thorough + 1 ? ['reduced', 'full'] : ['reduced'];
    return this.random('operators', n)
      .sample(this.modestShapes(n), n < this.reach.dense ? 3 : 1)
      .sort(byTabloids)
      .flatMap((shape) =>
        operators
          .filter((trial) => suits(trial, shape))
          .flatMap(({ operator, isSequel }) =>
            frames.map((frame) => ({
              ...this.probe({ shape, operator, kind: FRACTIONAL, frame }),
              isSequel,
            })),
          ),
      );
  }
}

export function linearLadders(op: LinearOp, scope: Scope): Ladder[] {
  const probes = new LinearProbes(op, scope);
  const sizes = sizesIn(scope, 1, REACH[scope.group].dense);
  const ladder = (rung: (n: number) => Probe[]): Ladder => ({ op, probes: sizes.flatMap(rung) });
  const isFrame = op === 'analyze' || op === 'synthesize';
  return [
    {
      op,
      probes: [...sizes.flatMap((n) => probes.dense(n)), ...probes.scattered()],
      wholeThrough: sizes.length,
      spare: [...sizes.slice(1).map((n) => probes.wider(n)), ...probes.beyond()],
    },
    { ...ladder((n) => [...probes.hard(n), ...probes.twins(n)]), spare: probes.spare(sizes.length) },
    ...(isFrame && scope.fullFrame ? [ladder((n) => probes.full(n))] : []),
    ...(isFrame ? [ladder((n) => probes.onOperators(n))] : []),
  ];
}
