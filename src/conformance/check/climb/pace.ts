// Foretells how long a reply will take, from those before it, so that a slow program is not asked too much.
import { dimensionOf } from '../../../algebra/groups.js';
import { columnCount } from '../../../algebra/liftings.js';
import { kostkaNumber } from '../../../exact/kostka.js';
import { orderOf, tabloidsIn } from '../../groups.js';
import { probeSize, type Probe } from '../probe.js';
import type { Op } from '../protocol.js';

/** Most answers take as long as it takes to send them, so a great leap in cost is not followed in full. */
const MAX_LEAP = 30;
/** Replies within this factor of the costliest so far stand for it. */
const NEAR = 4;

export const TABLE_OPS: readonly Op[] = ['character', 'kostka', 'dimension', 'tableaux'];

/** What the time may be proportional to, in one plain way or another of working out the answer. */
function costsOf(probe: Probe): number[] {
  const n = probeSize(probe);
  const [first] = probe.requests;
  // The number of tableaux grows by about √n at each step, and past 40 only thin shapes are asked.
  const growth = 6 ** Math.min(n, 40) * Math.max(1, n / 40) ** 12;
  if (first.op === 'tableaux') return [growth, 1 + Number(kostkaNumber(first.shape, first.content))];
  if (TABLE_OPS.includes(probe.op)) return [growth];
  const [d, m, z] = [dimensionOf(probe.shape), tabloidsIn(probe.shape), columnCount(probe.shape, 'reduced')];
  const order = orderOf(probe.shape);
  switch (probe.op) {
    case 'analyze':
    case 'synthesize':
      return [m ** 3, order * d * ('frame' in first && first.frame === 'full' ? m : z)];
    case 'project':
      return [order * n];
    case 'fourier':
    case 'inverseFourier':
      return [order * n, order * d ** 3];
    default:
      // Near n = 100 the cube of a thin shape's m is past the largest double.
      return [Math.min(m, 1e100) ** 3, d ** 3];
  }
}

export class Pace {
  /** For each measure of cost, the replies near the costliest. */
  private readonly peaks: { cost: number; seconds: number }[][] = [];

  /** `seconds`: the slowest of the probe's replies. */
  observe(probe: Probe, seconds: number): void {
    costsOf(probe).forEach((cost, measure) => {
      const earlier = this.peaks[measure] ?? [];
      const all = [
        ...earlier.filter((peak) => peak.cost !== cost),
        { cost, seconds: Math.max(seconds, earlier.find((peak) => peak.cost === cost)?.seconds ?? 0) },
      ];
      const top = Math.max(...all.map((peak) => peak.cost));
      this.peaks[measure] = all.filter((peak) => NEAR * peak.cost >= top);
    });
  }

  /** The seconds that the probe's slowest reply may take. */
  foretell(probe: Probe): number {
    const estimates = costsOf(probe).map((cost, measure) => {
      const peaks = this.peaks[measure] ?? [{ cost, seconds: 0 }];
      const leap = cost / Math.max(...peaks.map((peak) => peak.cost));
      return Math.min(leap, MAX_LEAP) * Math.max(...peaks.map((peak) => peak.seconds));
    });
    return Math.max(...estimates);
  }
}
