import { factorial } from '../src/combinatorics/integers.js';
import { shapeSize } from '../src/combinatorics/partitions.js';
import { completeBallot } from '../src/combinatorics/signals.js';
import { identity } from '../src/combinatorics/permutations.js';
import { atomTotals, shapeCounts } from '../src/exact/atom-counts.js';
import { toDecimal } from '../src/exact/decimals.js';
import { fraction } from '../src/exact/rationals.js';
import { everyShape } from './support/cases.js';
import { check, misprint, type Claim } from './support/claim.js';
import type { Trial } from './support/trial.js';

/**
 * The figures of Chen, DeJong, Halverson and Shuman, with their misprints corrected: over half the shapes, the
 * liftings, atoms and redundancy; then the atoms of the first eight shapes, with all and with two eigenvectors.
 */
const PUBLISHED: Readonly<Record<number, string>> = {
  3: '4 7 1.167 7 7',
  4: '8 19 0.792 19 15',
  5: '26 131 1.092 131 51',
  6: '107 1326 1.842 1326 213',
  7: '295 6987 1.386 6987 589',
  8: '1570 96895 2.403 15975 759',
  9: '5507 843313 2.324 42541 1255',
  10: '34427 18004348 4.962 98866 1821',
  11: '139877 181831409 4.555 211751 2553',
  12: '823242 3657722234 7.636 424832 3479',
  15: '1.6839e8 2.9336e13 22.434 2562211 7731',
  20: '2.2896e12 2.9314e20 120.490 26769956 21891',
  25: '8.0413e16 1.7137e28 1104.808 168121101 49551',
  30: '5.0450e21 2.7008e36 10181.958 758346521 97211',
};

/** A row of the table, rounded as the paper rounds. */
function tableRow(n: number, trial: Trial): string[] {
  const { halfLiftings, halfAtoms, firstEightAtoms, firstEightTwoVectors } = atomTotals(
    n,
    trial.own.shapeCounts,
  );
  const rounded = (count: bigint): string => {
    const exponent = String(count).length - 1;
    return n <= 12 ? String(count) : `${toDecimal(fraction(count, 10n ** BigInt(exponent)), 4)}e${exponent}`;
  };
  return [
    rounded(halfLiftings),
    rounded(halfAtoms),
    toDecimal(fraction(halfAtoms, factorial(n)), 3),
    String(firstEightAtoms),
    String(firstEightTwoVectors),
  ];
}

export const atomCounts: Claim = {
  id: 'atom-counts',
  statement: "The counts of the paper's table hold, up to n = 30.",
  paper: 'Fig:comp_tab',
  checks: [
    check({
      name: 'every row of the table',
      kind: 'exact',
      isFixed: true,
      walk: { upTo: 30, cases: (n) => (n in PUBLISHED ? [{ n }] : []) },
      run({ n }, trial) {
        trial.equal(tableRow(n, trial).join(' '), PUBLISHED[n], 'the row');
        if (n !== 10) return;
        const { fullAtoms, reducedAtoms } = atomTotals(n, trial.own.shapeCounts);
        trial.equal([fullAtoms, reducedAtoms], [419_571_370n, 44_711_456n], 'the sizes of the two frames');
      },
    }),
    check({
      name: 'the engine gives d·z coefficients for each shape',
      kind: 'exact',
      walk: everyShape(8),
      async run({ shape }, trial) {
        const n = shapeSize(shape);
        const [{ values }] = await trial.engine.analyze(
          { n, ballots: [completeBallot(identity(n))] },
          { shapes: [shape] },
        );
        const { d, z } = shapeCounts(shape);
        trial.equal(BigInt(values.length), d * z, 'the number of coefficients');
      },
    }),
    misprint('1104.810 and 1.7136e28 at n = 25, and 10182.000 at n = 30', 'exact', 30, (trial) => {
      const [[, atoms, at25], [, , at30]] = [25, 30].map((n) => tableRow(n, trial));
      trial.holds(
        atoms !== '1.7136e28' && at25 !== '1104.810' && at30 !== '10182.000',
        'each printed figure differs from the true one',
      );
    }),
  ],
};
