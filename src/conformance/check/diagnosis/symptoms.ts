// Mistakes that take too many forms to model. Each is known by a sign that every failing answer must show.
import { maxSize, projectionOnto, repeatedEigenvalues } from '../../../../properties/support/measures.js';
import { groupOf, sizeOf, type AnyShape } from '../../../algebra/groups.js';
import { factorial } from '../../../combinatorics/integers.js';
import { isShapePair } from '../../../combinatorics/shape-pairs.js';
import {
  dominates,
  partitions,
  shapeSize,
  tabloidCount,
  type Shape,
} from '../../../combinatorics/partitions.js';
import { liftings, rowWord, tabloidIndexer } from '../../../combinatorics/tabloids.js';
import type { Engine } from '../../../engine/engine.js';
import { kostkaNumber } from '../../../exact/kostka.js';
import { magnitude } from '../../../exact/rationals.js';
import type { Standard } from '../judge.js';
import { Layout } from '../layout.js';
import { modelled } from '../model.js';
import type { Exchange, Probe } from '../probe.js';
import { SPECTRAL_OPS, type Answer, type Op } from '../protocol.js';
import { eigenvalueScale } from '../setting.js';

export interface Symptom {
  readonly id: string;
  readonly text: string;
  readonly ops: readonly Op[];
  shows(exchange: Exchange, engine: Engine<AnyShape>, standard: Standard): Promise<boolean>;
}

function eigenvaluesIn({ probe, answers }: Exchange): readonly number[] | undefined {
  const holder = answers.find((answer) => typeof answer === 'object' && 'eigenvalues' in answer);
  return probe.op === 'spectrum' ? (answers[0] as number[]) : holder?.eigenvalues;
}

function isAmong(values: readonly number[], others: readonly number[], slack: number): boolean {
  return values.every((value) => others.some((other) => Math.abs(value - other) <= slack));
}

/** The eigenvectors as the answers show them, and on which tabloids: directly, or as the coefficients of the first ranking. */
function vectorsIn(
  { probe, answers }: Exchange,
  shape: Shape,
  tolerance: number,
): { rows: number[][]; positions: number[] } | undefined {
  const { requests } = probe;
  const at = requests.findLastIndex(
    (request) =>
      request.op === 'eigenvectors' ||
      (request.op === 'analyze' && request.signal.every((value, i) => value === Number(i === 0))),
  );
  if (at < 0) return undefined;
  const [request, answer] = [requests[at], answers[at] as Answer<'analyze'> | Answer<'eigenvectors'>];
  const frame = 'frame' in request ? request.frame : 'full';
  const [own, values] =
    'vectors' in answer ? [answer.tabloids, answer.vectors] : [answer.liftings, answer.coefficients];
  return {
    rows: new Layout(shape, frame, answer.eigenvalues, own, tolerance).toStandard(values, 'the rows'),
    positions: liftings(shape, frame).map(rowWord).map(tabloidIndexer(shape)),
  };
}

function integerSymptom(
  id: string,
  text: string,
  test: (got: bigint, wanted: bigint, probe: Probe) => boolean,
): Symptom {
  return {
    id,
    text,
    ops: ['character', 'kostka', 'dimension'],
    async shows(exchange, engine, { conventions }) {
      const { answers } = await modelled(exchange, conventions, engine);
      return test(exchange.answers[0] as bigint, answers[0] as bigint, exchange.probe);
    },
  };
}

/** The whole spectrum of a Schreier graph is listed, which is slow beyond this size. */
const MAX_SCHREIER_VERTICES = 50_000n;

