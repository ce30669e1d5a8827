// What tests may use from outside the project. A test that needs something absent reports itself as skipped.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './cli.js';

/** A path in the folder of real ballots and peer programs that may lie beside the checkout. */
export const shared = (path: string) => join(ROOT, '../shared', path);
export const hasShared = existsSync(shared('data'));

/** True when the command exists and succeeds. */
export const runs = (command: string, ...args: string[]) =>
  spawnSync(command, args, { input: '' }).status === 0;
