import type { TaskRunner } from './tasks.js';

/** What `#threads` is outside Node: all work stays on the calling thread. */
export function startThreads(): TaskRunner | undefined {
  return undefined;
}
