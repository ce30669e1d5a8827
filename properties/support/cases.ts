// The cases that claims walk and draw.
import fc from 'fast-check';
import { factorial, range } from '../../src/combinatorics/integers.js';
import { dimension, partitions, type Shape } from '../../src/combinatorics/partitions.js';
import { identity, lexIndex, type Permutation } from '../../src/combinatorics/permutations.js';
import { completeBallot, type BallotSignal, type Signal } from '../../src/combinatorics/signals.js';
import { formatGraph } from '../../src/combinatorics/swap-graphs.js';
import { permuteTabloid, readingTabloid, tabloids, type Tabloid } from '../../src/combinatorics/tabloids.js';
import { randomGraphs } from '../../src/conjectures/graph-families.js';

export function permutationOf(n: number): fc.Arbitrary<Permutation> {
  // Built from its Lehmer digits, so that it shrinks to the identity.
  return fc.tuple(...range(1, n).map((place) => fc.nat(n - place))).map((digits) => {
    const unused = [...identity(n)];
    return digits.map((digit) => unused.splice(digit, 1)[0]);
  });
}

export function shapeOfSize(n: number): fc.Arbitrary<Shape> {
  return fc.constantFrom(...partitions(n));
}

/** The path half of the time, else any connected graph with rational weights. Other graphs stop at n = 7, for speed. */
export function graphOn(n: number): fc.Arbitrary<string> {
  if (n > 7) return fc.constant('path');
  return fc.oneof(
    { withCrossShrink: true },
    fc.constant('path'),
    randomGraphs(n, { cycles: true, weighted: true }).map(formatGraph),
  );
}

export function liftingFrom(shapes: readonly Shape[], n: number): fc.Arbitrary<Tabloid> {
  return fc
    .tuple(fc.constantFrom(...shapes), permutationOf(n))
    .map(([shape, sigma]) => permuteTabloid(sigma, readingTabloid(shape)));
}

export interface ShapeCase {
  readonly shape: Shape;
  readonly graph: string;
}

/** Every shape on the path, and random shapes on random graphs. */
export function shapesOnGraphs(upTo: number): {
  walk: { upTo: number; cases(n: number): ShapeCase[] };
  draw: { upTo: number; always: true; cases(n: number): fc.Arbitrary<ShapeCase> };
} {
  return {
    walk: { upTo, cases: (n) => partitions(n).map((shape) => ({ shape, graph: 'path' })) },
    draw: {
      upTo: Math.min(upTo, 7),
      always: true,
      cases: (n) => fc.record({ shape: shapeOfSize(n), graph: graphOn(n) }),
    },
  };
}

export function everyShape(upTo: number): { upTo: number; cases(n: number): { shape: Shape }[] } {
  return { upTo, cases: (n) => partitions(n).map((shape) => ({ shape })) };
}

export function everyN(upTo: number): { upTo: number; cases(n: number): { n: number }[] } {
  return { upTo, cases: (n) => [{ n }] };
}

export interface AtomCase {
  readonly lifting: Tabloid;
  /** Which eigenvector, or which standard tableau, from 0. */
  readonly vector: number;
  readonly graph: string;
}

/** Every atom of the full frame on the path through n = 4, and random atoms on random graphs. */
export function atomCases(
  upTo: number,
  keep: (shape: Shape) => boolean = () => true,
): {
  walk: { upTo: number; cases(n: number): AtomCase[] };
  draw: { upTo: number; always: true; cases(n: number): fc.Arbitrary<AtomCase> | undefined };
} {
  const vectors = (shape: Shape): number[] => range(0, Number(dimension(shape)) - 1);
  return {
    walk: {
      upTo: 4,
      cases: (n) =>
        partitions(n)
          .filter(keep)
          .flatMap((shape) =>
            tabloids(shape).flatMap((lifting) =>
              vectors(shape).map((vector) => ({ lifting, vector, graph: 'path' })),
            ),
          ),
    },
    draw: {
      upTo,
      always: true,
      cases(n) {
        const shapes = partitions(n).filter(keep);
        if (shapes.length === 0) return undefined;
        return fc.tuple(liftingFrom(shapes, n), fc.nat(1000), graphOn(n)).map(([lifting, pick, graph]) => ({
          lifting,
          vector: pick % Number(dimension(lifting.map((row) => row.length))),
          graph,
        }));
      },
    },
  };
}

/** An integer signal, small enough to print. */
export interface Sample {
  readonly n: number;
  readonly terms: readonly { readonly ranking: Permutation; readonly weight: number }[];
  /** Hand it to the engine as n! values rather than as ballots. The two may take different paths. */
  readonly dense: boolean;
}

export function sampleOf(n: number): fc.Arbitrary<Sample> {
  const weight = fc.integer({ min: -9, max: 9 }).map((value) => value || 1);
  const terms = fc.uniqueArray(fc.record({ ranking: permutationOf(n), weight }), {
    maxLength: 24,
    size: 'max',
    selector: ({ ranking }) => String(ranking),
  });
  // With a least length instead of this filter, fast-check would not shrink the last term away.
  return fc.record({
    n: fc.constant(n),
    terms: terms.filter((list) => list.length > 0),
    dense: fc.boolean(),
  });
}

export function ballotsOf({ n, terms }: Sample): BallotSignal {
  return { n, ballots: terms.map(({ ranking, weight }) => completeBallot(ranking, weight)) };
}

export function valuesOf({ n, terms }: Sample): Float64Array {
  const values = new Float64Array(Number(factorial(n)));
  for (const { ranking, weight } of terms) values[lexIndex(ranking)] += weight;
  return values;
}

export function signalOf(sample: Sample): Signal {
  return sample.dense ? { n: sample.n, values: valuesOf(sample) } : ballotsOf(sample);
}

export function energyOf({ terms }: Sample): number {
  return terms.reduce((sum, { weight }) => sum + weight * weight, 0);
}

export function samples(upTo: number): { upTo: number; cases(n: number): fc.Arbitrary<{ sample: Sample }> } {
  return { upTo, cases: (n) => fc.record({ sample: sampleOf(n) }) };
}

export function samplesOnGraphs(upTo: number): {
  upTo: number;
  cases(n: number): fc.Arbitrary<{ sample: Sample; graph: string }>;
} {
  return { upTo, cases: (n) => fc.record({ sample: sampleOf(n), graph: graphOn(n) }) };
}
