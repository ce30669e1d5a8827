// The known mistakes, each as a model of what an implementation that makes it would answer.
import { exactConstant } from '../../../properties/support/measures.js';
import { factorial } from '../../combinatorics/integers.js';
import { conjugate, dimension, shapeSize, type Shape } from '../../combinatorics/partitions.js';
import type { Permutation } from '../../combinatorics/permutations.js';
import { reduceLifting, tabloids, type Frame } from '../../combinatorics/tabloids.js';
import type { Basis } from './definitions.js';
import { inverses, OTHER_ORDERS } from './orders.js';

/** The ways in which a model departs from the definitions. */
export interface Departure {
  /** The ranking that each position of a signal is taken to stand for, when one is read and when one is written. */
  readonly reads?: (n: number) => readonly Permutation[];
  readonly writes?: (n: number) => readonly Permutation[];
  /** The shape whose values are given. */
  readonly shape?: (shape: Shape) => Shape;
  readonly exchangesArguments?: boolean;
  readonly basis?: (basis: Basis, shape: Shape, totalWeight: number) => Basis;
  readonly frameFactor?: (shape: Shape, frame: Frame) => number;
  readonly fourierFactor?: (shape: Shape) => number;
  /** The frames in which a lifting that is not reduced gets the reduced one's coefficients with no sign. */
  readonly unsignedIn?: readonly Frame[];
}

export interface Mistake {
  readonly id: string;
  readonly text: string;
  readonly departure: Departure;
}

const order = (shape: Shape): number => Number(factorial(shapeSize(shape)));

function scaledVectors(basis: Basis, factor: (vertex: number) => number): Basis {
  return {
    ...basis,
    vectors: basis.vectors.map((vector) => vector.map((entry, vertex) => factor(vertex) * entry)),
  };
}

const ROW_SWAP_TEXT =
  'A row-swap sign is missing. Swapping two rows of length t multiplies an eigenvector, and so an atom, by (−1)^t.';

export const MISTAKES: readonly Mistake[] = [
  ...[{ reads: inverses }, { reads: inverses, writes: inverses }].map((departure) => ({
    id: 'rank-vectors',
    text: 'Rankings are read as rank vectors. A ranking lists candidates best first: σ(place) = candidate.',
    departure,
  })),
  {
    id: 'left-action',
    text: 'The left action is used for the right one: σ stands where σ⁻¹ belongs. Swaps act on places, and an atom is σ ↦ v(σ⁻¹π).',
    departure: { reads: inverses, writes: inverses },
  },
  ...Object.entries(OTHER_ORDERS).map(([name, listing]) => ({
    id: 'permutation-order',
    text: `The rankings are taken in ${name}. Signals are in lexicographic order.`,
    departure: { reads: listing, writes: listing },
  })),
  {
    id: 'full-frame-constant',
    text: "The full frame's constant √(d/n!) is used on the reduced frame, which needs √(d·m/(n!·z)).",
    departure: { frameFactor: (shape, frame) => exactConstant(shape, 'full') / exactConstant(shape, frame) },
  },
  {
    id: 'conjugate-shape',
    text: 'The answers are those of the conjugate shape. A shape lists its rows, and [n] is the trivial one.',
    departure: { shape: conjugate },
  },
  {
    id: 'adjacency-eigenvalues',
    text: 'The eigenvalues are those of the adjacency matrix. The Laplacian has the total weight, n − 1 on the path, minus each of them.',
    departure: {
      basis: (basis, _, totalWeight) => ({
        ...basis,
        eigenvalues: basis.eigenvalues.map((value) => totalWeight - value),
      }),
    },
  },
  {
    id: 'path-normalisation',
    text: 'The eigenvectors of [n−1,1] are scaled by 2/√n, as the paper misprints it. Unit vectors need √(2/n).',
    departure: {
      basis: (basis, shape) =>
        shape.length === 2 && shape[1] === 1 ? scaledVectors(basis, () => Math.SQRT2) : basis,
    },
  },
  {
    id: 'row-swap-sign',
    text: ROW_SWAP_TEXT,
    departure: {
      basis(basis, shape) {
        const signs = tabloids(shape).map((tabloid) => reduceLifting(tabloid).sign);
        return scaledVectors(basis, (vertex) => signs[vertex]);
      },
    },
  },
  ...([['reduced'], ['full'], ['reduced', 'full']] as const).map((unsignedIn) => ({
    id: 'row-swap-sign',
    text: ROW_SWAP_TEXT,
    departure: { unsignedIn },
  })),
  {
    id: 'trivial-coefficient',
    text: 'The coefficient of [n] is the count over n!, as the paper misprints it. It should be over √(n!).',
    departure: { frameFactor: (shape) => (shape.length === 1 ? 1 / Math.sqrt(order(shape)) : 1) },
  },
  {
    id: 'exchanged-arguments',
    text: 'The two partitions are exchanged: the table is transposed.',
    departure: { exchangesArguments: true },
  },
  ...Object.entries<(shape: Shape) => number>({
    '1/n!': (shape) => 1 / order(shape),
    '1/√(n!)': (shape) => 1 / Math.sqrt(order(shape)),
    'd/n!': (shape) => Number(dimension(shape)) / order(shape),
    '√(d/n!)': (shape) => Math.sqrt(Number(dimension(shape)) / order(shape)),
  }).map(([name, fourierFactor]) => ({
    id: 'fourier-scaling',
    text: `The Fourier matrix is scaled by ${name}. It should be the plain sum Σ f(σ) ρ(σ).`,
    departure: { fourierFactor },
  })),
];
