// Mistakes that take too many forms to model. Each is known by a sign that every failing answer must show.
import {
  eigenvalueScale,
  graphFor,
  maxSize,
  projectionOnto,
  repeatedEigenvalues,
} from '../../../properties/support/measures.js';
import { dominates, partitions, shapeSize, tabloidCount } from '../../combinatorics/partitions.js';
import { liftings, rowWord, tabloidIndexer } from '../../combinatorics/tabloids.js';
import type { Engine } from '../../engine/engine.js';
import { fourierInvariants } from './fourier-invariants.js';
import { Layout, type Rows } from './layout.js';
import type { Exchange } from './model.js';
import type { Answer } from './protocol.js';

export interface Symptom {
  readonly id: string;
  readonly text: string;
  shows(exchange: Exchange, engine: Engine, tolerance: number): Promise<boolean>;
}

function eigenvaluesIn({ probe, answers }: Exchange): readonly number[] | undefined {
  const holder = answers.find((answer) => typeof answer === 'object' && 'eigenvalues' in answer);
  return probe.op === 'spectrum' ? (answers[0] as number[]) : holder?.eigenvalues;
}

function isAmong(values: readonly number[], others: readonly number[], slack: number): boolean {
  return values.every((value) => others.some((other) => Math.abs(value - other) <= slack));
}

/** The eigenvectors as the answers show them, and on which tabloids: directly, or as the coefficients of the first ranking. */
function vectorsIn({ probe, answers }: Exchange): { rows: number[][]; positions: number[] } | undefined {
  const { shape, requests } = probe;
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
    rows: new Layout(shape, frame, answer.eigenvalues, own).toStandard(values, 'the rows'),
    positions: liftings(shape, frame).map(rowWord).map(tabloidIndexer(shape)),
  };
}

export const SYMPTOMS: readonly Symptom[] = [
  {
    id: 'non-orthogonal-basis',
    text: "The representation is the right one, but its basis is not orthonormal, as in Young's seminormal or natural form. Use his orthogonal form.",
    async shows({ probe, answers }, _, tolerance) {
      if (probe.op !== 'fourier') return false;
      const expected = probe.expected().answers as readonly Rows[];
      const size = expected[0].length;
      const [got, wanted] = [answers as readonly Rows[], expected].map((side) =>
        fourierInvariants(side, size),
      );
      return (
        maxSize(got.relations) > tolerance * size &&
        maxSize(got.traces.map((trace, i) => trace - wanted.traces[i])) < 100 * tolerance * size
      );
    },
  },
  {
    id: 'multiplicities',
    text: 'A repeated eigenvalue is merged or lost. The distinct values are right, but each must come as often as it occurs, with that many vectors.',
    async shows(exchange, engine, tolerance) {
      const { shape, graph } = exchange.probe;
      const [given, own] = [
        eigenvaluesIn(exchange),
        repeatedEigenvalues(await engine.spectrum(shape, { graph })),
      ];
      const slack = tolerance * eigenvalueScale(graphFor(shape, graph));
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
    async shows(exchange, engine, tolerance) {
      const { shape, graph } = exchange.probe;
      const given = eigenvaluesIn(exchange);
      const { spaces, vectors } = await engine.eigenvectors(shape, { graph });
      const whole: number[] = [];
      for (const upper of partitions(shapeSize(shape)).filter((other) => dominates(other, shape))) {
        whole.push(...repeatedEigenvalues(await engine.spectrum(upper, { graph })));
      }
      const slack = tolerance * eigenvalueScale(graphFor(shape, graph));
      if (given === undefined || !isAmong(given, whole, slack)) return false;
      if (given.length > vectors.length || !isAmong(given, repeatedEigenvalues(spaces), slack)) return true;
      const shown = vectorsIn(exchange);
      if (shown === undefined) return false;
      const stretch = Math.sqrt(Number(tabloidCount(shape)) / shown.positions.length);
      const module = vectors.map((vector) =>
        Float64Array.from(shown.positions, (vertex) => stretch * vector[vertex]),
      );
      // Only a vector of a shared eigenvalue can be an eigenvector and still lie outside.
      const rising = given.toSorted((a, b) => a - b);
      const copies = (values: readonly number[], k: number): number =>
        values.filter((value) => Math.abs(value - rising[k]) <= slack).length;
      const isShared = (k: number): boolean => copies(whole, k) > copies(given, k);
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
