import type { Shape } from '../../src/combinatorics/partitions.js';
import type { ShapePair } from '../../src/combinatorics/shape-pairs.js';
import type { BallotSignal } from '../../src/combinatorics/signals.js';
import type { SignalOf } from '../../src/engine/engine.js';
import type { Plan } from '../../src/engine/fast/plan.js';
import { ENGINE_TASKS, type TaskRunner } from '../../src/engine/fast/tasks.js';
import type { Route } from '../../src/engine/fast/tuning.js';
import { randomWindows } from '../signed/cases.js';
import { randomBallots } from '../support/ballots.js';
import { check, seeded, type Claim } from '../support/claim.js';

/** Threads at their most awkward: each task gets a copy of all that is not shared, starts late, and the last ends first. */
function lateRunner(lanes: number): TaskRunner {
  const waiting: (() => Promise<void>)[] = [];
  const run = (name: keyof typeof ENGINE_TASKS.tasks, input: unknown): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const copy = structuredClone(input) as never;
      const start = (): Promise<void> =>
        ENGINE_TASKS.tasks[name](copy, {}).then((result) => resolve(structuredClone(result)), reject);
      if (waiting.push(start) > 1) return;
      setTimeout(async () => {
        for (const next of waiting.splice(0).reverse()) await next();
      }, 0);
    });
  return { lanes, run } as TaskRunner;
}

async function results<S extends Shape | ShapePair>(plan: Plan<S>, signal: SignalOf<S>): Promise<unknown[]> {
  const [summary, blocks] = [await plan.summarize(signal), await plan.analyze(signal)];
  return [summary, blocks.map(({ values }) => values), await plan.synthesize(blocks)];
}

const PARTS = ['the summary', 'the coefficients', 'the synthesis'];

function shortened({ n, ballots }: BallotSignal): BallotSignal {
  return { n, ballots: ballots.map(({ tiers, weight }, b) => ({ tiers: tiers.slice(b % 3), weight })) };
}

export const threads: Claim = {
  id: 'threads',
  statement: 'The number of threads, and the order in which they finish, change no bit.',
  paper: '',
  checks: [
    check({
      name: 'two worker threads against none',
      kind: 'exact',
      ...seeded([{ n: 7 }]),
      async run({ n, seed }, trial) {
        const signal = randomBallots(n, 30, seed);
        const on = (count: number): Promise<unknown[]> =>
          results(
            trial.own.plan({ n, threads: count, graph: 'cycle' }, { threadedSeconds: 0, route: 'fourier' }),
            signal,
          );
        const [alone, threaded] = [await on(1), await on(2)];
        PARTS.forEach((what, i) => trial.equal(threaded[i], alone[i], what));
      },
    }),
    check({
      name: 'up to 18 simulated ones, on both routes and in both groups',
      kind: 'exact',
      ...seeded<{ n: number; lanes: number; route: Route; isSigned?: boolean; eigenvalues?: number }>([
        { n: 6, lanes: 3, route: 'fourier' },
        { n: 7, lanes: 9, route: 'fourier', eigenvalues: 2 },
        { n: 5, lanes: 4, route: 'schreier' },
        { n: 4, lanes: 18, route: 'fourier', isSigned: true },
        { n: 3, lanes: 5, route: 'schreier', isSigned: true },
      ]),
      async run({ n, lanes, route, isSigned, eigenvalues, seed }, trial) {
        const on = (runner?: TaskRunner): Promise<unknown[]> =>
          isSigned
            ? results(
                trial.own.plan<ShapePair>({ n, group: 'signed' }, { route, runner }),
                randomWindows(n, 9, seed),
              )
            : results(
                trial.own.plan({ n, eigenvalues }, { route, runner }),
                shortened(randomBallots(n, 9, seed)),
              );
        const [alone, threaded] = [await on(), await on(lateRunner(lanes))];
        PARTS.forEach((what, i) => trial.equal(threaded[i], alone[i], what));
      },
    }),
  ],
};
