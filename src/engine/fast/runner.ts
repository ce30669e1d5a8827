import { checkpoint, type WorkOptions } from '../../combinatorics/work.js';
import { runTask, type TaskRunner } from './tasks.js';

/** Below this estimated cost, starting workers takes longer than it saves. */
const THREADED_SECONDS = 0.5;

export interface ThreadOptions {
  /** The most worker threads to use; 1 keeps all work on the calling thread. The default is one a core, up to 8. */
  readonly threads?: number;
}

/** Runs `use` with worker threads if they pay and the platform has them, and stops them afterwards. */
export async function withRunner<T>(
  seconds: number,
  options: ThreadOptions & WorkOptions,
  use: (runner: TaskRunner) => Promise<T>,
): Promise<T> {
  options.signal?.throwIfAborted();
  const wanted = seconds > THREADED_SECONDS && options.threads !== 1;
  const pool = wanted ? (await import('#threads')).startThreads(options.threads, options.signal) : undefined;
  const runner: TaskRunner = pool ?? {
    lanes: 1,
    run: (name, input) => runTask(name, input, options),
    close: () => Promise.resolve(),
  };
  try {
    return await use(runner);
  } finally {
    await runner.close();
  }
}

/** Keeps a runner busy without holding every input in memory at once, and takes the results in order. */
export class Pipeline {
  private readonly pending: Promise<() => void | Promise<void>>[] = [];

  constructor(
    private readonly runner: TaskRunner,
    private readonly work: WorkOptions,
  ) {}

  async add<T>(result: Promise<T>, take: (value: T) => void | Promise<void>): Promise<void> {
    this.pending.push(handled(result.then((value) => () => take(value))));
    await this.drain(this.runner.lanes > 1 ? this.runner.lanes + 1 : 0);
    await checkpoint(this.work);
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
