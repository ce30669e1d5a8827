// Keeps the score of one operation.
import type { Status } from '../../../properties/support/run.js';
import { show } from '../../../properties/support/trial.js';
import { dimensionOf } from '../../algebra/groups.js';
import { strictlyDominates } from '../../combinatorics/partitions.js';
import { ELEMENTS, groupNameOf, tabloidsIn } from '../groups.js';
import { probeSize, questionOf, valuesIn, type Exchange, type Probe } from './probe.js';
import { requestSize, type Op, type Overwhelmed, type Request } from './protocol.js';

export interface OpFailure {
  readonly id: string;
  readonly n: number;
  readonly catches: string;
  /** Has the value that was given and the one that was wanted. */
  readonly message: string;
  /** As JSON, cut short if it is long. */
  readonly request: string;
  /** The request's signal in words, if it has few values that are not 0. */
  readonly signal?: string;
  /** It was answered rightly at first, and wrongly when it was asked again at the end. */
  readonly isRepeat?: boolean;
}

/** How one operation did, on the fixtures and the climb. */
export interface OpResult {
  readonly op: Op;
  /** `skipped`: no case was judged, or only trivial ones, or it may have hung. */
  readonly status: Status;
  readonly passed: number;
  readonly failed: number;
  /** Fixtures that the handshake does not offer, and the `declined`. */
  readonly skipped: number;
  /** Cases that the handshake offers, and that were skipped all the same. */
  readonly declined: number;
  /** Cases of the climb that were left out for lack of time or memory. */
  readonly unreached: number;
  readonly skipReasons: readonly string[];
  /** The n of the cases that were judged. */
  readonly sizes: readonly number[];
  /** Through this n every shape was judged, with every class or content. */
  readonly wholeThrough: number;
  readonly worstError: number | null;
  /** Where the climb first left something out. `isSudden`: after quick replies, so it may have hung. */
  readonly stopped?: { readonly n: number; readonly reason: string; readonly isSudden: boolean };
  /** The smallest failing case. */
  readonly failure?: OpFailure;
}

export type Judged = Exchange & { readonly passed: boolean };

const MOST_REASONS = 5;
const MOST_SHOWN_VALUES = 4;

/** Whether a case can be answered with no mathematics: by a sign, a sum, a 0 or a 1. */
function isTrivial({ shape, requests: [request] }: Probe): boolean {
  if (dimensionOf(shape) === 1) return true;
  if ('content' in request) return !strictlyDominates(request.shape, request.content);
  const values = valuesIn(request);
  return values?.every((value) => value === values[0]) ?? false;
}

function signalText(request: Request): string | undefined {
  if (!('signal' in request) || request.signal.length <= 6) return undefined;
  const places = [...request.signal.keys()].filter((at) => request.signal[at] !== 0);
  const terms = places
    .slice(0, MOST_SHOWN_VALUES + 1)
    .map(
      (at) =>
        `f(${ELEMENTS[groupNameOf(request.shape)].at(requestSize(request), at)}) = ${request.signal[at]}`,
    );
  if (terms.length > MOST_SHOWN_VALUES) return undefined;
  return terms.length === 0 ? '0 everywhere' : `${terms.join(', ')}, and 0 elsewhere`;
}

export class Tally {
  /** The probes that were answered in full. */
  readonly judged: Judged[] = [];
  /** Those that got an error, or a reply of the wrong form. */
  readonly unanswered: Probe[] = [];
  failure?: OpFailure;
  failed = 0;
  plannedWhole = 0;
  private passed = 0;
  private skipped = 0;
  private declined = 0;
  private unreached = 0;
  private hasSubstance = false;
  private firstGap = Infinity;
  private smallest?: Probe;
  private worstError: number | null = null;
  private stopped?: OpResult['stopped'];
  private readonly sizes = new Set<number>();
  private readonly reasons = new Set<string>();
  private readonly passedOver = new Set<string>();

  constructor(private readonly op: Op) {}

  /** 1 for a case that is skipped or left out, and 0 if that was counted on another ladder. */
  private once(probe: Probe): number {
    const [question, { size }] = [questionOf(probe), this.passedOver];
    return question === undefined ? 1 : this.passedOver.add(question).size - size;
  }

  pass(exchange: Exchange, error: number | null): void {
    this.passed++;
    this.sizes.add(probeSize(exchange.probe));
    this.hasSubstance ||= !isTrivial(exchange.probe);
    if (error !== null) this.worstError = Math.max(this.worstError ?? 0, error);
    this.judged.push({ ...exchange, passed: true });
  }

  /** Whether a failure of this probe would be the smallest so far. */
  isSmallest(probe: Probe): boolean {
    const { smallest } = this;
    if (smallest === undefined) return true;
    const step = probeSize(probe) - probeSize(smallest);
    return step < 0 || (step === 0 && tabloidsIn(probe.shape) < tabloidsIn(smallest.shape));
  }

  fail(probe: Probe, request: Request, message: string): void {
    const { id, catches, isRepeat } = probe;
    const n = probeSize(probe);
    this.failed++;
    this.sizes.add(n);
    this.firstGap = Math.min(this.firstGap, n);
    if (!this.isSmallest(probe)) return;
    this.smallest = probe;
    this.failure = {
      id,
      n,
      catches,
      message,
      request: show(request, 600),
      signal: signalText(request),
      isRepeat,
    };
  }

  /** `isWhole`: the probe is one of those that cover every shape. */
  skip(
    probe: Probe,
    reason: string,
    { isDeclined, isWhole }: { isDeclined: boolean; isWhole: boolean },
  ): void {
    const count = this.once(probe);
    this.skipped += count;
    if (this.reasons.size < MOST_REASONS) this.reasons.add(reason);
    if (!isDeclined) return;
    this.declined += count;
    if (isWhole) this.firstGap = Math.min(this.firstGap, probeSize(probe));
  }

  leaveOut(probe: Probe, reason: string, isWhole: boolean): void {
    const n = probeSize(probe);
    this.unreached += this.once(probe);
    if (isWhole) this.firstGap = Math.min(this.firstGap, n);
    if (!this.stopped?.isSudden && n < (this.stopped?.n ?? Infinity)) {
      this.stopped = { n, reason, isSudden: false };
    }
  }

  overwhelm(probe: Probe, { lack }: Overwhelmed, isSudden: boolean): void {
    const event = lack === 'time' ? 'gave no reply in time' : 'ran out of memory';
    const reason = `it ${event} at ${show(probe.requests[0], 200)}`;
    this.leaveOut(probe, reason, true);
    if (isSudden) this.stopped = { n: probeSize(probe), reason, isSudden };
  }

  result(): OpResult {
    const { op, passed, failed, skipped, declined, unreached, stopped, failure } = this;
    const status = failed > 0 ? 'failed' : this.hasSubstance && !stopped?.isSudden ? 'passed' : 'skipped';
    const isTrivialOnly = failed === 0 && passed > 0 && !this.hasSubstance;
    return {
      op,
      status,
      passed,
      failed,
      skipped,
      declined,
      unreached,
      skipReasons: [...(isTrivialOnly ? ['only trivial cases were answered'] : []), ...this.reasons],
      sizes: [...this.sizes].sort((a, b) => a - b),
      wholeThrough: Math.min(this.plannedWhole, this.firstGap - 1),
      worstError: status === 'passed' ? this.worstError : null,
      stopped,
      failure,
    };
  }
}
