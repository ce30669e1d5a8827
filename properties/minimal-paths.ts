import { shapeSize } from '../src/combinatorics/partitions.js';
import { adjacentSwaps, schreierNeighbours } from '../src/combinatorics/schreier.js';
import {
  formatTabloid,
  reducedLiftings,
  tabloidInversions,
  tabloids,
} from '../src/combinatorics/tabloids.js';
import { everyShape } from './support/cases.js';
import { check, type Claim } from './support/claim.js';

export const minimalPaths: Claim = {
  id: 'minimal-paths',
  statement:
    'The distance from the reading tabloid is the inversion count, and minimal paths stay among the reduced liftings.',
  paper: 'Sec:anal_code',
  checks: [
    check({
      name: 'every tabloid, and every last step of a minimal path to it',
      kind: 'exact',
      walk: everyShape(7),
      run({ shape }, trial) {
        const paths = trial.own.minimalPaths(shape);
        const all = tabloids(shape);
        const swaps = schreierNeighbours(shape, adjacentSwaps(shapeSize(shape)));
        const reduced = new Set(reducedLiftings(shape).map(formatTabloid));
        trial.equal(
          paths.map((path) => path.reduce((vertex, i) => swaps[i - 1][vertex], 0)),
          [...all.keys()],
          'where the paths end',
        );
        trial.equal(
          paths.map((path) => path.length),
          all.map(tabloidInversions),
          'their lengths',
        );
        all.map(formatTabloid).forEach((name, vertex, names) => {
          const before = swaps
            .map((swap) => swap[vertex])
            .filter((other) => paths[other].length < paths[vertex].length);
          if (reduced.has(name)) {
            trial.holds(
              before.every((other) => reduced.has(names[other])),
              `minimal paths reach ${name} from reduced liftings`,
            );
          }
        });
      },
    }),
  ],
};
