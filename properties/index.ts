import { atomCounts } from './atom-counts.js';
import { characterOrthogonality } from './character-orthogonality.js';
import { classSumSpectrum } from './class-sum-spectrum.js';
import { conjugateEnergy } from './conjugate-energy.js';
import { dominanceOrder } from './dominance-order.js';
import { eigenvectorLift } from './eigenvector-lift.js';
import { equitableQuotient } from './equitable-quotient.js';
import { gramEntries } from './gram-entries.js';
import { arithmetic } from './guarantees/arithmetic.js';
import { basisRule } from './guarantees/basis-rule.js';
import { certificates } from './guarantees/certificates.js';
import { certifiedBounds } from './guarantees/certified-bounds.js';
import { exactEnergy } from './guarantees/exact-energies.js';
import { exactObjects } from './guarantees/exact-objects.js';
import { exactTables } from './guarantees/exact-tables.js';
import { factoredSpectra } from './guarantees/factored-spectra.js';
import { hardPolynomials } from './guarantees/hard-polynomials.js';
import { knownOperators } from './guarantees/known-operators.js';
import { largeGroups } from './guarantees/large-groups.js';
import { largeInputs } from './guarantees/large-inputs.js';
import { leadingCoefficients } from './guarantees/leading-coefficients.js';
import { oddInputs } from './guarantees/odd-inputs.js';
import { partialBallots } from './guarantees/partial-ballots.js';
import { printedTables } from './guarantees/printed-tables.js';
import { proofs } from './guarantees/proofs.js';
import { refusals } from './guarantees/refusals.js';
import { scales } from './guarantees/scales.js';
import { selections } from './guarantees/selections.js';
import { separateCalls } from './guarantees/separate-calls.js';
import { signedClaims } from './guarantees/signed-claims.js';
import { signedRoutes } from './guarantees/signed-routes.js';
import { signedTables } from './guarantees/signed-tables.js';
import { statements } from './guarantees/statements.js';
import { summaries } from './guarantees/summaries.js';
import { threads } from './guarantees/threads.js';
import { verdicts } from './guarantees/verdicts.js';
import { hookClosedForm } from './hook-closed-form.js';
import { jointDecomposition } from './joint-decomposition.js';
import { kostkaDecomposition } from './kostka-decomposition.js';
import { liftingIsotypic } from './lifting-isotypic.js';
import { mallowsFrame } from './mallows-frame.js';
import { minimalPaths } from './minimal-paths.js';
import { parsevalEnergy } from './parseval-energy.js';
import { pathClosedForm } from './path-closed-form.js';
import { polytabloidBasis } from './polytabloid-basis.js';
import { reconstruction } from './reconstruction.js';
import { recursiveStructure } from './recursive-structure.js';
import { relabelling } from './relabelling.js';
import { rowSwapSign } from './row-swap-sign.js';
import { schreierSpectrum } from './schreier-spectrum.js';
import { standardLiftings } from './standard-liftings.js';
import { youngRule } from './young-rule.js';
import type { Claim } from './support/claim.js';

/** The paper's claims, with the five that matter most first. */
export const CLAIMS: readonly Claim[] = [
  parsevalEnergy,
  liftingIsotypic,
  rowSwapSign,
  dominanceOrder,
  hookClosedForm,
  reconstruction,
  jointDecomposition,
  equitableQuotient,
  relabelling,
  eigenvectorLift,
  gramEntries,
  characterOrthogonality,
  kostkaDecomposition,
  polytabloidBasis,
  youngRule,
  schreierSpectrum,
  recursiveStructure,
  minimalPaths,
  conjugateEnergy,
  pathClosedForm,
  mallowsFrame,
  standardLiftings,
  atomCounts,
  classSumSpectrum,
];

/** What the package prints beyond the paper's claims. `verify` runs these too; `check` does not. */
export const GUARANTEES: readonly Claim[] = [
  leadingCoefficients,
  partialBallots,
  summaries,
  largeInputs,
  largeGroups,
  threads,
  selections,
  separateCalls,
  scales,
  oddInputs,
  refusals,
  basisRule,
  knownOperators,
  arithmetic,
  hardPolynomials,
  exactEnergy,
  exactTables,
  exactObjects,
  printedTables,
  factoredSpectra,
  certifiedBounds,
  proofs,
  certificates,
  verdicts,
  statements,
  signedClaims,
  signedRoutes,
  signedTables,
];
