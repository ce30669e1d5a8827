// Applies the basis rule of ../../conventions.ts to eigenvectors in Young's form, where the entry of w at the
// tabloid μ is √(d/m) ⟨u_μ, w⟩.
import { latticeNode } from '../../../combinatorics/branching.js';
import { range } from '../../../combinatorics/integers.js';
import { shapeSize, tabloidCount, type Shape } from '../../../combinatorics/partitions.js';
import { adjacentWord } from '../../../combinatorics/permutations.js';
import { reducedLiftings, reduceLifting, rowWord, tabloidIndexer } from '../../../combinatorics/tabloids.js';
import { checkpoint, type WorkOptions } from '../../../combinatorics/work.js';
import { canonicalRotation, vectorCount } from '../../conventions.js';
import { RowProgram } from '../../kernels/row-programs.js';
import { COLUMNS, ROW, type Workspace } from '../../kernels/workspace.js';
import { linearCombination } from '../../vectors.js';
import { Lifts } from '../lifts.js';
import { appendWord } from '../orthogonal-form.js';
import { readVector, vectorStart, writeVector, type YoungBasis } from './young-basis.js';

/** u_μ for the last tabloid, which has the largest elements in its first row, and so on down. */
function lastTabloidVector(space: Workspace, shape: Shape): Float64Array {
  const node = latticeNode(shape);
  let top = shapeSize(shape);
  const sigma = shape.flatMap((part) => range(top - part + 1, (top -= part) + part));
  const mixes = appendWord(new RowProgram(), node, adjacentWord(sigma)).load(space);
  const panel = space.zeros(node.dimension * COLUMNS);
  space.doubles(panel + (node.dimension - 1) * ROW, 1)[0] = 1;
  space.kernels.mixRows(...mixes, panel);
  return space.doubles(panel, node.dimension * COLUMNS).filter((_, i) => i % COLUMNS === 0);
}

/**
 * The reduced liftings in the order in which the rule meets them, with the sign at that first meeting. The other
 * tabloids repeat one of these up to sign, so the rule passes over them.
 */
function meetingOrder(shape: Shape): { lifting: number; sign: number }[] {
  const indexOf = tabloidIndexer(shape);
  return reducedLiftings(shape)
    .map((rows, lifting) => {
      const last = rows.toSorted((a, b) => b.length - a.length || b[0] - a[0]);
      return { lifting, sign: reduceLifting(last).sign, index: indexOf(rowWord(last)) };
    })
    .sort((a, b) => b.index - a.index);
}

/** Gives a simple eigenvector its sign from the last tabloid. False if its entry there is too small to say. */
function orient({ size, panels }: YoungBasis, vector: number, last: Float64Array): boolean {
  const start = vectorStart(size, vector);
  let entry = 0;
  for (let t = 0; t < size; t++) entry += last[t] * panels[start + t * COLUMNS];
  if (entry < 0) for (let t = 0; t < size; t++) panels[start + t * COLUMNS] *= -1;
  return Math.abs(entry) >= 1e-8 / Math.sqrt(size);
}

/** Rewrites the vectors of a basis in place. */
export async function makeCanonical(
  space: Workspace,
  basis: YoungBasis,
  work: WorkOptions,
): Promise<YoungBasis> {
  const { shape, size: d, spaces } = basis;
  const last = lastTabloidVector(space, shape);
  const unsettled = spaces
    .map(({ multiplicity }, index) => ({ multiplicity, first: vectorCount(spaces.slice(0, index)) }))
    .filter(({ multiplicity, first }) => multiplicity > 1 || !orient(basis, first, last));
  if (unsettled.length === 0) return basis;

  const m = Number(tabloidCount(shape));
  const order = meetingOrder(shape);
  const lifts = new Lifts(space, shape, 'reduced');
  const panel = space.zeros(d * COLUMNS);
  for (const { multiplicity, first } of unsettled) {
    const vectors = range(first, first + multiplicity - 1).map((vector) => readVector(basis, vector));
    const lifted = new Float64Array(multiplicity * lifts.count);
    for (let done = 0; done < multiplicity; done += COLUMNS) {
      const batch = vectors.slice(done, done + COLUMNS);
      batch.forEach((entries, column) =>
        writeVector({ ...basis, panels: space.doubles(panel, d * COLUMNS) }, column, entries),
      );
      lifts.lift(panel);
      lifted.set(lifts.read(batch.length), done * lifts.count);
    }
    const rotation = await canonicalRotation(
      multiplicity,
      m,
      order.length,
      (step) => {
        const { lifting, sign } = order[step];
        return new Float64Array(multiplicity).map(
          (_, k) => sign * Math.sqrt(d / m) * lifted[k * lifts.count + lifting],
        );
      },
      work,
    );
    rotation.forEach((weights, k) => writeVector(basis, first + k, linearCombination(weights, vectors)));
    await checkpoint(work);
  }
  return basis;
}
