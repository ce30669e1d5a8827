// The operators on which spectra and frames are asked, besides the default.
import { classMembers } from '../../../algebra/expansion.js';
import type { AnyShape, GroupName } from '../../../algebra/groups.js';
import { operatorOptions, resolveOperator, type OperatorOptions } from '../../../algebra/operator.js';
import { formatWindow, fromCycles, invert, isIdentity, type Window } from '../../../algebra/windows.js';
import { range } from '../../../combinatorics/integers.js';
import type { Scope } from './ladder.js';
import { Random } from './random.js';
import { ones } from './table-shapes.js';

interface Trial {
  readonly text: string;
  readonly catches: string;
  /** Its weights are so small that only eigenvalues are asked. */
  readonly isExtreme?: boolean;
  /** It is nearly the one before. */
  readonly isSequel?: boolean;
  /** It has weights and no symmetry, so every shape is asked on it. */
  readonly isGeneric?: boolean;
  /** It has close eigenvalues. Only in the second shape, [n−1,1] or (n−1|1), are they sure to be far enough apart to be judged. */
  readonly isDelicate?: boolean;
}

const WEIGHTS = ['1/3', '2/7', '3/4', '1', '13/10', '2', '7', '12'];

/** One operator with weights of three digits, then with a change in the ninth digit, then with two exchanged. */
function twins(withWeights: (weight: () => string) => string, random: Random): Trial[] {
  const weights = random.sample(range(500, 999), 32).map((digits) => `0.${digits}`);
  const nudged = weights.map((weight, i) => `${weight}00000${1 + (i % 4)}`);
  return [weights, nudged, weights.with(0, weights[1]).with(1, weights[0])].map((list, i) => {
    let next = 0;
    return {
      text: withWeights(() => list[next++ % list.length]),
      catches: 'an answer remembered under rounded, sorted or summed weights',
      isSequel: i > 0,
    };
  });
}

/**
 * A whole class with one weight raised, which parts one eigenvalue from the rest: by 2e-7, and then by 3e-11 of their
 * scale, which is six times what the engines take for equal.
 */
function nearlyEqual([first, ...others]: readonly string[]): Trial[] {
  return [1e-7, 3e-11 * (1 + others.length)].map((excess) => ({
    text: [`${first}:${(1 + excess).toFixed(13)}`, ...others].join(', '),
    catches: 'close eigenvalues merged, or nearly equal weights taken for equal',
    isDelicate: true,
  }));
}

/** A path, whose eigenvalues in the second shape are simple, with one weak link: in it, or across it. */
function withWeak(names: readonly string[], weak: string): Trial {
  return {
    text: names.map((name, i) => `${name}:${name === weak ? '2e-7' : `1.${i}7`}`).join(', '),
    catches: 'a weight or an eigenvalue taken for zero because it is small beside the others',
    isDelicate: true,
  };
}

function swapGraphs(n: number, random: Random): Trial[] {
  const places = random.sample(range(1, n));
  const pair = (a: number, b: number): string => `${Math.min(a, b)}-${Math.max(a, b)}`;
  const tree = places.slice(1).map((place, i) => pair(place, places[random.integer(0, i)]));
  const looped = [...new Set([...tree, pair(1, n), pair(places[0], places[n - 1])])];
  const path = range(1, n - 1).map((i) => pair(i, i + 1));
  const complete = range(1, n).flatMap((a) => range(a + 1, n).map((b) => pair(a, b)));
  const [star, cycle] = [
    complete.filter((edge) => edge.endsWith(`-${n}`)),
    [...new Set([...path, pair(1, n)])],
  ];
  const weighted = (edges: readonly string[], weight = (): string => random.pick(WEIGHTS)): string =>
    edges.map((edge) => `${edge}:${weight()}`).join();
  const scaled = (power: number): string => weighted(looped, () => `${random.integer(1, 9)}e${power}`);
  return [
    ...['cycle', 'star', 'complete'].map((graph) => ({
      text: graph,
      catches: 'a swap of distant places, or a repeated eigenvalue',
    })),
    { text: weighted(path), catches: 'weights ignored on the path' },
    ...[
      weighted(complete),
      weighted(star),
      weighted(cycle),
      ...[path, complete].map((edges) => weighted(edges, () => '5/2')),
    ].map((text) => ({
      text,
      catches: 'a formula for a well-known graph, used whatever its weights',
    })),
    {
      text: places
        .slice(1)
        .map((place, i) => pair(place, places[i]))
        .join(),
      catches: 'a path through the places in another order taken for the path',
    },
    { text: tree.join(), catches: 'n − 1 edges taken for the path' },
    { text: weighted(looped), catches: 'a weight rounded, or a swap of distant places', isGeneric: true },
    { text: weighted(looped), catches: 'an answer remembered by the edges alone' },
    { text: scaled(-15), catches: 'small weights or eigenvalues taken for zero', isExtreme: true },
    { text: scaled(9), catches: 'large weights that overflow or are clipped' },
    ...twins((weight) => weighted(looped, weight), random),
    ...nearlyEqual(complete),
    { ...withWeak(path, path[(n >> 1) - 1]), isExtreme: true },
    ...(n > 2 ? [withWeak(cycle, pair(1, n))] : []),
  ];
}

