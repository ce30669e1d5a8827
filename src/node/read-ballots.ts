import { createReadStream, fstatSync, statSync } from 'node:fs';
import { addAbortSignal } from 'node:stream';
import type { Profile } from '../ballots/profile.js';
import { readBallots, type ReadOptions } from '../ballots/read.js';
import type { WorkOptions } from '../combinatorics/work.js';
import { fileError } from './files.js';

async function* bytesOf(path: string, { signal, onProgress }: WorkOptions): AsyncGenerator<Uint8Array> {
  // A pipe has size 0, and its progress stays there.
  const { size } = path === '-' ? fstatSync(0) : statSync(path);
  const stream = path === '-' ? process.stdin : createReadStream(path);
  if (signal) addAbortSignal(signal, stream);
  let done = 0;
  for await (const chunk of stream as AsyncIterable<Uint8Array>) {
    done += chunk.length;
    onProgress?.(size > 0 ? Math.min(1, done / size) : 0, 'reading ballots');
    yield chunk;
  }
}

/** Reads a file of ballots as a stream. The path `-` is standard input. */
export async function readBallotFile(
  path: string,
  options: ReadOptions & WorkOptions = {},
): Promise<Profile> {
  const name = options.name ?? (path === '-' ? 'standard input' : path);
  try {
    return await readBallots(bytesOf(path, options), { ...options, name });
  } catch (error) {
    options.signal?.throwIfAborted();
    throw fileError(error, 'read', name);
  }
}
