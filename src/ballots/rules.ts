import type { ReadOptions } from './options.js';
import { counted } from './reading.js';
import { OVERVOTE, WRITE_IN, type Place } from './tally.js';

type Fault = 'skipped' | 'overvote' | 'repeated';
type Tiers = (readonly number[])[];

const FAULTS: Readonly<Record<Fault, string>> = {
  skipped: 'a skipped rank',
  overvote: 'an overvote',
  repeated: 'a candidate ranked twice',
};

const OUTCOMES = {
  close: 'later choices moved up',
  skip: 'that rank was passed over',
  first: 'the higher rank counts',
  refuse: 'the higher rank counts',
  stop: 'only the ranks above it count',
  drop: 'dropped',
} as const;

/** Turns marks into tiers under the rules for faulty ballots, and counts where each rule applied. */
export class Rules {
  private readonly actions: Readonly<Record<Fault, keyof typeof OUTCOMES>>;
  private readonly applied = { skipped: 0, overvote: 0, repeated: 0, writeIn: 0 };
  /** Shared by all ballots, since nearly every tier holds one candidate. */
  private readonly alone: readonly (readonly number[])[];
  /** The last ballot on which each candidate was seen. */
  private readonly seenOn: Int32Array;
  private ballot = 0;

  /** `numbers` gives each mark's candidate number, or 0 if it is left out. Its last entry is the write-ins'. */
  constructor(
    private readonly numbers: readonly number[],
    private readonly options: ReadOptions,
  ) {
    const { skipped = 'close', overvote = 'stop', repeated = 'first' } = options;
    this.actions = { skipped, overvote, repeated };
    this.alone = numbers.map((number) => [number]);
    this.seenOn = new Int32Array(numbers.length);
  }

  /** The ballot's tiers, or the reason for which it is dropped. */
  apply(places: readonly Place[], size: number): Tiers | string {
    return this.faultless(places) ?? this.mended(places, size);
  }

  /** The tiers of a ballot with one kept candidate at each rank, as most are. */
  private faultless(places: readonly Place[]): Tiers | undefined {
    const tiers: Tiers = [];
    this.ballot++;
    for (let i = 0; i < places.length; i++) {
      const mark = places[i].length === 1 ? places[i][0] : -1;
      if (mark < 0 || this.numbers[mark] === 0 || this.seenOn[mark] === this.ballot) return undefined;
      this.seenOn[mark] = this.ballot;
      tiers.push(this.alone[mark]);
    }
    return tiers.length > 0 ? tiers : undefined;
  }

  private mended(places: readonly Place[], size: number): Tiers | string {
    const tiers: Tiers = [];
    const met = new Set<Fault | 'writeIn'>();
    let ending: Fault | undefined;
    this.ballot++;
    for (const place of places) {
      const fault = this.faultAt(place);
      if (fault) {
        met.add(fault);
        if (this.actions[fault] === 'stop' || this.actions[fault] === 'drop') ending = fault;
        if (ending) break;
        if (fault !== 'repeated') continue;
      }
      if (place.includes(WRITE_IN)) met.add('writeIn');
      const tier = this.tierAt(place);
      if (tier.length > 0) tiers.push(tier);
    }
    for (const fault of met) this.applied[fault] += size;
    if (ending && this.actions[ending] === 'drop') return `with ${FAULTS[ending]}`;
    if (tiers.length > 0) return tiers;
    if (ending) return `with no choice above ${FAULTS[ending]}`;
    if (places.length === 0) return 'blank';
    if (places.some((place) => place.some((mark) => mark >= 0)) && !met.has('overvote')) {
      return 'with none of the candidates kept';
    }
    return met.has('overvote') ? 'with no valid choice' : 'with write-ins only';
  }

  notes(): string[] {
    const notes = (Object.keys(FAULTS) as Fault[])
      .filter((fault) => this.applied[fault] > 0)
      .map((fault) => {
        const ballots = counted(this.applied[fault], 'ballot');
        return `${ballots} had ${FAULTS[fault]}: ${OUTCOMES[this.actions[fault]]} (--${fault}).`;
      });
    if (this.applied.writeIn > 0) {
      const outcome = this.options.writeIns === 'keep' ? 'all count as one candidate' : 'it was passed over';
      notes.push(`${counted(this.applied.writeIn, 'ballot')} had a write-in: ${outcome} (--write-ins).`);
    }
    return notes;
  }

  private faultAt(place: Place): Fault | undefined {
    if (place.length === 0) return 'skipped';
    if (place.includes(OVERVOTE)) return 'overvote';
    if (this.options.ties === 'overvote' && place.some((mark) => mark !== place[0])) return 'overvote';
    const isRepeat = (mark: number, i: number): boolean =>
      mark >= 0 && (this.seenOn[mark] === this.ballot || place.indexOf(mark) < i);
    return place.some(isRepeat) ? 'repeated' : undefined;
  }

  private tierAt(place: Place): readonly number[] {
    let tier: readonly number[] = [];
    for (const mark of place) {
      const index = mark === WRITE_IN ? this.numbers.length - 1 : mark;
      if (this.seenOn[index] === this.ballot) continue;
      this.seenOn[index] = this.ballot;
      if (this.numbers[index] === 0) continue;
      tier = tier.length === 0 ? this.alone[index] : [...tier, this.numbers[index]].sort((a, b) => a - b);
    }
    return tier;
  }
}
