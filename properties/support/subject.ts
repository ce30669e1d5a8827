import type { AnyShape } from '../../src/algebra/groups.js';
import type { Signal } from '../../src/combinatorics/signals.js';
import type { Engine } from '../../src/engine/engine.js';
import { fastEngine } from '../../src/engine/fast/engine.js';
import { fourierMatrices } from '../../src/engine/fast/fourier.js';
import { referenceEngine } from '../../src/engine/reference/engine.js';
import { characterTable } from '../../src/exact/characters.js';
import { kostkaTable } from '../../src/exact/kostka.js';
import type { ShapeTable } from '../../src/exact/strip-sums.js';
import { CONSTRUCTIONS } from './constructions.js';

/** What is on trial. A claim takes these from here, and imports whatever it judges them by. */
export interface Subject {
  readonly engine: Engine;
  characterTable(n: number): Promise<ShapeTable>;
  kostkaTable(n: number): Promise<ShapeTable>;
  /** Σ f(σ) ρ(σ) for each shape, in any fixed orthogonal basis, row by row. */
  fourier(signal: Signal): Promise<readonly ArrayLike<number>[]>;
  /** Absent for an outside implementation, whose report should not take credit for ours. */
  readonly own?: typeof CONSTRUCTIONS;
  /** The largest n at which the engine is asked for anything. */
  readonly reach: number;
  /** The error allowed, relative to each check's scale. */
  readonly tolerance: number;
}

/** About 4500 units in the last place of a double: room for the millions of roundings at n = 10. */
export const DOUBLE_TOLERANCE = 1e-12;

/** One of the package's two engines, or a copy of one with methods replaced. */
export function isOwnEngine({ name, maxN, operators }: Engine<AnyShape>): boolean {
  return (
    operators === true &&
    [fastEngine(), fastEngine({ group: 'signed' }), referenceEngine()].some(
      (own) => own.name === name && own.maxN === maxN,
    )
  );
}

export function ownSubject(engine: Engine): Subject {
  return {
    engine,
    characterTable: async (n) => characterTable(n),
    kostkaTable: async (n) => kostkaTable(n),
    fourier: fourierMatrices,
    own: CONSTRUCTIONS,
    reach: engine.name === 'fast' && isOwnEngine(engine) ? Infinity : engine.maxN,
    tolerance: DOUBLE_TOLERANCE,
  };
}
