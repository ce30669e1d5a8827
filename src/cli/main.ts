#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { readFileSync } from 'node:fs';
import { InputError } from '../combinatorics/errors.js';
import { examples } from './support/arguments.js';
import { Interrupted } from './support/long-work.js';
import { EXIT, note } from './support/output.js';

/** Each command lives in the file of its name, which exports `register`. Only the one that is called is loaded. */
const COMMANDS = [
  'verify',
  'analyze',
  'synthesize',
  'table',
  'spectrum',
  'conjecture',
  'certificate',
  'golden',
  'check',
];

interface CommandModule {
  register(program: Command): void;
}

async function run(args: readonly string[]): Promise<void> {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
  const { description, version } = JSON.parse(manifest) as { description: string; version: string };
  const program = new Command('permutahedron')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text) => note(text.trim().replaceAll('\n', ' ')) })
    .addHelpText('after', examples('verify', 'analyze ballots.csv --report report.html', 'help analyze'));
  for (const name of COMMANDS.includes(args[0]) ? [args[0]] : COMMANDS) {
    ((await import(`./${name}.js`)) as CommandModule).register(program);
  }
  await program.parseAsync(args, { from: 'user' });
}

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  if (error instanceof Interrupted) {
    note('interrupted');
    return EXIT.interrupted;
  }
  if (error instanceof InputError) {
    note(`error: ${error.message}`);
    return EXIT.badInput;
  }
  if (process.env.PERMUTAHEDRON_DEBUG) console.error(error);
  note(`internal error: ${String(error)} (set PERMUTAHEDRON_DEBUG=1 for details)`);
  return EXIT.internal;
}

// A reader such as `head` may close the pipe early. The exit code still reports the result.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE')
    process.exit(exitCodeFor(new InputError(`cannot write the output: ${error.code}`)));
});

try {
  await run(process.argv.slice(2));
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
