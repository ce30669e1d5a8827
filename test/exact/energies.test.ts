import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factorial, range, ratio } from '../../src/combinatorics/integers.js';
import { dimension, leadingShapes, partitions } from '../../src/combinatorics/partitions.js';
import { ENERGY_ROUTES, exactEnergies } from '../../src/exact/energy/energies.js';
import { integerSignal } from '../../src/exact/energy/integer-signal.js';
import { isotypicProjection } from '../../src/exact/projectors.js';
import { fraction } from '../../src/exact/rationals.js';
import { ballotSignals, spreadByDefinition } from '../support/ballots.js';
import { seeded } from '../support/random.js';

test.each(ENERGY_ROUTES)(
  'the $name route gives the squared norm of each isotypic projection',
  async (route) => {
    const signals = fc
      .integer({ min: 1, max: 5 })
      .chain((n) => ballotSignals(n, { ties: route.name !== 'pairs' }));
    await fc.assert(
      fc.asyncProperty(signals, fc.integer({ min: 1, max: 9 }), async (signal, count) => {
        const shapes = leadingShapes(signal.n, count);
        const dense = spreadByDefinition(signal);
        const integers = integerSignal(signal);
        const sums = await route.characterSums(integers, shapes, {});
        shapes.forEach((shape, i) => {
          const expected = isotypicProjection(shape, dense).reduce(
            (sum, x) => sum.add(x.mul(x)),
            fraction(0),
          );
          const actual = fraction(
            dimension(shape) * sums[i],
            factorial(signal.n) * integers.denominator ** 2n,
          );
          expect(actual.toFraction()).toBe(expected.toFraction());
        });
      }),
      seeded(40),
    );
  },
);

test.each([
  [8, partitions(8), 'fourier'],
  [16, leadingShapes(16, 5), 'marginals'],
])('at n = %i two unrelated routes agree', async (n, shapes, other) => {
  for (const signal of fc.sample(ballotSignals(n, { ties: false }), seeded(2))) {
    const by = (name: string) =>
      ENERGY_ROUTES.find((r) => r.name === name)!.characterSums(integerSignal(signal), shapes, {});
    expect(await by('pairs')).toEqual(await by(other));
  }
});

test('a one-name ballot at n = 30 lies in the first two shapes, with total energy 1/29!', async () => {
  const energies = await exactEnergies(
    { n: 30, ballots: [{ tiers: [[7]], weight: 1 }] },
    { shapes: leadingShapes(30, 8) },
  );
  expect(energies.map((e) => e.mul(factorial(30)).toFraction())).toEqual([
    '1',
    '29',
    '0',
    '0',
    '0',
    '0',
    '0',
    '0',
  ]);
});

test('a double counts at its exact value, and a written value as written', async () => {
  expect((await exactEnergies({ n: 1, values: [2 ** -40] }))[0].d).toBe(2n ** 80n);
  const tenth = await exactEnergies({ n: 2, values: [0.1, 0], exactValues: new Map([[0, ratio(1n, 10n)]]) });
  expect(tenth.map((e) => e.toFraction())).toEqual(['1/200', '1/200']);
});

test('too much work is refused, with what would fit', async () => {
  const tied = { n: 30, ballots: [{ tiers: [range(1, 9), range(10, 20)], weight: 1 }] };
  await expect(exactEnergies(tied, { shapes: leadingShapes(30, 12) })).rejects.toThrow(
    /--top-shapes \d+ fits/,
  );
});
