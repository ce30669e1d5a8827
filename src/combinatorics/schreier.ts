// Schreier graphs and characteristic matrices, straight from their definitions.
import { factorial, range } from './integers.js';
import { shapeSize, type Shape } from './partitions.js';
import { nextPermutation } from './permutations.js';
import { liftingWords, rowWord, shapeOf, tabloidIndexer, type Tabloid } from './tabloids.js';

/** For each swap, the tabloid to which it takes each tabloid. Positions are from 0; a loop stays in place. */
export function schreierNeighbours(shape: Shape, swaps: readonly { a: number; b: number }[]): Int32Array[] {
  const n = shapeSize(shape);
  const words = liftingWords(shape, 'full');
  const indexOf = tabloidIndexer(shape);
  const tables = swaps.map(() => new Int32Array(words.length / n));
  for (let vertex = 0; vertex < words.length / n; vertex++) {
    const word = words.subarray(vertex * n, (vertex + 1) * n);
    for (let edge = 0; edge < swaps.length; edge++) {
      const { a, b } = swaps[edge];
      const rowA = word[a - 1];
      const rowB = word[b - 1];
      word[a - 1] = rowB;
      word[b - 1] = rowA;
      tables[edge][vertex] = rowA === rowB ? vertex : indexOf(word);
      word[a - 1] = rowA;
      word[b - 1] = rowB;
    }
  }
  return tables;
}

/** The swaps s₁, ..., sₙ₋₁. */
export function adjacentSwaps(n: number): { a: number; b: number }[] {
  return range(1, n - 1).map((a) => ({ a, b: a + 1 }));
}

/** For each ranking, in lexicographic order, the one with places a < b swapped. */
export function cayleyNeighbours(n: number, a: number, b: number): Int32Array {
  const table = new Int32Array(Number(factorial(n)));
  const weights = range(1, n).map((place) => Number(factorial(n - place)));
  const sigma = Uint8Array.from(range(1, n));
  let index = 0;
  do {
    // Only the Lehmer digits of places a to b change.
    const low = Math.min(sigma[a - 1], sigma[b - 1]);
    const high = Math.max(sigma[a - 1], sigma[b - 1]);
    let change = weights[a - 1];
    for (let place = a; place < n; place++) {
      if (sigma[place] > low && sigma[place] < high) {
        change += weights[a - 1] + (place < b ? weights[place] : -weights[b - 1]);
      }
    }
    table[index] = index + (sigma[a - 1] < sigma[b - 1] ? change : -change);
    index++;
  } while (nextPermutation(sigma));
  return table;
}

/** The characteristic matrix B_π has one 1 in each row σ. This is its column: the tabloid μ with σ(μ) = π. */
export function characteristicColumns(lifting: Tabloid): Int32Array {
  const rowOf = rowWord(lifting);
  const n = rowOf.length;
  const indexOf = tabloidIndexer(shapeOf(lifting));
  const columns = new Int32Array(Number(factorial(n)));
  const sigma = Uint8Array.from(range(0, n - 1));
  const word = new Uint8Array(n);
  let index = 0;
  do {
    for (let place = 0; place < n; place++) word[place] = rowOf[sigma[place]];
    columns[index++] = indexOf(word);
  } while (nextPermutation(sigma));
  return columns;
}
