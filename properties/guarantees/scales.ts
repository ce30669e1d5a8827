import { resolveOperator, type OperatorOptions } from '../../src/algebra/operator.js';
import { range } from '../../src/combinatorics/integers.js';
import { partitions } from '../../src/combinatorics/partitions.js';
import type { Signal } from '../../src/combinatorics/signals.js';
import type { Engine } from '../../src/engine/engine.js';
import { randomBallots, spreadValues } from '../support/ballots.js';
import { check, examples, seeded, type Claim } from '../support/claim.js';
import { exactly } from '../support/inertia.js';
import { maxSize, repeatedEigenvalues } from '../support/measures.js';
import { operatorScale } from '../support/operators.js';

/** The cycle has repeated eigenvalues, and some that several shapes share. */
const EDGES = ['1-2', '2-3', '3-4', '4-5', '1-5'];
const LAPLACIAN = `5 ${EDGES.map((edge) => `- (${edge.replace('-', ' ')})`).join(' ')}`;

const SCALED: readonly (OperatorOptions & { factor: number; shift: number })[] = [
  ...['1e-80', '1e-13', '1e13', '1e80'].map((factor) => ({
    graph: EDGES.map((edge) => `${edge}:${factor}`).join(),
    factor: Number(factor),
    shift: 0,
  })),
  ...[
    [-1, 0],
    [-1, 3],
    [1, -5],
    [1, 4000],
    [1e-20, -4000],
    [-1e20, 1],
  ].map(([factor, shift]) => ({
    element: `${factor}*(${LAPLACIAN} + ${shift})`.replace('+ -', '- ').replace('e+', 'e'),
    factor,
    shift,
  })),
];

