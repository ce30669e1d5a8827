import { expect, test } from 'vitest';
import { mallowsMixture } from '../../src/ballots/mallows.js';
import { permutations } from '../../src/combinatorics/permutations.js';

function distance(a: readonly number[], b: readonly number[]) {
  return a.flatMap((x, i) => a.slice(i + 1).filter((y) => b.indexOf(x) > b.indexOf(y))).length;
}

test('frequencies follow the law of the mixture', () => {
  const components = [
    { centre: [2, 3, 1, 4], dispersion: 0.5, weight: 3 },
    { centre: [4, 1, 3, 2], dispersion: 1, weight: 1 },
  ];
  const ballots = 40_000;
  const signal = mallowsMixture({ n: 4, ballots, seed: 5, components });
  const all = [...permutations(4)];
  let chiSquared = 0;
  for (const ranking of all) {
    let expected = 0;
    for (const { centre, dispersion, weight } of components) {
      const total = all.reduce((sum, other) => sum + dispersion ** distance(other, centre), 0);
      expected += (((ballots * weight) / 4) * dispersion ** distance(ranking, centre)) / total;
    }
    const found = signal.ballots.find(({ tiers }) => tiers.join() === ranking.join())!.weight;
    chiSquared += (found - expected) ** 2 / expected;
  }
  // The 0.999 quantile at 23 degrees of freedom.
  expect(chiSquared).toBeLessThan(49.7);
});

test('the seed fixes the ballots, and the default mixture is diffuse', () => {
  const draw = (seed: number) => mallowsMixture({ n: 10, ballots: 5000, seed }).ballots;
  expect(JSON.stringify(draw(1))).toBe(JSON.stringify(draw(1)));
  expect(draw(2)[0]).not.toEqual(draw(1)[0]);
  expect(draw(1).length).toBeGreaterThan(4800);
});

test('dispersion 0 gives the centre, and nonsense is refused', () => {
  const draw = (centre: number[], dispersion: number) =>
    mallowsMixture({ n: 3, ballots: 9, seed: 0, components: [{ centre, dispersion }] });
  expect(draw([3, 1, 2], 0).ballots).toEqual([{ tiers: [[3], [1], [2]], weight: 9 }]);
  expect(() => draw([3, 1, 1], 0.5)).toThrow('not a permutation');
  expect(() => draw([3, 1, 2], NaN)).toThrow('from 0 to 1');
});
