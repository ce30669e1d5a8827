// An outside implementation behind the engine interface, so that the claims can run on it.
import { repeatedEigenvalues } from '../../../properties/support/measures.js';
import type { Subject } from '../../../properties/support/subject.js';
import { Unsupported, Violation } from '../../../properties/support/trial.js';
import { factorial } from '../../combinatorics/integers.js';
import { formatShape, partitions, shapeSize, type Shape } from '../../combinatorics/partitions.js';
import type { Signal } from '../../combinatorics/signals.js';
import { formatTabloid, liftings, reduceLifting, shapeOf, type Frame } from '../../combinatorics/tabloids.js';
import { vectorCount } from '../../engine/conventions.js';
import { denseValues } from '../../engine/dense-values.js';
import { coefficientEnergy } from '../../engine/energies.js';
import type { Engine, GraphOptions, ShapeCoefficients, Space, SpectrumOptions } from '../../engine/engine.js';
import { fastEngine } from '../../engine/fast/engine.js';
import { statedOperator } from '../../engine/frame-operator.js';
import { selectedShapes, vectorIndex } from '../../engine/requests.js';
import { addMultiple } from '../../engine/vectors.js';
import type { ShapeTable } from '../../exact/strip-sums.js';
import { Layout, type Rows } from './layout.js';
import { declaresInverse, invertedSignal } from './model.js';
import type { Op } from './protocol.js';
import type { Session } from './session.js';
import { operatorFields } from './setting.js';

/** A signal travels as its n! values. */
const MAX_SIGNAL_N = 9;

