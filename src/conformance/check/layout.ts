// Undoes an implementation's free choices of order: of its eigenvectors, and of its liftings or tabloids.
import { Violation } from '../../../properties/support/trial.js';
import { formatShape, type Shape } from '../../combinatorics/partitions.js';
import {
  formatTabloid,
  liftings,
  reduceLifting,
  type Frame,
  type Tabloid,
} from '../../combinatorics/tabloids.js';

export type Rows = readonly (readonly number[])[];

/** An implementation's rows and columns, in the terms of the standard ones. */
export class Layout {
  /** Rising. */
  readonly eigenvalues: readonly number[];
  /** For each standard row, the implementation's. */
  private readonly rows: readonly number[];
  /** For each of the implementation's columns, the standard one and the sign between them. */
  private readonly columns: readonly { position: number; sign: number }[];

  constructor(shape: Shape, frame: Frame, eigenvalues: readonly number[], own?: readonly Tabloid[]) {
    this.rows = [...eigenvalues.keys()].sort((a, b) => eigenvalues[a] - eigenvalues[b]);
    // Copies of one eigenvalue differ by rounding, so a list that is in order but for that keeps its order.
    const slack = 1e-5 * Math.max(...eigenvalues.map(Math.abs));
    if (eigenvalues.every((value, i) => i === 0 || value >= eigenvalues[i - 1] - slack)) {
      this.rows = [...eigenvalues.keys()];
    }
    this.eigenvalues = this.rows.map((row) => eigenvalues[row]);
    const standard = liftings(shape, frame);
    const unused = new Map(standard.map((lifting, position) => [formatTabloid(lifting), position]));
    if (own && own.length !== standard.length) {
      throw new Violation(
        `${own.length} liftings are listed, but ${formatShape(shape)} has ${standard.length} in the ${frame} frame`,
      );
    }
    this.columns = (own ?? standard).map((given) => {
      const sorted = given.map((row) => row.toSorted((a, b) => a - b));
      const { lifting, sign } = frame === 'reduced' ? reduceLifting(sorted) : { lifting: sorted, sign: 1 };
      const position = unused.get(formatTabloid(lifting));
      if (position === undefined) {
        throw new Violation(
          `${formatTabloid(given)} is not a lifting of ${formatShape(shape)}, or is equivalent to an earlier one`,
        );
      }
      unused.delete(formatTabloid(lifting));
      return { position, sign };
    });
  }

  get width(): number {
    return this.columns.length;
  }

  toStandard(values: Rows, what: string): number[][] {
    // MATLAB and R write a matrix of one column as a flat list.
    const given = this.width === 1 && values.length === 1 ? values[0].map((value) => [value]) : values;
    if (given.length !== this.rows.length || given.some((row) => row.length !== this.width)) {
      throw new Violation(
        `${what} should be ${this.rows.length} rows (one for each eigenvalue) of ${this.width}, not ${given.length} of ${given[0]?.length ?? 0}`,
      );
    }
    return this.rows.map((row) => {
      const standard = new Array<number>(this.width);
      this.columns.forEach(({ position, sign }, column) => (standard[position] = sign * given[row][column]));
      return standard;
    });
  }

  fromStandard(values: Rows): number[][] {
    const own = new Array<number[]>(this.rows.length);
    this.rows.forEach(
      (row, i) => (own[row] = this.columns.map(({ position, sign }) => sign * (values[i]?.[position] ?? 0))),
    );
    return own;
  }
}
