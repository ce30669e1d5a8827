import { groupAlgebra } from '../../src/algebra/group-algebra.js';
import type { AnyShape } from '../../src/algebra/groups.js';
import { seededUniforms } from '../../src/base/uniform.js';
import { range } from '../../src/combinatorics/integers.js';
import type { ShapePair } from '../../src/combinatorics/shape-pairs.js';
import type { Signal, Unranked } from '../../src/combinatorics/signals.js';
import type { CoefficientBlock } from '../../src/engine/coefficients.js';
import { randomBallots } from '../support/ballots.js';
import { check, examples, seeded, type Claim } from '../support/claim.js';
import { repeatedEigenvalues } from '../support/measures.js';
import { show, type Trial } from '../support/trial.js';

/** Overwrites every list and number that can be reached and written. */
function spoil(value: unknown): void {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return;
  if (value instanceof Float64Array) return void value.fill(7);
  for (const [name, item] of Object.entries(value)) {
    if (typeof item === 'number') Object.assign(value, { [name]: 7 });
    else if (Array.isArray(item) || Object.getPrototypeOf(item ?? 0) !== null) spoil(item);
  }
  if (Array.isArray(value)) value.reverse().pop();
}

/** Each call must leave its arguments alone, and answer as before once its last answer is spoilt, alone or among others. */
async function checkCalls(
  calls: Readonly<Record<string, () => unknown>>,
  given: unknown,
  trial: Trial,
): Promise<void> {
  const [before, first] = [show(given, Infinity), [] as string[]];
  const answers: unknown[] = [];
  for (const call of Object.values(calls)) {
    answers.push(await call());
    first.push(show(answers.at(-1), Infinity));
  }
  trial.equal(
    answers.map((answer) => show(answer, Infinity)),
    first,
    'the answers, after later calls',
  );
  spoil(answers);
  trial.equal(show(given, Infinity), before, 'the arguments, after the calls');
  const again = await Promise.all(Object.values(calls).map((call) => call()));
  Object.keys(calls).forEach((name, i) =>
    trial.equal(show(again[i], Infinity), first[i], `${name}, asked again`),
  );
}

