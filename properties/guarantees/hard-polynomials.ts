import { seededUniform } from '../../src/base/uniform.js';
import { finishNow } from '../../src/base/work.js';
import { range, ratio } from '../../src/combinatorics/integers.js';
import { primesFor } from '../../src/exact/modular.js';
import { fraction, toRatio } from '../../src/exact/rationals.js';
import type { Root } from '../../src/exact/spectrum/root.js';
import { check, examples, seeded, type Claim } from '../support/claim.js';
import { exactly } from '../support/inertia.js';
import { productOf, signAt, type Integers } from '../support/polynomials.js';

/** The first primes that the exact layer tries. */
const [P, Q] = primesFor(1n << 30n).map(BigInt);

const withRoots = (...roots: bigint[]): Integers => productOf(roots.map((root) => [1n, -root]));

/** The minimal polynomial of shift + Σ √p. It is irreducible, and splits into parts of degree 1 or 2 modulo every prime. */
function swinnertonDyer(primes: readonly bigint[], shift = 0n): Integers {
  return primes.reduce<Integers>(
    (f, p) => {
      // f(x + √p) = a + b √p, by Horner's scheme.
      let [a, b]: bigint[][] = [[], []];
      for (const coefficient of f) {
        [a, b] = [
          [...a, coefficient].map((entry, i) => entry + p * (b[i - 1] ?? 0n)),
          [...b, 0n].map((entry, i) => entry + (a[i - 1] ?? 0n)),
        ];
      }
      const squares = productOf([b, b]);
      return productOf([a, a]).map((entry, i) => entry - p * squares[i]);
    },
    [1n, -shift],
  );
}

/** Irreducible by Eisenstein's criterion at 2. No coefficient passes 1000, so no root passes 1001. */
function eisenstein(degree: number, random: () => number): Integers {
  const even = (): bigint => BigInt(2 * Math.floor(498 * random()) - 498);
  return [1n, ...range(2, degree).map(even), 2n * even() + 2n];
}

const names = (factors: readonly Integers[]): string[] => factors.map(String).sort();