export const scales: Claim = {
  id: 'scales',
  statement: 'No result depends on the units or the sign of an operator or a signal, or on a constant term.',
  paper: '',
  checks: [
    check({
      name: 'an operator times 10⁻⁸⁰ to 10⁸⁰, negated and shifted, in both engines',
      kind: 'numeric',
      ...seeded(SCALED.map((operator) => ({ n: 5, ...operator }))),
      async run({ n, seed, factor, shift, ...operator }, trial) {
        const [signal, size] = [randomBallots(n, 5, seed), 10 + Math.abs(shift)];
        const turned = <T>(list: readonly T[]): readonly T[] => (factor < 0 ? list.toReversed() : list);
        const base = await trial.own.fastEngine({}).energies(signal, { graph: 'cycle' });
        const expected = turned(trial.own.energiesByEigenvalue(base));
        for (const engine of [trial.own.fastEngine({}), trial.own.referenceEngine()]) {
          const found = trial.own.energiesByEigenvalue(await engine.energies(signal, operator));
          trial.near(
            found.map(({ eigenvalue }) => eigenvalue / factor - shift),
            expected.map(({ eigenvalue }) => eigenvalue),
            size,
            `the eigenvalues by the ${engine.name} engine`,
          );
          trial.near(
            found.map(({ energy }) => energy),
            expected.map(({ energy }) => energy),
            225,
            'their energies',
          );
          for (const shape of factor > 0
            ? [
                [3, 2],
                [2, 2, 1],
              ]
            : []) {
            const [own, plain] = [operator, { graph: 'cycle' }].map(async (stated) =>
              (await engine.eigenvectors(shape, stated)).vectors.flatMap((vector) => [...vector]),
            );
            trial.near(await own, await plain, 10, `the eigenvectors of [${shape}]`);
          }
        }
      },
    }),
    check({
      name: 'the same in subspace iteration',
      kind: 'numeric',
      ...examples([1e-40, -1e40].map((factor) => ({ shape: [4, 2, 1], factor }))),
      async run({ shape, factor }, trial) {
        const element = `${factor}*(300 + (1 2) + (2 3) + (3 4) + (4 5) + (5 6) + 2*(6 7))`.replace(
          'e+',
          'e',
        );
        const found = await trial.own
          .fastEngine({ rowsPerColumn: 2 })
          .eigenvectors(shape, { element, eigenvalues: 1 });
        const { spaces, vectors } = await trial.own.fastEngine({}).eigenvectors(shape, { element });
        const [gap, size] = [spaces[1].eigenvalue - spaces[0].eigenvalue, Math.abs(factor)];
        trial.near(
          repeatedEigenvalues(found.spaces),
          [spaces[0].eigenvalue],
          307 * size,
          'the least eigenvalue',
        );
        trial.near(found.vectors[0], vectors[0], (14 * size) / gap, 'its vector');
      },
    }),
    check({
      name: 'a signal times 10⁻⁹⁰ to 10⁹⁰, dense and as ballots, by every route',
      kind: 'numeric',
      ...seeded([1e-90, -1e-13, 1e-4, 2 ** 53 / 3, -1e90].map((factor) => ({ n: 4, factor }))),
      async run({ n, factor, seed }, trial) {
        const complete = randomBallots(n, 5, seed).ballots;
        const results = async (engine: Engine, signal: Signal, unit: number): Promise<number[]> => {
          const blocks = await engine.analyze(signal);
          const linear = [
            ...blocks.map(({ values }) => values),
            await engine.synthesize(blocks),
            await engine.project(signal, [[2, 4], [1], [3]]),
          ];
          return [
            ...linear.flatMap((values) => [...values].map((value) => value / unit)),
            ...(await engine.energies(signal)).map(({ energy }) => energy / unit ** 2),
          ];
        };
        const engines = [
          trial.own.fastEngine({ route: 'fourier' }),
          trial.own.fastEngine({ route: 'schreier' }),
          trial.own.referenceEngine(),
        ];
        const partial = [...complete, { tiers: [[2], [], [3, 1]], weight: 3 }, { tiers: [[4]], weight: 0 }];
        // Each ballot comes twice.
        for (const [ballots, unranked] of [
          [complete, 'last'],
          [partial, 'unknown'],
        ] as const) {
          const values = spreadValues({ n, ballots, unranked });
          const expected = await results(trial.own.fastEngine({}), { n, values }, 1);
          const halves = ballots.map(({ tiers, weight }) => ({ tiers, weight: (factor * weight) / 2 }));
          const signals = [
            { n, ballots: [...halves, ...halves], unranked },
            { n, values: Array.from(values, (value) => factor * value) },
          ];
          for (const engine of engines) {
            for (const signal of signals) {
              trial.near(
                await results(engine, signal, factor),
                expected,
                maxSize(expected),
                'the results, end to end',
              );
            }
          }
        }
      },
    }),
    check({
      name: 'eigenvalues of different shapes are gathered when equal, and only then, at either end and any size',
      kind: 'exact',
      ...examples([1, 1e-30, 1e30].flatMap((size) => [-8, -4, 0].map((bottom) => ({ n: 3, size, bottom })))),
      run({ n, size, bottom }, trial) {
        // The first two shapes differ by rounding, and the third by 10⁻¹⁰.
        const shapes = partitions(n).map((shape, i) => ({
          shape,
          energy: 3,
          spaces: [0, 4, 8].map((height) => ({
            eigenvalue: size * (bottom + height - [0, 4e-15, 8e-10][i]),
            multiplicity: 1,
            energy: 1,
          })),
        }));
        const before = structuredClone(shapes);
        trial.equal(
          trial.own.energiesByEigenvalue(shapes).map(({ energy }) => energy),
          [1, 2, 1, 2, 1, 2],
          'the energies',
        );
        trial.equal(shapes, before, 'the argument afterwards');
      },
    }),
    check({
      name: 'each digit that `spectrum` prints of a double is right, and only the path has the forms of hooks',
      kind: 'numeric',
      ...examples<OperatorOptions & { n: number }>([
        { n: 4, graph: '1-2:1e7,2-3,3-4:3' },
        { n: 4, graph: '1-2:1e-30,2-3:2e-37,3-4:1e-36' },
        { n: 4, element: '1/7 - 1e7*(1 - (1 2)) - (2 3) - (3 4)' },
        { n: 4, graph: '1-2:2,2-3:2,3-4:2' },
        { n: 4, graph: '1-3,2-3,2-4,1-4' },
        { n: 4, graph: '1-2,3-4' },
        { n: 4, graph: 'star' },
      ]),
      async run({ n, ...stated }, trial) {
        const [operator, scale] = [resolveOperator(stated, n), operatorScale(stated, n)];
        for (const listed of await trial.own.floatSpectra(partitions(n).slice(0, 3), operator)) {
          const exact = trial.own.exactSpectrum(listed.shape, stated).eigenvalues;
          const { eigenvalues } = trial.own.withSoundDigits(listed, operator);
          trial.equal(
            eigenvalues.map(({ multiplicity, closedForms }) => [multiplicity, closedForms]),
            exact.map(({ multiplicity }) => [multiplicity, undefined]),
            'the multiplicities and formulas',
          );
          for (const i of range(0, exact.length - 1)) {
            const [{ value }, truth] = [eigenvalues[i], exact[i].value.toNumber()];
            trial.near(Number(value), truth, scale, `eigenvalue ${i + 1}`);
            const text = typeof value === 'number' ? value.toPrecision(12) : value;
            const unit = exactly(
              text.replace(/^[^e]*/, (digits) => digits.replace(/\d/g, '0').replace(/0$/, '1')),
            );
            trial.holds(
              value === 0 || Math.abs(Number(text) - truth) <= unit.abs().valueOf(),
              `${text} is ${truth} to its last place`,
            );
          }
        }
      },
    }),
  ],
};
