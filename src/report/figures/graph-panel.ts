import * as Plot from '@observablehq/plot';
import { shading, shadingLegend } from './colours.js';
import { LETTER, pixelPanel, stacked, type Panel, type Point } from './figure.js';
import type { Edge } from './layouts.js';

export const WIDTH = 420;

export interface Drawing {
  readonly points: readonly Point[];
  readonly edges: readonly Edge[];
  readonly height: number;
  readonly radius: number;
  readonly labels?: readonly string[];
  readonly faintEdges?: readonly Edge[];
}

export function edgeMark(edges: readonly Edge[], points: readonly Point[], stroke: string): Plot.Markish {
  return Plot.line(
    edges.flatMap(([a, b]) => [points[a], points[b], { x: NaN, y: NaN }]),
    { x: 'x', y: 'y', stroke, strokeWidth: 0.9 },
  );
}

/** A signal as the colours of a graph's vertices. */
export function graphPanel(
  { points, edges, faintEdges = [], height, radius, labels }: Drawing,
  values: Float64Array,
  centre: number,
  legend: string,
): Panel {
  const colours = shading(values, centre);
  const pad = labels ? radius + 16 : radius + 6;
  const placed = points.map(({ x, y }, i) => ({
    x: pad + x * (WIDTH - 2 * pad),
    y: pad + y * (height - 2 * pad),
    value: values[i],
    label: labels?.[i],
  }));
  const isInside = labels?.every((label) => LETTER * 0.85 * label.length < 2 * radius) ?? false;
  const text = { x: 'x', y: 'y', text: 'label', fontSize: 9.5 };
  const drawing = pixelPanel(WIDTH, height, [
    edgeMark(faintEdges, placed, '#ececec'),
    edgeMark(edges, placed, '#a9a9a9'),
    Plot.dot(placed, {
      x: 'x',
      y: 'y',
      r: radius,
      fill: ({ value }) => colours.fill(value),
      stroke: '#555555',
      strokeWidth: 0.6,
      sort: null,
    }),
    labels &&
      Plot.text(
        placed,
        isInside
          ? { ...text, fill: ({ value }) => colours.ink(value) }
          : { ...text, dy: radius + 7, fill: 'currentColor', stroke: '#ffffff', strokeWidth: 2.5 },
      ),
  ]);
  return stacked(drawing, shadingLegend(colours, WIDTH, legend));
}
