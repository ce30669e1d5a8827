import { InvalidArgumentError, Option, type Command } from 'commander';
import type { GroupName } from '../algebra/groups.js';
import { InputError } from '../base/errors.js';
import type { WorkOptions } from '../base/work.js';
import { MAX_CHECKED_N } from '../conformance/check/climb/ladder.js';
import { answerFile, OPTIONAL_OPS, requestLines } from '../conformance/check/files.js';
import { DEFAULT_REACH, OPS, opsOf, type Op } from '../conformance/check/protocol.js';
import { CHECK_DEFAULTS, runConformance, type CheckReport } from '../conformance/check/run.js';
import { checkCommand, DEFAULT_TIMEOUT, fixturesIn, type ConformanceOptions } from '../node/check.js';
import { readText } from '../node/files.js';
import { packagedPath } from '../node/golden-folder.js';
import { WholeFile, writeWhole } from '../node/whole-file.js';
import { checkJunit } from '../report/check-junit.js';
import { checkText } from '../report/check-report.js';
import { examples, jsonOption, wholeNumber } from './support/arguments.js';
import { addClaimOptions, STATUS_EXIT, type ClaimFlags } from './support/claim-options.js';
import { longWork } from './support/long-work.js';
import { groupOption } from './support/operator-options.js';
import { note, print, printJson } from './support/output.js';

interface Flags
  extends ClaimFlags, Pick<ConformanceOptions, 'strict' | 'timeout' | 'golden' | 'budget' | 'failOnSkip'> {
  readonly template?: keyof typeof TEMPLATES;
  readonly group: GroupName;
  readonly writeRequests?: string;
  readonly ops?: readonly Op[];
  readonly answers?: string;
  readonly junit?: string;
  readonly json?: boolean;
}

const TEMPLATES = { python: 'py', octave: 'm', r: 'R', javascript: 'mjs', cpp: 'cpp' } as const;

function parseSeconds(text: string): number {
  if (text.trim() !== '' && Number(text) >= 0) return Number(text);
  throw new InvalidArgumentError('It must be a number of seconds.');
}

function parseOps(text: string): Op[] {
  const ops = text.split(',').map((name) => name.trim() as Op);
  if (!ops.every((op) => OPS.includes(op))) {
    throw new InvalidArgumentError(`The operations are ${OPS.join(', ')}.`);
  }
  return ops;
}

