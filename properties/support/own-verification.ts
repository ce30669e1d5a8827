// Verifies one of the package's own engines, with the claims shared out among threads.
import type { GroupName } from '../../src/algebra/groups.js';
import { engineNamed } from '../../src/analysis/analyze.js';
import { inLanes, withThreads, type ThreadOptions } from '../../src/base/threads.js';
import type { WorkOptions } from '../../src/base/work.js';
import { fastEngine } from '../../src/engine/fast/engine.js';
import {
  chosenClaims,
  claimsOf,
  overallStatus,
  runSettings,
  verify,
  type ClaimOptions,
  type Verification,
} from './verify.js';

interface EngineChoice extends ThreadOptions {
  readonly engine: string;
  readonly group: GroupName;
}

/** Each thread warms up the same code, so more than these gain little. */
const MOST_THREADS = 4;

async function verifySome(
  { engine, group, threads, ...options }: EngineChoice & Omit<ClaimOptions, keyof WorkOptions>,
  { signal }: WorkOptions,
): Promise<Verification> {
  const settings = { threads, signal };
  const own = group === 'signed' ? fastEngine({ group, ...settings }) : await engineNamed(engine, settings);
  return verify(own, { ...options, signal });
}

export const CLAIM_TASKS = { name: 'claims', tasks: { verifySome } };

type Outcome = Verification['claims'][number] | Error;

/** A crash refutes nothing, but must not hide a counterexample to another claim. */
function gathered(outcomes: readonly Outcome[]): Verification['claims'] {
  const claims = outcomes.flatMap((outcome) => (outcome instanceof Error ? [] : [outcome]));
  const crash = outcomes.find((outcome) => outcome instanceof Error);
  if (crash === undefined) return claims;
  const failed = claims.filter(({ status }) => status === 'failed');
  if (failed.length === 0) throw crash;
  const ids = failed.map(({ id }) => id).join(', ');
  throw new Error(
    `${crash.message}. Apart from that, there are counterexamples to ${ids}; see ${failed[0].replay}`,
    { cause: crash },
  );
}

/** As `verify`. A claim's cases follow from the seed alone, so the number of threads changes no result. */
export async function verifyOwn(
  options: EngineChoice & ClaimOptions,
  tasks = CLAIM_TASKS,
): Promise<Verification> {
  const { engine, group, signal } = options;
  const { maxN, seed, runs } = runSettings(options);
  const chosen = chosenClaims(options.claims, claimsOf(group));
  const outcomes: Outcome[] = [];
  let done = 0;
  await withThreads(
    tasks,
    Math.min(MOST_THREADS, chosen.length),
    { threads: options.threads, signal },
    (runner) =>
      inLanes(runner.lanes, chosen.entries(), async ([i, { id }]) => {
        options.onProgress?.(done / chosen.length, id);
        const threads = runner.lanes > 1 ? 1 : options.threads;
        try {
          [outcomes[i]] = (
            await runner.run('verifySome', { engine, group, threads, maxN, seed, runs, claims: [id] })
          ).claims;
        } catch (error) {
          if (signal?.aborted || !(error instanceof Error)) throw error;
          outcomes[i] = error;
        }
        done++;
      }),
  );
  const claims = gathered(outcomes);
  return { status: overallStatus(claims), group, engine, maxN, seed, runs, claims };
}
