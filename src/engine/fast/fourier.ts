// Clausen's FFT, F = Σ f(σ) ρ(σ), and its transpose. The levels below n are held for all shapes at once, in two
// buffers of n! doubles; the top level is made one shape at a time.
import { latticeNode, type LatticeNode } from '../../combinatorics/branching.js';
import { factorial } from '../../combinatorics/integers.js';
import { partitions, type Shape } from '../../combinatorics/partitions.js';
import type { Signal } from '../../combinatorics/signals.js';
import { checkpoint, type WorkOptions } from '../../combinatorics/work.js';
import { fillDense } from '../dense-values.js';
import { COLUMNS, padded, ROW, withWorkspace, type Workspace } from '../kernels/workspace.js';
import { chain } from './chains.js';

/** Entries per call of a kernel. Short calls let the runtime swap in optimised code, and let an abort be seen. */
const ENTRIES_PER_CALL = 1 << 16;

export class Fourier {
  private readonly size: number;
  private readonly buffers: readonly number[];
  /** For k = 1, ..., n − 1: the shapes of k that lie within a chosen shape, and their addresses. */
  private readonly levels: Map<LatticeNode, number>[] = [];

  constructor(
    private readonly space: Workspace,
    private readonly n: number,
    shapes: readonly Shape[],
    private readonly work: WorkOptions,
  ) {
    this.size = Number(factorial(n));
    this.buffers = [0, 1].map(() => space.allocate(8 * this.size));
    let above = shapes.map(latticeNode);
    for (let k = n - 1; k >= 1; k--) {
      above = [...new Set(above.flatMap((node) => node.branches.map((branch) => branch.below)))];
      let next = this.buffers[k % 2];
      this.levels[k] = new Map();
      for (const node of above) {
        this.levels[k].set(node, next);
        next += 8 * node.dimension ** 2 * this.cosets(k);
      }
    }
  }

  /** The signal, in lexicographic order: to fill before `climb`, or to read after `descend`. */
  get values(): Float64Array {
    return this.space.doubles(this.buffers[0], this.size);
  }

  /** Transforms the signal up to level n − 1. */
  async climb(): Promise<void> {
    this.space.kernels.reorder(this.buffers[0], this.buffers[1], this.n, this.size, false);
    for (let k = 2; k < this.n; k++) {
      for (const [node, address] of this.levels[k])
        await this.step('climbLevel', node, address, node.dimension * this.cosets(k));
    }
  }

  /** After `climb`: F for one shape, in rows of `padded(d)` entries. */
  async transform(shape: Shape): Promise<Float64Array> {
    const node = latticeNode(shape);
    if (this.n === 1) return new Float64Array(COLUMNS).fill(this.values[0], 0, 1);
    const mark = this.space.top;
    const width = padded(node.dimension);
    const matrix = this.space.zeros(node.dimension * width);
    await this.step('climbLevel', node, matrix, width);
    this.space.top = mark;
    return this.space.doubles(matrix, node.dimension * width).slice();
  }

  /** Starts a transposed transform. */
  clear(): void {
    this.clearLevel(this.n - 1);
  }

  /** Adds the signal σ ↦ ⟨ρ(σ), matrix⟩. The matrix is laid out as by `transform`. */
  async add(shape: Shape, matrix: Float64Array): Promise<void> {
    const node = latticeNode(shape);
    if (this.n === 1) this.values[0] += matrix[0];
    else {
      const mark = this.space.top;
      await this.step('descendLevel', node, this.space.upload(matrix), padded(node.dimension));
      this.space.top = mark;
    }
  }

  /** Finishes a transposed transform. */
  async descend(): Promise<void> {
    for (let k = this.n - 1; k >= 2; k--) {
      this.clearLevel(k - 1);
      for (const [node, address] of this.levels[k])
        await this.step('descendLevel', node, address, node.dimension * this.cosets(k));
    }
    if (this.n > 1) this.space.kernels.reorder(this.buffers[0], this.buffers[1], this.n, this.size, true);
  }

  private cosets(k: number): number {
    return this.size / Number(factorial(k));
  }

  private clearLevel(k: number): void {
    this.space.doubles(this.buffers[k % 2], this.size).fill(0);
  }

  private async step(
    kernel: 'climbLevel' | 'descendLevel',
    node: LatticeNode,
    upper: number,
    width: number,
  ): Promise<void> {
    const { space } = this;
    const mark = space.top;
    const cosets = this.cosets(node.size);
    const panels = space.allocate(2 * node.dimension * ROW);
    const stride = padded(ENTRIES_PER_CALL / node.dimension);
    for (const branch of node.branches) {
      const program = space.upload(chain(node, branch));
      const lower = this.levels[node.size - 1].get(branch.below) as number;
      const columns = branch.below.dimension * cosets;
      for (let from = 0; from < columns; from += stride) {
        space.kernels[kernel](
          program,
          lower,
          upper,
          8 * width,
          cosets,
          from,
          Math.min(columns, from + stride),
          panels,
        );
        await checkpoint(this.work);
      }
    }
    space.top = mark;
  }
}

/** A signal transformed up to the level below the top. */
export async function climbed(
  space: Workspace,
  signal: Signal,
  shapes: readonly Shape[],
  work: WorkOptions,
): Promise<Fourier> {
  const fourier = new Fourier(space, signal.n, shapes, work);
  fillDense(signal, fourier.values);
  await fourier.climb();
  return fourier;
}

/** F for every shape, each laid out as by `Fourier.transform`. */
export function fourierMatrices(signal: Signal): Promise<Float64Array[]> {
  return withWorkspace(async (space) => {
    const shapes = partitions(signal.n);
    const fourier = await climbed(space, signal, shapes, {});
    const matrices: Float64Array[] = [];
    for (const shape of shapes) matrices.push(await fourier.transform(shape));
    return matrices;
  });
}