/** Every member of a class is sent, so classes stop here. */
const MAX_CLASS_N = 6;

/** The swaps; and for signed permutations first the negations of one place, and last the negated swaps. */
function reflections(group: GroupName, n: number): Window[] {
  const swaps = classMembers([2, ...ones(n - 2)]);
  if (group === 'symmetric') return swaps;
  return [
    ...range(1, n).map((i) => range(1, n).with(i - 1, -i)),
    ...swaps,
    ...swaps.map((g) => g.map((image, i) => (image === i + 1 ? image : -image))),
  ];
}

function generatingSets(group: GroupName, n: number, random: Random): Trial[] {
  const weighted = (elements: readonly Window[], weight = (): string => random.pick(WEIGHTS)): string => {
    const weights = new Map<string, string>();
    for (const g of elements.filter((each) => !isIdentity(each))) {
      const shared = weight();
      for (const member of [g, invert(g)]) weights.set(formatWindow(member), shared);
    }
    return Array.from(weights, (entry) => entry.join(':')).join(', ');
  };
  const negation = group === 'signed' ? [range(1, n).with(-1, -n)] : [];
  const least = [fromCycles(n, [[1, 2]]), [...range(2, n), 1], ...negation];
  const coxeter = range(1, n - 1)
    .map((i) => fromCycles(n, [[i, i + 1]]))
    .concat(negation);
  const flips = range(2, n).map((k) => [...range(1, k).reverse(), ...range(k + 1, n)]);
  const across = formatWindow(fromCycles(n, [[1, n]]));
  const drawn = [...least, random.element(group, n), random.element(group, n)];
  const families =
    group === 'signed'
      ? ['burnt-pancake']
      : ['pancake', 'reversals', ...(n >= 4 && n <= MAX_CLASS_N ? ['class:4'] : [])];
  return [
    ...families.map((text) => ({ text, catches: 'a generator taken for a swap, or a repeated eigenvalue' })),
    {
      text: weighted(coxeter),
      catches: 'weights ignored on the default generators',
    },
    {
      text: weighted([...least, ...flips.slice(0, -1)], () => '5/2'),
      catches: 'equal weights taken for 1',
    },
    ...[
      [...flips, ...negation],
      ...[2, 3].flatMap((length) =>
        length <= n && n + length <= 2 + MAX_CLASS_N ? [classMembers([length, ...ones(n - length)])] : [],
      ),
    ].map((elements) => ({
      text: weighted(elements),
      catches: 'a formula for a family or a class, used whatever its weights',
    })),
    { text: weighted(least, () => '1'), catches: 'a generator and its inverse counted once, or twice' },
    { text: weighted(drawn), catches: 'a weight rounded, or a long product of swaps', isGeneric: true },
    { text: weighted(drawn), catches: 'an answer remembered by the generators alone' },
    {
      text: weighted(drawn, () => `${random.integer(1, 9)}e-15`),
      catches: 'small weights or eigenvalues taken for zero',
      isExtreme: true,
    },
    {
      text: weighted(drawn, () => `${random.integer(1, 9)}e9`),
      catches: 'large weights that overflow or are clipped',
    },
    ...twins((weight) => weighted(drawn, weight), random),
    ...nearlyEqual(reflections(group, n).map(formatWindow)),
    ...(n > 2 ? [withWeak([...coxeter.map(formatWindow), across], across)] : []),
  ];
}

export const suits = ({ isDelicate }: Trial, shape: AnyShape): boolean =>
  !isDelicate || (shape.length === 2 && String(shape[1]) === '1' && [shape[0]].flat().length === 1);

/** The operators of size n, of each kind that the implementation asked for. */
export function otherOperators(
  { group, graphs, generators, seed }: Scope,
  n: number,
): (Trial & { readonly operator: OperatorOptions })[] {
  const stated = (notation: 'graph' | 'generators', trials: Trial[]): ReturnType<typeof otherOperators> =>
    trials.map((trial) => ({
      ...trial,
      operator: operatorOptions(resolveOperator({ [notation]: trial.text }, n, group)),
    }));
  if (n === 1) return [];
  return [
    ...stated('graph', graphs ? swapGraphs(n, new Random(seed, `graphs ${n}`)) : []),
    ...stated('generators', generators ? generatingSets(group, n, new Random(seed, `generators ${n}`)) : []),
  ].filter(({ operator }) => operator.graph !== 'path');
}
