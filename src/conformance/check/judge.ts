// Compares a probe's answers with the expected ones.
import { maxSize } from '../../../properties/support/measures.js';
import { Assertions, Violation } from '../../../properties/support/trial.js';
import type { Tableau } from '../../combinatorics/tableaux.js';
import { norm } from './definitions.js';
import { judgeRows, judgeSynthesis, type RowAnswer } from './judge-frame.js';
import type { Rows } from './layout.js';
import { judgeFourier, judgeInverseFourier, shownMatrices } from './matrices/fourier.js';
import { judgeRepresentation, type Yardstick } from './matrices/representation.js';
import type { Expectation } from './model.js';
import type { Exchange } from './probe.js';
import type { Conventions, Op, Request } from './protocol.js';
import { eigenvalueScale } from './setting.js';

export interface Standard {
  readonly tolerance: number;
  /** Demand the standard signs, bases of eigenspaces and liftings. */
  readonly strict: boolean;
  readonly conventions: Conventions;
}

type Judge = (exchange: Exchange, expected: Expectation, terms: Standard & Yardstick) => unknown;

const judgeInteger: Judge = ({ answers }, expected, { check }) =>
  check.equal(answers[0], expected.answers[0], 'the value');

const judgeVectors: Judge = ({ probe, answers }, expected, { check, strict }) =>
  judgeRows(probe, answers as RowAnswer[], expected.answers as RowAnswer[], check, strict);

const judgeTableaux: Judge = ({ probe, answers }, expected) => {
  const wanted = new Set((expected.answers[0] as Tableau[]).map((tableau) => JSON.stringify(tableau)));
  const given = answers[0] as Tableau[];
  const counts =
    given.length === wanted.size ? '' : `; the list has ${given.length}, and should have ${wanted.size}`;
  const missing = new Set(wanted);
  for (const rows of given) {
    // A single row may come as a flat list, which reads as a column.
    const text = JSON.stringify(probe.shape.length === 1 ? [rows.flat()] : rows);
    if (missing.delete(text)) continue;
    throw new Violation(
      `${text} is ${wanted.has(text) ? 'listed twice' : 'not a column-strict tableau of this shape and content'}${counts}`,
    );
  }
  for (const text of missing) throw new Violation(`${text} is missing${counts}`);
};

const JUDGES: Readonly<Record<Op, Judge>> = {
  character: judgeInteger,
  kostka: judgeInteger,
  dimension: judgeInteger,
  tableaux: judgeTableaux,
  spectrum({ probe, answers }, expected, { check }) {
    const [got, wanted] = [answers[0], expected.answers[0]].map((values) =>
      (values as number[]).toSorted((x, y) => x - y),
    );
    check.near(got, wanted, eigenvalueScale(probe), 'the eigenvalues');
  },
  project({ probe, answers }, expected, { check }) {
    const wanted = expected.answers[0] as number[];
    const scale = Math.max(norm((probe.requests[0] as Request<'project'>).signal), maxSize(wanted));
    check.near(answers[0] as number[], wanted, scale, 'the projection');
  },
  eigenvectors: judgeVectors,
  analyze: judgeVectors,
  synthesize: (exchange, expected, { check, strict }) => judgeSynthesis(exchange, expected, check, strict),
  representation: (exchange, _, terms) =>
    judgeRepresentation(exchange.probe.shape, shownMatrices(exchange), terms),
  fourier: (exchange, expected, terms) =>
    judgeFourier(exchange, expected.answers[0] as Rows, terms, terms.conventions.basis === 'orthogonal'),
  inverseFourier: (exchange, expected, terms) =>
    judgeInverseFourier(exchange, expected.invert, terms, terms.conventions.basis === 'orthogonal'),
};

/** Throws a Violation, or returns the worst relative error, which is null if nothing was compared in doubles. */
export async function judge(
  answers: Exchange['answers'],
  expected: Expectation,
  standard: Standard,
): Promise<number | null> {
  const { probe, isReversed } = expected;
  const check = new Assertions(standard.tolerance);
  await JUDGES[probe.op]({ probe, answers }, expected, { ...standard, check, isReversed });
  return JUDGES[probe.op] === judgeInteger || check.assertions === 0 ? null : check.worstError;
}
