// What N ballots, each a uniform random ranking, would give. Spreading a partial ballot only shrinks its
// coefficients, so the same figures are on the safe side for ballots whose names are drawn at random.
import { factorial } from '../combinatorics/integers.js';
import { dimension, shapeSize, type Shape } from '../combinatorics/partitions.js';
import { isDense, type Signal } from '../combinatorics/signals.js';
import { frameLiftingCount, type Frame } from '../combinatorics/tabloids.js';

/** The chance that random ballots yield any finding at all is below this. */
export const FALSE_FINDING_RATE = 0.001;

/** N, or undefined for a signal that is not a count of ballots. */
export function voterCount(signal: Signal): number | undefined {
  let total = 0;
  if (isDense(signal)) {
    for (let i = 0; i < signal.values.length; i++) {
      if (signal.values[i] < 0 || !Number.isInteger(signal.values[i])) return undefined;
      total += signal.values[i];
    }
  } else for (const { weight } of signal.ballots) total += weight < 0 ? NaN : weight;
  return total > 0 ? total : undefined;
}

/** N κ d / n!. The shape [n] holds the count itself, and has no chance level. */
export function expectedEnergy(voters: number, shape: Shape, multiplicity: number): number | undefined {
  return shape.length === 1
    ? undefined
    : (voters * multiplicity * Number(dimension(shape))) / Number(factorial(shapeSize(shape)));
}

/** The standard deviation of a coefficient: √(N d / (z n!)). */
export function chanceDeviation(voters: number, shape: Shape, frame: Frame): number | undefined {
  const energy = expectedEnergy(voters, shape, 1);
  return energy === undefined ? undefined : Math.sqrt(energy / Number(frameLiftingCount(shape, frame)));
}

/**
 * The size that none of `examined` coefficients reaches by chance, but for `FALSE_FINDING_RATE`. One ballot adds at
 * most `step`. Bernstein's inequality, P(|α| ≥ t) ≤ 2 exp(−t² / (2σ² + 2 step t / 3)), holds for any N, however small.
 */
export function findingThreshold(deviation: number, step: number, examined: number): number {
  const exponent = Math.log((2 * examined) / FALSE_FINDING_RATE);
  const skew = (step * exponent) / 3;
  return skew + Math.sqrt(skew * skew + 2 * exponent * deviation * deviation);
}
