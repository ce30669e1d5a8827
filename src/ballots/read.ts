import type { WorkOptions } from '../combinatorics/work.js';
import { readPreflib } from './formats/preflib.js';
import { checkOptions, type ReadOptions } from './options.js';
import type { Profile } from './profile.js';
import { Reading } from './reading.js';
import { settle } from './settle.js';
import { byteBlocks, textOfBytes, textOfString, type Text } from './text.js';

export type { ReadOptions };

async function readText(text: Text, reading: Reading): Promise<Profile> {
  return settle(await readPreflib(text, reading), reading);
}

/** Reads ballots in any format of docs/ballots.md. A string is the file's text, not its path. */
export async function readBallots(
  input: string | Uint8Array | AsyncIterable<Uint8Array>,
  options: ReadOptions & WorkOptions = {},
): Promise<Profile> {
  checkOptions(options);
  options.signal?.throwIfAborted();
  const reading = new Reading(options);
  if (typeof input === 'string') return readText(await textOfString(input, reading), reading);
  if (!ArrayBuffer.isView(input) && !(Symbol.asyncIterator in Object(input))) {
    throw reading.error('ballots must be given as a string, a Uint8Array or an async iterable of them');
  }
  const blocks = byteBlocks(ArrayBuffer.isView(input) ? [input] : input, reading);
  try {
    const first = (await blocks.next()).value ?? new Uint8Array();
    return await readText(await textOfBytes(first, blocks, reading), reading);
  } finally {
    await blocks.return();
  }
}
