// `permutahedron/conjectures`: the built-in conjectures, and your own.
export type { SwapGraph } from '../combinatorics/swap-graphs.js';
export type { DominanceResult, IntegerResult, Verdict } from '../conjectures/checker/verdict.js';
export { decide, type DecideOptions } from '../conjectures/decide.js';
export {
  forGraphs,
  forPairs,
  forShapes,
  search,
  sweep,
  type Conjecture,
  type Laboratory,
  type LaboratoryResult,
  type SearchOptions,
  type SweepOptions,
} from '../conjectures/laboratory.js';
