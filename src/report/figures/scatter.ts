import * as Plot from '@observablehq/plot';
import type { Biplot } from '../../analysis/biplot.js';
import type { Illustrations } from '../../analysis/illustrations.js';
import { formatShare } from '../text.js';
import { BLUE, VERMILION } from './colours.js';
import {
  FAINT,
  figure,
  LETTER,
  plotPanel,
  shortened,
  tick,
  type Figure,
  type Panel,
  type Point,
} from './figure.js';

const [WIDTH, HEIGHT] = [440, 400];
const MARGINS = { marginLeft: 50, marginRight: 14, marginTop: 14, marginBottom: 40 };
const [INNER_WIDTH, INNER_HEIGHT] = [WIDTH - 64, HEIGHT - 54];

/** Puts each name where it covers least, outermost points first. Offsets are in the data's units. */
function labelMarks(points: readonly Point[], names: readonly string[], reach: Point): Plot.Markish {
  const unit = { x: (2 * reach.x) / INNER_WIDTH, y: (2 * reach.y) / INNER_HEIGHT };
  const pixels = points.map(({ x, y }) => ({ x: x / unit.x, y: y / unit.y }));
  const taken = pixels.map((point) => ({ ...point, half: 4, rise: 4 }));
  const labels = [...points.keys()]
    .sort((a, b) => Math.hypot(pixels[b].x, pixels[b].y) - Math.hypot(pixels[a].x, pixels[a].y))
    .map((c) => {
      const text = shortened(names[c], names.length > 12 ? 13 : 20);
      const [half, rise] = [(LETTER * [...text].length) / 2, 6];
      const outward = Math.atan2(pixels[c].y, pixels[c].x);
      const options = [6, 16, 28, 42].flatMap((gap) =>
        [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6].map((turn) => {
          const angle = outward + (turn * Math.PI) / 6;
          const edge = Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)));
          const box = {
            x: pixels[c].x + ((half + gap) * Math.cos(angle)) / edge,
            y: pixels[c].y + ((rise + gap) * Math.sin(angle)) / edge,
            half,
            rise,
          };
          const covered = taken.reduce(
            (sum, other) =>
              sum +
              Math.max(0, half + other.half - Math.abs(box.x - other.x)) *
                Math.max(0, rise + other.rise - Math.abs(box.y - other.y)),
            0,
          );
          const isOutside =
            Math.abs(box.x) + half > INNER_WIDTH / 2 + 10 || Math.abs(box.y) + rise > INNER_HEIGHT / 2 + 8;
          return { box, gap, cost: 5 * covered + (isOutside ? 1e4 : 0) + gap + Math.abs(turn) / 4 };
        }),
      );
      const { box, gap } = options.reduce((best, option) => (option.cost < best.cost ? option : best));
      taken.push(box);
      return {
        text,
        x: box.x * unit.x,
        y: box.y * unit.y,
        from: points[c],
        isFar: gap > 6 || names.length > 6,
      };
    });
  return [
    Plot.link(
      labels.filter(({ isFar }) => isFar),
      {
        x1: ({ from }) => from.x,
        y1: ({ from }) => from.y,
        x2: 'x',
        y2: 'y',
        stroke: '#777777',
        strokeWidth: 0.6,
      },
    ),
    Plot.text(labels, {
      x: 'x',
      y: 'y',
      text: 'text',
      fill: 'currentColor',
      stroke: '#ffffff',
      strokeWidth: 3,
    }),
  ];
}

function plane(reach: Point, [across, up]: readonly string[], marks: readonly Plot.Markish[]): Panel {
  const axis = (size: number, label: string): Plot.ScaleOptions => ({
    domain: [-size, size],
    label,
    labelAnchor: 'center',
    labelArrow: false,
    ticks: 6,
    tickFormat: tick,
  });
  return plotPanel({
    width: WIDTH,
    height: HEIGHT,
    ...MARGINS,
    x: axis(reach.x, across),
    y: axis(reach.y, up),
    r: { type: 'identity' },
    marks: [Plot.ruleX([0], { stroke: FAINT }), Plot.ruleY([0], { stroke: FAINT }), ...marks],
  });
}

export function standingFigure(
  { standing }: Illustrations,
  names: readonly string[],
  hasVoters: boolean,
): Figure[] {
  if (standing.length === 0) return [];
  const points = standing.map(({ popularity, polarisation }) => ({ x: popularity, y: polarisation }));
  const extent = (side: keyof Point): number =>
    1.22 * Math.max(hasVoters ? 3 : 0, ...points.map((point) => Math.abs(point[side]))) || 1;
  const reach = { x: extent('x'), y: extent('y') };
  const unit = hasVoters ? ' (σ)' : '';
  const marks = [
    Plot.rect(hasVoters ? [3] : [], {
      x1: () => -3,
      x2: () => 3,
      y1: () => -3,
      y2: () => 3,
      fill: '#000000',
      fillOpacity: 0.07,
    }),
    labelMarks(points, names, reach),
    Plot.dot(points, { x: 'x', y: 'y', r: 4, fill: BLUE }),
  ];
  const caption = `Each candidate's coefficients at the two lowest eigenvalues of [n−1,1] on the permutahedron.${hasVoters ? ' The grey box reaches 3 standard deviations of chance.' : ''}`;
  return [
    figure(
      'popularity',
      'Popularity against polarisation',
      caption,
      plane(reach, [`← unpopular · popular →${unit}`, `← middling · polarising →${unit}`], marks),
    ),
  ];
}

export function biplotFigure(
  { candidates, voters, distinctBallots, explained }: Biplot,
  names: readonly string[],
): Figure {
  const longest = (points: readonly Point[]): number =>
    Math.max(...points.map(({ x, y }) => Math.hypot(x, y)));
  const radius = longest(voters) || 1;
  const stretch = (0.92 * radius) / longest(candidates);
  const tips = candidates.map(({ x, y }) => ({ x: stretch * x, y: stretch * y }));
  const reach = { x: (1.15 * radius * INNER_WIDTH) / INNER_HEIGHT, y: 1.15 * radius };
  const heaviest = Math.max(...voters.map(({ weight }) => weight));
  const largest = Math.min(
    14,
    Math.max(2.2, 60 / Math.sqrt(voters.reduce((sum, { weight }) => sum + weight / heaviest, 0))),
  );
  const marks = [
    Plot.dot(voters, {
      x: 'x',
      y: 'y',
      r: ({ weight }) => Math.max(1, largest * Math.sqrt(weight / heaviest)),
      fill: BLUE,
      fillOpacity: 0.3,
    }),
    Plot.arrow(tips, {
      x1: 0,
      y1: 0,
      x2: 'x',
      y2: 'y',
      stroke: VERMILION,
      strokeWidth: names.length > 12 ? 0.9 : 1.4,
      headLength: 7,
    }),
    labelMarks(tips, names, reach),
  ];
  const sample =
    voters.length < distinctBallots
      ? ` ${voters.length} of the ${distinctBallots} distinct ballots are shown.`
      : '';
  const axes = explained.map((share, i) => `component ${i + 1}: ${formatShare(share)} of the variance`);
  return figure(
    'biplot',
    'Voters and candidates',
    `Principal components of the ranks. A dot is a ballot, with area by its count; it lies towards the candidates that it ranks high.${sample}`,
    plane(reach, axes, marks),
  );
}
