import { runTask, type TaskInput, type TaskName } from '../engine/fast/tasks.js';

export interface Message {
  readonly name: TaskName;
  readonly input: TaskInput<TaskName>;
}

/** An error crosses threads without its class, so its name travels beside its message. */
export type Reply = { readonly result: unknown } | { readonly error: { name: string; message: string } };

export default async function work({ name, input }: Message): Promise<Reply> {
  try {
    return { result: await runTask(name, input, {}) };
  } catch (error) {
    return {
      error:
        error instanceof Error
          ? { name: error.name, message: error.message }
          : { name: 'Error', message: String(error) },
    };
  }
}
