import fc from 'fast-check';
import { expect, test } from 'vitest';
import { secondOrder, summaries } from '../../src/analysis/summaries.js';
import { totalEnergy } from '../../src/analysis/total-energy.js';
import { range } from '../../src/combinatorics/integers.js';
import { inverse, permutations } from '../../src/combinatorics/permutations.js';
import { completeBallot } from '../../src/combinatorics/signals.js';
import { isotypicProjection } from '../../src/exact/projectors.js';
import { toNumber } from '../../src/exact/rationals.js';
import { ballotSignals, spreadByDefinition } from '../support/ballots.js';
import { distance } from '../support/numbers.js';
import { seeded } from '../support/random.js';

test('every summary is the sum over rankings that its definition says, from ballots and from dense values', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 4, max: 5 }).chain((n) => ballotSignals(n)),
      (signal) => {
        const { n } = signal;
        const exact = spreadByDefinition(signal);
        const [values, part] = [exact, isotypicProjection([n - 2, 2], exact)].map((list) =>
          list.map(toNumber),
        );
        const places = [...permutations(n)].map(inverse);
        const sum = (of: number[], weigh: (place: readonly number[]) => number | boolean) =>
          of.reduce((total, x, i) => total + x * Number(weigh(places[i])), 0);
        const all = range(0, n - 1);
        for (const input of [signal, { n, values }]) {
          const [first, second] = [summaries(input), secondOrder(input)];
          const either = (of: number[]) =>
            second.pairs.flatMap(([a, b]) =>
              second.pairs.map((pair) => sum(of, (p) => pair.includes(p[a - 1]) && pair.includes(p[b - 1]))),
            );
          const gaps = [
            distance(
              first.firstOrder.flat(),
              all.flatMap((c) => all.map((i) => sum(values, (p) => p[c] === i + 1))),
            ),
            distance(
              first.borda,
              all.map((c) => sum(values, (p) => n + 1 - p[c])),
            ),
            distance(
              first.majorities.flat(),
              all.flatMap((a) => all.map((b) => sum(values, (p) => p[a] < p[b]))),
            ),
            distance(
              second.ordered.flat(),
              second.pairs.flatMap(([a, b]) =>
                second.orderedPairs.map(([i, j]) => sum(values, (p) => p[a - 1] === i && p[b - 1] === j)),
              ),
            ),
            distance(second.unordered.flat(), either(values)),
            distance(second.pairEffects.flat(), either(part)),
          ];
          expect(Math.max(...gaps)).toBeLessThan(1e-10);
        }
      },
    ),
    seeded(25),
  );
});

test('the total energy is Σ f² for top-k, tied and subset ballots', () => {
  fc.assert(
    fc.property(
      fc.tuple(fc.integer({ min: 2, max: 5 }), fc.boolean()).chain(([n, ties]) => ballotSignals(n, { ties })),
      fc.constantFrom('last', 'unknown'),
      (ballots, unranked) => {
        const signal = { ...ballots, unranked };
        expect(totalEnergy(signal)).toBeCloseTo(
          spreadByDefinition(signal).reduce((sum, x) => sum + toNumber(x) ** 2, 0),
          8,
        );
      },
    ),
    seeded(100),
  );
});

test('there is a Condorcet order only when strict majorities are transitive', () => {
  const of = (...rankings: number[][]) =>
    summaries({ n: rankings[0].length, ballots: rankings.map((ranking) => completeBallot(ranking)) });
  expect(of([2, 3, 1], [2, 1, 3], [3, 2, 1])).toMatchObject({
    condorcetWinner: 2,
    condorcetOrder: [2, 3, 1],
  });
  expect(of([4, 1, 2, 3], [4, 2, 3, 1], [4, 3, 1, 2])).toMatchObject({
    condorcetWinner: 4,
    condorcetOrder: null,
  });
  expect(of([1, 2, 3], [2, 1, 3])).toMatchObject({ condorcetWinner: null, condorcetOrder: null });
});
