import * as Plot from '@observablehq/plot';
import type { Shape } from '../../combinatorics/partitions.js';
import { INK, type Point } from './figure.js';

/** `[4,1^5]` for a long run of equal rows. */
export function compactShape(shape: Shape): string {
  const runs = [...new Set(shape)].map((part) => ({
    part,
    count: shape.filter((other) => other === part).length,
  }));
  const raised = (count: number): string =>
    [...String(count)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('');
  return `[${runs.map(({ part, count }) => (count > 3 ? `${part}${raised(count)}` : new Array<number>(count).fill(part).join(','))).join(',')}]`;
}

export interface Diagram extends Point {
  readonly shape: Shape;
  readonly fill: string;
}

/** Young diagrams that fit a box, each with its left edge at x and its middle at y. A very long row is drawn broken. */
export function youngDiagrams(
  diagrams: readonly Diagram[],
  { width, height }: { width: number; height: number },
): Plot.Markish {
  const most = 12;
  const boxes = diagrams.flatMap(({ shape, x, y, fill }) => {
    const side = Math.min(7, width / Math.min(most, shape[0]), height / shape.length);
    return shape.flatMap((part, row) =>
      Array.from({ length: Math.min(most, part) }, (_, column) => ({
        x: x + column * side,
        y: y + (row - shape.length / 2) * side,
        side,
        fill,
        isGap: part > most && column >= most - 3 && column < most - 1,
      })),
    );
  });
  return [
    Plot.rect(
      boxes.filter(({ isGap }) => !isGap),
      {
        x1: 'x',
        y1: 'y',
        x2: ({ x, side }) => x + side,
        y2: ({ y, side }) => y + side,
        fill: 'fill',
        stroke: INK,
        strokeWidth: 0.6,
      },
    ),
    Plot.dot(
      boxes.filter(({ isGap }) => isGap),
      { x: ({ x, side }) => x + side / 2, y: ({ y, side }) => y + side / 2, r: 0.7, fill: INK },
    ),
  ];
}
