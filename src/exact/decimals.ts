import Big from 'big.js';
import type Fraction from 'fraction.js';

/** big.js keeps its precision on the constructor, so this one is ours alone. */
const Decimal = Big();
Decimal.RM = Big.roundHalfEven;

/** A rational, correctly rounded to a number of decimal places. */
export function toDecimal(value: Fraction, places: number): string {
  Decimal.DP = places;
  return new Decimal(String(value.s * value.n)).div(String(value.d)).toFixed(places);
}

/** units / 10^scale, rounded to fewer places. */
export function roundScaled(units: bigint, scale: number, places: number): string {
  return new Decimal(`${units}e-${scale}`).round(places).toFixed(places);
}
