// Faults that a thin sample would miss: at extreme shapes, at the top size, and in a cache.
import { expect, test } from 'vitest';
import { dot } from '../../properties/support/measures.js';
import { dimensionOf } from '../../src/algebra/groups.js';
import { dimension, partitions } from '../../src/combinatorics/partitions.js';
import { permutations } from '../../src/combinatorics/permutations.js';
import { planFor } from '../../src/conformance/check/climb/plan.js';
import { Random } from '../../src/conformance/check/climb/random.js';
import { HARD_VALUES } from '../../src/conformance/check/climb/values.js';
import { valuesIn } from '../../src/conformance/check/probe.js';
import type { Op } from '../../src/conformance/check/protocol.js';
import { checkText, conclusion } from '../../src/report/check-report.js';
import { check } from './check.js';
import { implementation } from './implementation.js';

const OFFER = {
  group: 'symmetric',
  seed: 1,
  precision: 'float64',
  graphs: true,
  generators: false,
  fullFrame: false,
} as const;
const probesOf = (op: Op, maxN: number) =>
  planFor([], { ...OFFER, ops: [op], maxN }).ladders.flatMap(({ probes }) => probes);
const asked = (op: Op, maxN: number) =>
  new Set(probesOf(op, maxN).map(({ id }) => id.slice(id.indexOf('/') + 1)));
const ones = (n: number) => Array(n).fill(1);

test.each(['character', 'kostka', 'tableaux'] as const)('%s meets the extremes at every n', (op) => {
  const ids = asked(op, 15);
  for (const n of [13, 14, 15]) {
    for (const shape of [[n], ones(n), [n - 2, 1, 1], [2, 2, ...ones(n - 4)]]) {
      expect([ids.has(`${shape}/${n}`), ids.has(`${shape}/${ones(n)}`)]).toEqual([true, true]);
    }
  }
  expect(ids.has('5,4,3,2,1/3,3,3,3,3')).toBe(true);
  // The largest dimension of n = 15 is 292864.
  const longest = op === 'tableaux' ? 12_000n : 292_864n;
  const [largest] = [...partitions(15)]
    .filter((shape) => dimension(shape) <= longest)
    .sort((a, b) => Number(dimension(b) - dimension(a)));
  expect(ids.has(`${largest}/${ones(15)}`)).toBe(true);
});

test('spare time goes to whole tables, and the reach says so', async () => {
  const report = await check({ maxN: 21, dimension: ({ shape }) => dimension(shape) }, null, { spare: true });
  expect(conclusion(report)).toContain('dimension (n = 1-21)');
});

test.each([
  'project',
  'analyze',
  'synthesize',
  'fourier',
  'inverseFourier',
  'spectrum',
  'eigenvectors',
] as const)('%s is sent two inputs in a row that agree to eight places', (op) => {
  const inputs = probesOf(op, 4).map(({ isSequel, requests: [request] }) => ({
    isSequel,
    values: valuesIn(request) ?? (('graph' in request && request.graph) || []).flat(),
  }));
  const rounded = (i: number) => String(inputs[i].values.map((value) => value.toFixed(8)));
  const isTwin = (i: number) =>
    rounded(i) === rounded(i - 1) && String(inputs[i].values) !== String(inputs[i - 1].values);
  expect(inputs.some(({ isSequel }, i) => isSequel && isTwin(i))).toBe(true);
});

test('a cache of the last rounded signal fails, and is not put down to precision', async () => {
  const right = implementation().project!;
  let last = { key: '', answer: undefined as unknown as ReturnType<typeof right> };
  const report = await check({
    project(request) {
      const key = JSON.stringify({ ...request, signal: request.signal.map((x) => x.toPrecision(8)) });
      if (key !== last.key) last = { key, answer: right(request) };
      return last.answer;
    },
  });
  expect([report.status, report.diagnoses]).toEqual(['failed', []]);
  expect(checkText(report, { byCheck: false })).toMatch(
    /smallest failing case found is at n = 4, on twin[^]*may need the earlier requests/,
  );
});

test.each([
  ['spectrum', 8],
  ['eigenvectors', 7],
] as const)('%s meets every shape of n = %i on a weighted graph', (op, n) => {
  const requests = probesOf(op, n).map(({ requests }) => requests[0]);
  const weighted = requests.filter(({ graph }) => graph?.some(([, , weight]) => weight !== 1));
  expect(weighted.map(({ shape }) => shape)).toEqual(expect.arrayContaining(partitions(n)));
});

