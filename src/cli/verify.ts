import type { Command } from 'commander';
import { verifyOwn } from '../../properties/support/own-verification.js';
import { chosenClaims, claimsOf, DEFAULTS } from '../../properties/support/verify.js';
import type { GroupName } from '../algebra/groups.js';
import { optimiseLater } from '../node/compiler.js';
import { verificationText } from '../report/claims-text.js';
import { alignedTable } from '../report/text.js';
import { engineOption, examples, jsonOption, threadsOption } from './support/arguments.js';
import { addClaimOptions, STATUS_EXIT, type ClaimFlags } from './support/claim-options.js';
import { checkEngine } from './support/engines.js';
import { longWork } from './support/long-work.js';
import { groupOption } from './support/operator-options.js';
import { print, printJson } from './support/output.js';

interface Flags extends ClaimFlags {
  readonly group: GroupName;
  readonly engine: string;
  readonly threads?: number;
  readonly list?: boolean;
  readonly json?: boolean;
}

async function run(flags: Flags): Promise<void> {
  if (flags.list) {
    const claims = chosenClaims(flags.claim, claimsOf(flags.group)).map(({ id, statement, paper }) => ({
      id,
      statement,
      paper,
    }));
    return flags.json
      ? printJson('permutahedron.claims/1', { claims })
      : print(alignedTable(claims.map(({ id, statement }) => [id, statement])));
  }
  const { engine, group, threads, maxN, seed, runs, claim: claims } = flags;
  checkEngine(engine, group);
  optimiseLater();
  const result = await longWork((work) =>
    verifyOwn({ engine, group, threads, maxN, seed, runs, claims, ...work }),
  );
  if (flags.json) printJson('permutahedron.verification/1', result);
  else print(verificationText(result, { byCheck: flags.verbose === true }));
  process.exitCode = STATUS_EXIT[result.status];
}

export function register(program: Command): void {
  addClaimOptions(program.command('verify'), DEFAULTS)
    .description("check the paper's claims and our own results, exactly and against an engine")
    .addOption(groupOption())
    .addOption(engineOption())
    .addOption(threadsOption())
    .option('--list', 'list the claims and run nothing')
    .addOption(jsonOption())
    .addHelpText('after', examples('verify', 'verify --claim parseval-energy --max-n 10 --verbose'))
    .action(run);
}
