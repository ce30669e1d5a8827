// Compares a probe's answers with the expected ones, allowing each free choice unless `strict`.
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { eigenvalueScale, graphFor } from '../../../properties/support/measures.js';
import { Assertions } from '../../../properties/support/trial.js';
import { formatTabloid, liftings, type Frame, type Tabloid } from '../../combinatorics/tabloids.js';
import { groupEigenvalues } from '../../engine/conventions.js';
import { dot, sumOfSquares } from '../../engine/vectors.js';
import { fourierInvariants } from './fourier-invariants.js';
import { Layout, type Rows } from './layout.js';
import type { Expectation, Probe } from './probes.js';
import type { Answer, Request } from './protocol.js';

export interface Standard {
  readonly tolerance: number;
  readonly strict: boolean;
}

type RowAnswer = Answer<'analyze'> | Answer<'eigenvectors'>;
const norm = (values: readonly number[]): number => Math.sqrt(sumOfSquares(values)) || 1;

/** An answer with a row for each eigenvector, in the standard order. `scale` is the natural size of its entries. */
function standardRows(
  request: Request,
  answer: RowAnswer,
): { layout: Layout; rows: number[][]; frame: Frame; own?: readonly Tabloid[]; name: string; scale: number } {
  const { shape } = request;
  const frame = 'frame' in request ? request.frame : 'full';
  const [own, values, name] =
    'vectors' in answer
      ? [answer.tabloids, answer.vectors, 'eigenvector']
      : [answer.liftings, answer.coefficients, 'the coefficients of eigenvector'];
  const layout = new Layout(shape, frame, answer.eigenvalues, own);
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
  const { leftSingularVectors, rightSingularVectors } = new SingularValueDecomposition(overlap);
  return leftSingularVectors.mmul(rightSingularVectors.transpose());
}

/** Rounding turns an eigenvector by about the error in the matrix over the gap to the next eigenvalue. */
function sensitivity(eigenvalues: readonly number[], scale: number): number {
  const gaps = groupEigenvalues(eigenvalues, 1e-11 * scale).map(
    ({ eigenvalue }, i, all) => (all[i + 1]?.eigenvalue ?? Infinity) - eigenvalue,
  );
  return Math.max(1, scale / (100 * Math.min(...gaps)));
}

/** All the answers must match after one change of basis within each eigenspace. Returns that change. */
function judgeRows(
  probe: Pick<Probe, 'shape' | 'graph' | 'requests'>,
  answers: readonly RowAnswer[],
  expected: readonly RowAnswer[],
  check: Assertions,
  strict: boolean,
): Matrix {
  const scale = eigenvalueScale(graphFor(probe.shape, probe.graph));
  const parts = answers.map((answer, i) => ({
    got: standardRows(probe.requests[i], answer),
    wanted: standardRows(probe.requests[i], expected[i]),
  }));
  for (const { got, wanted } of parts) {
    check.near(got.layout.eigenvalues, wanted.layout.eigenvalues, scale, 'the eigenvalues');
    if (strict && got.own) {
      check.equal(
        got.own.map(formatTabloid),
        liftings(probe.shape, got.frame).map(formatTabloid),
        'the liftings, strictly',
      );
    }
  }
  const { eigenvalues } = parts[0].wanted.layout;
  const allowance = sensitivity(eigenvalues, scale);
  const change = Matrix.zeros(eigenvalues.length, eigenvalues.length);
  let first = 0;
  for (const { eigenvalue, multiplicity } of groupEigenvalues(eigenvalues, 1e-11 * scale)) {
    const block = (rows: Rows): Rows => rows.slice(first, first + multiplicity);
    const joined = (side: 'got' | 'wanted'): Rows =>
      block(
        eigenvalues.map((_, k) =>
          parts.flatMap((part) => part[side].rows[k].map((value) => value / part[side].scale)),
        ),
      );
    const rotation = strict ? Matrix.eye(multiplicity) : bestRotation(joined('got'), joined('wanted'));
    for (const { got, wanted } of parts) {
      const turned = rotation.mmul(new Matrix(block(wanted.rows).map((row) => [...row])));
      block(got.rows).forEach((row, k) =>
        check.near(
          row,
          turned.getRow(k),
          wanted.scale * allowance,
          `${got.name} ${first + k + 1} (λ = ${eigenvalue.toPrecision(6)})`,
        ),
      );
    }
    change.setSubMatrix(rotation, first, first);
    first += multiplicity;
  }
  return change;
}

/** Coefficients mean what the implementation's analysis means by them, so they are put into the standard basis first. */
function judgeSynthesis(
  probe: Probe,
  [signal, shown]: readonly Answer[],
  expected: Expectation,
  check: Assertions,
  strict: boolean,
): void {
  const [request, analysis] = probe.requests as [Request<'synthesize'>, Request];
  const wanted = expected.answers[1] as RowAnswer;
  const change = judgeRows({ ...probe, requests: [analysis] }, [shown as RowAnswer], [wanted], check, strict);
  const coefficients = standardRows(analysis, shown as RowAnswer).layout.toStandard(
    request.coefficients,
    'the coefficients',
  );
  const allowance = sensitivity(
    wanted.eigenvalues.toSorted((a, b) => a - b),
    eigenvalueScale(graphFor(probe.shape, probe.graph)),
  );
  const standard = change.transpose().mmul(new Matrix(coefficients)).to2DArray();
  check.near(
    signal as number[],
    expected.synthesize?.(standard) ?? [],
    allowance * norm(coefficients.flat()),
    'the signal',
  );
}

function judgeFourier(
  { requests }: Probe,
  answers: readonly Rows[],
  expected: readonly Rows[],
  check: Assertions,
): void {
  const size = expected[0].length;
  const [got, wanted] = [answers, expected].map((side) => fourierInvariants(side, size));
  const signalSize = Math.max(norm((requests[0] as Request<'fourier'>).signal), norm(expected[0].flat()));
  check.near(
    got.relations,
    wanted.relations,
    size,
    'how far the transforms of the single swaps are from symmetric matrices with the Coxeter relations',
  );
  check.near(got.traces, wanted.traces, size, 'the traces of the representation that those generate');
  check.near(
    got.products,
    wanted.products,
    size * signalSize,
    "the transform's inner product with each ρ(σ)",
  );
}

/** Throws a Violation, or returns the worst relative error. */
export function judge(
  probe: Probe,
  answers: readonly Answer[],
  expected: Expectation,
  { tolerance, strict }: Standard,
): number {
  const check = new Assertions(tolerance);
  const [request, got, wanted] = [probe.requests[0], answers[0], expected.answers[0]];
  if (request.op === 'character' || request.op === 'kostka') check.equal(got, wanted, 'the value');
  else if (request.op === 'spectrum') {
    const [a, b] = [got, wanted].map((values) => (values as number[]).toSorted((x, y) => x - y));
    check.near(a, b, eigenvalueScale(graphFor(probe.shape, probe.graph)), 'the eigenvalues');
  } else if (request.op === 'project') {
    check.near(got as number[], wanted as number[], norm(request.signal), 'the projection');
  } else if (request.op === 'fourier') {
    judgeFourier(probe, answers as readonly Rows[], expected.answers as readonly Rows[], check);
  } else if (request.op === 'synthesize') judgeSynthesis(probe, answers, expected, check, strict);
  else judgeRows(probe, answers as RowAnswer[], expected.answers as RowAnswer[], check, strict);
  return check.worstError;
}
