import type { Tabloid } from '../../combinatorics/tabloids.js';
import { OPS, PROTOCOL, type Hello, type Op, type Requests, type Transport } from './protocol.js';

type Numbers = ArrayLike<number>;

interface Results {
  character: bigint | number | string;
  kostka: bigint | number | string;
  spectrum: Numbers;
  eigenvectors: { eigenvalues: Numbers; vectors: readonly Numbers[]; tabloids?: readonly Tabloid[] };
  fourier: readonly Numbers[];
  project: Numbers;
  analyze: { eigenvalues: Numbers; coefficients: readonly Numbers[]; liftings?: readonly Tabloid[] };
  synthesize: Numbers;
}

type Reply<O extends Op> = Results[O] | { readonly skip: string };

/** An implementation in the same process: a method for each operation that it offers, and the handshake's fields. */
export type Implementation = Partial<Omit<Hello, 'protocol' | 'ops'>> & {
  readonly [O in Op]?: (request: Requests[O]) => Reply<O> | Promise<Reply<O>>;
};

/** Values go through JSON both ways, so that an object is judged as a process would be, and shares no array with the judge. */
function throughJson(value: unknown): unknown {
  const text = JSON.stringify(value, (_, item: unknown) =>
    typeof item === 'bigint'
      ? String(item)
      : ArrayBuffer.isView(item)
        ? Array.from(item as Float64Array)
        : item,
  );
  return text === undefined ? undefined : JSON.parse(text);
}

export function objectTransport(implementation: Implementation): Transport {
  return async (request) => {
    if (request.op === 'hello') {
      const { name, maxN, precision, graphs, fullFrame } = implementation;
      return {
        result: {
          protocol: PROTOCOL,
          ops: OPS.filter((op) => typeof implementation[op] === 'function'),
          name,
          maxN,
          precision,
          graphs,
          fullFrame,
        },
      };
    }
    try {
      const result = throughJson(
        await (implementation[request.op] as (request: unknown) => unknown).call(
          implementation,
          throughJson(request),
        ),
      );
      return typeof result === 'object' && result !== null && 'skip' in result ? result : { result };
    } catch (error) {
      return { error: String(error) };
    }
  };
}