export function remoteSubject(session: Session, tolerance: number): Subject {
  const own = fastEngine({ threads: 1 });
  const layouts = new Map<string, Layout>();
  const offers = (op: Op): boolean => session.hello.ops.includes(op);

  /** Between our signals and those of an implementation that takes each permutation for its inverse. */
  const translated = (op: Op, n: number, values: number[]): number[] =>
    declaresInverse(op, session.hello.conventions) ? invertedSignal('symmetric', n, values) : values;

  function valuesOf(signal: Signal, op: 'analyze' | 'project' | 'fourier'): number[] {
    session.require({ op, shape: [signal.n] });
    if (signal.n > MAX_SIGNAL_N) throw new Unsupported(`signals are sent only up to n = ${MAX_SIGNAL_N}`);
    return translated(op, signal.n, Array.from(denseValues(signal)));
  }

  /** Which eigenvalues are copies of one is no judgement for the implementation's precision, so the true pattern groups them. */
  async function spacesOf(
    shape: Shape,
    values: readonly number[],
    { eigenvalues, ...operator }: SpectrumOptions,
  ): Promise<Space[]> {
    const pattern = await own.spectrum(shape, statedOperator(operator));
    if (values.length !== vectorCount(pattern)) {
      throw new Violation(
        `${formatShape(shape)} has ${vectorCount(pattern)} eigenvalues, counting repeats, not ${values.length}`,
      );
    }
    const scale = 2 * Math.max(shapeSize(shape), ...repeatedEigenvalues(pattern));
    let first = 0;
    const spaces = pattern.map(({ multiplicity }) => {
      const copies = values.slice(first, (first += multiplicity));
      if (Math.max(...copies) - Math.min(...copies) > 2 * tolerance * scale) {
        throw new Violation(
          `${copies.join(', ')} should be one repeated eigenvalue of ${formatShape(shape)}`,
        );
      }
      return { eigenvalue: copies[0], multiplicity };
    });
    return spaces.slice(0, eigenvalues);
  }

  async function analyzeShape(
    shape: Shape,
    signal: readonly number[],
    frame: Frame,
    options: GraphOptions,
  ): Promise<{ layout: Layout; rows: Rows }> {
    const about = { shape, ...operatorFields({ shape, operator: options }), frame };
    const answer = await session.ask({ op: 'analyze', ...about, signal });
    const layout = new Layout(shape, frame, answer.eigenvalues, answer.liftings, tolerance);
    layouts.set(JSON.stringify(about), layout);
    return { layout, rows: layout.toStandard(answer.coefficients, 'the coefficients') };
  }

  /** Synthesis takes coefficients as analysis lays them out, so the layout is learnt from an analysis. */
  async function layoutOf(shape: Shape, frame: Frame, options: GraphOptions): Promise<Layout> {
    const known = layouts.get(
      JSON.stringify({ shape, ...operatorFields({ shape, operator: options }), frame }),
    );
    return (
      known ??
      (await analyzeShape(shape, valuesOf({ n: shapeSize(shape), ballots: [] }, 'analyze'), frame, options))
        .layout
    );
  }

  async function synthesizeShape(
    shape: Shape,
    frame: Frame,
    rows: Rows,
    options: GraphOptions,
  ): Promise<number[]> {
    const coefficients = (await layoutOf(shape, frame, options)).fromStandard(rows);
    const values = await session.ask({
      op: 'synthesize',
      shape,
      ...operatorFields({ shape, operator: options }),
      frame,
      coefficients,
    });
    if (BigInt(values.length) !== factorial(shapeSize(shape))) {
      throw new Violation(`synthesize gave ${values.length} values, not n!`);
    }
    return translated('synthesize', shapeSize(shape), values);
  }

  const engine: Engine = {
    name: session.hello.name,
    maxN: session.hello.maxN,
    operators: session.hello.generators,
    async spectrum(shape, options = {}) {
      if (offers('spectrum') || !(offers('eigenvectors') || offers('analyze'))) {
        const values = await session.ask({
          op: 'spectrum',
          shape,
          ...operatorFields({ shape, operator: options }),
        });
        return spacesOf(
          shape,
          values.toSorted((a, b) => a - b),
          options,
        );
      }
      return offers('eigenvectors')
        ? (await engine.eigenvectors(shape, options)).spaces
        : spacesOf(shape, (await layoutOf(shape, 'reduced', options)).eigenvalues, options);
    },
    async eigenvectors(shape, options = {}) {
      const answer = await session.ask({
        op: 'eigenvectors',
        shape,
        ...operatorFields({ shape, operator: options }),
      });
      const layout = new Layout(shape, 'full', answer.eigenvalues, answer.tabloids, tolerance);
      const spaces = await spacesOf(shape, layout.eigenvalues, options);
      return {
        spaces,
        vectors: layout
          .toStandard(answer.vectors, 'the vectors')
          .slice(0, vectorCount(spaces))
          .map((row) => Float64Array.from(row)),
      };
    },
    async atom(id, { frame = 'reduced', ...operator } = {}) {
      const shape = shapeOf(id.lifting);
      session.require({ op: 'synthesize', shape, frame });
      const { lifting, sign } =
        frame === 'reduced' ? reduceLifting(id.lifting) : { lifting: id.lifting, sign: 1 };
      const rows: number[][] = [];
      rows[vectorIndex(await engine.spectrum(shape, operator), id)] = liftings(shape, frame).map((other) =>
        formatTabloid(other) === formatTabloid(lifting) ? sign : 0,
      );
      return Float64Array.from(await synthesizeShape(shape, frame, rows, operator));
    },
    project: async (signal, lifting) =>
      Float64Array.from(
        await session.ask({
          op: 'project',
          shape: shapeOf(lifting),
          lifting,
          signal: valuesOf(signal, 'project'),
        }),
      ),
    energies: async (signal, options) =>
      (await engine.analyze(signal, { ...options, frame: 'reduced' })).map(coefficientEnergy),
    async analyze(signal, options = {}) {
      const { frame = 'reduced' } = options;
      const values = valuesOf(signal, 'analyze');
      const all: ShapeCoefficients[] = [];
      for (const shape of selectedShapes(signal.n, options)) {
        const { layout, rows } = await analyzeShape(shape, values, frame, options);
        const spaces = await spacesOf(shape, layout.eigenvalues, options);
        all.push({
          shape,
          frame,
          spaces,
          values: Float64Array.from(rows.slice(0, vectorCount(spaces)).flat()),
        });
      }
      return all;
    },
    async synthesize(blocks, options = {}) {
      const sum = new Float64Array(Number(factorial(shapeSize(blocks[0].shape))));
      for (const { shape, frame, spaces, values } of blocks) {
        const width = values.length / vectorCount(spaces);
        const rows = Array.from({ length: vectorCount(spaces) }, (_, row) => [
          ...values.subarray(row * width, (row + 1) * width),
        ]);
        addMultiple(sum, 1, await synthesizeShape(shape, frame, rows, options));
      }
      return sum;
    },
  };

  async function table(
    n: number,
    entry: (shape: Shape, column: Shape) => Promise<bigint>,
  ): Promise<ShapeTable> {
    const shapes = partitions(n);
    const values: bigint[][] = shapes.map(() => []);
    for (const [i, shape] of shapes.entries()) {
      for (const column of shapes) values[i].push(await entry(shape, column));
    }
    return { rows: shapes, columns: shapes, values };
  }

  return {
    engine,
    tolerance,
    reach: session.hello.maxN,
    characterTable: (n) => table(n, (shape, cycleType) => session.ask({ op: 'character', shape, cycleType })),
    kostkaTable: (n) => table(n, (shape, content) => session.ask({ op: 'kostka', shape, content })),
    async fourier(signal) {
      if (session.hello.conventions.basis === 'any') {
        throw new Unsupported('its basis need not be orthogonal');
      }
      const values = valuesOf(signal, 'fourier');
      const matrices: number[][] = [];
      for (const shape of partitions(signal.n)) {
        matrices.push((await session.ask({ op: 'fourier', shape, signal: values })).flat());
      }
      return matrices;
    },
  };
}
