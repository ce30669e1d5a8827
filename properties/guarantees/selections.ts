import fc from 'fast-check';
import type { OperatorOptions } from '../../src/algebra/operator.js';
import { partitions } from '../../src/combinatorics/partitions.js';
import { frameLiftingCount, shapeOf, type Frame } from '../../src/combinatorics/tabloids.js';
import type { CoefficientBlock } from '../../src/engine/coefficients.js';
import { vectorCount } from '../../src/engine/conventions.js';
import type { Engine, ShapeCoefficients, Space } from '../../src/engine/engine.js';
import { massOf, mixedBallots, randomBallots } from '../support/ballots.js';
import { liftingFrom } from '../support/cases.js';
import { check, seeded, type Claim } from '../support/claim.js';
import { repeatedEigenvalues } from '../support/measures.js';
import { onOperators, operatorScale } from '../support/operators.js';
import type { Trial } from '../support/trial.js';

const bothEngines = (trial: Trial): Engine[] => [trial.own.fastEngine({}), trial.own.referenceEngine()];

/** How far rounding can turn an eigenvector: the scale over the least gap. It is capped, so that a wrong sign always shows. */
function conditionOf(spaces: readonly Space[], scale: number): number {
  const gaps = spaces.slice(1).map(({ eigenvalue }, k) => eigenvalue - spaces[k].eigenvalue);
  return Math.min(scale / Math.min(scale, ...gaps), 1e8);
}

/** A shape's coefficients, cut before one eigenvector. */
function cut(block: ShapeCoefficients, vector: number): CoefficientBlock[] {
  const at = vector * Number(frameLiftingCount(block.shape, block.frame));
  return [
    { ...block, firstVector: vector, values: block.values.subarray(at) },
    { ...block, firstVector: 0, values: block.values.subarray(0, at) },
  ];
}

