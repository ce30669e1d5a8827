// Checks what callers ask of an engine and fills in the defaults.
import { checkInteger, InputError } from '../combinatorics/errors.js';
import {
  checkShape,
  compareShapes,
  formatShape,
  partitions,
  shapeSize,
  type Shape,
} from '../combinatorics/partitions.js';
import { frameLiftingCount, type Frame } from '../combinatorics/tabloids.js';
import { vectorCount } from './conventions.js';
import type { AtomId, FrameOptions, Selection, ShapeCoefficients, Space, SpectrumOptions } from './engine.js';

/** The shapes asked for, in decreasing lexicographic order, each once. */
export function selectedShapes(n: number, { shapes }: Selection): Shape[] {
  if (shapes === undefined) return partitions(n);
  for (const shape of shapes) checkShape(shape, n);
  return shapes
    .toSorted(compareShapes)
    .filter((shape, i, all) => i === 0 || compareShapes(shape, all[i - 1]) !== 0);
}

/** How many distinct eigenvalues to keep; Infinity for all. */
export function eigenvalueLimit({ eigenvalues = Infinity }: SpectrumOptions): number {
  if (eigenvalues !== Infinity) checkInteger(eigenvalues, 'the number of eigenvalues', 1);
  return eigenvalues;
}

export function selectedFrame({ frame = 'reduced' }: FrameOptions): Frame {
  if (frame !== 'reduced' && frame !== 'full')
    throw new InputError(`the frame is "reduced" or "full", not "${String(frame)}"`);
  return frame;
}

/** The position, from 0, of an atom's eigenvector among its shape's. */
export function vectorIndex(spaces: readonly Space[], { space, k }: AtomId): number {
  checkInteger(space, "the atom's space", 1, spaces.length);
  checkInteger(k, "the atom's k", 1, spaces[space - 1].multiplicity);
  return vectorCount(spaces.slice(0, space - 1)) + k - 1;
}

/** Checks coefficients that are to be synthesised, and returns their n. */
export function checkCoefficients(coefficients: readonly ShapeCoefficients[]): number {
  if (coefficients.length === 0)
    throw new InputError('synthesis needs the coefficients of at least one shape');
  const n = shapeSize(coefficients[0].shape);
  for (const block of coefficients) {
    const { shape, spaces, values } = block;
    checkShape(shape, n);
    const expected = vectorCount(spaces) * Number(frameLiftingCount(shape, selectedFrame(block)));
    if (values.length !== expected) {
      throw new InputError(
        `shape ${formatShape(shape)} needs ${expected} coefficients, not ${values.length}`,
      );
    }
    for (let i = 0; i < values.length; i++) {
      if (!Number.isFinite(values[i]))
        throw new InputError(`coefficient ${i + 1} of shape ${formatShape(shape)} is ${values[i]}`);
    }
  }
  return n;
}
