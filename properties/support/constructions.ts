import type { AnyShape, GroupName } from '../../src/algebra/groups.js';
import type { ListedSpectrum } from '../../src/algebra/listed-spectrum.js';
import { graphOperator, type Operator } from '../../src/algebra/operator.js';
import { representationOf } from '../../src/algebra/representation.js';
import { analyze } from '../../src/analysis/analyze.js';
import { secondOrder, summaries } from '../../src/analysis/summaries.js';
import { shapeSize, type Shape } from '../../src/combinatorics/partitions.js';
import type { ShapePair } from '../../src/combinatorics/shape-pairs.js';
import { characteristicColumns, schreierNeighbours } from '../../src/combinatorics/schreier.js';
import { pathGraph, type SwapGraph } from '../../src/combinatorics/swap-graphs.js';
import { columnStrictTableaux } from '../../src/combinatorics/tableaux.js';
import { remember } from '../../src/base/memo.js';
import { finishNow } from '../../src/base/work.js';
import { Batch } from '../../src/conjectures/checker/batch.js';
import type { Least } from '../../src/conjectures/checker/extreme.js';
import { checkCertificate } from '../../src/conjectures/checker/check.js';
import { boundsFromVector } from '../../src/conjectures/checker/least-eigenvalue.js';
import { decide } from '../../src/conjectures/decide.js';
import { search, sweep } from '../../src/conjectures/sweeps.js';
import { perronVector } from '../../src/conjectures/search/perron-vector.js';
import type { BasisRule } from '../../src/engine/basis-rule.js';
import { denseValues } from '../../src/engine/dense-values.js';
import { energiesByEigenvalue } from '../../src/engine/energies.js';
import type { Engine } from '../../src/engine/engine.js';
import { fastEngine, tunedEngine } from '../../src/engine/fast/engine.js';
import { FastPlan, type Plan, type PlanOptions } from '../../src/engine/fast/plan.js';
import { TUNING, type Tuning } from '../../src/engine/fast/tuning.js';
import { floatSpectra, withHookForms, withSoundDigits } from '../../src/engine/listing.js';
import { schreierLifts } from '../../src/engine/reference/deflation.js';
import { referenceEngine, spechtBasis } from '../../src/engine/reference/engine.js';
import { minimalPaths } from '../../src/engine/reference/minimal-paths.js';
import {
  recursiveCharacteristicColumns,
  recursiveSchreierGraph,
} from '../../src/engine/reference/recursion.js';
import { shapeCounts } from '../../src/exact/atom-counts.js';
import { Precision } from '../../src/exact/balls.js';
import { leastRoot } from '../../src/exact/bounds/least-root.js';
import { showsAtLeast } from '../../src/exact/bounds/least.js';
import { showsLeastIs } from '../../src/exact/bounds/rational-least.js';
import { character } from '../../src/exact/characters.js';
import { toDecimal } from '../../src/exact/decimals.js';
import { energiesByRoute, exactEnergies } from '../../src/exact/energy/energies.js';
import { exactValues } from '../../src/exact/energy/values.js';
import { cosetSumRow, gramEntry, gramMatrix } from '../../src/exact/gram.js';
import { kostkaNumber } from '../../src/exact/kostka.js';
import * as integerMatrices from '../../src/exact/integer-matrices.js';
import { inWorkspace } from '../../src/exact/kernels/workspace.js';
import * as modular from '../../src/exact/modular.js';
import { factorProduct, irreducibleFactors } from '../../src/exact/polynomials/factor.js';
import { polynomialGcd } from '../../src/exact/polynomials/gcd.js';
import { exactQuotient, product } from '../../src/exact/polynomials/integer.js';
import { isotypicProjection } from '../../src/exact/projectors.js';
import { polytabloid } from '../../src/exact/polytabloids.js';
import * as rationals from '../../src/exact/rationals.js';
import { applyExactly, seminormalMatrix } from '../../src/exact/seminormal.js';
import { signedCharacter, signedCharacterTable } from '../../src/exact/signed/characters.js';
import { signedEnergies, signedEnergiesByRoute } from '../../src/exact/signed/energies.js';
import { signedGramEntry } from '../../src/exact/signed/gram.js';
import { SIGNED_BY_N, SIGNED_BY_SHAPE } from '../../src/exact/signed/tables.js';
import { signedPolytabloid } from '../../src/exact/signed/tableaux.js';
import { characteristicPieces } from '../../src/exact/spectrum/characteristic.js';
import { exactEigenvectors, isEigenvector } from '../../src/exact/spectrum/eigenspace.js';
import type { Enclosure } from '../../src/exact/spectrum/eigenvalue.js';
import { enclosedEigenbasis } from '../../src/exact/spectrum/eigenvectors.js';
import { exactSpectra } from '../../src/exact/spectrum/listing.js';
import { realRoots } from '../../src/exact/spectrum/roots.js';
import { exactSpectrum } from '../../src/exact/spectrum/spectrum.js';
import * as tables from '../../src/exact/tables.js';

