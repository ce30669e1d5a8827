import { describe, expect, test } from 'vitest';
import { readBallots, type ReadOptions } from '../../src/ballots/read.js';
import type { BallotSignal, DenseSignal } from '../../src/combinatorics/signals.js';
import { ballotsOf, byName, refusal } from './support.js';

const EXPECTED = { 'Elm>Oak>Ash': 2, 'Oak>Ash>Elm': 1 };
const NAMES = '# ALTERNATIVE NAME 1: Ash\n# ALTERNATIVE NAME 2: Elm\n# ALTERNATIVE NAME 3: Oak\n';
const PREFLIB = `# NUMBER ALTERNATIVES: 3\n${NAMES}`;
const BLT = '3 1\n2 2 3 1 0\n1 3 1 2 0\n0\n';
const OURS = { format: 'permutahedron.ballots/1', candidates: ['Ash', 'Elm', 'Oak'] };
const json = JSON.stringify;

describe('one election in many formats', () => {
  test.each<[string, ReadOptions?]>([
    [`${PREFLIB}2: 2,3,1\n1: 3,1,2\n`],
    [`${PREFLIB}\n 1 : 2 , 3\n# a remark\n1:2,3,{1}\n1.0: 3,1,2\n0: 1,2,3`],
    ['3\n1,Ash\n2,Elm\n3,Oak\n3,3,2\n2,2,3,1\n1,3,1,2\n'],
    ['3\n0,Ash \n1,Elm \n2,Oak \n3,3,2\n2,1,2,0\n1,2,0,1\n'],
    [`${BLT}"Ash"\n"Elm"\n"Oak"\n"Trees"\n`],
    [`${BLT}Ash\nElm\nOak\nTrees`],
    [`${BLT}"Ash" "Elm" "Oak" "Trees"`],
    ['# poll\n4 1\n-4\n(a) 2 4 2 - 3 1 0 # two\n(b) 1 3 1 0\n0\n"Ash" # first\n"Elm"\n"Oak"\n"Yew"\n"Trees"'],
    ['2: Elm > Oak > Ash\n1: Oak > Ash > Elm'],
    ['Elm>Oak>Ash\n\n  elm  >Oak>  Ash \nOak > Ash > Elm'],
    ['Street trees\n# by hand\n2 voters: Elm -> Oak\n1 voter : Oak -> Ash # late\n'],
    ['2 x Elm > Oak > Ash\nOak > Ash > Elm'],
    ['2 Elm > Oak > Ash\n1 Oak > Ash > Elm'],
    ['2,Elm>Oak>Ash\n1,Oak>Ash>Elm'],
    ['2\tElm ≻ Oak ≻ Ash\n1\tOak ≻ Ash ≻ Elm'],
    ['Elm > Oak > Ash * 2\nOak > Ash > Elm'],
    ['Elm > Oak > Ash (2)\nOak > Ash > Elm (1)'],
    ['1. Elm > Oak > Ash\n2. Elm > Oak > Ash\n3. Oak > Ash > Elm'],
    ['- Elm > Oak > Ash\n- Elm > Oak > Ash;\n- "Oak" > "Ash" > "Elm"'],
    ['Ann: Elm > Oak > Ash\nBo: Elm > Oak > Ash\nCy: Oak > Ash > Elm'],
    ['(2) Elm > Oak > Ash\n(1) Oak > Ash > Elm'],
    ['Elm > Oak > Ash  2 votes\nOak > Ash > Elm - 1'],
    ['Voter 1: Elm,Oak,Ash\nVoter 2: Elm,Oak,Ash\nVoter 3: Oak,Ash,Elm'],
    ['2: Elm, Oak, Ash\n1: Oak, Ash, Elm'],
    ['Elm Oak Ash\nElm  Oak Ash\nOak Ash Elm'],
    ['2 Elm Oak Ash\n1 Oak Ash Elm'],
    ['2: 2 > 3 > 1\n1: 3 > 1 > 2', { names: 'Ash,Elm,Oak' }],
    ['2: 2,3,1\n1: 3,1,2', { names: 'Ash,Elm,Oak', layout: 'rankings' }],
    ['2: 3,1,2\n1: 2,3,1', { names: 'Ash,Elm,Oak', layout: 'ranks' }],
    ['231\n231\n312', { names: 'Ash,Elm,Oak', layout: 'rankings' }],
    [json({ ...OURS, ballots: [{ ranking: [2, 3, 1], count: 2 }, { ranking: ['Oak', 'Ash'] }] }, null, 2)],
    [
      json({
        ...OURS,
        ballots: [{ ranks: [3, 1, 2], count: '2' }, { ranks: { Oak: 1, Ash: 2, Elm: null } }],
      }),
    ],
    [json([['Elm', 'Oak', 'Ash'], ['Elm', 'Oak'], 'Oak > Ash > Elm'], null, 1)],
    [
      json([
        { Ash: 3, Elm: 1, Oak: 2, count: 2 },
        { Ash: 2, Elm: 3, Oak: 1, count: 1 },
      ]),
    ],
    [
      json([
        [3, 1, 2],
        [3, 1, 2],
        [2, 3, 1],
      ]),
      { names: 'Ash,Elm,Oak', layout: 'ranks' },
    ],
    [
      json({
        n: 3,
        ballots: [
          { tiers: [[2], [3]], weight: 2 },
          { tiers: [[3], [1], [2]], weight: 1 },
        ],
      }),
      { names: 'Ash,Elm,Oak' },
    ],
    ['{"ranking":["Elm","Oak","Ash"],"count":2}\n{"ranking":["Oak","Ash","Elm"]}\n'],
  ])('%j', async (text, options) => {
    const profile = await readBallots(text, options);
    expect(byName(profile)).toEqual(EXPECTED);
    expect(profile.candidates).toEqual(['Ash', 'Elm', 'Oak']);
    expect(profile.source.warnings).toEqual([]);
  });
});

