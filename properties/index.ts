import { atomCounts } from './atom-counts.js';
import { characterOrthogonality } from './character-orthogonality.js';
import { classSumSpectrum } from './class-sum-spectrum.js';
import { conjugateEnergy } from './conjugate-energy.js';
import { dominanceOrder } from './dominance-order.js';
import { eigenvectorLift } from './eigenvector-lift.js';
import { equitableQuotient } from './equitable-quotient.js';
import { gramEntries } from './gram-entries.js';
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

/** The catalogue, with the five that matter most first. */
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
