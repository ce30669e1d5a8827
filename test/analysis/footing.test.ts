// Groups whose ballots differ in length or ties. The expected shares are worked out from the weights.
import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze.js';
import { groupLines } from '../../src/report/findings-text.js';
import { BALLOTS, election, generator, grouped, VOTERS } from '../bench/elections.mjs';

const ordersOf = (items: number[]): number[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((c) => ordersOf(items.filter((d) => d !== c)).map((rest) => [c, ...rest]));

/** Each of the 24 orders is held by voters who hand in these ballots, with these weights. */
function group(
  cast: (order: number[]) => [ballot: (number | number[])[], weight: number][],
  unranked = 'last',
) {
  const ballots = ordersOf([1, 2, 3, 4])
    .flatMap(cast)
    .filter(([, weight]) => weight > 0)
    .map(([ballot, weight]) => ({ tiers: ballot.map((tier) => [tier].flat()), weight }));
  const weights = { squares: ballots.map(({ weight }) => weight), isFractional: false };
  return { candidates: ['A', 'B', 'C', 'D'], signal: { n: 4, ballots, unranked }, weights };
}
const even = group((order) => [[order, 40]]);
/** Of `voters` with each order that starts with `first`, `short` rank no one else. Of 40 with each other order, 4 do. */
const bullets = (first: number, voters: number, short: number, unranked?: string) =>
  group((order) => {
    const [all, some] = order[0] === first ? [voters, short] : [40, 4];
    return [
      [order, all - some],
      [order.slice(0, unranked ? 2 : 1), some],
    ];
  }, unranked);
const compared = (...groups) => analyze(grouped(...groups), { topShapes: 1 });
const texts = async (...groups) => (await compared(...groups)).differences!.map(({ text }) => text);

test('supporters who stop early make no difference, and reverse none', async () => {
  const analysis = await compared(bullets(1, 40, 32), even);
  expect(analysis).toMatchObject({ differences: [], groups: [{ comparedPlaces: 1 }, { comparedPlaces: 1 }] });
  expect(groupLines(analysis).join(' ')).toContain('so only first choices are compared');
  expect(await texts(bullets(1, 52, 46), even)).toEqual([]);
  expect(await texts(bullets(1, 40, 32), bullets(2, 40, 32))).toEqual([]);
  expect(await texts(bullets(1, 40, 32), even, even)).toEqual([]);
  expect(await texts(bullets(1, 40, 32, 'unknown'), bullets(1, 40, 4, 'unknown'))).toEqual([]);
});

test('a true difference is shown by first choices, not by who is ranked', async () => {
  expect((await texts(bullets(1, 120, 110), even))[0]).toMatch(
    /^More popular in G1 than in G2: A\. First on 50% of the ballots in G1 \(.*\), against 25% in G2\.$/,
  );
  const shunned = (await texts(bullets(1, 5, 5), even, even)).find((text) => text.startsWith('Less'));
  expect(shunned).toMatch(
    /: A\. Not first on 96% of the ballots in G1 \(.*\), against 75% in the other groups\.$/,
  );
});

test('a tie counts against a difference, and the words say so', async () => {
  const tied = (weight: number) =>
    group(([a, b, c, d]) => [
      [[[a, b], c, d], 10],
      [[a, b, c, d], a === 1 ? weight : 30],
    ]);
  expect(await texts(tied(30), even)).toEqual([]);
  // A is alone first on 6 × 230 of 2160 ballots.
  expect((await texts(tied(230), even))[0]).toMatch(/A\. First on at least 64% .* against 25% in G2\.$/);
});

test('a share of only some ballots says so, on either side', async () => {
  // Too few stop early for the lengths to differ beyond chance.
  const ends = (weight: number, short: number) =>
    group((order) => [
      [order, order[0] === 1 || order[3] === 1 ? weight : 40],
      [[order[0]], `${order}` === '2,1,3,4' ? short : 0],
    ]);
  const said = async (...groups) =>
    (await texts(...groups)).find((text) => text.startsWith('More polarising'));
  expect(await said(ends(120, 0), ends(40, 1))).toMatch(
    /on 75% of the ballots in G1 \(.*\), against 50% of the ballots in G2 that reach the bottom\.$/,
  );
  expect(await said(ends(120, 1), ends(40, 0))).toMatch(
    /on 75% of the ballots in G1 that reach the bottom \(.*\), against 50% of the ballots in G2\.$/,
  );
});

test('pairs are compared on the places that both sides fill', async () => {
  const random = generator(7);
  const topFour = (ranking) => ({ order: ranking.slice(0, 4) });
  const found = await texts(
    election(6, 6000, VOTERS.bloc, BALLOTS.complete, random),
    election(6, 6000, VOTERS.plackettLuce, topFour, random),
  );
  expect(found.join('\n')).toMatch(
    /more in G1 than in G2: A and F\..*with all cut to their first four places\./,
  );
});

test('the overall test does not deny a finding or a difference that stands beside it', async () => {
  const duel = (first: number, second: number) => ({
    candidates: ['A', 'B'],
    signal: {
      n: 2,
      ballots: [
        { tiers: [[1], [2]], weight: first },
        { tiers: [[2], [1]], weight: second },
      ],
      unranked: 'last',
    },
    weights: { squares: [first, second], isFractional: false },
  });
  const alone = await analyze(duel(20, 2) as never);
  expect(alone).toMatchObject({
    findings: [{ kind: 'unpopular', candidates: [2] }],
    overall: { isBeyondChance: false },
  });
  expect(alone.overall!.text).toMatch(/^The overall test does not decide \(p = .*\)\. The findings rest on/);
  const { overall } = await analyze(grouped(duel(80, 20), duel(20, 80)));
  expect(overall!.text).toContain('The differences between groups rest on tests of their own');
});
