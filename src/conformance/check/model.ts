// What an implementation that departs from the definitions in a given way would answer. Verdicts never rest on this.
import { graphFor, repeatedEigenvalues } from '../../../properties/support/measures.js';
import { shapeSize } from '../../combinatorics/partitions.js';
import { lexIndex } from '../../combinatorics/permutations.js';
import { liftings, reduceLifting } from '../../combinatorics/tabloids.js';
import { totalWeight } from '../../engine/conventions.js';
import type { Engine } from '../../engine/engine.js';
import { character } from '../../exact/characters.js';
import { kostkaNumber } from '../../exact/kostka.js';
import { analysis, fourierMatrix, projection, synthesis } from './definitions.js';
import type { Rows } from './layout.js';
import type { Departure } from './mistakes.js';
import type { Expectation, Probe } from './probes.js';
import type { Answer, Request } from './protocol.js';

/** A probe's requests and the answers to them. */
export interface Exchange {
  readonly probe: Probe;
  readonly answers: readonly Answer[];
}

const scaled = (rows: Rows, factor: number): number[][] =>
  rows.map((row) => row.map((value) => factor * value));

/** The probe as the model takes it, and what it would answer. */
export async function modelled(
  { probe, answers }: Exchange,
  departure: Departure,
  engine: Engine,
): Promise<{ probe: Probe; expected: Expectation }> {
  const shape = departure.shape?.(probe.shape) ?? probe.shape;
  const n = shapeSize(shape);
  const taken = { ...probe, shape, requests: probe.requests.map((request) => ({ ...request, shape })) };
  const [first] = taken.requests;
  if (first.op === 'character' || first.op === 'kostka') {
    const pair = [shape, first.op === 'character' ? first.cycleType : first.content];
    const [a, b] = departure.exchangesArguments ? pair.reverse() : pair;
    return {
      probe: taken,
      expected: { answers: [(first.op === 'character' ? character : kostkaNumber)(a, b)] },
    };
  }

  const { spaces, vectors: rows } = await engine.eigenvectors(shape, { graph: probe.graph });
  const right = { eigenvalues: repeatedEigenvalues(spaces), vectors: rows.map((row) => [...row]) };
  const basis = departure.basis?.(right, shape, totalWeight(graphFor(shape, probe.graph))) ?? right;
  const rising = [...basis.eigenvalues.keys()].sort((a, b) => basis.eigenvalues[a] - basis.eigenvalues[b]);
  const [eigenvalues, vectors] = [
    rising.map((k) => basis.eigenvalues[k]),
    rising.map((k) => basis.vectors[k]),
  ];
  const read = (signal: readonly number[]): readonly number[] => {
    const values = [...signal];
    departure.reads?.(n).forEach((ranking, position) => (values[lexIndex(ranking)] = signal[position]));
    return values;
  };

  const answer = (request: Request, index: number): Answer | undefined => {
    if (request.op === 'spectrum') return eigenvalues;
    if (request.op === 'eigenvectors') return { eigenvalues, vectors: scaled(vectors, 1) };
    if (request.op === 'project') return projection(read(request.signal), request.lifting);
    if (request.op === 'fourier') {
      return scaled(
        fourierMatrix(right.vectors, shape, read(request.signal)),
        departure.fourierFactor?.(shape) ?? 1,
      );
    }
    if (request.op !== 'analyze') return undefined;
    const { frame } = request;
    const coefficients = scaled(
      analysis(vectors, shape, frame, read(request.signal)),
      departure.frameFactor?.(shape, frame) ?? 1,
    );
    if (!departure.unsignedIn?.includes(frame)) return { eigenvalues, coefficients };
    const own = frame === 'reduced' ? (answers[index] as Answer<'analyze'>).liftings : undefined;
    const signs = new Map(
      (own ?? [])
        .map((lifting) => reduceLifting(lifting.map((row) => row.toSorted((a, b) => a - b))))
        .map(({ lifting, sign }) => [String(lifting), sign]),
    );
    const lost = liftings(shape, frame).map(
      (lifting) => signs.get(String(lifting)) ?? reduceLifting(lifting).sign,
    );
    return { eigenvalues, coefficients: coefficients.map((row) => row.map((value, j) => lost[j] * value)) };
  };
  const synthesize = (coefficients: Rows): readonly number[] => {
    const values = synthesis(
      vectors,
      shape,
      'reduced',
      scaled(coefficients, departure.frameFactor?.(shape, 'reduced') ?? 1),
    );
    return departure.writes?.(n).map((ranking) => values[lexIndex(ranking)]) ?? values;
  };
  return { probe: taken, expected: { answers: taken.requests.map(answer), synthesize } };
}
