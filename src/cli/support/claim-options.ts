import type { Command } from 'commander';
import { MAX_CLAIM_N } from '../../../properties/support/verify.js';
import { repeated, wholeNumber } from './arguments.js';
import { EXIT } from './output.js';

export interface ClaimFlags {
  readonly maxN: number;
  readonly claim?: readonly string[];
  readonly seed: number;
  readonly runs: number;
  readonly verbose?: boolean;
}

/** What was skipped is not passed, so it does not exit with 0. */
export const STATUS_EXIT = { passed: EXIT.done, failed: EXIT.fails, skipped: EXIT.undecided } as const;

export function addClaimOptions(
  command: Command,
  defaults: Pick<ClaimFlags, 'maxN' | 'seed' | 'runs'>,
): Command {
  return command
    .option(
      '--max-n <N>',
      'the largest n; each check also has a limit of its own',
      wholeNumber(1, MAX_CLAIM_N),
      defaults.maxN,
    )
    .option('--claim <ID>', 'run only this claim; may be repeated', repeated)
    .option('--seed <S>', 'the seed of the random cases', wholeNumber(-(2 ** 31), 2 ** 32), defaults.seed)
    .option('--runs <R>', 'random cases for each check at each n', wholeNumber(1, 1_000_000), defaults.runs)
    .option('--verbose', 'a row for each check');
}
