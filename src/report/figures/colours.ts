// Every scale here can be read with any common colour blindness: Okabe and Ito's palette, and blue against orange.
import * as Plot from '@observablehq/plot';
import { range } from '../../combinatorics/integers.js';
import { FAINT, INK, pixelPanel, tick, type Panel } from './figure.js';

export const BLUE = '#0072b2';
export const VERMILION = '#d55e00';
export const PALETTE = [BLUE, '#e69f00', '#009e73', '#cc79a7', '#56b4e9', VERMILION, '#f0e442'];
export const GREY = '#a6a6a6';

export interface Shading {
  readonly low: number;
  readonly high: number;
  fill(value: number): string;
  /** A colour for text on that fill. */
  ink(value: number): string;
}

/** Orange above the centre and blue below it, reaching as far as the values do. */
export function shading(values: Iterable<number>, centre = 0): Shading {
  let [reach, least] = [0, Infinity];
  const all = [...values];
  for (const value of all) {
    [reach, least] = [Math.max(reach, Math.abs(value - centre)), Math.min(least, value)];
  }
  // What is only rounding should not be stretched into a pattern.
  reach = reach > 1e-10 * Math.abs(centre) ? reach : Math.abs(centre) || 1;
  // One outlier would wash out the rest, so then the scale follows the square root. The legend shows which.
  const typical = all.reduce((sum, value) => sum + Math.abs(value - centre), 0) / all.length;
  const depth = (value: number): number =>
    Math.sign(value - centre) * (Math.abs(value - centre) / reach) ** (reach > 8 * typical ? 0.5 : 1);
  const { apply } = Plot.scale({
    color: {
      type: 'linear',
      domain: [-1, -0.45, 0, 0.45, 1],
      range: ['#08508c', '#7db4dc', '#f7f7f7', '#f8b062', '#a84300'],
    },
  });
  return {
    low: least >= 0 ? Math.max(0, centre - reach) : centre - reach,
    high: centre + reach,
    fill: (value) => apply(depth(value)) as string,
    ink: (value) => (Math.abs(depth(value)) > 0.7 ? '#ffffff' : INK),
  };
}

export function shadingLegend({ low, high, fill }: Shading, width: number, label: string): Panel {
  const [steps, length] = [48, 144];
  const left = (width - length) / 2;
  const swatches = range(0, steps - 1).map((i) => ({
    x: left + (i * length) / steps,
    value: low + ((i + 0.5) / steps) * (high - low),
  }));
  return pixelPanel(width, 40, [
    Plot.rect(swatches, {
      x1: 'x',
      x2: ({ x }) => x + length / steps + 0.5,
      y1: () => 8,
      y2: () => 17,
      fill: ({ value }) => fill(value),
    }),
    Plot.rect([0], {
      x1: () => left,
      x2: () => left + length,
      y1: () => 8,
      y2: () => 17,
      fill: 'none',
      stroke: FAINT,
    }),
    Plot.text([[left - 5, 13]], { text: () => tick(low), textAnchor: 'end' }),
    Plot.text([[left + length + 5, 13]], { text: () => tick(high), textAnchor: 'start' }),
    Plot.text([[width / 2, 28]], { text: () => label }),
  ]);
}
