import { groupNamed, type AnyShape, type GroupName } from '../../src/algebra/groups.js';
import { checkArray, checkInteger, describe, InputError } from '../../src/base/errors.js';
import { checkWorkOptions, type WorkOptions } from '../../src/base/work.js';
import type { Engine } from '../../src/engine/engine.js';
import { signedRoutes } from '../guarantees/signed-routes.js';
import { signedTables } from '../guarantees/signed-tables.js';
import { CLAIMS, GUARANTEES } from '../index.js';
import { SIGNED_CLAIMS } from '../signed/index.js';
import type { Claim } from './claim.js';
import { runClaim, type ClaimResult, type RunSettings, type Status } from './run.js';
import { isOwnEngine, ownSubject } from './subject.js';
import { Unsupported } from './trial.js';

export interface ClaimOptions extends WorkOptions {
  /** Each check goes up to this n, or to its own limit if that is lower. */
  readonly maxN?: number;
  /** The ids of the claims to run. The default is all. */
  readonly claims?: readonly string[];
  readonly seed?: number;
  /** Random cases for each check at each n. */
  readonly runs?: number;
}

export const DEFAULTS = { maxN: 6, seed: 2021, runs: 6 } as const;
export const MAX_CLAIM_N = 30;

export function runSettings(
  options: ClaimOptions,
  defaults: Omit<RunSettings, keyof WorkOptions> = DEFAULTS,
): RunSettings {
  const { maxN = defaults.maxN, seed = defaults.seed, runs = defaults.runs, signal } = options;
  checkInteger(maxN, 'the largest n', 1, MAX_CLAIM_N);
  checkInteger(seed, 'the seed', -(2 ** 31), 2 ** 32);
  checkInteger(runs, 'the number of runs', 1, 1_000_000);
  return { maxN, seed, runs, signal };
}

export const EVERY_CLAIM: readonly Claim[] = [...CLAIMS, ...GUARANTEES];

export function claimsOf(group?: GroupName): readonly Claim[] {
  return groupNamed(group).name === 'signed' ? [...SIGNED_CLAIMS, signedRoutes, signedTables] : EVERY_CLAIM;
}

/** The claims with these ids, out of the paper's unless another catalogue is given. */
export function chosenClaims(ids: readonly string[] | undefined, catalogue = CLAIMS): readonly Claim[] {
  if (ids === undefined) return catalogue;
  checkArray(ids, 'the claims');
  const known = catalogue.map(({ id }) => id);
  for (const id of ids) {
    if (!known.includes(id)) {
      throw new InputError(`there is no claim ${describe(id)}; the claims are ${known.join(', ')}`);
    }
  }
  return catalogue.filter(({ id }) => ids.includes(id));
}

export interface Verification {
  /** `passed` only if every chosen claim ran and passed, and an outside engine was asked something. */
  readonly status: Status;
  readonly group: GroupName;
  readonly engine: string;
  readonly maxN: number;
  readonly seed: number;
  readonly runs: number;
  readonly claims: readonly (ClaimResult & { readonly replay?: string })[];
}

const METHODS = ['spectrum', 'eigenvectors', 'atom', 'project', 'energies', 'analyze', 'synthesize'] as const;

/** The engine, reporting each call. A method that it lacks skips the cases that need it. */
function watched(engine: Engine, onCall: () => void): Engine {
  if (typeof engine?.name !== 'string') {
    throw new InputError(`verify takes an engine, such as fastEngine(), not ${describe(engine)}`);
  }
  if (engine.maxN !== Infinity) checkInteger(engine.maxN, "the engine's maxN", 0);
  const methods = METHODS.map((name) => [
    name,
    (...args: unknown[]): unknown => {
      if (typeof engine[name] !== 'function') throw new Unsupported(`the engine has no ${name}`);
      onCall();
      return Reflect.apply(engine[name], engine, args);
    },
  ]);
  return {
    name: engine.name,
    group: engine.group,
    maxN: engine.maxN,
    operators: engine.operators,
    ...Object.fromEntries(methods),
  };
}

/** A claim does not pass on its exact checks alone, when the engine could take no case of another. */
function judged(result: ClaimResult): ClaimResult {
  const isUntried = result.checks.some(
    ({ cases, skippedCases, isMisprint }) => cases === 0 && skippedCases > 0 && !isMisprint,
  );
  return result.status === 'passed' && isUntried ? { ...result, status: 'skipped' } : result;
}

export function overallStatus(claims: readonly ClaimResult[], wasEngineTried = true): Status {
  if (claims.some(({ status }) => status === 'failed')) return 'failed';
  return wasEngineTried && claims.length > 0 && claims.every(({ status }) => status === 'passed')
    ? 'passed'
    : 'skipped';
}

/** Runs the claims on an engine and on the exact layer. If either throws, so does this: a crash is no counterexample. */
export async function verify(engine: Engine<AnyShape>, options: ClaimOptions = {}): Promise<Verification> {
  checkWorkOptions(options, ['maxN', 'claims', 'seed', 'runs']);
  const settings = runSettings(options);
  const { maxN, seed, runs } = settings;
  let calls = 0;
  const subject = ownSubject(watched(engine as Engine, () => calls++));
  const { group = 'symmetric' } = engine;
  const chosen = chosenClaims(options.claims, claimsOf(group));
  const claims: Verification['claims'][number][] = [];
  for (const claim of chosen) {
    options.onProgress?.(claims.length / chosen.length, claim.id);
    const result = judged(await runClaim(claim, subject, settings));
    const reached = Math.min(MAX_CLAIM_N, Math.max(...result.checks.map(({ failure }) => failure?.n ?? 0)));
    const replay = `permutahedron verify${group === 'signed' ? ' --group signed' : ''} --claim ${claim.id} --max-n ${reached} --seed ${seed} --runs ${runs} --engine ${engine.name}`;
    claims.push(result.status === 'failed' ? { ...result, replay } : result);
  }
  const status = overallStatus(claims, calls > 0 || isOwnEngine(engine));
  return { status, group, engine: engine.name, maxN, seed, runs, claims };
}
