import fc from 'fast-check';
import type Fraction from 'fraction.js';
import {
  factorial,
  lcm,
  parseRatio,
  range,
  ratio,
  ratioToNumber,
  type Ratio,
} from '../../src/combinatorics/integers.js';
import {
  dimension,
  leadingShapes,
  partitions,
  shapeSize,
  type Shape,
} from '../../src/combinatorics/partitions.js';
import { compose, cycleType, inverse, permutations } from '../../src/combinatorics/permutations.js';
import {
  completeBallot,
  type Ballot,
  type BallotSignal,
  type Signal,
  type Unranked,
} from '../../src/combinatorics/signals.js';
import { character } from '../../src/exact/characters.js';
import { classSums } from '../../src/exact/projectors.js';
import { fraction, toFraction } from '../../src/exact/rationals.js';
import {
  agreeingPositions,
  ballotOn,
  HARD_WEIGHTS,
  randomBallots,
  randomRankings,
} from '../support/ballots.js';
import { examples, seeded, check, type Claim } from '../support/claim.js';
import { permutationOf } from '../support/operators.js';
import { Trial } from '../support/trial.js';

/** A ballot whose weight is the position of its true weight among the hard ones. */
function weighted({ ballots, ...rest }: BallotSignal): BallotSignal {
  return {
    ...rest,
    ballots: ballots.map(({ tiers, weight }) => {
      const exactWeight = parseRatio(HARD_WEIGHTS[weight]) as Ratio;
      return { tiers, weight: ratioToNumber(exactWeight), exactWeight };
    }),
  };
}

function signalsOn(n: number): fc.Arbitrary<BallotSignal> {
  const weight = fc.nat(HARD_WEIGHTS.length - 1);
  const topK = fc
    .tuple(permutationOf(n), fc.nat(n), weight)
    .map(([ranking, missing, size]) => completeBallot(ranking.slice(0, n - missing), size));
  const signals = (ballot: fc.Arbitrary<Ballot>, ...rules: Unranked[]): fc.Arbitrary<BallotSignal> =>
    fc.record({
      n: fc.constant(n),
      unranked: fc.constantFrom(...rules),
      ballots: fc.array(ballot, { minLength: 1, maxLength: 5 }),
    });
  return fc.oneof(signals(topK, 'last'), signals(ballotOn(n, weight), 'last', 'unknown')).map(weighted);
}

function valuesByDefinition(signal: BallotSignal): Fraction[] {
  const values = range(1, Number(factorial(signal.n))).map(() => fraction(0));
  agreeingPositions(signal).forEach((positions, b) => {
    const { numerator, denominator } = signal.ballots[b].exactWeight as Ratio;
    const share = fraction(numerator, denominator * BigInt(positions.length));
    for (const position of positions) values[position] = values[position].add(share);
  });
  return values;
}

/** (d/n!) Σ f(σ) f(τ) χ(σ⁻¹τ), given the sum of f(σ) f(τ) over each class. */
function energiesFrom(
  shapes: readonly Shape[],
  byClass: readonly (readonly [Shape, bigint])[],
  denominator: bigint,
): string[] {
  return shapes.map((shape) => {
    const sum = byClass.reduce((total, [type, weight]) => total + weight * character(shape, type), 0n);
    return fraction(dimension(shape) * sum, factorial(shapeSize(shape)) * denominator ** 2n).toFraction();
  });
}

function energiesByDefinition(n: number, values: readonly Fraction[]): string[] {
  const common = values.reduce((multiple, value) => lcm(multiple, value.d), 1n);
  const integers = values.map((value) => (value.s * value.n * common) / value.d);
  const sums = classSums(n, integers);
  const byClass = partitions(n).map(
    (type, c) => [type, sums.reduce((sum, row, sigma) => sum + integers[sigma] * row[c], 0n)] as const,
  );
  return energiesFrom(partitions(n), byClass, common);
}