export const separateCalls: Claim = {
  id: 'separate-calls',
  statement: 'A call changes neither its arguments nor the answer to any other call.',
  paper: '',
  checks: [
    check({
      name: 'the engines and a plan, with their answers overwritten and their calls interleaved',
      kind: 'exact',
      ...seeded(['fourier', 'schreier', 'reference'].map((way) => ({ n: 5, way }))),
      async run({ n, way, seed }, trial) {
        const tuning = { route: way === 'fourier' ? way : 'schreier' } as const;
        const engine = way === 'reference' ? trial.own.referenceEngine() : trial.own.fastEngine(tuning);
        const signals: Signal[] = [
          { n, ballots: [...randomBallots(n, 4, seed).ballots, { tiers: [[5, 2], [1]], weight: 2 }] },
          { n, values: seededUniforms(seed, 120) },
        ];
        const [shapes, lifting] = [
          [
            [2, 2, 1],
            [3, 2],
          ],
          [
            [5, 1, 3],
            [4, 2],
          ],
        ];
        const blocks = await engine.analyze(signals[0], { shapes });
        const plan = trial.own.plan({ n, shapes }, tuning);
        const streamed = async (signal: Signal): Promise<unknown> => {
          const kept: CoefficientBlock[] = [];
          return [await plan.stream(signal, (block) => void kept.push(block)), kept];
        };
        const calls = {
          spectrum: () => engine.spectrum(shapes[1]),
          eigenvectors: () => engine.eigenvectors(shapes[1]),
          atom: () => engine.atom({ lifting, space: 2, k: 1 }),
          synthesize: () => engine.synthesize(blocks),
          "the plan's synthesis": () => plan.synthesize(blocks),
          ...Object.fromEntries(
            signals.flatMap((signal, i) => [
              [`analyze ${i}`, () => engine.analyze(signal, { shapes })],
              [`energies ${i}`, () => engine.energies(signal, { shapes })],
              [`project ${i}`, () => engine.project(signal, lifting)],
              [`summarize ${i}`, () => plan.summarize(signal, { top: 3 })],
              [`stream ${i}`, () => streamed(signal)],
            ]),
          ),
        };
        await checkCalls(calls, [signals, shapes, lifting, blocks], trial);
      },
    }),
    check({
      name: 'the exact layer, likewise',
      kind: 'exact',
      ...seeded([{ n: 5 }]),
      async run({ n, seed }, trial) {
        const { own, subject } = trial;
        const [shape, content, pi, mu] = [
          [3, 2],
          [1, 0, 2, 2],
          [
            [5, 1, 3],
            [4, 2],
          ],
          [
            [4, 1, 2],
            [5, 3],
          ],
        ] as const;
        const [signal, shapes] = [randomBallots(n, 4, seed), [[2, 2, 1], shape]];
        const calls = {
          characterTable: () => subject.characterTable(n),
          kostkaTable: () => subject.kostkaTable(n),
          signedCharacterTable: () => own.signedCharacterTable(2),
          character: () => own.character(shape, content.filter(Boolean)),
          kostkaNumber: () => own.kostkaNumber(shape, content),
          gramEntry: () => own.gramEntry(pi, mu).toFraction(),
          polytabloid: () => own.polytabloid(pi),
          exactEnergies: async () => (await own.exactEnergies(signal, { shapes })).map(String),
        };
        await checkCalls(calls, [shape, content, pi, mu, signal, shapes], trial);
      },
    }),
    check({
      name: 'arguments that are edited in place between calls, against fresh copies',
      kind: 'exact',
      ...examples([{ n: 4 }]),
      async run({ n }, trial) {
        const { own } = trial;
        const given = {
          signal: {
            n,
            unranked: 'last' as Unranked,
            ballots: [
              { tiers: [[2], [1]], weight: 12 },
              { tiers: [[4], [3], [1], [2]], weight: 1 },
            ],
          },
          dense: { n, values: seededUniforms(1, 24) },
          signed: {
            n: 2,
            windows: [
              { window: [2, -1], weight: 3 },
              { window: [1, 2], weight: 1 },
            ],
          },
          options: { shapes: [[3, 1]], graph: 'path' },
          lifting: [[1, 3, 4], [2]],
        };
        const engines = [
          own.fastEngine({ route: 'fourier' }),
          own.fastEngine({ route: 'schreier' }),
          own.referenceEngine(),
        ];
        const plans = (['fourier', 'schreier'] as const).map((route) => own.plan({ n }, { route }));
        const signedPlan = own.plan<ShapePair>({ n: 2, group: 'signed' }, {});
        const answers = async ({
          signal,
          dense,
          signed,
          options,
          lifting,
        }: typeof given): Promise<string> => {
          const { shapes, graph } = options;
          const found: unknown[] = [
            await signedPlan.analyze(signed),
            await own.signedEngine({ route: 'fourier' }).analyze(signed),
            await own.signedEngine({}).project(signed, [[[1]], [[2]]]),
            (await own.signedEnergies(signed)).map(String),
            own.exactSpectrum(shapes[0], { graph }).polynomial.map(String),
            own.polytabloid(lifting),
          ];
          for (const form of [signal, dense]) {
            found.push(
              (await own.exactEnergies(form, { shapes })).map(String),
              ...(await Promise.all(plans.map((plan) => plan.summarize(form, { top: 2 })))),
            );
            for (const engine of engines) {
              found.push(await engine.analyze(form, options), await engine.project(form, lifting));
            }
          }
          return show(found, Infinity);
        };
        const edits = [
          () => (given.signal.unranked = 'unknown'),
          () => [
            given.signal.ballots.push({ tiers: [[3, 1]], weight: 2 }),
            given.signed.windows.push({ window: [-1, 2], weight: 2 }),
          ],
          () => [
            (given.signal.ballots[0].tiers[1][0] = 3),
            (given.dense.values[11] += 1),
            (given.signed.windows[0].window[0] = -2),
          ],
          () => [
            (given.signal.ballots[1].weight = 5),
            given.lifting[0].splice(1, 1, ...given.lifting[1].splice(0, 1, 3)),
            (given.signed.windows[1].weight = 2),
          ],
          () => [given.options.shapes[0].splice(0, 2, 2, 2), (given.options.graph = 'star')],
        ];
        for (const [i, edit] of edits.entries()) {
          await answers(given);
          edit();
          trial.equal(
            await answers(given),
            await answers(structuredClone(given)),
            `the answers after edit ${i + 1}`,
          );
        }
      },
    }),
    check({
      name: 'a plan whose last call was stopped half-way',
      kind: 'exact',
      ...seeded([{ n: 5 }]),
      async run({ n, seed }, trial) {
        const [signal, other] = [randomBallots(n, 4, seed), randomBallots(n, 3, seed + 1)];
        const [plan, fresh] = [0, 1].map(() => trial.own.plan({ n }, { route: 'fourier' }));
        const [expected, stop] = [await fresh.analyze(signal), new AbortController()];
        const onProgress = (done: number): void => (done > 0.3 ? stop.abort() : undefined);
        const ends = await Promise.allSettled([
          plan.summarize(other, { signal: stop.signal, onProgress }),
          plan.synthesize([...expected.slice(0, 3), { ...expected[3], values: Float64Array.of(NaN) }]),
        ]);
        trial.equal(
          ends.map(({ status }) => status),
          ['rejected', 'rejected'],
          'how the stopped calls end',
        );
        trial.equal(await plan.analyze(signal), expected, 'the coefficients');
        trial.equal(await plan.synthesize(expected), await fresh.synthesize(expected), 'the synthesis');
      },
    }),
    check({
      name: 'operators that a careless key would confuse: by notation, by n, by group, or by a late digit',
      kind: 'numeric',
      ...examples([{ n: 3 }]),
      async run({ n }, trial) {
        const algebra = groupAlgebra(n);
        const long = range(1, 9)
          .map((k) => `${k}*(1 2)*(2 3)*(1 2)`)
          .join(' + ');
        const asked = [
          ...[2, 3].map((size) => [[size - 1, 1], { element: '(1 2)' }]),
          ...[2, 3, 4].map((size) => [[size - 1, 1], { graph: 'star' }]),
          [[1, 1], { generators: '(1 2)' }],
          ...['(1 2), (2 3)', '(1 2), (2 3):2', '(1 2):2, (2 3)', '(1 2), (1 3):2'].map((generators) => [
            [2, 1],
            { generators },
          ]),
          ...['1', '1.000000001'].map((weight) => [[2, 1], { element: `${long} + ${weight}*(1 2)` }]),
          ...[2, 3].map((k) => [[2, 1], { element: algebra.jucysMurphy(k) }]),
          ...[2, 3].map((k) => [[2, 1], { element: algebra.multiple(k, '(1 2)') }]),
          [[2, 1], {}],
          [[[2, 1], []], {}],
          [[[], [2, 1]], {}],
          [[[2], [1]], {}],
          [[[2], [1]], { element: '(1 2)' }],
        ] as [AnyShape, object][];
        const reference = trial.own.referenceEngine();
        for (const [shape, operator] of asked) {
          const exact = trial.own.exactSpectrum(shape, operator).eigenvalues;
          const expected = exact.flatMap(({ value, multiplicity }) =>
            range(1, multiplicity).map(() => value.toNumber()),
          );
          const engines = Array.isArray(shape[0])
            ? [trial.own.signedEngine({})]
            : [trial.own.fastEngine({}), reference];
          for (const engine of engines) {
            const found = repeatedEigenvalues(await engine.spectrum(shape as never, operator));
            trial.near(found, expected, 50, `the eigenvalues of ${show(operator)} on ${show(shape)}`);
          }
        }
      },
    }),
  ],
};
