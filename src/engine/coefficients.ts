// Coefficients as they stream, and the largest among them.
import { copyOfShape, shapeName, shapeOrder, type AnyShape } from '../algebra/groups.js';
import { columnCount, liftingsOf, type LiftingOf } from '../algebra/liftings.js';
import type { Shape } from '../combinatorics/partitions.js';
import { remember } from '../base/memo.js';
import type { Frame } from '../combinatorics/tabloids.js';
import type { ShapeCoefficients, ShapeEnergy, Space } from './engine.js';

/** Consecutive rows of a shape's coefficients. A whole `ShapeCoefficients` is a block too. */
export interface CoefficientBlock<S extends AnyShape = Shape> extends ShapeCoefficients<S> {
  /** The eigenvector, from 0, of the first row of `values`. It is 0 when absent. */
  readonly firstVector?: number;
}

export type BlockConsumer<S extends AnyShape = Shape> = (
  block: CoefficientBlock<S> & { readonly firstVector: number },
) => void | Promise<void>;

/** A coefficient, by its position among its shape's. */
export interface PlacedValue {
  readonly shape: AnyShape;
  /** vector · liftings + lifting. */
  readonly position: number;
  readonly value: number;
}

export interface Coefficient<S extends AnyShape = Shape> {
  readonly shape: S;
  readonly eigenvalue: number;
  /** Which of the shape's distinct eigenvalues, from 1 at the lowest. */
  readonly space: number;
  /** Which vector of that eigenspace, from 1. */
  readonly k: number;
  /** Rows of candidates. */
  readonly lifting: LiftingOf<S>;
  readonly value: number;
}

/** The largest values offered so far. Equal sizes keep the order of the frame, whatever the order of offering. */
export class Leaders {
  /** No value smaller in size can still get in. */
  threshold: number;
  private held: PlacedValue[] = [];

  constructor(
    private readonly count: number,
    floor = 0,
  ) {
    this.threshold = count === 0 ? Infinity : floor;
  }

  offer(entry: PlacedValue): void {
    if (Math.abs(entry.value) < this.threshold) return;
    if (this.held.push(entry) >= 2 * this.count + 64) this.settle();
  }

  offerAll(shape: AnyShape, firstPosition: number, values: Float64Array): void {
    for (let i = 0; i < values.length; i++) {
      if (Math.abs(values[i]) >= this.threshold) {
        this.offer({ shape, position: firstPosition + i, value: values[i] });
      }
    }
  }

  /** The leaders, by falling size. */
  settle(): readonly PlacedValue[] {
    this.held.sort(
      (a, b) =>
        Math.abs(b.value) - Math.abs(a.value) || shapeOrder(a.shape, b.shape) || a.position - b.position,
    );
    this.held.splice(this.count);
    if (this.count > 0 && this.held.length === this.count) {
      this.threshold = Math.abs(this.held[this.count - 1].value);
    }
    return this.held;
  }
}

/** The space and k of each eigenvector in turn. */
export function vectorLabels(spaces: readonly Space[]): { eigenvalue: number; space: number; k: number }[] {
  return spaces.flatMap(({ eigenvalue, multiplicity }, i) =>
    Array.from({ length: multiplicity }, (_, k) => ({ eigenvalue, space: i + 1, k: k + 1 })),
  );
}

/** Spells out the eigenvector and lifting of each value. */
export function describeCoefficients<S extends AnyShape>(
  values: readonly PlacedValue[],
  shapes: readonly ShapeEnergy<S>[],
  frame: Frame,
): Coefficient<S>[] {
  const known = new Map<string, (position: number) => Omit<Coefficient<S>, 'shape' | 'value'>>();
  return values.map(({ shape, position, value }) => {
    const name = remember(known, shapeName(shape), () => {
      const [at, count] = [liftingsOf(shape).at(shape, frame), columnCount(shape, frame)];
      const labels = vectorLabels(shapes.find((entry) => shapeOrder(entry.shape, shape) === 0)?.spaces ?? []);
      return (i) => ({ ...labels[Math.floor(i / count)], lifting: at(i % count) as LiftingOf<S> });
    });
    return { shape: copyOfShape(shape as S), ...name(position), value };
  });
}

/** The energies of a signal, and its largest coefficients by falling size. */
export interface Summary<S extends AnyShape = Shape> {
  readonly shapes: readonly ShapeEnergy<S>[];
  readonly top: readonly Coefficient<S>[];
}