async function compareRoutes(
  signal: Signal,
  shapes: readonly Shape[],
  expected: readonly string[],
  trial: Trial,
): Promise<void> {
  for (const [route, energies] of await trial.own.energiesByRoute(signal, shapes)) {
    trial.equal(
      energies.map((energy) => energy.toFraction()),
      expected,
      `the energies from ${route}`,
    );
  }
}

export const exactEnergy: Claim = {
  id: 'exact-energies',
  statement: 'Every route to the exact energies gives (d/n!) Σ f(σ) f(τ) χ(σ⁻¹τ), for counts of any size.',
  paper: '',
  checks: [
    check({
      name: 'ballots of every kind, with huge and fractional weights',
      kind: 'exact',
      draw: { upTo: 5, cases: signalsOn },
      async run(signal, trial) {
        const values = valuesByDefinition(signal);
        const written = (list: readonly Fraction[]): string[] => list.map((value) => value.toFraction());
        trial.equal(written(trial.own.exactValues(signal)), written(values), 'the n! values');
        const expected = energiesByDefinition(signal.n, values);
        // In no order, and the first of them twice.
        const order = [2, 4, 0, 3, 2, 1].filter((i) => i < expected.length);
        const shapes = order.map((i) => partitions(signal.n)[i]);
        await compareRoutes(
          signal,
          shapes,
          order.map((i) => expected[i]),
          trial,
        );
        const last = signal.n >> 1;
        await compareRoutes(signal, [partitions(signal.n)[last]], [expected[last]], trial);
      },
    }),
    check({
      // A constant signal meets the bound by which the primes are counted.
      name: 'constant signals of every size up to 2⁶⁴, and a double at its exact value',
      kind: 'exact',
      ...examples(range(-4, 64).map((bits) => ({ n: 3, value: 0.7 * 2 ** bits }))),
      async run({ value }, trial) {
        const exact = fraction(BigInt(value * 2 ** 60), 2n ** 60n);
        const expected = [exact.mul(exact).mul(6).toFraction(), '0', '0'];
        await compareRoutes(
          { n: 3, values: new Array<number>(6).fill(value) },
          partitions(3),
          expected,
          trial,
        );
        // Its exact weight was that of an earlier double, and no longer counts.
        const ballots = [...permutations(3)].map((ranking) => ({
          ...completeBallot(ranking, value),
          exactWeight: ratio(1n, 3n),
        }));
        await compareRoutes({ n: 3, ballots }, partitions(3), expected, trial);
      },
    }),
    check({
      name: 'ballots that repeat or cancel, at every size that could need one more prime',
      kind: 'exact',
      ...examples([
        ...range(0, 13).flatMap((bits) =>
          [1, -1].map((sign) => ({ n: 2, count: 64, weight: 2 ** bits, sign })),
        ),
        // The residues of one ranking add up past 2³².
        { n: 2, count: 300, weight: 1, sign: -1 },
      ]),
      async run({ n, count, weight, sign }, trial) {
        const ballots = range(1, count).flatMap(() => [
          completeBallot([1, 2], weight),
          completeBallot([2, 1], sign * weight),
        ]);
        const whole = String(2n * BigInt(count * weight) ** 2n);
        const expected = sign > 0 ? [whole, '0'] : ['0', whole];
        await compareRoutes({ n, ballots }, partitions(n), expected, trial);
        const values = trial.own.exactValues({ n, ballots }).map(String);
        trial.equal(values, [String(count * weight), String(count * weight * sign)], 'the values');
      },
    }),
    check({
      name: 'dense values that are tiny, huge, negative, or written as fractions',
      kind: 'exact',
      ...examples([{ n: 3 }]),
      async run({ n }, trial) {
        const values = [2 ** -1074, -(2 ** 330), 0, -1 / 3, 0.1, -(2 ** -70)];
        const written = [ratio(1n, 10n ** 400n), ratio(-1n, 3n)];
        const exact = [
          fraction(1n, 2n ** 1074n),
          fraction(-(2n ** 330n)),
          ...written.map(toFraction),
          fraction(3602879701896397n, 2n ** 55n),
          fraction(-1n, 2n ** 70n),
        ];
        const signal = {
          n,
          values,
          exactValues: new Map([
            [2, written[0]],
            [3, written[1]],
            [5, written[1]],
          ]),
        };
        await compareRoutes(signal, partitions(n), energiesByDefinition(n, exact), trial);
      },
    }),
    check({
      name: 'the routes agree on short and tied ballots at n = 7 and 12, on 300 ballots, and among 9! rankings',
      kind: 'exact',
      ...seeded([
        {
          n: 7,
          count: 6,
          shapes: [
            [4, 3],
            [5, 1, 1],
          ],
          cut: 'short',
        },
        { n: 7, count: 4, shapes: [[5, 2]], cut: 'tied' },
        {
          n: 12,
          count: 8,
          shapes: [
            [10, 1, 1],
            [11, 1],
          ],
          cut: 'short',
        },
        { n: 6, count: 300, shapes: [[4, 2]], cut: 'none' },
        { n: 9, count: 3, shapes: [[9]], cut: 'none' },
      ]),
      async run({ n, count, shapes, cut, seed }, trial) {
        const ballots = randomBallots(n, count, seed).ballots.map(({ tiers, weight }, b) => ({
          weight,
          tiers:
            cut === 'none'
              ? tiers
              : cut === 'short'
                ? tiers.slice(0, 1 + ((3 * b) % n))
                : [tiers.slice(0, 2 + b).flat(), ...tiers.slice(2 + b, -2)],
        }));
        const expected = await trial.own.exactEnergies({ n, ballots }, { shapes });
        await compareRoutes(
          { n, ballots },
          shapes,
          expected.map((energy) => energy.toFraction()),
          trial,
        );
      },
    }),
    check({
      name: 'complete ballots with large counts, at n = 7 and n = 12',
      kind: 'exact',
      ...seeded([
        { n: 7, count: 7 },
        { n: 12, count: 4 },
      ]),
      async run({ n, count, seed }, trial) {
        const rankings = randomRankings(n, 8, seed);
        const weights = rankings.map((_, b) => 10n ** BigInt(2 * b) + 1n);
        const pairs = rankings.flatMap((sigma, a) =>
          rankings.map(
            (tau, b) => [cycleType(compose(inverse(sigma), tau)), weights[a] * weights[b]] as const,
          ),
        );
        const ballots = rankings.map((ranking, b) => completeBallot(ranking, Number(weights[b])));
        const shapes = leadingShapes(n, count).reverse();
        await compareRoutes({ n, ballots }, shapes, energiesFrom(shapes, pairs, 1n), trial);
      },
    }),
    check({
      // The character of [n−1,1] is the number of fixed points less 1, so its energy follows from the marginals.
      name: 'long cycles beside short ballots, through n = 34',
      kind: 'exact',
      ...examples([17, 34].map((n) => ({ n }))),
      async run({ n }, trial) {
        const turned = (by: number): number[] => range(0, n - 1).map((i) => ((i + by) % n) + 1);
        const rankings = [[1], turned(0), turned(1), turned(2), turned(1).slice(0, n - 3), [2, 1]];
        const share = (ranking: readonly number[], candidate: number, place: number): Fraction =>
          place < ranking.length || ranking.includes(candidate)
            ? fraction(Number(ranking[place] === candidate))
            : fraction(1, n - ranking.length);
        const squares = range(1, n)
          .flatMap((c) =>
            range(0, n - 1).map((place) =>
              rankings.reduce((sum, own) => sum.add(share(own, c, place)), fraction(0)),
            ),
          )
          .reduce((sum, marginal) => sum.add(marginal.mul(marginal)), fraction(0));
        const energy = squares.sub(rankings.length ** 2).mul(fraction(BigInt(n - 1), factorial(n)));
        const ballots = rankings.map((ranking) => completeBallot(ranking));
        await compareRoutes({ n, ballots }, [[n - 1, 1]], [energy.toFraction()], trial);
      },
    }),
  ],
};
