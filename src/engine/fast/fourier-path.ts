// Coefficients from a shape's Fourier matrix F: α(w, π) = c √(d/m) · u_πᵀ F w. Synthesis is the transpose.
import { factorial } from '../../combinatorics/integers.js';
import { shapeSize, tabloidCount } from '../../combinatorics/partitions.js';
import type { Frame } from '../../combinatorics/tabloids.js';
import { checkpoint, type WorkOptions } from '../../combinatorics/work.js';
import { frameConstant, vectorCount } from '../conventions.js';
import { COLUMNS, padded, ROW, withWorkspace } from '../kernels/workspace.js';
import { panelAt, type YoungBasis } from './eigen/young-basis.js';
import { Lifts } from './lifts.js';

/** Receives rows of a shape's coefficients, in a view that lasts until it returns. */
export type RowConsumer = (firstVector: number, values: Float64Array) => void | Promise<void>;

function coefficientScale({ shape, size }: YoungBasis, frame: Frame): number {
  return frameConstant(shape, frame) * Math.sqrt(size / Number(tabloidCount(shape)));
}

/** F W: the transform applied to each eigenvector, in the layout of the basis. */
export function applyTransform(
  basis: YoungBasis,
  fourier: Float64Array,
  work: WorkOptions,
): Promise<Float64Array> {
  return withWorkspace(async (space) => {
    const d = basis.size;
    const matrix = space.upload(fourier);
    const [vectors, image] = [0, 1].map(() => space.allocate(d * ROW));
    const images = new Float64Array(basis.panels.length);
    for (let first = 0; first * d < images.length; first += COLUMNS) {
      space.doubles(vectors, d * COLUMNS).set(panelAt(basis, first));
      space.kernels.multiply(image, ROW, matrix, 8 * padded(d), 8, vectors, ROW, d, d, COLUMNS);
      images.set(space.doubles(image, d * COLUMNS), first * d);
      await checkpoint(work);
    }
    return images;
  });
}

/**
 * Returns each eigenvector's energy, (d/n!) ‖F w‖², and passes on its coefficients. Since u_π is a unit vector,
 * none exceeds the scaled ‖F w‖: panels in which that is below `threshold()` are never computed.
 */
export function liftImages(
  basis: YoungBasis,
  images: Float64Array,
  frame: Frame,
  threshold: () => number,
  consume: RowConsumer,
  work: WorkOptions,
): Promise<Float64Array> {
  return withWorkspace(async (space) => {
    const { shape, size: d } = basis;
    const count = vectorCount(basis.spaces);
    const scale = coefficientScale(basis, frame);
    const panel = space.allocate(d * ROW);
    const squares = space.zeros(padded(count));
    let lifts: Lifts | undefined;
    for (let first = 0; first < count; first += COLUMNS) {
      space.doubles(panel, d * COLUMNS).set(images.subarray(first * d, (first + COLUMNS) * d));
      space.kernels.addSquares(squares + 8 * first, panel, d);
      const bound = scale * Math.sqrt(Math.max(...space.doubles(squares + 8 * first, COLUMNS)));
      if (bound * (1 + 1e-9) < threshold()) continue;
      lifts ??= new Lifts(space, shape, frame);
      space.kernels.combine(panel, scale, panel, 0, d);
      lifts.lift(panel);
      await consume(first, lifts.read(Math.min(COLUMNS, count - first)));
      await checkpoint(work);
    }
    const plancherel = d / Number(factorial(shapeSize(shape)));
    return space.doubles(squares, count).map((square) => plancherel * square);
  });
}

/** Σ α · c √(d/m) · u_π wᵀ over consecutive rows of coefficients, as a matrix for `Fourier.add`. */
export function synthesisMatrix(
  basis: YoungBasis,
  frame: Frame,
  firstVector: number,
  values: Float64Array,
  work: WorkOptions,
): Promise<Float64Array> {
  return withWorkspace(async (space) => {
    const { kernels } = space;
    const d = basis.size;
    const lifts = new Lifts(space, basis.shape, frame);
    const count = values.length / lifts.count;
    const [sumsRow, matrixRow] = [8 * padded(count), 8 * padded(d)];
    const sums = space.allocate(d * sumsRow);
    const panel = space.allocate(d * ROW);
    for (let first = 0; first < count; first += COLUMNS) {
      space.doubles(panel, d * COLUMNS).fill(0);
      lifts.unlift(values.subarray(first * lifts.count, (first + COLUMNS) * lifts.count), panel);
      kernels.combine(panel, coefficientScale(basis, frame), panel, 0, d);
      kernels.copyRows(sums + 8 * first, sumsRow, panel, ROW, d);
      await checkpoint(work);
    }
    const vectors = space.upload(basis.panels);
    const width = basis.panels.length / d;
    const slice = space.zeros(width * COLUMNS);
    const matrix = space.allocate(d * matrixRow);
    for (let t = 0; t < d; t += COLUMNS) {
      for (let first = 0; first < width; first += COLUMNS) {
        kernels.transpose(
          slice + first * ROW,
          ROW,
          vectors + 8 * first * d + t * ROW,
          ROW,
          Math.min(COLUMNS, d - t),
          COLUMNS,
        );
      }
      kernels.multiply(
        matrix + 8 * t,
        matrixRow,
        sums,
        sumsRow,
        8,
        slice + firstVector * ROW,
        ROW,
        d,
        count,
        COLUMNS,
      );
      await checkpoint(work);
    }
    return space.doubles(matrix, d * padded(d)).slice();
  });
}
