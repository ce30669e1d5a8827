import { dimensionOf, groupOf, sizeOf, type AnyShape } from '../../../algebra/groups.js';
import { coxeterWord, fromCycles, invert, type Window } from '../../../algebra/windows.js';
import { range } from '../../../combinatorics/integers.js';
import { ELEMENTS } from '../../groups.js';
import { classMember } from '../matrices/group.js';
import type { Probe } from '../probe.js';
import { label, sizesIn, type Ladder, type Scope } from './ladder.js';
import { Random } from './random.js';
import { cheapestFirst, shapesBetween, smallShapes } from './shapes.js';

/** The last n with every element, with every shape, with every shape of modest dimension, and with any shape. */
const REACH = {
  symmetric: { elements: 5, whole: 8, modest: 12, top: 16 },
  signed: { elements: 3, whole: 5, modest: 6, top: 10 },
} as const;
const MAX_DIMENSION = 100;
/** With time to spare: further elements for each shape, the largest dimensions, and how far past `top` n goes. */
const SPARE = { elements: 40, dimension: 300, hooks: 340, steps: 4 };

/** The largest dimension that is asked for at this n, without time to spare. */
const usualDimension = ({ group }: Scope, n: number): number =>
  n <= REACH[group].modest ? MAX_DIMENSION : n;

/** Those that code tends to treat apart, and random ones. The shortest words come first. */
function elementsFor(shape: AnyShape, random: Random): Window[] {
  const [n, { name: group, shapes }] = [sizeOf(shape), groupOf(shape)];
  const rotation = [...range(2, n), 1];
  const special = (): Window[] => [
    ...[range(1, n), rotation, invert(rotation), fromCycles(n, [[1, n]]), range(1, n).reverse()],
    // These two have the same digits.
    ...(n < 11
      ? []
      : [
          [1, 11],
          [11, 1],
        ].map((start) => [...start, ...range(2, n).filter((i) => i !== 11)])),
    ...(group === 'signed' ? [range(1, n).with(-1, -n), range(1, n).map((i) => -i)] : []),
  ];
  const drawn = (): Window[] => [
    ...(n <= REACH[group].whole ? random.sample(shapes(n), dimensionOf(shape) > 20 ? 6 : Infinity) : []).map(
      (type) => classMember(type, random.sample(range(1, n))),
    ),
    ...range(1, 2).map(() => random.element(group, n)),
  ];
  const elements = n <= REACH[group].elements ? [...ELEMENTS[group].all(n)] : [...special(), ...drawn()];
  return elements.sort((a, b) => coxeterWord(a).length - coxeterWord(b).length);
}

type Case = readonly [AnyShape, readonly Window[]];

/** Larger shapes and n, more elements at the top size, and every element one step further. Each is made when it is wanted. */
function spareCases(scope: Scope): (() => Case[])[] {
  const { elements, whole, top } = REACH[scope.group];
  const last = Math.min(top, scope.maxN);
  const cases =
    (n: number, shapes: () => AnyShape[], pick = elementsFor) =>
    (): Case[] => {
      const random = new Random(scope.seed, `representation ${n} spare`);
      return shapes().map((shape) => [shape, pick(shape, random)]);
    };
  const usual = (n: number) => (): AnyShape[] => smallShapes(scope, n, usualDimension(scope, n));
  const larger = sizesIn(scope, whole + 1, top).filter((n) => n === last || n <= whole + 2);
  // Hooks have the longest axial distances, and so the largest denominators.
  const hooks = (): AnyShape[] =>
    shapesBetween(scope, last, last, SPARE.hooks)
      .filter((shape) => shape[1] === 1)
      .slice(-2);
  return [
    cases(last, hooks),
    ...larger
      .reverse()
      .map((n) => cases(n, () => shapesBetween(scope, n, usualDimension(scope, n), SPARE.dimension))),
    cases(last, usual(last), (_, random) =>
      range(1, SPARE.elements).map(() => random.element(scope.group, last)),
    ),
    ...sizesIn(scope, top + 1, top + SPARE.steps).map((n) => cases(n, usual(n))),
    ...sizesIn(scope, elements + 1, elements + 1).map((n) =>
      cases(n, usual(n), () => [...ELEMENTS[scope.group].all(n)]),
    ),
  ];
}

export function representationLadders(scope: Scope): Ladder[] {
  const catches = 'a relation that fails, another representation, or a product in the wrong order';
  const { whole, top } = REACH[scope.group];
  const probeOf = (shape: AnyShape, elements: readonly Window[]): Probe =>
    scope.maker.representation(label('matrices', [shape], catches), shape, elements);
  const spare = spareCases(scope).map((cases) => ({ probes: () => cases().map((pair) => probeOf(...pair)) }));
  const probes = sizesIn(scope, 1, top).flatMap((n) => {
    const random = new Random(scope.seed, `representation ${n}`);
    const shapes = n <= whole ? cheapestFirst(scope, n) : smallShapes(scope, n, usualDimension(scope, n));
    return shapes.map((shape) => probeOf(shape, elementsFor(shape, random)));
  });
  return [{ op: 'representation', probes, spare, wholeThrough: Math.min(scope.maxN, whole) }];
}
