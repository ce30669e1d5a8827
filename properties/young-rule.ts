import { dominates, partitions, shapeSize } from '../src/combinatorics/partitions.js';
import { adjacentSwaps, schreierNeighbours } from '../src/combinatorics/schreier.js';
import { readingTabloid } from '../src/combinatorics/tabloids.js';
import { gathered } from '../src/engine/vectors.js';
import { rank } from '../src/exact/integer-matrices.js';
import { kostkaNumber } from '../src/exact/kostka.js';
import { polytabloid } from '../src/exact/polytabloids.js';
import { check, misprint, type Claim } from './support/claim.js';
import { dot } from './support/measures.js';

export const youngRule: Claim = {
  id: 'young-rule',
  statement: 'Column-strict tableaux give K independent copies of a module.',
  paper: 'prop:Young',
  checks: [
    check({
      // By Schur's lemma, maps that commute with Sₙ and are independent on one vector give independent copies.
      name: 'the K lifts commute with the swaps, and are independent on a polytabloid',
      kind: 'exact',
      walk: {
        upTo: 7,
        cases: (n) =>
          partitions(n).flatMap((upper) =>
            partitions(n)
              .filter((shape) => dominates(upper, shape))
              .map((shape) => ({ upper, shape })),
          ),
      },
      run({ upper, shape }, trial) {
        const lifts = trial.own.schreierLifts(upper, shape);
        const vector = polytabloid(readingTabloid(upper)).map(Number);
        const images = lifts.map((lift) => lift(vector));
        const count = kostkaNumber(upper, shape);
        trial.equal(
          [lifts.length, rank(images.map((image) => Array.from(image, BigInt)))].map(BigInt),
          [count, count],
          'the number of lifts, and their rank',
        );
        const [from, to] = [upper, shape].map((side) =>
          schreierNeighbours(side, adjacentSwaps(shapeSize(side))),
        );
        lifts.forEach((lift, copy) =>
          from.forEach((swap, i) =>
            trial.equal(
              lift(gathered(vector, swap)),
              gathered(images[copy], to[i]),
              `lift ${copy + 1} after swap ${i + 1}`,
            ),
          ),
        );
      },
    }),
    misprint('the lifts are not orthonormal, so deflation must first make them so', 'exact', 5, (trial) => {
      const vector = polytabloid(readingTabloid([4, 1])).map(Number);
      const images = trial.own.schreierLifts([4, 1], [3, 1, 1]).map((lift) => lift(vector));
      trial.equal(
        images.map((a) => images.map((b) => dot(a, b) / dot(vector, vector))),
        [
          [144, -36],
          [-36, 144],
        ],
        'the Gram matrix of the lifts from [4,1] to [3,1,1]',
      );
    }),
  ],
};
