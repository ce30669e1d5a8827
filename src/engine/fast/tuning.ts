import type { WorkOptions } from '../../base/work.js';
import type { TaskRunner } from './tasks.js';

export type Route = 'fourier' | 'schreier';

/** Choices that change the speed and not the result. `verify` overrides them, so that small cases reach the code of large ones. */
export interface Tuning {
  /** Absent, the cost estimate chooses. */
  readonly route?: Route;
  /** Below this estimated cost, starting workers takes longer than it saves. */
  readonly threadedSeconds: number;
  /** Stands in for the threads. */
  readonly runner?: TaskRunner;
  /** The sizes of a call of a kernel. Short calls let the runtime swap in optimised code, and let an abort be seen. */
  readonly entriesPerCall: number;
  readonly ballotsPerCall: number;
  readonly lookupsPerCall: number;
  /** Subspace iteration pays once the dimension is this many times the width of its block. */
  readonly rowsPerColumn: number;
}

export const TUNING: Tuning = {
  threadedSeconds: 0.5,
  entriesPerCall: 1 << 16,
  ballotsPerCall: 2048,
  lookupsPerCall: 1 << 19,
  rowsPerColumn: 60,
};

export interface TunedWork extends WorkOptions {
  readonly tuning?: Tuning;
}
