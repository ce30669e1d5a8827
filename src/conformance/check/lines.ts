// Requests and replies as JSON lines, for a pipe or for files.
import { SubjectLost } from '../../../properties/support/trial.js';
import { InputError } from '../../combinatorics/errors.js';
import type { Fixture } from '../golden/schema.js';
import { PROTOCOL, type Op, type Transport } from './protocol.js';
import { chosenProbes, type CheckOptions } from './run.js';
import { shapeSize } from '../../combinatorics/partitions.js';

type Sent = Parameters<Transport>[0];

export interface Reply {
  readonly id?: unknown;
}

/** Undefined unless the line is a JSON object. NaN and Infinity, which some libraries write, are read as null. */
export function parseReply(line: string): Reply | undefined {
  const mended = /NaN|Inf|nan|inf/.test(line)
    ? line.replace(/"(?:[^"\\]|\\.)*"|-?\b(?:NaN|nan|Infinity|Inf|inf)\b/g, (match) =>
        match.startsWith('"') ? match : 'null',
      )
    : line;
  try {
    const value: unknown = JSON.parse(mended);
    return typeof value === 'object' && value !== null && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** In a file, an id follows from the request alone, so that no answer can be graded against another question. */
function fileId(request: Sent): string {
  if (request.op === 'hello') return 'hello';
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (const character of JSON.stringify(request)) {
    low = Math.imul(low ^ character.charCodeAt(0), 0x01000193);
    high = Math.imul((high << 5) | (high >>> 27), 0x85ebca6b) ^ low;
  }
  return `${request.op}-${[low, high].map((word) => (word >>> 0).toString(36)).join('')}`;
}

/** The handshake and every request of the fixtures, each once, up to the n that an implementation gets by default. */
export function requestLines(
  fixtures: readonly Fixture[],
  options: CheckOptions & { readonly maxN: number; readonly ops?: readonly Op[] },
): string[] {
  const requests = chosenProbes(fixtures, options, true)
    .flatMap((probe) => probe.requests)
    .filter(({ op }) => options.ops?.includes(op) ?? true);
  const all: Sent[] = [{ op: 'hello', protocol: PROTOCOL }, ...requests];
  return [...new Set(all.map((request) => JSON.stringify({ id: fileId(request), ...request })))];
}

/** Answers requests from the text of a file of replies. */
export function fileTransport(text: string, name: string): Transport {
  const replies = new Map<unknown, Reply>();
  text.split(/\r\n?|\n/).forEach((line, index) => {
    if (line.trim() === '') return;
    const reply = parseReply(line);
    if (reply?.id === undefined) {
      throw new InputError(
        `${name}, line ${index + 1}: expected a JSON object with an id, not "${line.slice(0, 60)}"`,
      );
    }
    if (replies.has(reply.id)) {
      throw new InputError(`${name}, line ${index + 1}: a second answer to ${String(reply.id)}`);
    }
    replies.set(reply.id, reply);
  });
  return async (request) => {
    const reply = replies.get(fileId(request));
    if (reply) return reply;
    const hint =
      request.op === 'hello'
        ? ''
        : ` (n = ${shapeSize(request.shape)}); it may be cut off, or the requests were written with another --max-n`;
    throw new SubjectLost(`${name} has no answer to ${fileId(request)}${hint}`);
  };
}
