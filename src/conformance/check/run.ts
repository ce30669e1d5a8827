import { runClaim, type ClaimResult, type Status } from '../../../properties/support/run.js';
import { SubjectLost } from '../../../properties/support/trial.js';
import {
  chosenClaims,
  MAX_CLAIM_N,
  runSettings,
  type ClaimOptions,
} from '../../../properties/support/verify.js';
import type { AnyShape } from '../../algebra/groups.js';
import { checkInteger, InputError } from '../../base/errors.js';
import { checkpoint } from '../../base/work.js';
import { tunedEngine } from '../../engine/fast/engine.js';
import { MAX_CHECKED_N } from './climb/ladder.js';
import { climb } from './climb/climb.js';
import type { Plan } from './climb/plan.js';
import { Random } from './climb/random.js';
import { diagnose, type Diagnosis } from './diagnosis/diagnose.js';
import { Examiner } from './examiner.js';
import { isSmall, probeSize, type Probe } from './probe.js';
import { OPS, opsOf, TOLERANCES, type Hello, type Link, type Op, type Transport } from './protocol.js';
import { remoteSubject } from './remote-subject.js';
import { Session } from './session.js';
import type { OpResult } from './tally.js';

export interface CheckOptions extends ClaimOptions {
  /** Demand the standard signs, bases and liftings. */
  readonly strict?: boolean;
  /** Seconds for the climb past the fixtures. */
  readonly budget?: number;
  /** Fail if a case that was offered is skipped, or is not reached in time. */
  readonly failOnSkip?: boolean;
}

/** `maxN` is that of the claims. The fixtures and the climb have no limit unless one is given. */
export const CHECK_DEFAULTS = { maxN: 6, seed: 2021, runs: 4, budget: 60 } as const;

export interface CheckReport {
  /** `passed`: nothing failed, and more than trivial cases were judged. `skipped`: undecided. */
  readonly status: Status;
  readonly implementation: Hello | null;
  readonly strict: boolean;
  readonly tolerance: number | null;
  readonly seed: number;
  /** Why the run broke off, if it did. That is a failure. */
  readonly fault?: string;
  /** Of what was offered: the cases that it skipped, and those left out for lack of time or memory. */
  readonly skips: { readonly declined: number; readonly unreached: number; readonly areFailures: boolean };
  /** A result for each operation, over the fixtures and the climb. */
  readonly fixtures: readonly OpResult[];
  readonly claims: readonly ClaimResult[];
  readonly diagnoses: readonly Diagnosis[];
}

/** An implementation to examine: a live one, or a file of its answers. */
export interface Candidate {
  readonly transport: Transport;
  readonly link?: Link;
  /** The operations that may be asked, whatever it offers. */
  readonly ops?: readonly Op[];
  plan(hello: Hello, seed: number): Plan;
}

const REPEATS = 12;
/** Below this n every representation is a sign or the trivial one. */
const LEAST_TELLING_N = 3;

export function checkSettings({ maxN, budget = 0, strict = false, failOnSkip = false }: CheckOptions): void {
  if (maxN !== undefined) checkInteger(maxN, 'the largest n', 1, MAX_CHECKED_N);
  if (typeof budget !== 'number' || !(budget >= 0)) {
    throw new InputError('the budget must be a number of seconds, 0 or more');
  }
  if (typeof strict !== 'boolean' || typeof failOnSkip !== 'boolean') {
    throw new InputError('strict and failOnSkip must be true or false');
  }
}

/** Small cases that passed, to ask again: a table or a buffer may have been spoilt by the larger ones since. */
function repeats(examiner: Examiner, op: Op, seed: number): Probe[] {
  const { judged, failed } = examiner.tally(op);
  const small = judged.filter(({ probe }) => failed === 0 && isSmall(probe));
  return new Random(seed, `repeats ${op}`)
    .sample(small, Math.min(REPEATS, op === 'fourier' || op === 'inverseFourier' ? 4 : Infinity))
    .map(({ probe }) => ({
      ...probe,
      isRepeat: true,
      // The earlier answer stands beside the new one, which must make the same free choices.
      requests: op === 'eigenvectors' ? [...probe.requests, ...probe.requests] : probe.requests,
    }))
    .sort((a, b) => probeSize(b) - probeSize(a));
}

