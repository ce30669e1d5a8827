import type { Unranked } from '../combinatorics/signals.js';
import { addWeights, sizeOf, type Weight } from './numbers.js';
import { LIMITS, type Reading } from './reading.js';

/** What stands at one rank of a ballot: candidates numbered from 0, or markers. Empty at a skipped rank. */
export type Place = readonly number[];

/** Several marks at one rank, where the file does not say whose. */
export const OVERVOTE = -1;
export const WRITE_IN = -2;
const TIED = -3;
const SKIPPED = -4;
const OFFSET = 4;

/** Sums of unlike fractions grow without bound, and each addition costs more than the last. */
const MAX_DENOMINATOR = 10n ** 1500n;

/** A file's ballots as they were marked, before any rule is applied. */
export interface Election {
  readonly format: string;
  readonly title?: string;
  /** By the numbers that the tally uses. */
  readonly names: readonly string[];
  readonly tally: Tally;
  /** The candidates in the order to present them, where the file declares none. */
  readonly order?: readonly number[];
  readonly withdrawn?: readonly number[];
  /** What the file itself says of unranked candidates. */
  readonly unranked?: Unranked;
}

/** Counts equal ballots together, each under a short string, so that memory follows the distinct ones. */
export class Tally {
  /** The number of ballots added. */
  total = 0;
  private readonly weights = new Map<string, Weight>();
  private readonly refusesRepeats: boolean;
  private marks = 0;

  constructor(
    private readonly reading: Reading,
    repeated: 'first' | 'refuse' = 'first',
  ) {
    this.refusesRepeats = (reading.options.repeated ?? repeated) === 'refuse';
  }

  add(places: readonly Place[], weight: Weight, at: number): void {
    const codes: number[] = [];
    for (let rank = 0; rank < places.length; rank++) {
      const place = places[rank];
      if (place.length === 0) codes.push(SKIPPED + OFFSET);
      for (let i = 0; i < place.length; i++) {
        if (i > 0) codes.push(TIED + OFFSET);
        codes.push(place[i] + OFFSET);
      }
    }
    while (codes.at(-1) === SKIPPED + OFFSET) codes.pop();
    if (codes.length > 2 * LIMITS.names) {
      throw this.reading.limit(`the ballot has more ranks than the limit of ${LIMITS.names}`, at);
    }
    const key = String.fromCharCode(...codes);
    const earlier = this.weights.get(key);
    if (earlier === undefined) this.admit(codes, at);
    const sum = earlier === undefined ? weight : addWeights(earlier, weight);
    if (typeof sum !== 'number' && sum.denominator > MAX_DENOMINATOR) {
      throw this.reading.limit('the counts of this ballot add up to a fraction of over 1500 digits', at);
    }
    this.weights.set(key, sum);
    this.total += sizeOf(weight);
  }

  /** The distinct ballots, in the order of their first appearance. */
  *[Symbol.iterator](): Generator<[Place[], Weight]> {
    for (const [key, weight] of this.weights) {
      const places: number[][] = [];
      for (let i = 0; i < key.length; i++) {
        const mark = key.charCodeAt(i) - OFFSET;
        if (mark === TIED) places[places.length - 1].push(key.charCodeAt(++i) - OFFSET);
        else places.push(mark === SKIPPED ? [] : [mark]);
      }
      yield [places, weight];
    }
  }

  private admit(codes: readonly number[], at: number): void {
    this.marks += codes.length;
    if (this.weights.size >= LIMITS.distinctBallots || this.marks > LIMITS.marks) {
      const limits = `${LIMITS.distinctBallots} distinct ballots, with ${LIMITS.marks} ranks among them`;
      throw this.reading.limit(`the file passes the limit of ${limits}`, at);
    }
    if (this.refusesRepeats && codes.some((code, i) => code >= OFFSET && codes.indexOf(code) < i)) {
      throw this.reading.error('a candidate is ranked twice; --repeated first keeps the higher rank', at);
    }
  }
}