test.each<[string, Record<string, number>]>([
  ['5: A > B = C\n2: {A, C} > B\nB', { 'A>B=C': 5, 'A=C>B': 2, B: 1 }],
  ['C\nA > B > C > D', { C: 1, 'A>B>C>D': 1 }],
  ['7 Up > Cola\nCola > 7 Up', { '7 Up>Cola': 1, 'Cola>7 Up': 1 }],

  ['10:30 > 9:15 > 11:00\n2: 9:15 > 11:00', { '10:30>9:15>11:00': 1, '9:15>11:00>10:30': 2 }],
  ['Dune: Two > Alien\n3: Alien > Dune: Two', { 'Dune: Two>Alien': 1, 'Alien>Dune: Two': 3 }],
  ['2020 > 2019 > 2021\n2021 > 2020', { '2020>2019>2021': 1, '2021>2020>2019': 1 }],
  ['Candidates: A, B, C, D\n3: A > B > C', { 'A>B>C>D': 3 }],
  ['Up > Dune (2021)\nUp > Dune (2021)', { 'Up>Dune (2021)': 2 }],
  ['4: BCA\n3: CAB', { 'B>C>A': 4, 'C>A>B': 3 }],
  ['3 1\n4 1=2 3 0\n0\n"A" "Red"\n"B ""Bee""" "Blue"\n"C" ""\n"T"', { 'A (Red)=B "Bee" (Blue)>C': 4 }],
  [`${PREFLIB}4: {3, 1}, 2\n2: 2\n1:`, { 'Ash=Oak>Elm': 4, Elm: 2 }],
])('ties, short ballots and odd names: %j', async (text, expected) => {
  expect(await ballotsOf(text)).toEqual(expected);
});

