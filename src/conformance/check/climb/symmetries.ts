// Signals with a symmetry that a program may look for, and then treat by a shortcut.
import { groupOf, shapeName, sizeOf, type AnyShape } from '../../../algebra/groups.js';
import { coxeterWord, invert, type Window } from '../../../algebra/windows.js';
import { remember } from '../../../base/memo.js';
import { cycleType } from '../../../combinatorics/permutations.js';
import { signedCycleType } from '../../../combinatorics/signed-permutations.js';
import { ELEMENTS } from '../../groups.js';
import type { Random } from './random.js';
import { FRACTIONAL, type ValueKind } from './values.js';

export interface SymmetricKind extends ValueKind {
  /** Elements with the same key have the same value, and those with none have 0. */
  keyOf(g: Window, isSigned: boolean): string | undefined;
}

const kind = (name: string, catches: string, keyOf: SymmetricKind['keyOf']): SymmetricKind => ({
  ...FRACTIONAL,
  name,
  catches: `a wrong shortcut for a signal that ${catches}`,
  keyOf,
});

export const SYMMETRIC_SIGNALS: readonly SymmetricKind[] = [
  kind('central', 'is constant on classes', (g, isSigned) =>
    shapeName(isSigned ? signedCycleType(g) : cycleType(g)),
  ),
  kind('self-adjoint', 'is the same at σ and σ⁻¹', (g) => [g, invert(g)].map(String).sort()[0]),
  kind('even', 'is 0 at the odd elements', (g) => (coxeterWord(g).length % 2 === 0 ? String(g) : undefined)),
  kind('subgroup', 'lies on a subgroup', (g) => (g.at(-1) === g.length ? String(g) : undefined)),
  kind('top-two', 'depends on the first two places alone', (g) => String(g.slice(0, 2))),
  kind(
    'unsigned',
    'ignores signs and reversal',
    (g) => [g, g.toReversed()].map((h) => String(h.map(Math.abs))).sort()[0],
  ),
];

export function symmetricSignal({ keyOf }: SymmetricKind, shape: AnyShape, random: Random): number[] {
  const [{ name }, values] = [groupOf(shape), new Map<string, number>()];
  return Array.from(ELEMENTS[name].all(sizeOf(shape)), (g) => {
    const key = keyOf(g, name === 'signed');
    return key === undefined ? 0 : remember(values, key, () => random.between(-1, 1));
  });
}