async function examineAll(
  examiner: Examiner,
  { link, plan }: Candidate,
  options: CheckOptions,
  seed: number,
): Promise<void> {
  const { fixtures, ladders } = plan(examiner.session.hello, seed);
  const examineEach = async (probes: readonly Probe[], stage: string): Promise<void> => {
    for (const [index, probe] of probes.entries()) {
      options.onProgress?.(index / probes.length, stage);
      await checkpoint(options);
      await examiner.examine(probe, { isWhole: probe.operator === undefined });
    }
  };
  await examineEach(fixtures, 'fixtures');
  await climb(ladders, examiner, link, {
    ...options,
    budget: link ? (options.budget ?? CHECK_DEFAULTS.budget) : Infinity,
  });
  await examineEach(link ? OPS.flatMap((op) => repeats(examiner, op, seed)) : [], 'small cases again');
}

/** A claim that met only trivial cases is not passed. */
function tempered(claim: ClaimResult, session: Session): ClaimResult {
  const sizes = claim.checks.flatMap(({ walked, sampled }) => [...walked, ...sampled]);
  const isTelling = session.hasShownSubstance && sizes.some((n) => n >= LEAST_TELLING_N);
  return claim.status === 'passed' && !isTelling ? { ...claim, status: 'skipped' } : claim;
}

function statusOf(fixtures: readonly OpResult[], claims: readonly ClaimResult[]): Status {
  if ([...fixtures, ...claims].some(({ status }) => status === 'failed')) return 'failed';
  if (fixtures.some(({ stopped }) => stopped?.isSudden)) return 'skipped';
  return (fixtures.length > 0 ? fixtures : claims).some(({ status }) => status === 'passed')
    ? 'passed'
    : 'skipped';
}

/** Runs the fixtures, the climb and then the claims, which only a live implementation can answer. */
export async function runConformance(candidate: Candidate, options: CheckOptions): Promise<CheckReport> {
  checkSettings(options);
  const { maxN = CHECK_DEFAULTS.maxN, seed, runs, signal, strict = false, failOnSkip = false } = options;
  const settings = runSettings({ maxN: Math.min(maxN, MAX_CLAIM_N), seed, runs, signal }, CHECK_DEFAULTS);
  const catalogue = candidate.link ? chosenClaims(options.claims) : [];
  const claims: ClaimResult[] = [];
  let examiner: Examiner | undefined;
  let fault: string | undefined;
  let declinedInClaims = 0;
  try {
    const session = await Session.open(candidate.transport, candidate.ops);
    const { precision, conventions, group } = session.hello;
    const standard = { strict, tolerance: TOLERANCES[precision], conventions };
    examiner = new Examiner(
      session,
      standard,
      tunedEngine<AnyShape>({ threads: 1, signal, group }),
      candidate.link !== undefined,
    );
    if (!options.claims) await examineAll(examiner, candidate, options, settings.seed);
    // What has failed would only fail again in the claims, and on a larger case.
    for (const op of options.claims ? [] : OPS) {
      const { status } = examiner.tally(op).result();
      if (status !== 'passed') session.withdrawn.set(op, `${op} has not passed its own cases`);
    }
    const [subject, declinedBefore] = [remoteSubject(session, standard.tolerance), session.declined];
    // The claims are about the symmetric group.
    for (const claim of group === 'symmetric' ? catalogue : []) {
      options.onProgress?.(claims.length / catalogue.length, claim.id);
      claims.push(tempered(await runClaim(claim, subject, settings), session));
    }
    declinedInClaims = session.declined - declinedBefore;
  } catch (error) {
    signal?.throwIfAborted();
    if (!(error instanceof SubjectLost)) throw error;
    fault = error.message;
  }
  const fixtures = opsOf(examiner?.session.hello.group ?? 'symmetric').flatMap((op) =>
    examiner && !options.claims ? examiner.tally(op).result() : [],
  );
  const total = (count: 'declined' | 'unreached'): number =>
    fixtures.reduce((sum, result) => sum + result[count], 0);
  const [declined, unreached] = [total('declined') + declinedInClaims, total('unreached')];
  const areFailures = failOnSkip && declined + unreached > 0;
  const isAllOnRecord = fault === undefined && claims.every(({ status }) => status !== 'failed');
  return {
    status: fault !== undefined || areFailures ? 'failed' : statusOf(fixtures, claims),
    implementation: examiner?.session.hello ?? null,
    strict,
    tolerance: examiner?.standard.tolerance ?? null,
    seed: settings.seed,
    fault,
    skips: { declined, unreached, areFailures },
    fixtures,
    claims,
    diagnoses: examiner && isAllOnRecord ? await diagnose(examiner, options) : [],
  };
}
