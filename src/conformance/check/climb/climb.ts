// Climbs all the ladders at once, sharing out the time, and leaves out what would take too long.
import { remember } from '../../../base/memo.js';
import { checkpoint, type WorkOptions } from '../../../base/work.js';
import { OutOfTime, type Examiner } from '../examiner.js';
import { isSmall, probeSize, questionOf, type Probe } from '../probe.js';
import { Overwhelmed, SPECTRAL_OPS, type Link, type Op } from '../protocol.js';
import { settingKey } from '../setting.js';
import type { Ladder, SpareRung } from './ladder.js';
import { Pace, TABLE_OPS } from './pace.js';

/** A reply is not asked for if it may take more than this share of the timeout. */
const SAFE_SHARE = 1 / 3;
/** A timeout that is this many times what was foretold looks more like a hang than like slowness. */
const SUDDEN = 30;
/** Spare cases are asked until the first share of the budget is gone, or for the second share if that is longer. */
const SPARE_SHARE = { until: 1 / 2, least: 1 / 15 };

interface Track {
  readonly ladder: Ladder;
  readonly pace: Pace;
  next: number;
  spent: number;
}

class Climb {
  private readonly deadline: number;
  /** For each operation, the n at which it was overwhelmed. */
  private readonly ceilings = new Map<Op, number>();
  /** A program may keep an eigenbasis, so that only the first request about it shows what it costs. */
  private readonly firstReplies = new Map<string, number>();
  /** The seconds that each question took, which tell any other ladder that has it what to expect. */
  private readonly answered = new Map<string | undefined, number>();
  /** The pace of each operation over all its ladders. */
  private readonly paces = new Map<Op, Pace>();

  constructor(
    private readonly examiner: Examiner,
    private readonly link: Link | undefined,
    private readonly budget: number,
  ) {
    this.deadline = performance.now() + 1000 * budget;
  }

