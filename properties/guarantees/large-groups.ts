import { range } from '../../src/combinatorics/integers.js';
import { dimension } from '../../src/combinatorics/partitions.js';
import type { Ballot, BallotSignal } from '../../src/combinatorics/signals.js';
import { reducedLiftings } from '../../src/combinatorics/tabloids.js';
import { coefficientEnergy } from '../../src/engine/energies.js';
import { hookEigenvalues } from '../../src/engine/hooks.js';
import { massOf, randomBallots } from '../support/ballots.js';
import { check, examples, seeded, type Claim } from '../support/claim.js';
import { dot, exactConstant, maxSize, repeatedEigenvalues } from '../support/measures.js';
import { actionOnTabloids } from '../support/operators.js';

/** Complete ballots, then the same cut short, tied in the middle, and both. */
function mixedFrom({ n, ballots }: BallotSignal): Ballot[] {
  return ballots.map(({ tiers, weight }, b) => {
    const tied = b % 4 < 2 ? tiers : [tiers[0], tiers.slice(1, 4).flat(), ...tiers.slice(4)];
    return { tiers: tied.slice(0, b % 2 === 0 ? n : 1 + ((5 * b) % (n - 4))), weight };
  });
}

/** The share of a ballot's rankings that have the candidate in each place, with the unranked tied last. */
function placeShares({ tiers }: Ballot, candidate: number, n: number): number[] {
  const own = tiers.findIndex((tier) => tier.includes(candidate));
  const before = tiers.slice(0, own < 0 ? n : own).flat().length;
  const size = own < 0 ? n - before : tiers[own].length;
  return range(0, n - 1).map((place) => (place >= before && place < before + size ? 1 / size : 0));
}

export const largeGroups: Claim = {
  id: 'large-groups',
  statement: 'Positions past 2¹⁶, dimensions past 2⁸ and candidates past 2⁶ change nothing.',
  paper: '',
  checks: [
    check({
      name: 'the Fourier route at n = 9 and 10, against the route from the ballots',
      kind: 'numeric',
      ...seeded([
        { n: 9, shape: [7, 2], isMixed: true },
        { n: 10, shape: [9, 1], isMixed: false },
      ]),
      async run({ n, shape, isMixed, seed }, trial) {
        const complete = randomBallots(n, 12, seed);
        const signal = isMixed ? { n, ballots: mixedFrom(complete), unranked: 'unknown' as const } : complete;
        const [found, expected] = await Promise.all(
          (['fourier', 'schreier'] as const).map(async (route) => {
            const [{ values }] = await trial.own.fastEngine({ route }).analyze(signal, { shapes: [shape] });
            return values;
          }),
        );
        trial.near(found, expected, exactConstant(shape, 'reduced') * massOf(signal), 'the coefficients');
      },
    }),
    check({
      name: 'at n = 9 an atom is the synthesis of one coefficient, and its analysis has the energy d/z',
      kind: 'numeric',
      ...examples([{ shape: [8, 1] }]),
      async run({ shape }, trial) {
        const [engine, all] = [trial.own.fastEngine({}), reducedLiftings(shape)];
        const [spaces, d] = [await engine.spectrum(shape), Number(dimension(shape))];
        const atom = await engine.atom({ lifting: all[all.length - 2], space: d, k: 1 });
        const values = new Float64Array(d * all.length).with(-2, 1);
        const made = await engine.synthesize([{ shape, frame: 'reduced', spaces, values }]);
        trial.near(made, atom, maxSize(atom), 'the synthesis');
        const [block] = await engine.analyze({ n: 9, values: atom }, { shapes: [shape] });
        const share = d / all.length;
        trial.near(
          [block.values.at(-2) ?? NaN, coefficientEnergy(block).energy],
          [share, share],
          1,
          'its coefficient and energy',
        );
      },
    }),
    check({
      name: 'tied and short ballots of up to 70 candidates, against their marginals',
      kind: 'numeric',
      ...seeded([{ n: 33 }, { n: 70 }]),
      async run({ n, seed }, trial) {
        const [shape, engine] = [[n - 1, 1], trial.own.fastEngine({})];
        const signal = { n, ballots: mixedFrom(randomBallots(n, 8, seed)) };
        const [{ values }] = await engine.analyze(signal, { shapes: [shape], eigenvalues: 5 });
        const { vectors } = await engine.eigenvectors(shape, { eigenvalues: 5 });
        const [all, constant] = [reducedLiftings(shape), exactConstant(shape, 'reduced')];
        for (const column of [0, 1, n >> 1, n - 1]) {
          // The tabloids run from the one with the last place below to the one with the first.
          const marginal = signal.ballots
            .map((ballot) => placeShares(ballot, all[column][1][0], n).map((share) => ballot.weight * share))
            .reduce((sums, shares) => sums.map((sum, place) => sum + shares[place]))
            .reverse();
          trial.near(await engine.project(signal, all[column]), marginal, massOf(signal), 'the projection');
          trial.near(
            vectors.map((_, row) => values[row * n + column]),
            vectors.map((vector) => constant * dot(vector, marginal)),
            constant * massOf(signal),
            'the coefficients',
          );
        }
      },
    }),
    check({
      name: 'the dense solver in dimension 276, whole and split by the reversal',
      kind: 'numeric',
      ...examples([1, 2].map((weight) => ({ shape: [23, 1, 1], weight }))),
      async run({ shape, weight }, trial) {
        const graph = range(1, 24)
          .map((i) => `${i}-${i + 1}:${i === 1 ? weight : 1}`)
          .join();
        const engine = trial.own.fastEngine({});
        const { spaces, vectors } = await engine.eigenvectors(shape, { graph });
        const single =
          weight === 1
            ? hookEigenvalues([24, 1]).map(({ value }) => value)
            : repeatedEigenvalues(await engine.spectrum([24, 1], { graph }));
        const sums = single.flatMap((a, i) => single.slice(0, i).map((b) => a + b)).sort((a, b) => a - b);
        trial.near(repeatedEigenvalues(spaces), sums, 50, 'the eigenvalues');
        const apply = actionOnTabloids({ graph }, shape);
        for (const i of [0, 130, 257, 275]) {
          trial.near(dot(vectors[i], vectors[i]), 1, 1, `the squared norm of vector ${i + 1}`);
          trial.near(
            apply(vectors[i]),
            vectors[i].map((entry) => sums[i] * entry),
            50,
            `L times vector ${i + 1}`,
          );
        }
      },
    }),
  ],
};
