import * as Plot from '@observablehq/plot';
import type { Illustrations } from '../../analysis/illustrations.js';
import type { SecondOrder } from '../../analysis/summaries.js';
import { range } from '../../combinatorics/integers.js';
import { shading, shadingLegend } from './colours.js';
import { figure, LETTER, plotPanel, shortened, stacked, tick, type Figure, type Panel } from './figure.js';

interface HeatMap {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly columnLabel: string;
  /** NaN leaves a cell empty. */
  readonly values: readonly (readonly number[])[];
  readonly centre: number;
  readonly legend: string;
}

const MOST_PAIRS = 15;

function heatMap({ rows, columns, columnLabel, values, centre, legend }: HeatMap): Panel {
  const cells = values.flatMap((row, y) =>
    row.flatMap((value, x) => (Number.isNaN(value) ? [] : [{ x, y, value }])),
  );
  const colours = shading(
    cells.map(({ value }) => value),
    centre,
  );
  const longest = (labels: readonly string[]): number =>
    LETTER * Math.max(...labels.map((label) => [...label].length));
  const marginLeft = Math.ceil(longest(rows)) + 12;
  const cell = Math.max(11, Math.min(52, Math.floor((430 - marginLeft) / columns.length)));
  const rowHeight = Math.max(12, Math.min(cell, 28));
  const isTurned = longest(columns) > cell + 2;
  const marginTop = isTurned ? Math.ceil(longest(columns)) + 28 : 36;
  const written = (value: number): string =>
    colours.high >= 50 ? tick(Math.round(value) + 0) : tick(Number(value.toFixed(3)));
  const hasNumbers = longest(cells.map(({ value }) => written(value))) < cell + 2 && cell >= 20;
  const width = Math.max(280, marginLeft + cell * columns.length + 8);
  const panel = plotPanel({
    width,
    height: marginTop + rowHeight * rows.length + 2,
    marginLeft,
    marginTop,
    marginRight: width - marginLeft - cell * columns.length,
    marginBottom: 2,
    padding: 0,
    x: {
      type: 'band',
      domain: [...columns.keys()],
      axis: 'top',
      tickFormat: (i: number) => columns[i],
      tickSize: 0,
      tickRotate: isTurned ? -90 : 0,
      label: columnLabel,
      labelOffset: marginTop - 4,
    },
    y: {
      type: 'band',
      domain: [...rows.keys()],
      tickFormat: (i: number) => rows[i],
      tickSize: 0,
      label: null,
    },
    color: { type: 'identity' },
    marks: [
      Plot.cell(cells, { x: 'x', y: 'y', fill: ({ value }) => colours.fill(value), inset: 0.5 }),
      Plot.text(hasNumbers ? cells : [], {
        x: 'x',
        y: 'y',
        text: ({ value }) => written(value),
        fill: ({ value }) => colours.ink(value),
        fontSize: 10,
      }),
    ],
  });
  return stacked(panel, shadingLegend(colours, width, legend));
}

function pairFigures(
  { pairs, unordered, pairEffects }: SecondOrder,
  names: readonly string[],
  total: number,
): Figure[] {
  const strongest = (strength: (i: number) => number): number[] =>
    [...pairs.keys()]
      .map((i) => ({ i, size: strength(i) }))
      .sort((a, b) => b.size - a.size)
      .slice(0, MOST_PAIRS)
      .map(({ i }) => i);
  const isCut = pairs.length > MOST_PAIRS;
  const rows = isCut ? strongest((i) => Math.hypot(...pairEffects[i])) : [...pairs.keys()];
  const columns = strongest((j) => Math.hypot(...rows.map((i) => pairEffects[i][j]))).sort((a, b) => a - b);
  const frame = {
    rows: rows.map((i) => pairs[i].map((c) => shortened(names[c - 1], 12)).join(' & ')),
    columns: columns.map((j) => pairs[j].join(',')),
    columnLabel: 'places',
  };
  const part = (table: SecondOrder['unordered']): number[][] =>
    rows.map((i) => columns.map((j) => table[i][j]));
  const cut = isCut ? ` The ${MOST_PAIRS} pairs of candidates, and of places, with the largest effects.` : '';
  return [
    figure(
      'second-order',
      'Second-order marginals',
      `Ballots that put a pair in two places, either way round.${cut}`,
      heatMap({
        ...frame,
        values: part(unordered),
        centre: total / pairs.length,
        legend: 'ballots; white is the average',
      }),
    ),
    figure(
      'pair-effects',
      'Pair effects',
      `The same, net of where each candidate stands alone (Mallows' projection).${cut}`,
      heatMap({
        ...frame,
        values: part(pairEffects),
        centre: 0,
        legend: 'ballots above or below expectation',
      }),
    ),
  ];
}

export function marginalFigures(
  { summaries: { firstOrder, majorities, borda }, secondOrder }: Illustrations,
  names: readonly string[],
): Figure[] {
  const n = names.length;
  const total = firstOrder[0].reduce((sum, weight) => sum + weight);
  const order = range(0, n - 1).sort((a, b) => borda[b] - borda[a]);
  const rows = order.map((c) => shortened(names[c]));
  const places = heatMap({
    rows,
    columns: range(1, n).map((place) => (n <= 15 || place === 1 || place % 5 === 0 ? `${place}` : '')),
    columnLabel: 'place',
    values: order.map((c) => firstOrder[c]),
    centre: total / n,
    legend: 'ballots; white is the average',
  });
  const duels = (): Panel =>
    heatMap({
      rows,
      columns: rows,
      columnLabel: 'above',
      values: order.map((a) => order.map((b) => (a === b ? NaN : majorities[a][b]))),
      centre: total / 2,
      legend: 'ballots; white is a tie',
    });
  return [
    figure(
      'first-order',
      'First-order marginals',
      'Ballots that put each candidate in each place. Rows are in Borda order.',
      places,
    ),
    ...(n > 1
      ? [
          figure(
            'majorities',
            'Pairwise majorities',
            "Ballots that put the row's candidate above the column's.",
            duels(),
          ),
        ]
      : []),
    ...(secondOrder ? pairFigures(secondOrder, names, total) : []),
  ];
}