export const SYMPTOMS: readonly Symptom[] = [
  ...[64, 32, 16].map((bits) =>
    integerSymptom(
      'overflow',
      `The wrong values are right modulo 2^${bits}: a ${bits}-bit integer has overflowed.`,
      (got, wanted) => [BigInt.asIntN, BigInt.asUintN].some((wrapped) => got === wrapped(bits, wanted)),
    ),
  ),
  ...[64, 32].map((bits) =>
    integerSymptom(
      'overflow',
      `The wrong values are n! over the product of the hooks, once both have overflowed a ${bits}-bit integer.`,
      (got, wanted, { op, shape }) => {
        if (op !== 'dimension') return false;
        const order = factorial(sizeOf(shape));
        return [BigInt.asUintN, BigInt.asIntN].some((wrapped) => {
          const hooks = wrapped(bits, order / wanted);
          return wrapped(bits, order) !== order && hooks !== 0n && got === wrapped(bits, order) / hooks;
        });
      },
    ),
  ),
  integerSymptom(
    'rounded-integer',
    'The wrong values are right to 12 digits, or for a character to 14 of its dimension: an integer has passed through a double. Keep it exact, and print every digit.',
    (got, wanted, { op, shape }) => {
      // The terms of a character cancel, and each may be as large as the dimension.
      const terms = op === 'character' ? groupOf(shape).dimension(shape) : 0n;
      const error = magnitude(got - wanted);
      return error * 10n ** 12n <= magnitude(wanted) || (terms > 2n ** 53n && error * 10n ** 14n <= terms);
    },
  ),
  {
    id: 'multiplicities',
    text: 'A repeated eigenvalue is merged or lost. The distinct values are right, but each must come as often as it occurs, with that many vectors.',
    ops: SPECTRAL_OPS,
    async shows(exchange, engine, { tolerance }) {
      const { shape, operator } = exchange.probe;
      const [given, own] = [
        eigenvaluesIn(exchange),
        repeatedEigenvalues(await engine.spectrum(shape, operator)),
      ];
      const slack = tolerance * eigenvalueScale(exchange.probe);
      return (
        given !== undefined &&
        given.length < own.length &&
        isAmong(given, own, slack) &&
        isAmong(own, given, slack)
      );
    },
  },
  {
    id: 'outside-specht',
    text: 'Eigenvectors lie outside the Specht module. The Schreier graph also has those of the dominating shapes, and they must be removed, also where an eigenvalue is shared.',
    ops: SPECTRAL_OPS,
    async shows(exchange, engine, { tolerance }) {
      const { shape, operator } = exchange.probe;
      const given = eigenvaluesIn(exchange);
      if (isShapePair(shape) || tabloidCount(shape) > MAX_SCHREIER_VERTICES) return false;
      const own = repeatedEigenvalues(await engine.spectrum(shape, operator));
      const whole: number[] = [];
      for (const upper of partitions(shapeSize(shape)).filter((other) => dominates(other, shape))) {
        const values = repeatedEigenvalues(await engine.spectrum(upper, operator));
        for (let copy = kostkaNumber(upper, shape); copy > 0n; copy--) whole.push(...values);
      }
      const slack = tolerance * eigenvalueScale(exchange.probe);
      const copies = (values: readonly number[], of: number): number =>
        values.filter((value) => Math.abs(value - of) <= slack).length;
      if (given === undefined || given.some((value) => copies(given, value) > copies(whole, value))) {
        return false;
      }
      if (given.length > own.length || !isAmong(given, own, slack)) return true;
      const shown = vectorsIn(exchange, shape, tolerance);
      if (shown === undefined) return false;
      const { vectors } = await engine.eigenvectors(shape, operator);
      const stretch = Math.sqrt(Number(tabloidCount(shape)) / shown.positions.length);
      const module = vectors.map((vector) =>
        Float64Array.from(shown.positions, (vertex) => stretch * vector[vertex]),
      );
      // Only a vector of a shared eigenvalue can be an eigenvector and still lie outside.
      const rising = given.toSorted((a, b) => a - b);
      const isShared = (k: number): boolean => copies(whole, rising[k]) > copies(given, rising[k]);
      const outside = shown.rows.flatMap((row, k) =>
        maxSize(projectionOnto(module, row).map((entry, i) => entry - row[i])) >
        100 * tolerance * maxSize(row)
          ? [k]
          : [],
      );
      return outside.length > 0 && outside.every(isShared);
    },
  },
];
