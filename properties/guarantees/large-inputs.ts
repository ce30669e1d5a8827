import { factorial, range } from '../../src/combinatorics/integers.js';
import { shapeSize, type Shape } from '../../src/combinatorics/partitions.js';
import { completeBallot, type BallotSignal } from '../../src/combinatorics/signals.js';
import { formatTabloid, readingTabloid, reducedLiftings } from '../../src/combinatorics/tabloids.js';
import type { CoefficientBlock } from '../../src/engine/coefficients.js';
import { hookEigenvalues } from '../../src/engine/hooks.js';
import { exactEnergies } from '../../src/exact/energy/energies.js';
import { toNumber } from '../../src/exact/rationals.js';
import { massOf, projectionOf, randomBallots, randomStream } from '../support/ballots.js';
import { examples, seeded, check, type Claim } from '../support/claim.js';
import { dot, exactConstant, maxSize, repeatedEigenvalues } from '../support/measures.js';
import { actionOnTabloids, operatorScale } from '../support/operators.js';
import { Trial } from '../support/trial.js';

/** The vectors must be unit eigenvectors, and some columns of the coefficients must be c Σ weight · v(σ⁻¹π). */
async function compareWithDefinition(
  signal: BallotSignal,
  shape: Shape,
  eigenvalues: number,
  trial: Trial,
): Promise<void> {
  const engine = trial.own.fastEngine({ route: 'schreier' });
  const { spaces, vectors } = await engine.eigenvectors(shape, { eigenvalues });
  const [last, { eigenvalue }] = [vectors[vectors.length - 1], spaces[spaces.length - 1]];
  trial.near(dot(last, last), 1, 1, 'the squared norm of the last vector');
  const stride = Math.ceil(last.length / 3000);
  trial.near(
    actionOnTabloids({}, shape, stride)(last),
    last.filter((_, vertex) => vertex % stride === 0).map((entry) => eigenvalue * entry),
    2 * signal.n * maxSize(last),
    'L times the last vector',
  );
  const [{ values }] = await engine.analyze(signal, { shapes: [shape], eigenvalues });
  const [all, constant] = [reducedLiftings(shape), exactConstant(shape, 'reduced')];
  for (const column of [0, all.length >> 1, all.length - 1]) {
    const projection = [...projectionOf(signal, all[column])];
    trial.near(
      vectors.map((_, row) => values[row * all.length + column]),
      vectors.map(
        (vector) => constant * projection.reduce((sum, [vertex, weight]) => sum + weight * vector[vertex], 0),
      ),
      constant * massOf(signal) * maxSize(last),
      `the coefficients at ${formatTabloid(all[column])}`,
    );
  }
}

