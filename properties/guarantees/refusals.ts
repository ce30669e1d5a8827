import { resolveOperator } from '../../src/algebra/operator.js';
import { InputError } from '../../src/base/errors.js';
import { finishNow } from '../../src/base/work.js';
import { ratio } from '../../src/combinatorics/integers.js';
import { randomBallots } from '../support/ballots.js';
import { check, examples, type Claim } from '../support/claim.js';
import type { Trial } from '../support/trial.js';

async function checkRefused(questions: Readonly<Record<string, () => unknown>>, trial: Trial): Promise<void> {
  for (const [name, ask] of Object.entries(questions)) {
    let isRefused = false;
    try {
      await ask();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      isRefused = true;
    }
    trial.holds(isRefused, `${name} is refused`);
  }
}

export const refusals: Claim = {
  id: 'refusals',
  statement: 'A question that has no answer, or none that doubles can give, is refused.',
  paper: '',
  checks: [
    check({
      name: 'by both engines',
      kind: 'exact',
      ...examples(['fast', 'reference'].map((name) => ({ n: 4, name }))),
      async run({ n, name }, trial) {
        const engine = name === 'fast' ? trial.own.fastEngine({}) : trial.own.referenceEngine();
        const [signal, shape, lifting] = [randomBallots(n, 3, 1), [3, 1], [[1, 2, 3], [4]]];
        const [block] = await engine.analyze(signal, { shapes: [shape] });
        const on = (operator: object) => (): unknown => engine.spectrum(shape, operator);
        const from =
          (change: object, operator = {}) =>
          (): unknown =>
            engine.synthesize([{ ...block, ...change }], operator);
        const lastSpace = (change: object): object => ({
          spaces: block.spaces.with(-1, { ...block.spaces[2], ...change }),
        });
        await checkRefused(
          {
            'a graph in two parts': on({ graph: '1-2,3-4' }),
            'a graph that misses the last place': on({ graph: '1-2,2-3,1-3' }),
            'blocks in two parts': on({ blocks: '1 3, 2 4' }),
            'an element that is not self-adjoint': on({ element: '(1 2 3 4) + 2*(1 4 3 2)' }),
            'a weight that is lost in rounding': on({ graph: '1-2,2-3:1e-10,3-4' }),
            'a term that is lost within a product': on({ element: '(1 + 1e-6*(1 2))*(1 + 1e-6*(3 4))' }),
            'a weight that overflows': on({ graph: '1-2:1e200,2-3:1e200,3-4:1e200' }),
            'a constant that hides the gaps': on({ element: '1e6 + (1 2)' }),
            'a negative constant that hides the gaps': on({ element: '(1 2) - 1e6' }),
            'no eigenvalues': on({ eigenvalues: 0 }),
            'a shape of another n': () => engine.analyze(signal, { shapes: [shape, [2, 1]] }),
            'a lifting of another n': () => engine.project(signal, [[1, 2], [3]]),
            'a space past the last': () => engine.atom({ lifting, space: 4, k: 1 }),
            'a vector past its space': () => engine.atom({ lifting, space: 1, k: 2 }),
            'coefficients of a nearby graph': from({}, { graph: '1-2,2-3,3-4:1.000001' }),
            'coefficients of a tiny graph': from(
              (await engine.analyze(signal, { shapes: [shape], graph: '1-2:1e-20,2-3:1e-20,3-4:1e-20' }))[0],
              { graph: '1-2:1e-20,2-3:2e-20,3-4:1e-20' },
            ),
            'a last eigenvalue that is too low': from(lastSpace({ eigenvalue: 3 })),
            'a last eigenvalue that is too high': from(lastSpace({ eigenvalue: 4 })),
            'a row too few': from({ values: block.values.subarray(4) }),
            'a part of a row': from({ firstVector: 1, values: block.values.subarray(5) }),
            'rows past the last': from({ firstVector: 1 }),
            'a coefficient that is no number': from({ values: block.values.with(-1, NaN) }),
          },
          trial,
        );
      },
    }),
    check({
      name: 'by the exact layer',
      kind: 'exact',
      ...examples([{ n: 3 }]),
      async run({ n }, trial) {
        const { own } = trial;
        const skew = resolveOperator({ element: '(1 2 3)' }, n);
        const [least] = own.exactSpectrum([2, 1]).eigenvalues;
        await checkRefused(
          {
            'a class of another n': () => own.character([2, 1], [2, 2]),
            'a content of another n': () => own.kostkaNumber([2, 1], [1, 1]),
            'a signed class of another n': () => own.signedCharacter([[2], [1]], [[1], [1]]),
            'a Gram entry of two shapes': () =>
              own.gramEntry(
                [[1, 2, 3], [4]],
                [
                  [1, 2],
                  [3, 4],
                ],
              ),
            'a signed Gram entry of two shapes': () =>
              own.signedGramEntry([[[1, 2]], [[3]]], [[[1]], [[2, 3]]]),
            'a projection of too many values': () => own.isotypicProjection([2], [1n, 2n, 3n]),
            'an energy of another n': () => own.exactEnergies(randomBallots(n, 1, 1), { shapes: [[3], [2]] }),
            'a bound on an element that is not self-adjoint': () =>
              finishNow(own.showsAtLeast([2, 1], skew, ratio(-2n))),
            'an eigenvalue taken for a number': () => Number(least.value),
            'a multiple by an inexact double': () => least.value.times(2 / 3),
          },
          trial,
        );
      },
    }),
  ],
};
