import { shapeSize, type Shape } from '../../combinatorics/partitions.js';
import { liftingWords, tabloidIndexer } from '../../combinatorics/tabloids.js';

/**
 * Finds a tabloid from the elements below its first row, read row by row, in one look-up each. From state 0,
 * element e (from 0) leads to `table[state + e]`, and the last state is the tabloid's position. A state stands
 * for the tabloid that has every element not yet read in its first row.
 */
export function tabloidAutomaton(shape: Shape): Uint32Array {
  const n = shapeSize(shape);
  const stages: Shape[] = [[n]];
  for (let row = 1, first = n; row < shape.length; row++) {
    for (let filled = 1; filled <= shape[row]; filled++) {
      stages.push([--first, ...shape.slice(1, row), filled]);
    }
  }
  const words = stages.slice(0, -1).map((stage) => liftingWords(stage, 'full'));
  const table = new Uint32Array(words.reduce((sum, list) => sum + list.length, 0));
  let start = 0;
  words.forEach((list, stage) => {
    const next = stages[stage + 1];
    const indexOf = tabloidIndexer(next);
    const isLast = stage === words.length - 1;
    for (let at = 0; at < list.length; at += n) {
      const word = list.subarray(at, at + n);
      for (let element = 0; element < n; element++) {
        if (word[element] !== 0) continue;
        word[element] = next.length - 1;
        table[start + at + element] = isLast ? indexOf(word) : start + list.length + n * indexOf(word);
        word[element] = 0;
      }
    }
    start += list.length;
  });
  return table;
}