export const hardPolynomials: Claim = {
  id: 'hard-polynomials',
  statement: 'Products, divisors, factors and roots are right for polynomials that are built to mislead.',
  paper: '',
  checks: [
    check({
      name: 'long products whose coefficients fill their room, and quotients that fail in one place',
      kind: 'exact',
      ...examples(
        [13, 32, 130].flatMap((n) => [0, 1, 2, 3].map((extra) => ({ n: 1, length: n, bits: 60 + extra }))),
      ),
      run({ length, bits }, trial) {
        const { product, exactQuotient } = trial.own.arithmetic;
        const a = range(1, length).map(() => 2n ** BigInt(bits) - 1n);
        const others = [
          a.map(() => 255n),
          a.map(() => -255n),
          [1n, ...a.slice(-13).map((entry, i) => (i % 3 === 0 ? -entry : 0n))],
        ];
        for (const b of others) trial.equal(product(a, b), productOf([a, b]), 'the product');
        const [divisor, whole] = [others[2], productOf([a, others[2]])];
        trial.equal(
          [
            exactQuotient(whole, divisor),
            [1, 2, 13].map((k) => exactQuotient(whole.with(-k, (whole.at(-k) ?? 0n) + 1n), divisor)),
          ],
          [a, [undefined, undefined, undefined]],
          'the quotients',
        );
      },
    }),
    check({
      name: 'roots that the first primes confuse, and factors that pieces share',
      kind: 'exact',
      ...examples([P, Q, P * Q].map((gap) => ({ n: 1, gap: String(gap) }))),
      run({ gap: text }, trial) {
        const [{ polynomialGcd, factorProduct }, gap] = [trial.own.arithmetic, BigInt(text)];
        for (const common of [[], [7n], [7n + P * Q, -(P ** 3n)]]) {
          const found = finishNow(
            polynomialGcd(withRoots(1n, 2n, ...common), withRoots(1n + gap, 2n - gap, ...common)),
          );
          trial.equal(found, withRoots(...common), 'the greatest common divisor');
        }
        const [surd, hidden, cubic] = [
          [1n, 0n, -2n],
          [1n, 0n, -3n * gap ** 2n],
          [1n, 0n, 0n, -2n],
        ];
        const pieces = [
          productOf([withRoots(1n, 1n + gap, 1n, 0n), surd, hidden]),
          productOf([withRoots(1n, 1n, 1n, -1n), surd, cubic, cubic]),
        ];
        trial.equal(
          finishNow(factorProduct(pieces, 2n * gap)).map(({ polynomial, multiplicity }) => [
            polynomial,
            multiplicity,
          ]),
          [
            [[1n, 1n], 1],
            [[1n, 0n], 1],
            [[1n, -1n], 5],
            [[1n, -1n - gap], 1],
            [surd, 2],
            [hidden, 1],
            [cubic, 2],
          ],
          'the factors and their multiplicities',
        );
        // Their digits run together alike in some base, or their doubles are equal.
        const alike = [
          [1n, -4n, 2n],
          ...[42n, 66n, 130n, 146n, 2n ** 60n, 2n ** 60n + 1n].map((root) => withRoots(root)),
        ];
        trial.equal(
          names(finishNow(factorProduct(alike, 2n ** 61n)).map(({ polynomial }) => polynomial)),
          names(alike),
          'factors that look alike',
        );
      },
    }),
    check({
      name: 'products of polynomials known to be irreducible, recombined by subsets and by the lattice',
      kind: 'exact',
      ...seeded([
        {
          n: 8,
          surds: [
            [2, 3],
            [2, 5],
          ],
          degrees: [],
        },
        { n: 8, surds: [[2, 3, 5]], degrees: [] },
        {
          n: 18,
          surds: [
            [2, 3],
            [2, 3, 5],
          ],
          degrees: [1, 2, 3],
        },
        { n: 12, surds: [[2], [3], [2, 5], [3, 7]], degrees: [] },
        { n: 29, surds: [], degrees: [14, 15] },
        {
          n: 32,
          surds: [
            [2, 3, 5, 7],
            [2, 3, 5, 11],
          ],
          degrees: [],
        },
      ]),
      run({ n, surds, degrees, seed }, trial) {
        const random = seededUniform(seed);
        const factors = [
          ...surds.map((primes, k) =>
            swinnertonDyer(primes.map(BigInt), BigInt(k * Math.floor(9 * random()))),
          ),
          ...degrees.map((degree) => eisenstein(degree, random)),
        ];
        for (const subsets of n < 32 ? [undefined, 0n, 6n] : [undefined]) {
          const found = finishNow(
            trial.own.irreducibleFactors(productOf(factors), degrees.length > 0 ? 1001n : 40n, subsets),
          );
          trial.equal(names(found), names(factors), 'the factors');
        }
      },
    }),
    check({
      name: 'roots at the bound, at the points of bisection and 10⁻¹⁷ apart, whatever was guessed',
      kind: 'exact',
      ...examples([true, false].flatMap((allReal) => [1, 6].map((scale) => ({ n: 1, allReal, scale })))),
      run({ allReal, scale }, trial) {
        // x⁷ − 2(10⁴ x − 1)² has three real roots, of which two are just beside 10⁻⁴.
        const close = [1n, 0n, 0n, 0n, 0n, -200_000_000n, 40_000n, -2n];
        const polynomial = productOf([
          withRoots(-64n, -32n, 0n, 1n, 2n, 63n, 64n),
          [1n, 0n, -2n],
          ...(allReal ? [] : [close]),
        ]);
        const count = allReal ? 9 : 12;
        const misleading = range(0, 20).map((i) => ({
          low: BigInt(48 * i - 521),
          high: BigInt(48 * i - 475),
          shift: 3,
        }));
        for (const [guesses, most] of [
          [[], Infinity],
          [misleading, Infinity],
          [[], 3],
        ] as const) {
          const setting = { scale: BigInt(scale), bound: 64n, allReal, guesses };
          const roots = finishNow(
            trial.own.arithmetic.realRoots([{ polynomial, multiplicity: 1 }], setting, most),
          ).map(({ value }) => value);
          trial.equal(
            [roots.length, roots.slice(0, 4).map(({ rational }) => rational?.mul(scale).toFraction())],
            [Math.min(count, most), ['-64', '-32', undefined, '0'].slice(0, most)],
            'the number of roots, and the rational ones among the lowest',
          );
          trial.equal(
            roots.map((root) => roots.map((other) => root.compare(other))),
            roots.map((_, i) => roots.map((__, j) => (i < j ? 'less' : i > j ? 'greater' : 'equal'))),
            'their order',
          );
          roots.forEach((root, i) => {
            const { lower, upper } = root.enclosure(25);
            const signs = [lower, upper].map((end) => signAt(polynomial, end.mul(scale)));
            trial.holds(
              signs[0] * signs[1] <= 0 && !roots[i - 1]?.enclosure(25).upper.gte(lower),
              `enclosure ${i + 1} holds a new root`,
            );
          });
        }
      },
    }),
    check({
      name: 'multiples, sums, decimals and doubles of ±√2, at every size',
      kind: 'exact',
      ...examples(['1', '-2/3', '1e-40', '-7e25'].map((factor) => ({ n: 1, factor }))),
      run({ factor }, trial) {
        const [factors, setting] = [
          [{ polynomial: [1n, 0n, -18n], multiplicity: 1 }],
          { scale: 3n, bound: 5n, allReal: true },
        ];
        // A root narrows as it is used, so each question has its own.
        const fresh = (k: number): Root =>
          finishNow(trial.own.arithmetic.realRoots(factors, setting))[k].value.times(factor);
        const size = exactly(factor);
        for (const k of [0, 1]) {
          const sign = (2 * k - 1) * Number(size.s);
          const isAround = (low: typeof size, high: typeof size): boolean => {
            const [a, b] = sign > 0 ? [low, high] : [high.neg(), low.neg()];
            return (
              (a.lte(0) || a.mul(a).lt(size.mul(size).mul(2))) &&
              b.gt(0) &&
              b.mul(b).gt(size.mul(size).mul(2))
            );
          };
          for (const places of [0, 1, 3, 17, 45, 330]) {
            const [{ lower, upper }, half] = [
              fresh(k).enclosure(places),
              fraction(1n, 2n * 10n ** BigInt(places)),
            ];
            trial.holds(
              isAround(lower, upper) && upper.sub(lower).lte(half.mul(2)),
              `the enclosure to ${places} places is right`,
            );
            const decimal = exactly(fresh(k).toDecimal(places));
            trial.holds(
              isAround(decimal.sub(half), decimal.add(half)),
              `the decimal to ${places} places is right`,
            );
          }
          const [double, truth] = [fresh(k).toNumber(), Number(fresh(k).toDecimal(80))];
          trial.holds(
            Math.abs(double - truth) <= Number.EPSILON * Math.abs(truth),
            `${double} is the double of ${truth}`,
          );
          // Less its first 60 places, it is tiny beside its own coefficients.
          const start = toRatio(exactly(fresh(k).toDecimal(60)).neg());
          const [rest, wanted] = [
            fresh(k).plus(start).toNumber(),
            Number(fresh(k).plus(start).toDecimal(90)),
          ];
          trial.holds(
            Math.abs(rest - wanted) <= Number.EPSILON * Math.abs(wanted),
            `${rest} is the double of ${wanted}`,
          );
          const moved = fresh(k).plus(ratio(-5n, 7n));
          const { lower, upper } = moved.enclosure(60);
          trial.holds(isAround(lower.add(5, 7), upper.add(5, 7)), 'the enclosure of the sum is right');
          trial.equal(
            [
              moved.plus(ratio(5n, 7n)).compare(fresh(k)),
              fresh(k).compare(fresh(1 - k).times(-1)),
              fresh(k).compare(fresh(1 - k)),
              fresh(k).compare(0),
              fresh(k).times('1.0000000000000000000000000000000000000001').compare(fresh(k)),
            ],
            ['equal', 'equal', ...range(1, 3).map(() => (sign > 0 ? 'greater' : 'less'))],
            'the comparisons',
          );
          const [root, above] = [
            fresh(k)
              .times(size.inverse())
              .times(2 * k - 1),
            [1.4142135623730951, 2n, '99/70', fraction(17, 12)],
          ];
          trial.equal(
            [
              JSON.stringify(root),
              ...above.map((x) => root.compare(x)),
              ...[1.414213562373095, -2n, '-3/2', fraction(-17, 12)].map((x) => root.compare(x)),
            ],
            ['"1.41421356237309504880"', ...above.map(() => 'less'), ...above.map(() => 'greater')],
            '√2 as text, and beside numbers of each type',
          );
        }
      },
    }),
  ],
};
