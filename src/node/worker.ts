import type { Tasks, TaskSet } from '../base/threads.js';

/** A worker loads only the tasks that it is asked for. */
const SETS: Readonly<Record<string, () => Promise<TaskSet<Tasks>>>> = {
  engine: async () => (await import('../engine/fast/tasks.js')).ENGINE_TASKS,
  spectra: async () => (await import('../exact/spectrum/listing.js')).SPECTRUM_TASKS,
  proofs: async () => (await import('../conjectures/tasks.js')).PROOF_TASKS,
  census: async () => (await import('./statement-tasks.js')).CENSUS_TASKS,
  claims: async () => (await import('../../properties/support/own-verification.js')).CLAIM_TASKS,
  hunt: async () => (await import('./statement-tasks.js')).HUNT_TASKS,
};

export interface Message {
  readonly set: string;
  readonly name: string;
  readonly input: unknown;
}

/** An error crosses threads without its class, so its name travels beside its message. */
export type Reply = { readonly result: unknown } | { readonly error: { name: string; message: string } };

export default async function work({ set, name, input }: Message): Promise<Reply> {
  try {
    return { result: await (await SETS[set]()).tasks[name](input as never, {}) };
  } catch (error) {
    return {
      error:
        error instanceof Error
          ? { name: error.name, message: error.message }
          : { name: 'Error', message: String(error) },
    };
  }
}
