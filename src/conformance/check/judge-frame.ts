// Judges eigenvectors, coefficients and syntheses, allowing each free choice unless `strict`.
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import type { Assertions } from '../../../properties/support/trial.js';
import { liftingsOf } from '../../algebra/liftings.js';
import type { Frame } from '../../combinatorics/tabloids.js';
import { groupEigenvalues } from '../../engine/conventions.js';
import type { Space } from '../../engine/engine.js';
import { dot } from '../../engine/vectors.js';
import { liftingList, type AnyLifting } from '../groups.js';
import { norm } from './definitions.js';
import { Layout, type Rows } from './layout.js';
import type { Expectation } from './model.js';
import { blaming, type Exchange, type Probe } from './probe.js';
import type { Answer, Request } from './protocol.js';
import { eigenvalueScale } from './setting.js';

export type RowAnswer = Answer<'analyze'> | Answer<'eigenvectors'>;

/** An answer with a row for each eigenvector, in the standard order. `scale` is the natural size of its entries. */
function standardRows(
  request: Request,
  answer: RowAnswer,
  { tolerance }: Assertions,
): {
  layout: Layout;
  rows: number[][];
  frame: Frame;
  own?: readonly AnyLifting[];
  name: string;
  scale: number;
} {
  const { shape } = request as Request<'analyze' | 'eigenvectors'>;
  const frame = 'frame' in request ? request.frame : 'full';
  const [own, values, name] =
    'vectors' in answer
      ? [answer.tabloids, answer.vectors, 'eigenvector']
      : [answer.liftings, answer.coefficients, 'the coefficients of eigenvector'];
  const layout = new Layout(shape, frame, answer.eigenvalues, own, tolerance);
  const scale = 'signal' in request ? norm(request.signal) : 1;
  return {
    layout,
    rows: layout.toStandard(values, 'vectors' in answer ? 'the vectors' : 'the coefficients'),
    frame,
    own,
    name,
    scale,
  };
}

/** The orthogonal Q that brings Q · expected closest to actual. For one row it is a sign. */
function bestRotation(actual: Rows, expected: Rows): Matrix {
  const overlap = new Matrix(actual.map((row) => expected.map((other) => dot(row, other))));
  if (overlap.rows === 1) return new Matrix([[overlap.get(0, 0) < 0 ? -1 : 1]]);
  // The decomposition would not end on entries so wild that their squares overflow.
  if (!Number.isFinite(overlap.norm())) return Matrix.eye(overlap.rows);
  const { leftSingularVectors, rightSingularVectors } = new SingularValueDecomposition(overlap);
  return leftSingularVectors.mmul(rightSingularVectors.transpose());
}

/** For each space, by how much its tolerance grows: rounding turns a vector by about the error over the nearest gap. */
function sensitivities(spaces: readonly Space[], scale: number): number[] {
  return spaces.map(({ eigenvalue }, i) => {
    const gaps = [spaces[i - 1], spaces[i + 1]].map((next) =>
      Math.abs((next?.eigenvalue ?? Infinity) - eigenvalue),
    );
    return Math.max(1, scale / (100 * Math.min(...gaps)));
  });
}

/** All the answers must match after one change of basis within each eigenspace. Returns that change. */
export function judgeRows(
  probe: Pick<Probe, 'shape' | 'operator' | 'requests'>,
  answers: readonly RowAnswer[],
  expected: readonly RowAnswer[],
  check: Assertions,
  strict: boolean,
): { change: Matrix; allowance: number } {
  const scale = eigenvalueScale(probe);
  const parts = probe.requests.map((request, i) =>
    blaming(request, () => {
      const [got, wanted] = [
        standardRows(request, answers[i], check),
        standardRows(request, expected[i], check),
      ];
      check.near(got.layout.eigenvalues, wanted.layout.eigenvalues, scale, 'the eigenvalues');
      if (strict && got.own) {
        const [standard, { format }] = [liftingList(probe.shape, got.frame), liftingsOf(probe.shape)];
        check.equal(got.own.map(format), standard.map(format), 'the liftings, strictly');
      }
      return { request, got, wanted };
    }),
  );
  const { eigenvalues } = parts[0].wanted.layout;
  // A program may choose its basis in a cluster as if that were one space, so long as each eigenvalue is right.
  const spaces = groupEigenvalues(eigenvalues, (strict ? 1e-11 : 1e-9) * scale);
  const allowances = sensitivities(spaces, scale);
  const change = Matrix.zeros(eigenvalues.length, eigenvalues.length);
  let first = 0;
  for (const [space, { eigenvalue, multiplicity }] of spaces.entries()) {
    const block = (rows: Rows): Rows => rows.slice(first, first + multiplicity);
    // The last answer is the one that shows the basis most plainly, so the others are held to it.
    const { got: shown, wanted: standard } = parts[parts.length - 1];
    const unit = (rows: Rows): Rows => block(rows).map((row) => row.map((value) => value / standard.scale));
    const eased =
      allowances[space] > 1.05
        ? `; as another is close, errors are divided by ${allowances[space].toPrecision(2)}`
        : '';
    const rotation = strict ? Matrix.eye(multiplicity) : bestRotation(unit(shown.rows), unit(standard.rows));
    for (const { request, got, wanted } of [parts[parts.length - 1], ...parts.slice(0, -1)]) {
      const turned = rotation.mmul(new Matrix(block(wanted.rows) as number[][]));
      block(got.rows).forEach((row, k) => {
        const what = `${got.name} ${first + k + 1} (λ = ${eigenvalue.toPrecision(6)}${eased})`;
        blaming(request, () => check.near(row, turned.getRow(k), wanted.scale * allowances[space], what));
      });
    }
    change.setSubMatrix(rotation, first, first);
    first += multiplicity;
  }
  return { change, allowance: Math.max(...allowances) };
}

/** Coefficients mean what the implementation's analysis means by them, so they are put into the standard basis first. */
export async function judgeSynthesis(
  { probe, answers: [signal, shown] }: Exchange,
  expected: Expectation,
  check: Assertions,
  strict: boolean,
): Promise<void> {
  const [request, analysis] = probe.requests as [Request<'synthesize'>, Request];
  const { change, allowance } = judgeRows(
    { ...probe, requests: [analysis] },
    [shown as RowAnswer],
    [expected.answers[1] as RowAnswer],
    check,
    strict,
  );
  const { layout } = standardRows(analysis, shown as RowAnswer, check);
  const coefficients = layout.toStandard(request.coefficients, 'the coefficients');
  const wanted = await expected.synthesize(
    change.transpose().mmul(new Matrix(coefficients)).to2DArray(),
    request.frame,
  );
  check.near(signal as number[], wanted, allowance * norm(coefficients.flat()), 'the signal');
}