export const largeInputs: Claim = {
  id: 'large-inputs',
  statement: 'The code that only large inputs reach gives what the definitions give.',
  paper: '',
  checks: [
    check({
      name: 'straight from the ballots: 70,000 of them, 90,720 tabloids, 100 candidates',
      kind: 'numeric',
      ...seeded([
        { n: 9, shape: [2, 2, 1, 1, 1, 1, 1], count: 40, eigenvalues: 2 },
        { n: 12, shape: [10, 2], count: 5000, eigenvalues: 18 },
        { n: 4, shape: [3, 1], count: 70_000, eigenvalues: 1 },
        { n: 100, shape: [99, 1], count: 30, eigenvalues: 3 },
      ]),
      run({ n, shape, count, eigenvalues, seed }, trial) {
        // Ballots come round again after a prime number of them, which no power of two is a multiple of.
        const pool = randomBallots(n, Math.min(count, 599), seed).ballots;
        const ballots = range(0, count - 1).map((b) => pool[b % pool.length]);
        return compareWithDefinition({ n, ballots }, shape, eigenvalues, trial);
      },
    }),
    check({
      name: 'the places of the first and the last of 184,756 tabloids in two rows',
      kind: 'exact',
      ...examples([{ n: 20 }]),
      async run({ n }, trial) {
        const ballots = [completeBallot(range(1, n), 2), completeBallot(range(1, n).reverse(), 3)];
        const sums = await trial.own.fastEngine({}).project({ n, ballots }, readingTabloid([n / 2, n / 2]));
        trial.equal(
          [sums.length, sums[0], sums.at(-1)],
          [184_756, 2, 3],
          'the length and ends of the projection',
        );
      },
    }),
    check({
      name: 'subspace iteration, in a shape of dimension 2600, against the closed form',
      kind: 'numeric',
      ...seeded([{ n: 27, shape: [24, 1, 1, 1] }]),
      async run({ n, shape, seed }, trial) {
        const spaces = await trial.own.fastEngine({ route: 'schreier' }).spectrum(shape, { eigenvalues: 3 });
        const expected = hookEigenvalues(shape)
          .slice(0, 3)
          .map(({ value }) => value);
        trial.near(repeatedEigenvalues(spaces), expected, 2 * n, 'the eigenvalues');
        await compareWithDefinition(randomBallots(n, 10, seed), shape, 3, trial);
      },
    }),
    check({
      name: 'subspace iteration, forced on a small shape, against the dense solver',
      kind: 'numeric',
      ...examples(
        [
          { graph: 'path' },
          { graph: 'cycle' },
          { graph: 'star' },
          { generators: 'pancake' },
          { element: 'jm(7) - mean(1 2 3) - 1/3*(3 4)' },
          // Two panels are kept, and a cluster is 10⁻⁷ wide.
          { graph: 'path', shape: [4, 3, 1], eigenvalues: 18 },
          // A cluster is wider than the block, which must give up.
          { graph: '1-2,2-3:1e-7,3-4:1e-7,4-5:2e-7,5-6:1e-7,6-7:1e-7', shape: [4, 2, 1], eigenvalues: 1 },
          // Repeated eigenvalues nearly fill the block, so that the last vectors settle long after the first.
          ...[4, 5, 6, 7].flatMap((eigenvalues) =>
            [
              [4, 2, 1],
              [4, 3, 1],
              [5, 2, 1],
            ].map((shape) => ({ graph: 'cycle', shape, eigenvalues })),
          ),
          { graph: '1-7,2-7,3-7,4-7,5-7,6-7,1-2:1e-6,2-3:3e-7', shape: [4, 2, 1], eigenvalues: 1 },
        ].map((operator, i) => ({
          shape: i % 2 === 0 ? [4, 2, 1] : [3, 2, 1, 1],
          eigenvalues: 1 + ((i + 1) % 3),
          ...operator,
        })),
      ),
      async run({ shape, eigenvalues, ...operator }, trial) {
        const found = await trial.own
          .fastEngine({ rowsPerColumn: 2 })
          .eigenvectors(shape, { ...operator, eigenvalues });
        const { spaces, vectors } = await trial.own.fastEngine({}).eigenvectors(shape, operator);
        const expected = repeatedEigenvalues(spaces.slice(0, eigenvalues));
        const scale = operatorScale(operator, shapeSize(shape));
        trial.near(repeatedEigenvalues(found.spaces), expected, scale, 'the eigenvalues');
        const gap = Math.min(
          ...range(1, eigenvalues).map((i) => spaces[i].eigenvalue - spaces[i - 1].eigenvalue),
        );
        found.vectors.forEach((vector, i) =>
          trial.near(vector, vectors[i], scale / gap, `eigenvector ${i + 1}`),
        );
      },
    }),
    check({
      name: 'a dense signal at n = 8: exact energies, and the round trip in blocks',
      kind: 'numeric',
      ...seeded([{ n: 8 }]),
      async run({ n, seed }, trial) {
        const random = randomStream(seed);
        const signal = {
          n,
          values: new Float64Array(Number(factorial(n))).map(() => Math.floor(7 * random()) - 3),
        };
        const plan = trial.own.plan({ n }, { entriesPerCall: 1000 });
        const blocks: CoefficientBlock[] = [];
        const energies = await plan.stream(signal, (block) => void blocks.push(block));
        const exact = (await exactEnergies(signal)).map(toNumber);
        const total = dot(signal.values, signal.values);
        trial.near(
          energies.map(({ energy }) => energy),
          exact,
          total,
          'the energy by shape',
        );
        trial.near(await plan.synthesize(blocks.reverse()), signal.values, 3, 'the signal');
      },
    }),
  ],
};
