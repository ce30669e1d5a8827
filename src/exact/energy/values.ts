import type Fraction from 'fraction.js';
import type { Signal } from '../../combinatorics/signals.js';
import { primesFor, Remainders } from '../modular.js';
import { fraction } from '../rationals.js';
import { integerSignal } from './integer-signal.js';
import { denseResidues } from './spreading.js';

/** A signal's n! values as rationals. For small n. */
export function exactValues(signal: Signal): Fraction[] {
  const integers = integerSignal(signal);
  const modulo = denseResidues(integers);
  const values = new Remainders();
  // No integer exceeds its own square, and so none exceeds the bound on the sum of squares.
  for (const p of primesFor(integers.energyBound)) values.add(modulo(p), p);
  return values.integers().map((value) => fraction(value, integers.denominator));
}