const shellWord = (word: string): string =>
  /^[\w./:=,+@%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** The command that reaches the first failure soonest. */
function replayOf(
  { fixtures, claims }: CheckReport,
  command: readonly string[],
  flags: Flags,
): string | undefined {
  const claim = claims.find(({ status }) => status === 'failed');
  const sizes = fixtures.flatMap(({ failure }) => (failure && !failure.isRepeat ? failure.n : []));
  const words = [
    ...(claim
      ? ['--claim', claim.id, '--max-n', Math.max(...claim.checks.map(({ failure }) => failure?.n ?? 0))]
      : ['--max-n', Math.min(...sizes)]),
    ...['--seed', flags.seed],
    ...(claim ? ['--runs', flags.runs] : []),
    ...(flags.strict ? ['--strict'] : []),
    ...(flags.golden === undefined ? [] : ['--golden', flags.golden]),
    ...['--', ...command],
  ];
  return command.length > 0 && (claim || sizes.length > 0)
    ? `permutahedron check ${words.map(String).map(shellWord).join(' ')}`
    : undefined;
}

function writeRequestFile(
  path: string,
  { golden, group, ops: named, seed }: Flags,
  maxN = DEFAULT_REACH,
): void {
  const ops = named ?? opsOf(group).filter((op) => group === 'signed' || !OPTIONAL_OPS.includes(op));
  const foreign = ops.find((op) => !opsOf(group).includes(op));
  if (foreign) throw new InputError(`signed permutations have no operation ${foreign}`);
  const lines = requestLines(fixturesIn(golden), { group, maxN, ops, seed });
  writeWhole(path, `${lines.join('\n')}\n`);
  note(`Wrote ${lines.length} requests to ${path}. Grade the replies with --answers.`);
  if (!named && group === 'symmetric') {
    note(`note: ${OPTIONAL_OPS.join(', ')} are asked only if --ops names them`);
  }
}

function examine(
  command: readonly string[],
  flags: Flags,
  maxN: number | undefined,
  work: WorkOptions,
): Promise<CheckReport> {
  const { answers, claim: claims, seed, runs, strict, budget, failOnSkip, golden, timeout } = flags;
  const options = { maxN, claims, seed, runs, strict, budget, failOnSkip, ...work };
  if (answers === undefined) return checkCommand(command, { ...options, golden, timeout });
  const file = answerFile(readText(answers), answers, fixturesIn(golden), maxN);
  return runConformance(file, { ...options, seed: file.seed ?? seed });
}

async function run(command: readonly string[], flags: Flags, self: Command): Promise<void> {
  const { writeRequests, answers, template } = flags;
  if ([command[0], writeRequests, answers, template].filter((given) => given !== undefined).length !== 1) {
    throw new InputError(
      'check needs one of: -- COMMAND, --template LANGUAGE, --write-requests FILE, --answers FILE',
    );
  }
  if (writeRequests === undefined && flags.ops) throw new InputError('--ops goes with --write-requests');
  if (writeRequests === undefined && self.getOptionValueSource('group') !== 'default') {
    throw new InputError(
      '--group goes with --write-requests; a program names its group in the handshake, as "group":"signed"',
    );
  }
  const maxN = self.getOptionValueSource('maxN') === 'default' ? undefined : flags.maxN;
  if (template !== undefined) {
    return print(readText(packagedPath(`docs/templates/adapter.${TEMPLATES[template]}`)));
  }
  if (writeRequests !== undefined) return writeRequestFile(writeRequests, flags, maxN);
  const junit = flags.junit === undefined ? undefined : new WholeFile(flags.junit);
  const found = await longWork((work) => examine(command, flags, maxN, work));
  const report = { ...found, replay: replayOf(found, command, flags) };
  junit?.write(checkJunit(report));
  junit?.commit();
  if (flags.json) printJson('permutahedron.check/1', report);
  else print(checkText(report, { byCheck: flags.verbose === true }));
  process.exitCode = STATUS_EXIT[report.status];
}

export function register(program: Command): void {
  const command = addClaimOptions(program.command('check'), CHECK_DEFAULTS);
  // Here the limit is also that of the climb, which goes further than any claim.
  const limit = command.options.find(({ long }) => long === '--max-n') as Option;
  limit.description = 'the largest n';
  limit
    .argParser(wholeNumber(1, MAX_CHECKED_N))
    .default(CHECK_DEFAULTS.maxN, `all that is offered; claims ${CHECK_DEFAULTS.maxN}`);
  command
    .description('hold your own implementation to the fixtures and the claims, and say what is wrong')
    .usage('[options] -- COMMAND...')
    .argument('[command...]', 'a program that answers JSON lines; docs/validating.md gives the protocol')
    .passThroughOptions()
    .option('--strict', 'demand the standard signs, bases and liftings')
    .option('--timeout <seconds>', 'how long to wait for each reply', parseSeconds, DEFAULT_TIMEOUT)
    .option('--budget <seconds>', 'how long to climb past the fixtures', parseSeconds, CHECK_DEFAULTS.budget)
    .option('--fail-on-skip', 'fail if a case that is offered is skipped, or is not reached in time')
    .addOption(
      new Option('--template <language>', 'print an adapter to fill in').choices(Object.keys(TEMPLATES)),
    )
    .option('--golden <dir>', "use these fixtures instead of the package's")
    .option(
      '--write-requests <file>',
      'write the requests to a file, for a tool that cannot hold a pipe open',
    )
    .option('--ops <list>', 'with --write-requests: the operations to ask', parseOps)
    .addOption(Object.assign(groupOption(), { description: 'with --write-requests: the group to ask about' }))
    .addOption(new Option('--answers <file>', 'grade a file of replies to those requests').conflicts('claim'))
    .option('--junit <file>', 'also write the report as JUnit XML')
    .addOption(jsonOption())
    .addHelpText(
      'after',
      examples(
        'check --template python > adapter.py',
        'check -- python3 adapter.py',
        'check --write-requests requests.jsonl',
        'check --answers answers.jsonl',
      ),
    )
    .action(run);
}
