// The cases that the claims about signed permutations walk and draw.
import fc from 'fast-check';
import { invert, isIdentity } from '../../src/algebra/windows.js';
import { seededUniform } from '../../src/base/uniform.js';
import { range } from '../../src/combinatorics/integers.js';
import { pairDimension, shapePairs, type ShapePair } from '../../src/combinatorics/shape-pairs.js';
import {
  signedIndex,
  signedOrder,
  type SignedPermutation,
} from '../../src/combinatorics/signed-permutations.js';
import type { SignedSignal, WindowSignal } from '../../src/combinatorics/signed-signals.js';
import {
  moveSignedTabloid,
  pairOf,
  signedLiftingAt,
  signedLiftings,
  type SignedTabloid,
} from '../../src/combinatorics/signed-tabloids.js';
import { vectorLabels } from '../../src/engine/coefficients.js';
import type { AtomId, Engine } from '../../src/engine/engine.js';
import { standardPairs } from '../../src/exact/signed/tableaux.js';
import { randomRankings } from '../support/ballots.js';
import { permutationOf } from '../support/operators.js';
import { Violation, type Trial } from '../support/trial.js';
import { generatorList, lifted, stated, type Generator, type Generators } from './definitions.js';

export const FAMILIES = ['coxeter', 'burnt-pancake'] as const;

/** The engine on trial, or beside one of permutations the package's own. */
export function engineOf(trial: Trial): Engine<ShapePair> {
  return trial.subject.engine.group === 'signed'
    ? (trial.engine as unknown as Engine<ShapePair>)
    : trial.own.signedEngine({});
}

export function windowOf(n: number): fc.Arbitrary<SignedPermutation> {
  return fc
    .tuple(permutationOf(n), fc.array(fc.boolean(), { minLength: n, maxLength: n }))
    .map(([sigma, signs]) => sigma.map((entry, i) => (signs[i] ? -entry : entry)));
}

/** A family, or one with other weights and with up to two more elements and their inverses. */
export function generatorsOf(n: number): fc.Arbitrary<Generators> {
  const weights = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: n + 2, maxLength: n + 2 });
  const lists = fc
    .tuple(fc.constantFrom(...FAMILIES), fc.array(windowOf(n), { maxLength: 2 }), weights)
    .map(([family, more, sizes]) => {
      const list = new Map<string, Generator>();
      [...generatorList(family, n).map(({ window }) => window), ...more].forEach((g, i) => {
        for (const window of isIdentity(g) ? [] : [g, invert(g)]) {
          list.set(String(window), { window, weight: sizes[i] });
        }
      });
      return [...list.values()];
    });
  return fc.oneof(fc.constantFrom(...FAMILIES), lists);
}

export const pairOfSize = (n: number): fc.Arbitrary<ShapePair> => fc.constantFrom(...shapePairs(n));

export interface Cases<Case> {
  readonly walk: { upTo: number; cases(n: number): Case[] };
  readonly draw: { upTo: number; always: true; cases(n: number): fc.Arbitrary<Case> };
}

/** Both families, and random generators. */
export function operatorCases(walked: number, drawn: number): Cases<{ n: number; generators: Generators }> {
  return {
    walk: { upTo: walked, cases: (n) => FAMILIES.map((generators) => ({ n, generators })) },
    draw: {
      upTo: drawn,
      always: true,
      cases: (n) => generatorsOf(n).map((generators) => ({ n, generators })),
    },
  };
}

export interface AtomCase {
  readonly lifting: SignedTabloid;
  /** Which eigenvector, or which pair of standard tableaux, from 0. */
  readonly vector: number;
  readonly generators: Generators;
}

export function randomAtoms(n: number): fc.Arbitrary<AtomCase> {
  return fc
    .tuple(pairOfSize(n), windowOf(n), fc.nat(1000), generatorsOf(n))
    .map(([pair, g, vector, generators]) => ({
      lifting: moveSignedTabloid(g, signedLiftingAt(pair, 'reduced')(0)),
      vector: vector % Number(pairDimension(pair)),
      generators,
    }));
}

/** Every atom of the full frame on the Coxeter generators through n = 3, and random atoms on random generators. */
export function atomCases(upTo: number): Cases<AtomCase> {
  const every = (pair: ShapePair): AtomCase[] =>
    signedLiftings(pair, 'full').flatMap((lifting) =>
      range(0, Number(pairDimension(pair)) - 1).map((vector) => ({
        lifting,
        vector,
        generators: FAMILIES[0],
      })),
    );
  return {
    walk: { upTo: 3, cases: (n) => shapePairs(n).flatMap(every) },
    draw: { upTo, always: true, cases: randomAtoms },
  };
}

/** The atom that a case names, and its eigenvalue. */
export async function atomIdOf(
  { lifting, vector, generators }: AtomCase,
  trial: Trial,
): Promise<AtomId<ShapePair> & { eigenvalue: number }> {
  const label = vectorLabels(await engineOf(trial).spectrum(pairOf(lifting), stated(generators))).at(vector);
  if (label === undefined) {
    throw new Violation(`the spectrum has too few eigenvalues: there is no eigenvector ${vector + 1}`);
  }
  return { ...label, lifting };
}

/** B_π times the polytabloid of a pair of standard tableaux. Its entries are 0 and ±1. */
export function liftedPolytabloid(lifting: SignedTabloid, tableaux: number, trial: Trial): number[] {
  return lifted(lifting, trial.own.signedPolytabloid(standardPairs(pairOf(lifting))[tableaux]).map(Number));
}

/** An integer signal, small enough to print. */
export interface Sample {
  readonly n: number;
  readonly windows: readonly Generator[];
  /** Hand it over as a dense vector rather than as windows. The two may take different routes. */
  readonly dense: boolean;
}

export function sampleOf(n: number): fc.Arbitrary<Sample> {
  const weight = fc.integer({ min: -9, max: 9 }).map((value) => value || 1);
  const windows = fc.uniqueArray(fc.record({ window: windowOf(n), weight }), {
    maxLength: 24,
    size: 'max',
    selector: ({ window }) => String(window),
  });
  return fc.record({
    n: fc.constant(n),
    windows: windows.filter((list) => list.length > 0),
    dense: fc.boolean(),
  });
}

export function samples(upTo: number): {
  upTo: number;
  cases(n: number): fc.Arbitrary<{ sample: Sample; generators: Generators }>;
} {
  return { upTo, cases: (n) => fc.record({ sample: sampleOf(n), generators: generatorsOf(n) }) };
}

/** Windows with fractional weights of both signs. The first comes again at the end. */
export function randomWindows(n: number, count: number, seed: number): WindowSignal {
  const random = seededUniform(seed);
  const windows = randomRankings(n, count, seed).map((ranking) => ({
    window: ranking.map((entry) => (random() < 0.5 ? -entry : entry)),
    weight: 3 * random() - 1,
  }));
  return { n, windows: [...windows, windows[0]] };
}

export function valuesOf({ n, windows }: WindowSignal): Float64Array {
  const values = new Float64Array(Number(signedOrder(n)));
  for (const { window, weight } of windows) values[signedIndex(window)] += weight;
  return values;
}

export function signalOf(sample: Sample): SignedSignal {
  return sample.dense ? { n: sample.n, values: valuesOf(sample) } : { n: sample.n, windows: sample.windows };
}

export function energyOf({ windows }: Sample): number {
  return windows.reduce((sum, { weight }) => sum + weight * weight, 0);
}
