import type { AnyShape } from '../../algebra/groups.js';
import { withThreads, type ThreadOptions } from '../../base/threads.js';
import { checkpoint, type WorkOptions } from '../../base/work.js';
import { sharedDoubles } from '../kernels/workspace.js';
import { matrixLength } from './fourier.js';
import { ENGINE_TASKS, type TaskRunner } from './tasks.js';
import { TUNING, type TunedWork } from './tuning.js';

export { checkThreads, type ThreadOptions } from '../../base/threads.js';

const CROWDED = 2.4;

/** Runs `use` with worker threads if they pay and the platform has them, and stops them afterwards. */
export async function withRunner<T>(
  seconds: number,
  options: ThreadOptions & TunedWork,
  use: (runner: TaskRunner) => Promise<T>,
): Promise<T> {
  const { threadedSeconds, runner } = options.tuning ?? TUNING;
  if (runner) return use(runner);
  // On two cores the compiler and the collector already fill the second, so workers take longer to pay.
  const isCrowded = async (): Promise<boolean> =>
    options.threads === undefined && (await import('#threads')).defaultThreads() <= 2;
  const pays = seconds > CROWDED * threadedSeconds || (seconds > threadedSeconds && !(await isCrowded()));
  return withThreads(ENGINE_TASKS, pays ? Infinity : 1, options, use);
}

/** Keeps a runner busy without holding every input in memory at once, and takes the results in order. */
export class Pipeline {
  private readonly pending: Promise<() => void | Promise<void>>[] = [];

  private readonly depth: number;
  private readonly matrices: Float64Array[] = [];
  private turn = 0;

  constructor(
    runner: TaskRunner,
    private readonly shapes: readonly AnyShape[],
    private readonly work: WorkOptions,
  ) {
    this.depth = runner.lanes > 1 ? runner.lanes : 0;
  }

  /** Room for the next task's matrix. A few buffers take turns, because fresh pages cost more than the arithmetic on them. */
  matrixFor(shape: AnyShape): Float64Array {
    const matrix = (this.matrices[this.turn++ % (this.depth + 1)] ??= this.buffer());
    return matrix.subarray(0, matrixLength(shape));
  }

  async add<T>(result: Promise<T>, take: (value: T) => void | Promise<void>): Promise<void> {
    this.pending.push(handled(result.then((value) => () => take(value))));
    await this.drain(this.depth);
    await checkpoint(this.work);
  }

  private buffer(): Float64Array {
    const length = Math.max(...this.shapes.map(matrixLength));
    return this.depth > 0 ? sharedDoubles(length) : new Float64Array(length);
  }

  async drain(keep = 0): Promise<void> {
    while (this.pending.length > keep) await (await this.pending.shift())?.();
  }
}

/** Marks a promise that will be awaited later, or never if something else fails first. */
export function handled<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}
