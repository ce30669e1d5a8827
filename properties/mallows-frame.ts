import fc from 'fast-check';
import { factorial } from '../src/combinatorics/integers.js';
import { dimension, liftingCount, tabloidCount, type Shape } from '../src/combinatorics/partitions.js';
import { reducedLiftings, tabloids } from '../src/combinatorics/tabloids.js';
import { exactEnergies } from '../src/exact/energy/energies.js';
import { innerProduct } from '../src/exact/integer-matrices.js';
import { isotypicProjection } from '../src/exact/projectors.js';
import { toNumber } from '../src/exact/rationals.js';
import {
  ballotsOf,
  energyOf,
  sampleOf,
  shapeOfSize,
  signalOf,
  valuesOf,
  type Sample,
} from './support/cases.js';
import { check, type Claim } from './support/claim.js';
import { dot } from './support/measures.js';

const cases = (n: number): fc.Arbitrary<{ sample: Sample; shape: Shape }> =>
  fc.record({ sample: sampleOf(n), shape: shapeOfSize(n) });

export const mallowsFrame: Claim = {
  id: 'mallows-frame',
  statement:
    'The projected indicator functions are a tight frame for the isotypic component, with bound n!/d.',
  paper: 'Prop:mallows',
  checks: [
    check({
      name: 'the squared inner products with all m² of them',
      kind: 'exact',
      draw: { upTo: 6, cases },
      run({ sample, shape }, trial) {
        const order = factorial(sample.n);
        const part = isotypicProjection(shape, Array.from(valuesOf(sample), BigInt)).map(
          (entry) => (entry.s * entry.n * order) / entry.d,
        );
        let total = 0n;
        for (const lifting of tabloids(shape)) {
          const products = new Array<bigint>(Number(tabloidCount(shape))).fill(0n);
          trial.own
            .characteristicColumns(lifting)
            .forEach((vertex, sigma) => (products[vertex] += part[sigma]));
          total += innerProduct(products, products);
        }
        trial.equal(total * dimension(shape), order * innerProduct(part, part), 'd times the sum of squares');
      },
    }),
    check({
      name: "the same sum from the engine's projections and eigenvectors",
      kind: 'numeric',
      draw: { upTo: 7, cases },
      async run({ sample, shape }, trial) {
        const { vectors } = await trial.engine.eigenvectors(shape);
        let total = 0;
        for (const lifting of reducedLiftings(shape)) {
          const projection = await trial.engine.project(signalOf(sample), lifting);
          for (const vector of vectors) total += dot(vector, projection) ** 2;
        }
        const bound = Number(factorial(sample.n) / dimension(shape));
        const [energy] = await exactEnergies(ballotsOf(sample), { shapes: [shape] });
        trial.near(
          total * Number(tabloidCount(shape) / liftingCount(shape)),
          bound * toNumber(energy),
          bound * energyOf(sample),
          'the sum of squares',
        );
      },
    }),
  ],
};
