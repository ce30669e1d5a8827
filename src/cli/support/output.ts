import { plain } from '../../report/text.js';

/** The exit codes that scripts rely on. */
export const EXIT = { done: 0, fails: 1, badInput: 2, undecided: 3, internal: 70, interrupted: 130 } as const;

export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

/** Prints one JSON document. `format` is versioned, as in `permutahedron.table/1`. A bigint becomes a string. */
export function printJson(format: string, fields: object): void {
  print(
    JSON.stringify({ format, ...fields }, (_, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    ),
  );
}

/** One line on standard error. */
export function note(text: string): void {
  process.stderr.write(`${plain(text)}\n`);
}

export const VERDICT_EXIT = { holds: EXIT.done, fails: EXIT.fails, undecided: EXIT.undecided } as const;
