// What is asked of an outside implementation, and what it answers. docs/validating.md is the specification.
import { z } from 'zod';
import { DOUBLE_TOLERANCE } from '../../../properties/support/subject.js';
import type { Shape } from '../../combinatorics/partitions.js';
import type { Frame, Tabloid } from '../../combinatorics/tabloids.js';

export const PROTOCOL = 1;

/** `graph` is sent only when it is not the path: swaps as [a, b, weight]. */
interface OnGraph {
  readonly shape: Shape;
  readonly graph?: readonly (readonly [number, number, number])[];
}

export interface Requests {
  character: { readonly shape: Shape; readonly cycleType: Shape };
  kostka: { readonly shape: Shape; readonly content: Shape };
  spectrum: OnGraph;
  eigenvectors: OnGraph;
  fourier: { readonly shape: Shape; readonly signal: readonly number[] };
  project: { readonly shape: Shape; readonly lifting: Tabloid; readonly signal: readonly number[] };
  analyze: OnGraph & { readonly frame: Frame; readonly signal: readonly number[] };
  synthesize: OnGraph & { readonly frame: Frame; readonly coefficients: readonly (readonly number[])[] };
}

export type Op = keyof Requests;
export type Request<O extends Op = Op> = { [K in O]: { readonly op: K } & Requests[K] }[O];

const finite = z.number({
  error: ({ input }) =>
    `expected a finite number, not ${input === null ? 'null (NaN or infinity)' : JSON.stringify(input)?.slice(0, 40)}`,
});
/** MATLAB and R write a list of one number as the number, and a matrix of one row as the row. */
const list = z.preprocess((value) => (typeof value === 'number' ? [value] : value), z.array(finite));
const matrix = z.preprocess(
  (value) =>
    typeof value === 'number'
      ? [[value]]
      : Array.isArray(value) && typeof value[0] === 'number'
        ? [value]
        : value,
  z.array(list),
);
const tabloidList = z.array(z.array(z.array(z.int()).readonly()).readonly()).readonly();
const integer = z
  .union([z.string().regex(/^-?\d+$/), z.number().refine(Number.isSafeInteger)], {
    error: 'expected an integer; past 2^53 it must be a string of digits',
  })
  .transform((value) => BigInt(value));

export const ANSWERS = {
  character: integer,
  kostka: integer,
  spectrum: list,
  eigenvectors: z.object({ eigenvalues: list, vectors: matrix, tabloids: tabloidList.optional() }),
  fourier: matrix,
  project: list,
  analyze: z.object({ eigenvalues: list, coefficients: matrix, liftings: tabloidList.optional() }),
  synthesize: list,
} satisfies Record<Op, z.ZodType>;

export const OPS = Object.keys(ANSWERS) as Op[];
export type Answer<O extends Op = Op> = z.infer<(typeof ANSWERS)[O]>;

export const TOLERANCES = { float64: DOUBLE_TOLERANCE, float32: 1e-4 } as const;

/** The largest n that is asked of an implementation that declares none. */
export const DEFAULT_REACH = 8;

const HELLO_FIELDS = {
  protocol: z.literal(PROTOCOL, { error: `this release speaks protocol ${PROTOCOL}` }),
  name: z.string().default('unnamed'),
  ops: z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(z.enum(OPS))),
  maxN: z.int().positive().default(DEFAULT_REACH),
  precision: z.enum(['float64', 'float32']).default('float64'),
  graphs: z.boolean().default(false),
  fullFrame: z.boolean().default(false),
};

/** Other fields are passed over, but one that is a known name misspelt would silently leave the default in force. */
export const HELLO = z.preprocess((value, context) => {
  const bare = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();
  for (const given of Object.keys(value ?? {})) {
    const meant = Object.keys(HELLO_FIELDS).find((name) => name !== given && bare(name) === bare(given));
    if (meant) context.addIssue({ code: 'custom', message: `"${given}" should be spelt "${meant}"` });
  }
  return value;
}, z.object(HELLO_FIELDS));

export type Hello = z.infer<typeof HELLO>;

/** Carries one request and brings back the reply: an object with a `result`, a `skip` or an `error`. */
export type Transport = (
  request: Request | { readonly op: 'hello'; readonly protocol: number },
) => Promise<unknown>;
