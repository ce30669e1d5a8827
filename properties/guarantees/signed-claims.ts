import fc from 'fast-check';
import { SIGNED_CLAIMS } from '../signed/index.js';
import { check, type Check, type Claim } from '../support/claim.js';

const LAST_N = 4;
const CASES = 2;

const CHECKS = new Map(
  SIGNED_CLAIMS.flatMap(({ id, checks }) => checks.map((own) => [`${id}: ${own.name}`, own])),
);

/** Drawn cases, or for a check that draws none, some of those that it walks. */
function someCases({ walk, draw }: Check, n: number, seed: number): unknown[] {
  if (draw === undefined) return walk?.cases(n, seed).slice(-CASES) ?? [];
  const cases = n <= draw.upTo ? draw.cases(n, {}) : undefined;
  return cases ? fc.sample(cases, { seed: seed + n, numRuns: CASES, unbiased: true }) : [];
}

export const signedClaims: Claim = {
  id: 'signed-claims',
  statement: "The paper's claims carry over to signed permutations.",
  paper: '',
  checks: [
    check({
      name: 'a few cases of each check of `verify --group signed`',
      kind: 'numeric',
      isFixed: true,
      walk: {
        upTo: LAST_N,
        isPartial: true,
        cases: (n, seed) =>
          [...CHECKS].flatMap(([name, own], k) =>
            someCases(own, n, seed + LAST_N * k).map((example) => ({ name, example })),
          ),
      },
      run: ({ name, example }, trial) => CHECKS.get(name)?.run(example, trial),
    }),
  ],
};
