export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** target += factor · source. */
export function addMultiple(target: Float64Array, factor: number, source: ArrayLike<number>): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

export function linearCombination(
  weights: ArrayLike<number>,
  vectors: readonly ArrayLike<number>[],
): Float64Array {
  const sum = new Float64Array(vectors[0].length);
  vectors.forEach((vector, i) => addMultiple(sum, weights[i], vector));
  return sum;
}

/** Σ x², with Kahan's compensation: millions of terms would otherwise cost several digits. */
export function sumOfSquares(values: ArrayLike<number>): number {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const term = values[i] * values[i] - lost;
    const next = sum + term;
    lost = next - sum - term;
    sum = next;
  }
  return sum;
}

/** The entries at the given positions. */
export function gathered(values: ArrayLike<number>, positions: ArrayLike<number>): Float64Array {
  const result = new Float64Array(positions.length);
  for (let i = 0; i < result.length; i++) result[i] = values[positions[i]];
  return result;
}