test.each<[string, RegExp, ReadOptions?]>([
  ['', /^input: the file is empty$/],
  ['Dear all,\nsee you on Monday', /no ballots/],
  ['The quick brown fox\njumps over it', /no ballots/],
  ['<!DOCTYPE html>\n<html>', /web page/],
  [PREFLIB, /no ballots/],
  [
    `${PREFLIB}2: 1,2,4`,
    /^poll.soc, line 5: "4" is not a candidate; candidates run from 1 to 3$/,
    { name: 'poll.soc' },
  ],
  [`${PREFLIB}2: 1,2,1`, /line 5: .*twice.*--repeated/],
  [`${PREFLIB}2: 1,,2`, /line 5: a candidate is missing/],
  [`${PREFLIB}2: 1,{2,3`, /line 5: a tie opens/],
  [`${PREFLIB}NaN: 1,2,3`, /line 5: the count "NaN"/],
  [`${PREFLIB}1e400: 1,2,3`, /line 5: .*limit/],
  [`${PREFLIB}-1: 1,2,3`, /line 5: .*negative/],
  [`${PREFLIB}1,2,3`, /line 5: expected a ballot/],
  [`${PREFLIB}1: 1,2,3\n${PREFLIB}`, /line 6: a second header/],
  [`# DATA TYPE: cat\n${PREFLIB}1: 1,2,3`, /line 1: .*not rankings/],
  [`${PREFLIB}1: 1,2,3`, /--columns does not apply/, { columns: '1,2' }],
  [`${PREFLIB}1: 1,2,3`, /--layout does not apply/, { layout: 'ranks' }],
  ['2 > 3 > 1', /--layout does not apply/, { layout: 'ranks' }],
  ['3 1\n2 2 3 1 0\n1 3 1', /line 3: a ballot must end with 0/],
  ['3 1\n2 2 3 1 0\n', /line 2: .*cut off/],
  [`${BLT}"Ash"\n`, /3 candidates but names 1/],
  [`${BLT}4 1 2 0\n0\nA\nB\nC\nT`, /line 5: the file goes on/],
  ['2: A > B\nfive: B > A', /line 2: the count "five"/],
  ['2: A > B > C\n1: B, C, A', /line 2: "B, C, A" looks like several/],
  ['2: A > B\n1: B > A\nThat is all', /line 3: .*names no candidate/],
  ['7 Up > Cola > Tea', /a count or with a name/],
  ['Ann,A>B>C\nBo,B>A>C', /line 1: "Ann," may be a label/],
  ['[[5,["A","B"]],[3,["B","A"]]]', /ballot 1: .*mixes numbers and names/],
  ['A < B < C', /which end is best/],
  ['A > B >= C', /line 1: /],
  ['1: A > B\n2: B > A\n3: A > B\n4: A > B', /--count none/],
  ['2: 2,3,1\n1: 3,1,2', /--layout rankings or/],
  ['231\n312', /--layout rankings or.*--input-format dense/],
  ['A > B > D', /line 1: "D" is none of/, { names: 'A,B,C' }],
  ['{\n"ballots": [\n{"ranking": ["A"], "count": NaN},\n["B", "A"]]}', /line 3: not valid JSON/],
  ['[[2,3,1],[3,1,2]]', /ballot 1: .*--layout/],
  ['{\n"ballots": [\n["A" "B"]]}', /line 3: not valid JSON/],
  [json({ ...OURS, format: 'permutahedron.ballots/2', ballots: [] }), /ballots\/2/],
  [
    json({
      ...OURS,
      ballots: [
        [1, 2],
        [0, 1],
      ],
    }),
    /ballot 2: there is no candidate 0/,
  ],
  [json({ ...OURS, ballots: [{ ranking: [1], count: null }] }), /ballot 1: the count/],
  ['1\n2\n3\n4\n5', /5 numbers; 2! is 2 and 3! is 6/],
  ['1\n2\n3\nInfinity\n5\n6', /line 4: .*not a finite number/],
  ['3 1 2 6 5 4', /--layout.*--input-format dense/],
  ['A > B', /partial must be one of/, { partial: 'dorp' as 'drop' }],
])('refused: %j', async (text, message, options) => {
  expect(await refusal(text, options)).toMatch(message);
});

test.each<[string, RegExp]>([
  [`# NUMBER VOTERS: 9\n${PREFLIB}2: 1,2,3`, /states 9 ballots but holds 2; it may have been cut off/],
  [`# NUMBER UNIQUE ORDERS: 2\n${PREFLIB}2: 1,2,3`, /states 2 lines of ballots but holds 1/],
  [`# DATA TYPE: soc\n${PREFLIB}2: 1,2,3\n1: 2`, /type soc.*line 7/],
  ['2\n1,A\n2,B\n7,7,1\n3,1,2', /states 7 ballots but holds 3/],
  [`${BLT}Ash\nOak\nTrees`, /a line may be missing/],
  ['A > B > C 4\nB > A > C 2', /"C 4".*"C 2".*look alike/],
  ['["A,B,C","B,C,A"]', /No ballot ranks more than one/],
  ['[{"ranking":["A","B"],"pupils":7}]', /"pupils".*"count"/],
])('a file at odds with itself is reported: %j', async (text, warning) => {
  expect((await readBallots(text)).source.warnings.join('\n')).toMatch(warning);
});