test.each<[string, number, (signal: readonly number[]) => readonly number[]]>([
  [
    'nearly equal values for equal',
    4,
    (f) => (f.every((x) => Math.abs(x - f[0]) <= 1e-5 * Math.abs(f[0])) ? f.map(() => f[0]) : f),
  ],
  [
    'the type from the first values',
    4,
    (f) => (f.slice(0, 5).every(Number.isInteger) && f[0] > 0 && f.length > 6 ? f.map(Math.trunc) : f),
  ],
  [
    'shares for percentages',
    4,
    (f) =>
      f.every((x) => x > 0) && Math.abs(f.reduce((a, b) => a + b) - 1) < 1e-9 ? f.map((x) => 100 * x) : f,
  ],
])('a projection that takes %s fails', async (_, maxN, misread) => {
  const right = implementation().project!;
  const report = await check(
    { project: (request) => right({ ...request, signal: misread(request.signal) }) },
    maxN,
  );
  expect(report.status).toBe('failed');
});

test('well-known graphs are also sent with weights, and the path in another order', () => {
  const graphs = probesOf('spectrum', 5).flatMap(({ requests: [{ shape, graph }] }) =>
    String(shape) === '4,1' && graph ? [graph] : [],
  );
  const degrees = (graph) =>
    String([1, 2, 3, 4, 5].map((v) => graph.filter(([a, b]) => a === v || b === v).length).sort());
  const weights = (graph) => new Set(graph.map(([, , weight]) => weight));
  for (const wanted of ['4,4,4,4,4', '1,1,1,1,4', '2,2,2,2,2']) {
    expect(graphs.some((graph) => degrees(graph) === wanted && weights(graph).size > 1)).toBe(true);
  }
  expect(graphs.some((graph) => degrees(graph) === '1,1,2,2,2' && graph.some(([a, b]) => b > a + 1))).toBe(
    true,
  );
});

test('spare time reaches large matrices, long lists and values of every size', () => {
  const spare = (op: Op, maxN: number) =>
    planFor([], { ...OFFER, ops: [op], maxN }).ladders.flatMap((ladder) =>
      (ladder.spare ?? []).flatMap((rung) => rung.probes()),
    );
  const largest = (op: Op, maxN: number) =>
    Math.max(...spare(op, maxN).map(({ shape }) => Number(dimension(shape))));
  expect([largest('spectrum', 11), largest('representation', 9), largest('tableaux', 14)]).toEqual([
    1320, 216, 69_498,
  ]);
});

test('a plain sum over 8! rankings stays well within the tolerance, on every input that is sent there', () => {
  const rankings = [...permutations(8)];
  // Two diagonal entries of the matrices of [7,1], in Young's orthogonal form.
  const entries = [1, 7].map((k) => {
    const unit = (i: number) => (i <= k ? 1 : i === k + 1 ? -k : 0) / Math.sqrt(k * (k + 1));
    return rankings.map((sigma) => sigma.reduce((sum, image, i) => sum + unit(image) * unit(i + 1), 0));
  });
  for (const { name, make } of HARD_VALUES.filter(({ drifts }) => !drifts)) {
    const signal = make(rankings.length, new Random(1, name), 'float64');
    for (const entry of entries) {
      const plain = signal.reduce((sum, value, i) => sum + value * entry[i], 0);
      expect(Math.abs(plain - dot(signal, entry)), name).toBeLessThanOrEqual(
        4e-13 * Math.sqrt(dot(signal, signal)),
      );
    }
  }
});

test.each<[string, (graph) => number[][]]>([
  [
    'drops an edge that is light beside the others',
    (graph) => graph.filter(([, , weight]) => weight > 1e-6 || graph.length < 4),
  ],
  [
    'rounds weights to nine places',
    (graph) => graph.map(([a, b, weight]) => [a, b, Number(weight.toFixed(9))]),
  ],
])('a program that %s fails on its eigenvectors', async (_, misread) => {
  const right = implementation().eigenvectors!;
  const eigenvectors = ({ shape, graph }) => right({ shape, graph: graph && misread(graph) });
  expect((await check({ graphs: true, eigenvectors })).status).toBe('failed');
});

test('a signed table meets its largest shapes', () => {
  const { ladders } = planFor([], { ...OFFER, group: 'signed', ops: ['character'], maxN: 18 });
  const degrees = ladders.flatMap(({ probes }) => probes.map(({ shape }) => dimensionOf(shape)));
  // C(18, 9) times the square of 216, the largest dimension of n = 9.
  expect(degrees).toContain(48_620 * 216 ** 2);
});