const tunedEngines = new Map<string, Engine<AnyShape>>();

/** Each group and tuning has one engine, which keeps its eigenvectors from case to case. */
function engineFor<S extends AnyShape>(group: GroupName, tuning: Partial<Tuning>): Engine<S> {
  return remember(tunedEngines, JSON.stringify([group, tuning]), () =>
    tunedEngine<AnyShape>({ group, threads: 1 }, { ...TUNING, ...tuning }),
  ) as Engine<S>;
}

/** The package's own exact functions and constructions, as far as claims put them on trial. */
export const CONSTRUCTIONS = {
  analyze,
  character,
  characteristicPieces,
  checkCertificate,
  decide,
  enclosedEigenbasis,
  exactSpectra,
  irreducibleFactors,
  leastRoot,
  showsAtLeast,
  denseValues,
  energiesByEigenvalue,
  energiesByRoute,
  exactSpectrum,
  exactValues,
  kostkaNumber,
  search,
  secondOrder,
  summaries,
  sweep,
  tables: { ...tables },
  characteristicColumns,
  columnStrictTableaux,
  cosetSumRow,
  exactEnergies,
  laplacianSteps: (shape: Shape, graph: SwapGraph, x: readonly bigint[]) =>
    applyExactly(representationOf(shape), graphOperator(graph), x),
  minimalPaths,
  polytabloid,
  recursiveCharacteristicColumns,
  recursiveSchreierGraph,
  schreierLifts,
  schreierNeighbours,
  seminormalMatrix,
  spechtBasis,
  shapeCounts,
  signedCharacterTable,
  signedEnergiesByRoute,
  signedGramEntry,
  signedPolytabloid,
  signedCharacter,
  signedEnergies,
  signedTables: { ...SIGNED_BY_N, ...SIGNED_BY_SHAPE } as typeof SIGNED_BY_N & typeof SIGNED_BY_SHAPE,
  exactEigenvectors,
  gramEntry,
  gramMatrix,
  isEigenvector,
  isotypicProjection,
  showsLeastIs,
  withSoundDigits,
  /** What the exact layer is built from. */
  arithmetic: {
    ...integerMatrices,
    ...modular,
    ...rationals,
    exactQuotient,
    factorProduct,
    inWorkspace,
    polynomialGcd,
    Precision,
    product,
    realRoots,
    toDecimal,
  },
  /** As a census finds them: a shape's bounds, and its conjugate's if they come from the same search. */
  boundsInBatch: (shapes: readonly AnyShape[], shape: AnyShape, operator: Operator): Least[] =>
    finishNow(new Batch(shapes).enclose(shape, operator)),
  fastEngine: (tuning: Partial<Tuning>): Engine => engineFor('symmetric', tuning),
  signedEngine: (tuning: Partial<Tuning>): Engine<ShapePair> => engineFor('signed', tuning),
  referenceEngine,
  floatSpectra: async (shapes: readonly Shape[], operator: Operator): Promise<ListedSpectrum[]> =>
    (await floatSpectra(fastEngine(), shapes, operator, {})).map((listed) => withHookForms(listed, operator)),
  plan: <S extends AnyShape = Shape>(
    options: PlanOptions<NoInfer<S>> & { readonly basisRule?: BasisRule },
    tuning: Partial<Tuning>,
  ): Plan<S> => new FastPlan<S>({ threads: 1, ...options, tuning: { ...TUNING, ...tuning } }),
  leastEigenvalue(shape: Shape): Enclosure {
    const path = pathGraph(shapeSize(shape));
    const { lower, upper } = finishNow(
      boundsFromVector(shape, graphOperator(path), finishNow(perronVector(shape, path))),
    );
    return { lower: rationals.toFraction(lower), upper: rationals.toFraction(upper) };
  },
};
