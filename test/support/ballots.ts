import fc from 'fast-check';
import { range } from '../../src/combinatorics/integers.js';
import { inverse, permutations } from '../../src/combinatorics/permutations.js';
import type { BallotSignal } from '../../src/combinatorics/signals.js';
import { fraction } from '../../src/exact/rationals.js';

/** Ballots of every kind: complete, top-k, tied, and on a subset. */
export function ballotSignals(n: number, { ties = true } = {}): fc.Arbitrary<BallotSignal> {
  const ballot = fc
    .tuple(
      fc.shuffledSubarray(range(1, n), { minLength: n }),
      fc.oneof(fc.constant(n), fc.integer({ min: 1, max: n })),
      fc.array(ties ? fc.boolean() : fc.constant(false), { minLength: n, maxLength: n }),
      fc.integer({ min: -3, max: 40 }),
    )
    .map(([order, length, tied, weight]) => {
      const tiers: number[][] = [];
      order.slice(0, length).forEach((c, i) => (i > 0 && tied[i] ? tiers.at(-1)!.push(c) : tiers.push([c])));
      return { tiers, weight };
    });
  return fc.record({
    n: fc.constant(n),
    ballots: fc.array(ballot, { minLength: 1, maxLength: 8 }),
    unranked: ties ? fc.constantFrom('last', 'unknown') : fc.constant('last'),
  });
}

/** The dense signal by the definition: each ballot's weight shared among the rankings that agree with it. */
export function spreadByDefinition({ n, ballots, unranked }: BallotSignal) {
  const places = [...permutations(n)].map(inverse);
  const values = places.map(() => fraction(0));
  for (const { tiers, weight } of ballots) {
    const rest = range(1, n).filter((c) => !tiers.flat().includes(c));
    const order = unranked === 'unknown' ? tiers : [...tiers, rest];
    const agreeing = [...places.keys()].filter((i) =>
      order
        .slice(1)
        .every((tier, t) => tier.every((b) => order[t].every((a) => places[i][a - 1] < places[i][b - 1]))),
    );
    for (const i of agreeing) values[i] = values[i].add(fraction(weight, agreeing.length));
  }
  return values;
}
