import type { AnyShape } from '../../../algebra/groups.js';
import { range } from '../../../combinatorics/integers.js';
import { MAX_N } from '../../../combinatorics/partitions.js';
import { bareName } from '../../groups.js';
import type { Label, Probe, ProbeMaker } from '../probe.js';
import type { Hello, Op } from '../protocol.js';

/** Dimensions are asked this far, since they need only a formula. All else stops at the package's own limit. */
export const MAX_CHECKED_N = 1000;

/** What a climb may ask. Ladders follow from this alone, never from an answer. */
export interface Scope extends Pick<
  Hello,
  'group' | 'maxN' | 'generators' | 'precision' | 'graphs' | 'fullFrame'
> {
  readonly ops: readonly Op[];
  readonly seed: number;
  readonly maker: ProbeMaker;
}

/** Cases for a quick program, made only if there is time for them. */
export interface SpareRung {
  readonly probes: () => readonly Probe[];
  /** It is the whole table of this n. */
  readonly completes?: number;
}

/** Probes of one operation, from the cheapest up. Each ladder is climbed at its own pace. */
export interface Ladder {
  readonly op: Op;
  readonly probes: readonly Probe[];
  /** It has every shape, on the path, through this n; and every class or content, where those are asked. */
  readonly wholeThrough?: number;
  /** Its part of the time, where each other ladder has 1. */
  readonly share?: number;
  /** Asked after every ladder has been climbed. To leave these out is no skip. */
  readonly spare?: readonly SpareRung[];
}

/** The n from `from` to `to` that are in scope. */
export const sizesIn = ({ maxN }: Scope, from: number, to: number): number[] =>
  range(from, Math.min(to, maxN));

/** Each n in scope from `from` to `last`, then every fifth, and the largest. */
export function thinningSizes(scope: Scope, from: number, last: number, top = MAX_N): number[] {
  const sizes = sizesIn(scope, from, top);
  return sizes.filter((n) => n <= last || n % 5 === 0 || n === sizes.at(-1));
}

export function label(family: string, shapes: readonly AnyShape[], catches: string): Label {
  return { id: `${family}/${shapes.map(bareName).join('/')}`, catches };
}
