import { shapeSize } from '../src/combinatorics/partitions.js';
import { adjacentSwaps, characteristicColumns, schreierNeighbours } from '../src/combinatorics/schreier.js';
import { readingTabloid } from '../src/combinatorics/tabloids.js';
import { everyShape } from './support/cases.js';
import { check, type Claim } from './support/claim.js';

export const recursiveStructure: Claim = {
  id: 'recursive-structure',
  statement:
    'Schreier graphs and characteristic matrices built by recursion equal those built from the definitions.',
  paper: 'prop:Bdecomp',
  checks: [
    check({
      name: 'every edge and every entry',
      kind: 'exact',
      walk: everyShape(7),
      run({ shape }, trial) {
        trial.equal(
          trial.own.recursiveSchreierGraph(shape),
          schreierNeighbours(shape, adjacentSwaps(shapeSize(shape))),
          'the Schreier graph',
        );
        trial.equal(
          trial.own.recursiveCharacteristicColumns(shape),
          characteristicColumns(readingTabloid(shape)),
          'the characteristic matrix',
        );
      },
    }),
  ],
};