  get secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
  }

  private isPointless(probe: Probe): boolean {
    const failedAt = (op: Op): number => this.examiner.tally(op).failure?.n ?? Infinity;
    // An inverse transform is judged in the basis that another operation shows.
    const hasNoBasis =
      probe.op === 'inverseFourier' && failedAt(probe.requests.at(-1)?.op ?? probe.op) < Infinity;
    // An operation that has failed is still asked the small cases, which give a diagnosis enough to go on.
    return hasNoBasis || (!isSmall(probe) && probeSize(probe) > failedAt(probe.op));
  }

  private obstacle(probe: Probe, foretold: number): string | undefined {
    if (probeSize(probe) >= (this.ceilings.get(probe.op) ?? Infinity)) {
      return 'an earlier case was too much for it';
    }
    if (foretold >= this.secondsLeft) return 'the time budget ran out';
    return foretold > SAFE_SHARE * (this.link?.timeout ?? Infinity)
      ? 'a reply might have outlasted the timeout'
      : undefined;
  }

  private paceOf(op: Op): Pace {
    return remember(this.paces, op, () => new Pace());
  }

  private observe(pace: Pace, probe: Probe): void {
    const seconds = this.examiner.session.takeSlowest();
    const isShared = SPECTRAL_OPS.includes(probe.op);
    const first = isShared ? remember(this.firstReplies, settingKey(probe), () => seconds) : 0;
    const question = questionOf(probe);
    if (question !== undefined) this.answered.set(question, Math.max(seconds, first));
    for (const each of [pace, this.paceOf(probe.op)]) each.observe(probe, Math.max(seconds, first));
  }

  private async recover(link: Link, probe: Probe, error: Overwhelmed, foretold: number): Promise<void> {
    // Matrices on the tabloids can fill the memory in no time.
    const isPlausible =
      SUDDEN * foretold >= link.timeout || (error.lack === 'memory' && !TABLE_OPS.includes(probe.op));
    this.ceilings.set(probe.op, probeSize(probe));
    this.examiner.tally(probe.op).overwhelm(probe, error, !isPlausible);
    await link.restart();
    await this.examiner.session.reopen();
  }

  async step(track: Track): Promise<void> {
    const probe = track.ladder.probes[track.next++];
    if (this.isPointless(probe)) return;
    const taken = this.answered.get(questionOf(probe));
    if (taken !== undefined) return track.pace.observe(probe, taken);
    const tally = this.examiner.tally(probe.op);
    const isWhole = track.ladder.wholeThrough !== undefined;
    const foretold = track.pace.foretell(probe);
    const obstacle = this.obstacle(probe, foretold);
    if (obstacle !== undefined) return tally.leaveOut(probe, obstacle, isWhole);
    const started = performance.now();
    try {
      const outcome = await this.examiner.examine(probe, { isWhole, deadline: this.deadline });
      if (outcome !== 'skipped') this.observe(track.pace, probe);
    } catch (error) {
      if (error instanceof OutOfTime) tally.leaveOut(probe, 'the time budget ran out', isWhole);
      else if (error instanceof Overwhelmed && this.link) {
        await this.recover(this.link, probe, error, foretold);
      } else throw error;
    }
    track.spent += (performance.now() - started) / (track.ladder.share ?? 1);
  }

  /** Gives up at `end`, on the clock of `performance.now`, or at the first case that does not pass. */
  private async askSpare(link: Link, op: Op, rung: SpareRung, end: number, work: WorkOptions): Promise<void> {
    const [tally, pace] = [this.examiner.tally(op), this.paceOf(op)];
    if (tally.failed > 0 || this.ceilings.has(op) || performance.now() >= end) return;
    for (const probe of rung.probes()) {
      if (this.answered.has(questionOf(probe))) continue;
      const foretold = pace.foretell(probe);
      if (this.obstacle(probe, foretold) || performance.now() + 1000 * foretold >= end) return;
      await checkpoint(work);
      try {
        const outcome = await this.examiner.examine(probe, { isWhole: false, deadline: this.deadline });
        if (outcome !== 'passed') return;
        this.observe(pace, probe);
      } catch (error) {
        if (error instanceof Overwhelmed) await this.recover(link, probe, error, foretold);
        else if (!(error instanceof OutOfTime)) throw error;
        return;
      }
    }
    if (rung.completes === tally.plannedWhole + 1) tally.plannedWhole++;
  }

  /** The ladders take turns, a rung at a time. */
  async useSpareTime(ladders: readonly Ladder[], work: WorkOptions): Promise<void> {
    const { link, budget, secondsLeft } = this;
    if (link === undefined) return;
    const seconds = Math.max(secondsLeft - (1 - SPARE_SHARE.until) * budget || 0, SPARE_SHARE.least * budget);
    const end = performance.now() + 1000 * seconds;
    const turns = ladders.flatMap(({ op, spare = [] }) => spare.map((rung, turn) => ({ op, rung, turn })));
    for (const [done, { op, rung }] of turns.sort((a, b) => a.turn - b.turn).entries()) {
      work.onProgress?.(done / turns.length, `more cases of ${op}`);
      await this.askSpare(link, op, rung, end, work);
    }
  }
}

/** `budget` is in seconds. With no link the answers are on file, and take no time. */
export async function climb(
  ladders: readonly Ladder[],
  examiner: Examiner,
  link: Link | undefined,
  options: WorkOptions & { readonly budget: number },
): Promise<void> {
  const ascent = new Climb(examiner, link, options.budget);
  const tracks = ladders.map((ladder): Track => ({ ladder, pace: new Pace(), next: 0, spent: 0 }));
  const total = ladders.reduce((sum, { probes }) => sum + probes.length, 0);
  examiner.session.takeSlowest();
  let track = tracks[0];
  for (let done = 0; done < total; done++) {
    if (!track.ladder.probes.at(track.next)?.isSequel) {
      track = tracks
        .filter(({ ladder, next }) => next < ladder.probes.length)
        .reduce((least, other) => (other.spent < least.spent ? other : least));
    }
    const timeUsed = 1 - ascent.secondsLeft / options.budget || 0;
    const stage = `${track.ladder.op} at n = ${probeSize(track.ladder.probes[track.next])}`;
    options.onProgress?.(Math.min(1, Math.max(done / total, timeUsed)), stage);
    await checkpoint(options);
    await ascent.step(track);
  }
  for (const { op, wholeThrough } of ladders) {
    if (wholeThrough) examiner.tally(op).plannedWhole = wholeThrough;
  }
  await ascent.useSpareTime(ladders, options);
}