export const selections: Claim = {
  id: 'selections',
  statement:
    'A selection gives its part of the whole transform, in either engine, whatever it was asked before.',
  paper: '',
  checks: [
    check<OperatorOptions & { n: number; seed: number }>({
      name: 'the lowest eigenvalues of repeated and unsorted shapes, in each frame in turn',
      kind: 'numeric',
      ...seeded([
        { n: 5, graph: 'path' },
        { n: 5, graph: 'cycle' },
        { n: 5, graph: '1-2,2-3:1/1000,1-4,2-5:1/1000' },
        { n: 5, generators: 'pancake' },
        { n: 5, element: '7 + jm(5) - 2*(1 2)' },
      ]),
      async run({ n, seed, ...operator }, trial) {
        const signal = randomBallots(n, 6, seed);
        const shapes = [
          [2, 2, 1],
          [4, 1],
          [3, 2],
          [2, 2, 1],
          [3, 1, 1],
          [2, 1, 1, 1],
        ];
        for (const engine of bothEngines(trial)) {
          for (const frame of ['reduced', 'full'] as Frame[]) {
            const whole = (await engine.analyze(signal, { ...operator, frame })).slice(1, -1);
            for (const eigenvalues of frame === 'full' ? [2] : [1, 3, 2, 4]) {
              const parts = await engine.analyze(signal, { ...operator, frame, shapes, eigenvalues });
              trial.equal(
                parts.map(({ shape }) => shape),
                whole.map(({ shape }) => shape),
                'the shapes',
              );
              parts.forEach(({ shape, spaces, values }, i) => {
                const [own, scale] = [whole[i].spaces.slice(0, eigenvalues), operatorScale(operator, n)];
                const name = `the ${eigenvalues} lowest spaces of [${shape}], by the ${engine.name} engine`;
                trial.near(repeatedEigenvalues(spaces), repeatedEigenvalues(own), scale, name);
                const count = vectorCount(own) * Number(frameLiftingCount(shape, frame));
                const condition = conditionOf(whole[i].spaces, scale);
                trial.near(
                  values,
                  whole[i].values.subarray(0, count),
                  massOf(signal) * condition,
                  `the coefficients in ${name}`,
                );
              });
            }
          }
        }
      },
    }),
    check({
      name: 'the two engines agree in every method',
      kind: 'numeric',
      draw: {
        upTo: 5,
        cases: (n) =>
          onOperators(
            n,
            { operators: true },
            {
              signal: mixedBallots(n),
              lifting: liftingFrom(partitions(n), n),
              frame: fc.constantFrom<Frame>('reduced', 'full'),
            },
          ),
      },
      async run({ signal, lifting, frame, ...operator }, trial) {
        const [options, mass] = [{ ...operator, frame, shapes: [shapeOf(lifting)] }, massOf(signal)];
        const [fast, reference] = await Promise.all(
          bothEngines(trial).map(async (engine) => {
            const [{ energy, spaces }] = await engine.energies(signal, options);
            const blocks = await engine.analyze(signal, options);
            const id = { lifting, space: spaces.length, k: spaces[spaces.length - 1].multiplicity };
            const [projection, part] = [
              await engine.project(signal, lifting),
              await engine.synthesize(blocks, operator),
            ];
            return {
              energy,
              spaces,
              projection,
              part,
              values: blocks[0].values,
              atom: await engine.atom(id, { ...options, eigenvalues: 1 } as typeof options),
            };
          }),
        );
        const condition = conditionOf(fast.spaces, operatorScale(operator, signal.n));
        trial.near(reference.projection, fast.projection, mass, 'the projection');
        trial.near(reference.energy, fast.energy, mass ** 2, 'the energy');
        trial.near(reference.part, fast.part, mass, 'the synthesis');
        trial.near(reference.values, fast.values, mass * condition, 'the coefficients');
        trial.near(reference.atom, fast.atom, condition, 'the last atom');
      },
    }),
    check({
      name: 'synthesis from blocks that are cut at any eigenvector, and come in any order',
      kind: 'numeric',
      ...seeded([{ n: 5 }, { n: 6 }]),
      async run({ n, seed }, trial) {
        const [signal, shapes] = [
          randomBallots(n, 6, seed),
          [
            [n - 2, 2],
            [n - 2, 1, 1],
          ],
        ];
        for (const engine of bothEngines(trial)) {
          const blocks = await engine.analyze(signal, { shapes });
          const [[a, b], [c, d]] = [cut(blocks[0], 2), cut(blocks[1], 5)];
          trial.near(
            await engine.synthesize([a, c, b, d]),
            await engine.synthesize(blocks),
            massOf(signal),
            `the signal, by the ${engine.name} engine`,
          );
        }
      },
    }),
    check({
      name: 'synthesis adds up blocks that repeat, overlap, differ in their frames, or are plain arrays',
      kind: 'numeric',
      ...seeded([{ n: 5 }]),
      async run({ n, seed }, trial) {
        const [signal, shapes] = [
          randomBallots(n, 6, seed),
          [
            [3, 2],
            [3, 1, 1],
          ],
        ];
        for (const engine of bothEngines(trial)) {
          const [reduced, full] = [
            await engine.analyze(signal, { shapes }),
            await engine.analyze(signal, { shapes, frame: 'full' }),
          ];
          const lowest = await engine.analyze(signal, { shapes: [shapes[1]], eigenvalues: 2 });
          const [rest] = cut(reduced[1], vectorCount(lowest[0].spaces));
          const plain = { ...reduced[0], values: [...reduced[0].values] as unknown as Float64Array };
          trial.near(
            await engine.synthesize([reduced[0], plain, full[0], ...lowest, full[1], reduced[1], rest]),
            (await engine.synthesize(reduced)).map((value) => 3 * value),
            massOf(signal),
            `three times the signal, by the ${engine.name} engine`,
          );
        }
      },
    }),
    check({
      name: 'blocks that stream in, and start at any of 35 eigenvectors',
      kind: 'numeric',
      ...seeded([{ n: 7, shape: [4, 2, 1] }]),
      async run({ n, shape, seed }, trial) {
        const [signal, plan] = [randomBallots(n, 6, seed), trial.own.plan({ n, shapes: [shape] }, {})];
        const [whole] = await plan.analyze(signal);
        const expected = await plan.synthesize([whole]);
        for (const vector of [3, 16, 17, 34]) {
          const blocks = async function* (): AsyncGenerator<CoefficientBlock> {
            yield* cut(whole, vector);
          };
          trial.near(
            await plan.synthesize(blocks()),
            expected,
            massOf(signal),
            `the signal, cut at ${vector}`,
          );
        }
      },
    }),
  ],
};
