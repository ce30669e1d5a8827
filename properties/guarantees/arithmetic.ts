import type Fraction from 'fraction.js';
import { seededUniform } from '../../src/base/uniform.js';
import { finishNow } from '../../src/base/work.js';
import { range, ratio } from '../../src/combinatorics/integers.js';
import type { Ball } from '../../src/exact/balls.js';
import { toDecimal } from '../../src/exact/decimals.js';
import { fraction } from '../../src/exact/rationals.js';
import { check, examples, seeded, type Claim } from '../support/claim.js';
import { exactly } from '../support/inertia.js';

/** The largest prime below 2²⁵. */
const P = 33_554_393;

const modulo = (value: bigint): bigint => ((value % BigInt(P)) + BigInt(P)) % BigInt(P);
const sumOfProducts = (a: ArrayLike<number>, b: ArrayLike<number>): bigint =>
  Array.from(a).reduce((sum, entry, i) => sum + BigInt(entry) * BigInt(b[i]), 0n);

export const arithmetic: Claim = {
  id: 'arithmetic',
  statement: 'Residues, balls and decimals stay right on the inputs that strain them most.',
  paper: '',
  checks: [
    check({
      // Random residues cancel, so an overflow that these show at once may wait years for a real input.
      name: 'the kernels on residues of one sign and of the largest size, against integers',
      kind: 'exact',
      ...seeded([1, -1].map((sign) => ({ n: 1, sign }))),
      run({ sign, seed }, trial) {
        const random = seededUniform(seed);
        const large = (length: number, factor = 1): Float64Array =>
          new Float64Array(length).map(() => factor * ((P - 1) / 2 - Math.floor(1000 * random())));
        const agree = (found: ArrayLike<number>, expected: readonly bigint[], what: string): void => {
          trial.holds(
            Array.from(found).every((entry) => Number.isInteger(entry) && Math.abs(entry) < 2 ** 24),
            `${what} is reduced`,
          );
          trial.equal(
            Array.from(found, (entry) => modulo(BigInt(entry))),
            expected.map(modulo),
            what,
          );
        };
        finishNow(
          trial.own.arithmetic.inWorkspace(function* (space) {
            const { kernels } = space;
            for (const length of [1, 7, 8, 15, 300, 2007]) {
              const [x, y] = [large(length), large(length, sign)];
              agree(
                [kernels.dot(space.upload(x), space.upload(y), length, P)],
                [sumOfProducts(x, y)],
                'an inner product',
              );
            }
            for (const count of [1, 13, 40, 300]) {
              const [start, factors, rows] = [large(8, sign), large(count), large(8 * count, sign)];
              const target = space.upload(start);
              kernels.addRows(target, space.upload(factors), space.upload(rows), 64, count, 8, P);
              const sums = Array.from(
                start,
                (entry, j) =>
                  BigInt(entry) +
                  sumOfProducts(
                    factors,
                    rows.filter((_, i) => i % 8 === j),
                  ),
              );
              agree(space.doubles(target, 8), sums, 'a sum of rows');
            }
            // Row i is 1 at i and large after it, and the target is such that every multiple is large.
            const [size, factors] = [72, large(72)];
            const rows = large(size * size, sign).map((entry, at) =>
              at % size > at / size ? entry : Number(at % (size + 1) === 0),
            );
            const sums = range(0, size - 1).map((j) =>
              Number(
                modulo(
                  -sumOfProducts(
                    factors,
                    rows.filter((_, at) => at % size === j),
                  ),
                ),
              ),
            );
            const [target, found] = [
              space.upload(Float64Array.from(sums, (x) => (2 * x > P ? x - P : x))),
              space.zeros(size),
            ];
            kernels.eliminate(
              target,
              found,
              space.upload(rows),
              8 * size,
              space.upload(Float64Array.from(sums.keys())),
              size,
              size,
              P,
            );
            agree(space.doubles(found, size), Array.from(factors, BigInt), 'the multiples of an elimination');
            for (const width of [1, 2]) {
              for (const weight of range(1, 24).map((bits) => sign * (2 ** bits - 21 ** Number(bits > 5)))) {
                const [old, source, table] = [large(4 * width), large(4 * width), large(2)];
                const moved = space.upload(old);
                kernels.move(
                  moved,
                  1,
                  space.upload(source),
                  weight,
                  space.upload(new Int8Array(4)),
                  space.upload(Int32Array.of(1, 0, 3, 2)),
                  space.upload(table),
                  4,
                  width,
                  P,
                );
                const expected = Array.from(
                  old,
                  (entry, at) =>
                    BigInt(entry) + BigInt(weight) * sumOfProducts(table, [source[at], source[at ^ width]]),
                );
                agree(space.doubles(moved, 4 * width), expected, `a move of weight ${weight}`);
              }
            }
            yield;
          }),
        );
      },
    }),
    check({
      name: 'the primes, and integers at the very bound for which they were counted',
      kind: 'exact',
      ...examples([{ n: 1 }]),
      run(_, trial) {
        const own = trial.own.arithmetic;
        const primes = own.primesFor(1n << 20_000n);
        const small = range(2, 5793).filter((q) => [2, 3, 5, 7].every((r) => q === r || q % r > 0));
        trial.holds(
          primes.every((p, i) => p < (primes[i - 1] ?? 2 ** 25) && small.every((q) => p % q > 0)),
          'the primes are prime, distinct and below 2²⁵',
        );
        for (const count of [0, 1, 2, 3, 45]) {
          const modulus = primes.slice(0, count).reduce((product, p) => product * BigInt(p), 1n);
          for (const bound of [modulus / 2n, modulus / 2n + 1n, modulus - 1n, modulus]) {
            const [values, known] = [[bound, -bound, 0n, bound / 3n], new own.Remainders()];
            for (const p of own.primesFor(bound)) {
              known.add(
                values.map((value) => own.residue(value, p)),
                p,
              );
            }
            trial.equal(known.integers(), values, `the integers up to ${bound}`);
          }
        }
        const edges = [2 ** 52, 2 ** 52 - (2 ** 52 % P), 2 ** 52 - (2 ** 52 % P) - 1, P, 1, 0].flatMap(
          (x) => [x, -x],
        );
        trial.equal(
          edges.map((x) => BigInt(own.reduce(x, P))),
          edges.map((x) => modulo(BigInt(x))),
          'the residues',
        );
        const long = new Int32Array(5000).map((_, i) => P - 1 - i);
        trial.equal(
          BigInt(own.dotModulo(long, long, P)),
          modulo(sumOfProducts(long, long)),
          'a long inner product',
        );
        for (const [top, bottom] of [
          [-4000, 4001],
          [4093, 1],
          [0, 1],
          [1, 4093],
        ]) {
          const image = BigInt(top * own.invert(bottom, P));
          trial.equal(
            own.reconstructRational(image, BigInt(P)),
            ratio(BigInt(top), BigInt(bottom)),
            'a fraction from its residue',
          );
        }
      },
    }),
    check({
      name: 'balls of a few bits, where any lost unit shows',
      kind: 'exact',
      ...seeded([3, 8].map((bits) => ({ n: 1, bits }))),
      run({ bits, seed }, trial) {
        const [random, precision] = [seededUniform(seed), new trial.own.arithmetic.Precision(bits)];
        const ends = ({ middle, radius }: Ball): Fraction[] =>
          [middle - radius, middle + radius].map((end) => fraction(end, 2 ** bits));
        const holds = (ball: Ball, values: readonly Fraction[], what: string): void =>
          trial.holds(
            values.every((value) => ends(ball)[0].lte(value) && value.lte(ends(ball)[1])),
            `${what} encloses ${values.map((value) => value.toFraction())}`,
          );
        for (let turn = 0; turn < 60; turn++) {
          const [a, b] = [0, 1].map((k) => {
            const low = fraction(Math.floor(400 * random()) + 60, 21).mul((turn >> k) & 1 ? -1 : 1);
            const given = [low, low.add(fraction(Math.floor(turn / 16) * 3, 7))];
            holds(precision.enclose(given[0], given[1]), given, 'a ball');
            return precision.enclose(given[0], given[1]);
          });
          holds(
            precision.multiply(a, b),
            ends(a).flatMap((x) => ends(b).map((y) => x.mul(y))),
            'a product',
          );
          holds(
            precision.divide(a, b),
            ends(a).flatMap((x) => ends(b).map((y) => x.div(y))),
            'a quotient',
          );
          const [fine, value] = [new trial.own.arithmetic.Precision(200), fraction(a.middle, 1 + turn)];
          trial.equal(
            [
              exactly(fine.toDecimal(fine.enclose(value), turn % 4)).toFraction(),
              fine.toFraction(fine.enclose(value), value.d * 3n).toFraction(),
            ],
            [exactly(toDecimal(value, turn % 4)).toFraction(), value.toFraction()],
            'the decimal and the fraction in a narrow ball',
          );
          if (a.middle < 0n) continue;
          const [low, high] = ends(precision.squareRoot(a)).map((end) => end.mul(end));
          trial.holds(low.lte(ends(a)[0]) && ends(a)[1].lte(high), 'a square root encloses the truth');
        }
      },
    }),
    check({
      name: 'decimals at and beside half-way, and doubles from the least to the largest',
      kind: 'exact',
      ...examples([{ n: 1 }]),
      run(_, trial) {
        const own = trial.own.arithmetic;
        for (const places of [0, 1, 25, 120]) {
          const [unit, hair] = [fraction(1n, 10n ** BigInt(places)), fraction(1n, 10n ** 80n)];
          for (const whole of [0n, 1n, 2n, -1n, -2n, -3n, 999n, 10n ** 30n + 1n]) {
            const found = [-1, 0, 1].map((side) =>
              own.toDecimal(hair.mul(side).add(1, 2).add(whole).mul(unit), places),
            );
            trial.equal(
              found.map((text) => [exactly(text).div(unit).toFraction(), text.split('.')[1]?.length ?? 0]),
              [whole, whole + (whole & 1n), whole + 1n].map((nearest) => [String(nearest), places]),
              `the decimals around ${whole} and a half units of place ${places}`,
            );
          }
        }
        for (const power of [-1074, -1030, -80, -1, 0, 30, 970]) {
          const whole = power === -1074 ? -1n : power === -1030 ? 5n : 1n - 2n ** 53n;
          const [double, exact] = [Number(whole) * 2 ** power, fraction(whole).mul(fraction(2).pow(power))];
          trial.equal(
            [own.toFraction(own.exactValue(double)).toFraction(), own.toNumber(exact)],
            [exact.toFraction(), double],
            `the double ${double}`,
          );
        }
        trial.equal(
          own.toNumber(fraction(10n ** 400n + 1n, 3n * 10n ** 400n)),
          1 / 3,
          'a quotient of terms that overflow',
        );
        const dividends = range(-7, 7).map(BigInt);
        trial.equal(
          dividends.map((a) => [own.floorDivide(a, 3n), own.ceilDivide(a, 3n)]),
          dividends.map((a) => [Math.floor, Math.ceil].map((round) => BigInt(round(Number(a) / 3)))),
          'floors and ceilings',
        );
        const sizes = range(0, 70).flatMap((k) => [2n ** BigInt(k), 1n - 2n ** BigInt(k + 1)]);
        trial.equal(
          sizes.map(own.bitLength),
          sizes.map((_, i) => 1 + (i >> 1)),
          'lengths in bits',
        );
      },
    }),
    check({
      name: 'ranks of matrices whose rows differ in their twentieth digit',
      kind: 'exact',
      ...examples([{ n: 1 }]),
      run(_, trial) {
        const big = 10n ** 20n;
        const [a, b, c] = [
          [0n, big, big + 1n, 3n],
          [0n, big + 1n, big + 2n, 3n],
          [2n, 0n, 0n, -4n],
        ];
        const mixed = (x: bigint, y: bigint, z: bigint): bigint[] =>
          a.map((entry, i) => x * entry + y * b[i] + z * c[i]);
        const matrices = [
          [a, b],
          [a, mixed(-6n, 0n, 0n), b, mixed(3n, -7n, 0n)],
          [mixed(0n, 0n, 0n), a, c, b, mixed(1n, 2n, 3n)],
          [a, c, mixed(2n, 0n, -5n)],
        ];
        trial.equal(matrices.map(trial.own.arithmetic.rank), [2, 2, 3, 2], 'the ranks');
      },
    }),
  ],
};