describe('dense vectors', () => {
  test.each([
    '4\n-1\n0.5\n0\n2\n7\n',
    'value\n4\n-1\n0,5\n0\n2\n7\n',
    '4, -1, 1/2, 0, 2, 7',
    '4,-1,0.5,0,2,7',
    '4;-1;0,5;0;2;7',
    '# f\n4 -1 5e-1 0 2 7',
    '[ 4. -1.  0.5\n 0. 2. 7.]',
    '[4,-1,0.5,0,2,7]',
    json({ ...OURS, values: [4, -1, '1/2', 0, 2, 7] }),
  ])('%j', async (text) => {
    const { signal, ballots } = await readBallots(text);
    const { n, values, exactValues } = signal as DenseSignal;
    expect([n, Array.from(values), exactValues?.size, ballots.read]).toEqual([
      3,
      [4, -1, 0.5, 0, 2, 7],
      0,
      12.5,
    ]);
  });

  test('keep exactly what a double cannot hold', async () => {
    const { signal } = await readBallots('0.1 1/3 9007199254740993 0.25 0.50000000000000001 1e-3');
    expect([...(signal as DenseSignal).exactValues!]).toEqual([
      [0, { numerator: 1n, denominator: 10n }],
      [1, { numerator: 1n, denominator: 3n }],
      [2, { numerator: 9007199254740993n, denominator: 1n }],
      [4, { numerator: 50000000000000001n, denominator: 10n ** 17n }],
      [5, { numerator: 1n, denominator: 1000n }],
    ]);
  });

  test.each([',', '\n'])('9! values separated by %j cross many blocks', async (separator) => {
    const values = Array.from({ length: 362_880 }, (_, i) => (i * 37) % 1013);
    const { signal } = await readBallots(values.join(separator));
    expect((signal as DenseSignal).values.length).toBe(values.length);
    expect(values.every((value, i) => (signal as DenseSignal).values[i] === value)).toBe(true);
  });
});

test('counts are merged exactly', async () => {
  const { signal } = await readBallots('0.1: A > B\n0.2: A\n1/3: B > A\n2/3: B > A');
  expect((signal as BallotSignal).ballots).toEqual([
    { tiers: [[1], [2]], weight: 0.3, exactWeight: { numerator: 3n, denominator: 10n } },
    { tiers: [[2], [1]], weight: 1 },
  ]);
  const large = await readBallots('9007199254740991: A > B\n2: A > B');
  expect((large.signal as BallotSignal).ballots[0].exactWeight?.numerator).toBe(2n ** 53n + 1n);
});

test.each(['1) ', '1. ', '- '])('a list that opens with "%s" keeps its first choices', async (mark) => {
  const text = ['Ash, Elm, Oak', 'Elm, Oak, Ash', 'Ash, Elm, Oak']
    .map((order, i) => mark.replace('1', `${i + 1}`) + order)
    .join('\n');
  expect(await ballotsOf(text)).toEqual({ 'Ash>Elm>Oak': 2, 'Elm>Oak>Ash': 1 });
});

test('first choices and counts are never passed over in silence', async () => {
  expect(await refusal('40 Ash, Elm, Oak, Fir\n25 Elm, Oak, Fir, Ash\n10 Oak, Fir, Ash, Elm')).toMatch(
    /first choice behind/,
  );
  expect(await refusal('{"ballots":[["Ash","Elm"],["Elm","Ash"]],"counts":[30,3]}')).toMatch(
    /"counts" has a number for each/,
  );
  const { source } = await readBallots('First,Second,Percent\nAsh,Elm,60%\nElm,Ash,40%');
  expect(source.warnings.join()).toMatch(/"Percent" was passed over/);
});

test("a survey export's status and display-order columns are not ballots", async () => {
  const shown = ['Ash', 'Elm', 'Oak'].map((name) => `Rank - Display Order - ${name}`);
  const text = `Response Type,Finished,Rank - Ash,Rank - Elm,Rank - Oak,${shown}\n0,1,1,2,3,3,1,2\n0,1,2,1,3,1,2,3`;
  expect(await ballotsOf(text)).toEqual({ 'Ash>Elm>Oak': 1, 'Elm>Ash>Oak': 1 });
});
