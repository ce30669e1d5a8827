// Undoes an implementation's free choices of order: of its eigenvectors, and of its liftings or tabloids.
import { Violation } from '../../../properties/support/trial.js';
import { shapeName, type AnyShape } from '../../algebra/groups.js';
import { columnCount, LIFTINGS } from '../../algebra/liftings.js';
import { range } from '../../combinatorics/integers.js';
import { reduceLifting, type Frame, type Tabloid } from '../../combinatorics/tabloids.js';
import { isSignedLifting, liftingList, type AnyLifting } from '../groups.js';

export type Rows = readonly (readonly number[])[];

interface Column {
  readonly position: number;
  readonly sign: number;
}

/** Negating a row of length t, or swapping two, multiplies an atom by (−1)^t. */
function standardSide(rows: Tabloid, frame: Frame, isSigned: boolean): { lifting: Tabloid; sign: number } {
  const sorted = rows.map((row) => row.toSorted((a, b) => Math.abs(a) - Math.abs(b)));
  if (frame === 'full') return { lifting: sorted, sign: 1 };
  const negated = sorted.filter(([first]) => isSigned && first < 0);
  const { lifting, sign } = reduceLifting(
    sorted.map((row) => (negated.includes(row) ? row.map((entry) => -entry) : row)),
  );
  return { lifting, sign: sign * (-1) ** negated.flat().length };
}

/** The frame's lifting that has the same atoms as this one, but for a sign. */
export function standardLifting(given: AnyLifting, frame: Frame): { lifting: AnyLifting; sign: number } {
  if (!isSignedLifting(given)) return standardSide(given, frame, false);
  const [alpha, beta] = given.map((rows, side) => standardSide(rows, frame, side === 1));
  return { lifting: [alpha.lifting, beta.lifting], sign: alpha.sign * beta.sign };
}

function columnsOf(shape: AnyShape, frame: Frame, own: readonly AnyLifting[] | undefined): Column[] {
  const count = columnCount(shape, frame);
  if (own === undefined) return range(0, count - 1).map((position) => ({ position, sign: 1 }));
  if (own.length !== count) {
    throw new Violation(
      `${own.length} liftings are listed, but ${shapeName(shape)} has ${count} in the ${frame} frame`,
    );
  }
  const unused = new Map(
    liftingList(shape, frame).map((lifting, position) => [JSON.stringify(lifting), position]),
  );
  return own.map((given) => {
    const { lifting, sign } = standardLifting(given, frame);
    const position = unused.get(JSON.stringify(lifting));
    if (position === undefined) {
      const name = LIFTINGS[isSignedLifting(given) ? 'signed' : 'symmetric'].format(given);
      throw new Violation(
        `${name} is not a lifting of ${shapeName(shape)}, or is equivalent to an earlier one`,
      );
    }
    unused.delete(JSON.stringify(lifting));
    return { position, sign };
  });
}

/** An implementation's rows and columns, in the terms of the standard ones. */
export class Layout {
  /** Rising. */
  readonly eigenvalues: readonly number[];
  /** For each standard row, the implementation's. */
  private readonly rows: readonly number[];
  /** For each of the implementation's columns, the standard one and the sign between them. */
  private readonly columns: readonly Column[];

  constructor(
    shape: AnyShape,
    frame: Frame,
    eigenvalues: readonly number[],
    own: readonly AnyLifting[] | undefined,
    tolerance: number,
  ) {
    this.rows = [...eigenvalues.keys()].sort((a, b) => eigenvalues[a] - eigenvalues[b]);
    // Copies of one eigenvalue differ by rounding, so a list that is in order but for that keeps its order.
    const slack = Math.min(1e-5, 10 * tolerance) * Math.max(...eigenvalues.map(Math.abs));
    if (eigenvalues.every((value, i) => i === 0 || value >= eigenvalues[i - 1] - slack)) {
      this.rows = [...eigenvalues.keys()];
    }
    this.eigenvalues = eigenvalues.toSorted((a, b) => a - b);
    this.columns = columnsOf(shape, frame, own);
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
