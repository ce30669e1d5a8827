import type { Engine } from '../../src/engine/engine.js';
import type { Subject } from './subject.js';

/** The subject does not offer what a case needs. The case is skipped, and counts for nothing. */
export class Unsupported extends Error {
  override name = 'Unsupported';
}

/** The subject can no longer be asked anything, so there is no point in going on. */
export class SubjectLost extends Error {
  override name = 'SubjectLost';
}

export class Violation extends Error {
  override name = 'Violation';
}

/** JSON, with bigints and typed arrays written out, cut to a readable length. */
export function show(value: unknown, most = 400): string {
  const text =
    JSON.stringify(value, (_, item: unknown) =>
      typeof item === 'bigint'
        ? String(item)
        : ArrayBuffer.isView(item)
          ? Array.from(item as Float64Array)
          : item,
    ) ?? 'nothing';
  return text.length > most ? `${text.slice(0, most)}...` : text;
}

/** A quick proof of equality for nested lists, which spares writing them out. */
function isIdentical(a: unknown, b: unknown): boolean {
  if (![a, b].every((list) => Array.isArray(list) || ArrayBuffer.isView(list))) return a === b;
  const [x, y] = [a, b] as ArrayLike<unknown>[];
  for (let i = 0; i < x.length; i++) if (x[i] !== y[i] && !isIdentical(x[i], y[i])) return false;
  return x.length === y.length;
}

/** Assertions that throw a Violation, and keep count. */
export class Assertions {
  assertions = 0;
  worstError = 0;

  constructor(readonly tolerance: number) {}

  holds(condition: boolean, what: string): void {
    this.assertions++;
    if (!condition) throw new Violation(`not so: ${what}`);
  }

  /** Equality of integers, text, or nested lists of them. */
  equal(actual: unknown, expected: unknown, what: string): void {
    this.assertions++;
    if (!isIdentical(actual, expected) && show(actual, Infinity) !== show(expected, Infinity)) {
      throw new Violation(`${what}: got ${show(actual)}, expected ${show(expected)}`);
    }
  }

  /** Each entry must be within the tolerance times `scale`, the natural size of the quantity. NaN never is. */
  near(
    actual: number | ArrayLike<number>,
    expected: number | ArrayLike<number>,
    scale: number,
    what: string,
  ): void {
    const [got, wanted] = [actual, expected].map((value) => (typeof value === 'number' ? [value] : value));
    this.equal(got.length, wanted.length, `the length of ${what}`);
    for (let i = 0; i < got.length; i++) {
      if (got[i] === wanted[i]) continue;
      const error = Math.abs(got[i] - wanted[i]) / scale;
      this.worstError = Math.max(this.worstError, Number.isNaN(error) ? Infinity : error);
      if (error <= this.tolerance) continue;
      const where = got.length > 1 ? `${what}, entry ${i + 1}` : what;
      throw new Violation(
        `${where}: got ${got[i]}, expected ${wanted[i]} (relative error ${error.toExponential(1)}, tolerance ${this.tolerance})`,
      );
    }
  }
}

/** One case in progress: the subject, and the assertions that it must meet. */
export class Trial extends Assertions {
  constructor(
    readonly subject: Subject,
    private readonly n: number,
  ) {
    super(subject.tolerance);
  }

  get engine(): Engine {
    if (this.n > this.subject.reach) throw new Unsupported(`the engine stops at n = ${this.subject.reach}`);
    return this.subject.engine;
  }

  get own(): NonNullable<Subject['own']> {
    if (this.subject.own === undefined) throw new Unsupported("it concerns the package's own exact layer");
    return this.subject.own;
  }
}
