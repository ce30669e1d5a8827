// A coefficient, drawn on its Schreier graph.
import * as Plot from '@observablehq/plot';
import type { CoefficientView } from '../../analysis/illustrations.js';
import { shapeSize, type Shape } from '../../combinatorics/partitions.js';
import { adjacentSwaps, schreierNeighbours } from '../../combinatorics/schreier.js';
import { tabloidInversions, tabloids, type Tabloid } from '../../combinatorics/tabloids.js';
import { BLUE, shading, shadingLegend, VERMILION } from './colours.js';
import { FAINT, figure, LETTER, plotPanel, stacked, tick, type Figure, type Panel } from './figure.js';
import { edgeMark, graphPanel, WIDTH } from './graph-panel.js';
import { edgesOf, layerOffsets, normalised, type Edge } from './layouts.js';
import { permutahedronPanel } from './permutahedron.js';

const MOST_LAYERED = 400;
const MOST_ON_GRID = 1600;
const EXTREMES = 12;

/** The places that a tabloid gives to the rows below the first. */
const placesText = (tabloid: Tabloid): string =>
  tabloid
    .slice(1)
    .map((row) => row.join(','))
    .join('|');
const mean = (values: Float64Array): number => values.reduce((sum, value) => sum + value) / values.length;

/** One candidate's graph is a path: its vertices are the places, and height shows the value. */
function pathPanel(all: readonly Tabloid[], values: Float64Array, centre: number, label: string): Panel {
  const colours = shading(values, centre);
  const points = all.map(([, [place]], i) => ({ place, value: values[i] })).reverse();
  return plotPanel({
    width: WIDTH,
    height: 270,
    marginLeft: 52,
    marginBottom: 38,
    marginTop: 26,
    x: {
      label: 'place',
      labelAnchor: 'center',
      labelArrow: false,
      inset: 14,
      ticks: Math.min(10, all.length - 1),
      tickFormat: tick,
    },
    y: { label, labelArrow: false, grid: true, ticks: 5, tickFormat: tick, zero: true, insetTop: 8 },
    color: { type: 'identity' },
    marks: [
      Plot.ruleY([centre], { strokeDasharray: '3,2' }),
      Plot.line(points, { x: 'place', y: 'value', stroke: '#888888', strokeWidth: 1.2 }),
      Plot.dot(points, {
        x: 'place',
        y: 'value',
        r: all.length > 15 ? 4 : 6,
        fill: ({ value }) => colours.fill(value),
        stroke: '#555555',
        strokeWidth: 0.6,
      }),
    ],
  });
}

/** Two candidates' graph is a grid, with a place on each axis. */
function gridPanel(
  shape: Shape,
  all: readonly Tabloid[],
  edges: readonly Edge[],
  values: Float64Array,
  centre: number,
  legend: string,
): Panel {
  const n = shapeSize(shape);
  const colours = shading(values, centre);
  const points = all.map((tabloid, i) => {
    const [x, y] = tabloid.slice(1).flat();
    return { x, y, value: values[i] };
  });
  const [across, down] =
    shape.length === 2
      ? ['the better place of the two', 'the worse place']
      : ['place of the first named', 'place of the second named'];
  const axis = (label: string, domain: number[]): Plot.ScaleOptions => ({
    label,
    domain,
    labelAnchor: 'center',
    labelArrow: false,
    ticks: Math.min(n, 10),
    tickFormat: (place: number) => (Number.isInteger(place) ? `${place}` : ''),
  });
  const last = shape.length === 2 ? 1 : 0;
  const drawing = plotPanel({
    width: WIDTH,
    height: 370,
    marginLeft: 48,
    marginTop: 8,
    marginBottom: 38,
    x: axis(across, [0.5, n - last + 0.5]),
    y: axis(down, [n + 0.5, last + 0.5]),
    color: { type: 'identity' },
    marks: [
      edgeMark(edges, points, '#a9a9a9'),
      Plot.dot(points, {
        x: 'x',
        y: 'y',
        r: Math.min(15, 140 / n),
        fill: ({ value }) => colours.fill(value),
        stroke: '#555555',
        strokeWidth: n > 15 ? 0.3 : 0.6,
      }),
    ],
  });
  return stacked(drawing, shadingLegend(colours, WIDTH, legend));
}

