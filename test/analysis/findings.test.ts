import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze.js';
import { mallowsMixture } from '../../src/ballots/mallows.js';
import { range } from '../../src/combinatorics/integers.js';
import { completeBallot } from '../../src/combinatorics/signals.js';
import { seeded } from '../support/random.js';

const uniform = (n: number, ballots: number, seed: number) =>
  mallowsMixture({ n, ballots, seed, components: [{ centre: range(1, n), dispersion: 1, weight: 1 }] });

/** Random ballots at n = 7, with some candidates moved to the top and some to the bottom of each. */
function planted(moves: (i: number) => [number[], number[]]) {
  const rankings = uniform(7, 3000, 11).ballots.flatMap(({ tiers, weight }) =>
    new Array(weight).fill(tiers.flat()),
  );
  return {
    n: 7,
    ballots: rankings.map((ranking, i) => {
      const [top, bottom] = moves(i).map((group) => ranking.filter((c) => group.includes(c)));
      return completeBallot([
        ...top,
        ...ranking.filter((c) => !top.includes(c) && !bottom.includes(c)),
        ...bottom,
      ]);
    }),
  };
}

const strongest = async (signal, kind: string) =>
  (await analyze(signal, { topShapes: 5 })).findings.find((finding) => finding.kind === kind)?.candidates;

test('random ballots yield no findings, however few, and whether complete or not', async () => {
  const { seed } = seeded(1);
  for (const [n, ballots] of [
    [3, 2],
    [4, 5],
    [5, 40],
    [6, 1000],
    [8, 12],
    [8, 3000],
    [12, 300],
  ]) {
    for (const trial of range(1, 6)) {
      const signal = uniform(n, ballots, seed + trial);
      const cut = {
        n,
        ballots: signal.ballots.map((ballot, i) => ({
          ...ballot,
          tiers: ballot.tiers.slice(0, 1 + (i % 3)),
        })),
      };
      expect(
        (await analyze(trial % 2 ? signal : cut, { topShapes: 5, eigenvalues: 2 })).findings,
        `n = ${n}, ${ballots} ballots, seed ${seed + trial}`,
      ).toEqual([]);
    }
  }
});

test('on random ballots, coefficients have unit variance in σ and spaces their expected energy', async () => {
  const { top, shapes } = await analyze(uniform(7, 20_000, 5), { top: 1e6 });
  const scores = top.flatMap(({ z }) => z ?? []);
  expect(scores.reduce((sum, z) => sum + z * z, 0) / scores.length).toBeCloseTo(1, 1);
  const spaces = shapes.slice(1).flatMap((shape) => shape.spaces);
  expect(
    spaces.reduce((sum, { energy }) => sum + energy, 0) /
      spaces.reduce((sum, { expectedEnergy }) => sum + expectedEnergy!, 0),
  ).toBeCloseTo(1, 1);
});

test.each<[string, number[], (i: number) => [number[], number[]]]>([
  ['popular', [3], () => [[3], []]],
  ['unpopular', [5], () => [[], [5]]],
  ['polarising', [2], (i) => (i % 2 ? [[2], []] : [[], [2]])],
  ['together', [1, 6], (i) => (i % 2 ? [[1, 6], []] : [[], [1, 6]])],
  ['opposed', [4, 7], (i) => (i % 2 ? [[4], [7]] : [[7], [4]])],
  ['top-triple', [2, 3, 5], (i) => (i % 3 ? [[], []] : [[2, 3, 5], []])],
  ['bottom-triple', [1, 4, 6], (i) => (i % 3 ? [[], []] : [[], [1, 4, 6]])],
])('a planted pattern is read as %s: %j', async (kind, candidates, moves) => {
  expect(await strongest(planted(moves), kind)).toEqual(candidates);
});

test('a favourite is not said to polarise', async () => {
  expect(
    await strongest(
      planted((i) => [i % 2 ? [3] : [], []]),
      'polarising',
    ),
  ).toBeUndefined();
});

test('nothing is said where the eigenvectors have no plain form, or the values are not counts', async () => {
  const signal = planted(() => [[3], []]);
  expect((await analyze(signal, { topShapes: 4, graph: 'complete' })).findings).toEqual([]);
  expect(await analyze({ n: 3, values: [900.5, 0, -3, 0, 0, 0] })).toMatchObject({
    findings: [],
    voters: null,
  });
});

test('no finding contradicts the ballots as they stand', async () => {
  const { findings } = await analyze({ n: 6, ballots: [completeBallot([1, 2, 3, 4, 5, 6], 1000)] });
  const halves = (kind: string) =>
    findings
      .filter((finding) => finding.kind === kind)
      .map(({ candidates }) => new Set(candidates.map((c) => c <= 3)).size);
  expect([halves('together'), halves('opposed')]).toEqual([
    [1, 1, 1],
    [2, 2],
  ]);
  expect([...halves('top-triple'), ...halves('bottom-triple')]).toEqual([1]);
});

test('an option that belongs to reading, or a profile in place of a signal, is an error', async () => {
  const signal = uniform(3, 5, 1);
  await expect(analyze(signal, { unranked: 'unknown' } as never)).rejects.toThrow(/no option "unranked"/);
  await expect(analyze({ signal, ballots: {} } as never)).rejects.toThrow(/pass its `signal`/);
});
