import { ROW, type Workspace } from './workspace.js';

/** The first and the last address of a list of row operations in a workspace. */
export type Span = readonly [first: number, end: number];

/** Writes the lists of row operations that the kernels of ./assembly/panels.ts run. */
export class RowProgram {
  private doubles = new Float64Array(256);
  private words = new Uint32Array(this.doubles.buffer);
  private length = 0;

  get byteLength(): number {
    return 8 * this.length;
  }

  get bytes(): Uint8Array {
    return new Uint8Array(this.doubles.buffer, 0, this.byteLength);
  }

  /** Rows x and y become a x + b y and c x + d y. */
  mix(x: number, y: number, a: number, b: number, c: number, d: number): void {
    const at = this.record(5, x * ROW, y * ROW);
    this.doubles[at + 1] = a;
    this.doubles[at + 2] = b;
    this.doubles[at + 3] = c;
    this.doubles[at + 4] = d;
  }

  /** A mix in which row y stands for zeros, whatever it holds. */
  split(x: number, y: number, a: number, c: number): void {
    this.mix(x, y, a, 0, c, 0);
    this.words[2 * this.length - 9]++;
  }

  /** One entry of a sparse matrix. A program holds either terms or mixes. */
  term(to: number, from: number, a: number): void {
    const at = this.record(2, to * ROW, from * ROW);
    this.doubles[at + 1] = a;
  }

  clear(): this {
    this.length = 0;
    return this;
  }

  load(space: Workspace): Span {
    const first = space.upload(this.bytes);
    return [first, first + this.byteLength];
  }

  private record(size: number, first: number, second: number): number {
    const at = this.length;
    if (at + size > this.doubles.length) {
      const larger = new Float64Array(2 * this.doubles.length);
      this.words = new Uint32Array(larger.buffer);
      new Uint8Array(larger.buffer).set(this.bytes);
      this.doubles = larger;
    }
    this.words[2 * at] = first;
    this.words[2 * at + 1] = second;
    this.length += size;
    return at;
  }
}