/** A graph too large to draw is shown by the vertices where the eigenvector is highest and lowest. */
function extremesPanel(
  all: readonly Tabloid[],
  order: readonly number[],
  values: Float64Array,
  centre: number,
  label: string,
): Panel {
  const rows = [...order.slice(0, EXTREMES), ...order.slice(-EXTREMES)].map((vertex) => ({
    name: placesText(all[vertex]),
    value: values[vertex],
  }));
  return plotPanel({
    width: WIDTH,
    height: 400,
    marginLeft: 24 + LETTER * Math.max(...rows.map(({ name }) => name.length)),
    marginBottom: 38,
    x: { label, labelAnchor: 'center', labelArrow: false, ticks: 5, tickFormat: tick },
    y: { domain: rows.map(({ name }) => name), label: 'places', tickSize: 0 },
    color: { type: 'identity' },
    marks: [
      Plot.barX(rows, {
        y: 'name',
        x1: centre,
        x2: 'value',
        fill: ({ value }) => (value > centre ? VERMILION : BLUE),
      }),
      Plot.ruleX([centre], { stroke: FAINT }),
    ],
  });
}

/** The eigenvector and the projected ballots, and for small n the atom. The edges drawn are the adjacent swaps. */
export function coefficientFigures(
  { coefficient: { shape }, onSchreier, atom }: CoefficientView,
  number: number,
): Figure[] {
  if (onSchreier === undefined) return [];
  const { eigenvector, projection } = onSchreier;
  const n = shapeSize(shape);
  const all = tabloids(shape);
  const edges = (): Edge[] => edgesOf(schreierNeighbours(shape, adjacentSwaps(n)));
  let where = 'A vertex is a choice of places for the named candidates.';
  let draw: (values: Float64Array, centre: number, label: string) => Panel;
  if (n - shape[0] === 1) draw = (...signal) => pathPanel(all, ...signal);
  else if (n - shape[0] === 2 && all.length <= MOST_ON_GRID) {
    draw = (...signal) => gridPanel(shape, all, edges(), ...signal);
  } else if (all.length <= MOST_LAYERED) {
    const layers = all.map(tabloidInversions);
    const offsets = layerOffsets(layers, edges());
    const points = normalised(layers.map((layer, vertex) => ({ x: -layer, y: offsets[vertex] })));
    const radius = Math.min(9, 160 / Math.max(...layers), 70 / Math.max(...offsets));
    draw = (...signal) =>
      graphPanel(
        {
          points,
          edges: edges(),
          height: 370,
          radius,
          labels: all.length <= 30 ? all.map(placesText) : undefined,
        },
        ...signal,
      );
    where += ' The best places are on the left.';
  } else {
    const order = [...all.keys()].sort((a, b) => eigenvector[b] - eigenvector[a]);
    draw = (...signal) => extremesPanel(all, order, ...signal);
    where = `Of ${all.length} choices of places for the named candidates, the ${EXTREMES} where it is highest and the ${EXTREMES} where it is lowest.`;
  }
  const name = `coefficient-${number}`;
  return [
    figure(`${name}-eigenvector`, 'The eigenvector', where, draw(eigenvector, 0, 'eigenvector')),
    figure(
      `${name}-ballots`,
      'The projected ballots',
      'Ballots that put them in those places, against the average.',
      draw(projection, mean(projection), 'ballots'),
    ),
    ...(atom
      ? [
          figure(
            `${name}-atom`,
            'The atom',
            'The eigenvector, lifted to the permutahedron.',
            permutahedronPanel(n, atom, 0, 'atom'),
          ),
        ]
      : []),
  ];
}
