import { dimensionOf, groupNamed, type AnyShape } from '../../../algebra/groups.js';
import { tabloidsIn } from '../../groups.js';
import type { Scope } from './ladder.js';

export const byTabloids = (a: AnyShape, b: AnyShape): number => tabloidsIn(a) - tabloidsIn(b);

/** The shapes of n, the fewest tabloids first: most programs spend their time on those. */
export const cheapestFirst = ({ group }: Scope, n: number): AnyShape[] =>
  groupNamed(group).shapes(n).sort(byTabloids);

/** The shapes of n up to a dimension, in that order. Past n = 12, only the `leading` ones and their conjugates. */
export function smallShapes({ group }: Scope, n: number, largest: number, leading = 4): AnyShape[] {
  const { shapes, leadingShapes, conjugate } = groupNamed(group);
  const wide = (): AnyShape[] => leadingShapes(n, leading);
  return (n <= 12 ? shapes(n) : [...wide(), ...wide().map(conjugate)])
    .filter((shape) => dimensionOf(shape) <= largest)
    .sort(byTabloids);
}

/** The shapes of n whose dimensions lie above one bound and up to another, the smallest first. */
export function shapesBetween(scope: Scope, n: number, above: number, largest: number): AnyShape[] {
  return smallShapes(scope, n, largest, 12)
    .filter((shape) => dimensionOf(shape) > above)
    .sort((a, b) => dimensionOf(a) - dimensionOf(b));
}

/** Those of dimension above 1, or all if there are none. */
export function substantial(shapes: readonly AnyShape[]): readonly AnyShape[] {
  const some = shapes.filter((shape) => dimensionOf(shape) > 1);
  return some.length > 0 ? some : shapes;
}
