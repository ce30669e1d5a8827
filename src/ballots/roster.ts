import { range } from '../combinatorics/integers.js';
import { checkNames } from './doubts.js';
import { couldBeName, isNoChoice, isOvervote, isWriteIn, wholeNumberIn } from './markers.js';
import { blanksOf, fold, itemsOf, tidy } from './names.js';
import { LIMITS, quote, quoteAll, type Reading } from './reading.js';
import { OVERVOTE, WRITE_IN, type Election, type Place, type Tally } from './tally.js';

interface Spelling {
  readonly place: Place;
  /** Set when the text is one candidate's name. */
  readonly name?: string;
  uses: number;
}

const MAX_SPELLINGS = 200_000;

function keyOf(text: string): string {
  const key = fold(text);
  return String(wholeNumberIn(key) ?? key);
}

/** Alphabetical, with numbers by value and accents set aside. It must not depend on the machine's locale. */
function sortKey(name: string): string {
  const plain = fold(name)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
  return `${plain.replace(/\d+/g, (digits) => digits.padStart(16, '0'))}\0${name}`;
}

/** Among equally common spellings, "Apple" is preferred to "APPLE" and "apple". */
function merit({ name = '', uses }: Spelling): number {
  return uses + (name !== name.toUpperCase() && name !== name.toLowerCase() ? 0.5 : 0);
}

/**
 * Words such as "NA" that behave like a candidate: never twice on a ballot, and above another choice.
 * True where they are so often enough to be taken for one.
 */
function wordsUsedAsNames(ballots: readonly (readonly string[])[]): Map<string, boolean> {
  const words = new Map<string, boolean>();
  for (const word of new Set(ballots.flat().filter(couldBeName))) {
    const holding = ballots.filter((keys) => keys.includes(word));
    const above = holding.filter((keys) => keys.slice(keys.indexOf(word)).some((key) => !isNoChoice(key)));
    if (above.length > 0 && holding.every((keys) => keys.indexOf(word) === keys.lastIndexOf(word))) {
      words.set(word, above.length >= Math.max(2, holding.length / 4));
    }
  }
  return words;
}

export interface RosterOptions {
  /** The first ballots, as texts by rank. They show what a doubtful text means. */
  readonly sample?: readonly (readonly string[])[];
  /** The candidates, where the file lists them. */
  readonly declared?: readonly string[];
  readonly zero?: 'blank' | 'first';
}

/** The candidates of a file whose ballots name them. Unless they are declared, they are learnt on the way. */
export class Roster {
  private readonly marks = new Map<string, number>();
  private readonly spellings = new Map<string, Spelling>();
  private readonly names: string[] = [];
  private readonly firstSeen: number[] = [];
  private readonly noChoice = new Set<string>();
  private readonly sampled: ReadonlySet<string>;
  private readonly namesDespiteLooks: ReadonlyMap<string, boolean>;
  private readonly blanks: ReadonlySet<string>;
  private readonly isDeclared: boolean;
  private readonly zero: RosterOptions['zero'];

  constructor(
    private readonly reading: Reading,
    { sample = [], declared, zero = reading.options.zero }: RosterOptions,
  ) {
    const texts = [...new Set(sample.flat())];
    const keys = new Map(texts.map((text) => [text, keyOf(text)]));
    this.sampled = new Set(keys.values());
    this.namesDespiteLooks = wordsUsedAsNames(sample.map((row) => row.map((text) => keys.get(text) ?? '')));
    this.zero = zero;
    this.blanks = blanksOf(reading);
    const given = reading.options.names;
    const names = declared ?? (given === undefined ? undefined : itemsOf(given, texts));
    this.isDeclared = names !== undefined;
    for (const name of names ?? []) {
      if (this.marks.has(keyOf(name))) throw reading.error(`the candidate ${quote(name)} is listed twice`);
      this.enrol(name);
    }
  }

  /** What a cell, or one rank of a typed ballot, stands for. */
  place(text: string, at: number, column?: number): Place {
    let spelling = this.spellings.get(text);
    if (!spelling) {
      spelling = this.interpret(text, at, column);
      if (this.spellings.size < MAX_SPELLINGS) this.spellings.set(text, spelling);
    }
    spelling.uses++;
    return spelling.place;
  }

  /** A candidate given by number: a position in the declared list, or else a name like any other. */
  numbered(number: number, at: number, column?: number): Place {
    if (!this.isDeclared) return this.place(String(number), at, column);
    const first = this.zero === 'first' ? 0 : 1;
    if (Number.isInteger(number) && number >= first && number < first + this.names.length) {
      return [number - first];
    }
    const span = `${first} to ${first + this.names.length - 1}${number === 0 ? ' (--zero first counts from 0)' : ''}`;
    throw this.reading.error(`there is no candidate ${number}; candidates run from ${span}`, at, column);
  }

  knows(text: string): boolean {
    return this.marks.has(keyOf(text));
  }

  election(format: string, tally: Tally): Election {
    const { notes } = this.reading;
    if (this.noChoice.size > 0) notes.push(`Read as no choice: ${quoteAll([...this.noChoice].sort())}.`);
    if (this.isDeclared) return { format, tally, names: this.names };
    for (const [word, isName] of this.namesDespiteLooks) {
      if (this.blanks.has(word)) continue;
      const [taken, remedy] = isName
        ? ['a candidate', 'it means no choice, give --blank']
        : ['no choice', 'it is a candidate, give --names'];
      this.reading.warnings.push(`${quote(word)} was read as ${taken}; if ${remedy}.`);
    }
    const best = new Map<number, Spelling>();
    for (const spelling of this.spellings.values()) {
      if (spelling.name === undefined) continue;
      const rival = best.get(spelling.place[0]);
      if (!rival || merit(spelling) > merit(rival)) best.set(spelling.place[0], spelling);
    }
    const spelt = this.names.map((name, mark) => best.get(mark)?.name ?? name);
    const areNumbers = spelt.every((name) => wholeNumberIn(name) !== undefined);
    const names = areNumbers ? spelt.map((name) => (/^\d+$/.test(name) ? name : keyOf(name))) : spelt;
    const keys = names.map(sortKey);
    const order = range(0, names.length - 1).sort((a, b) => (keys[a] < keys[b] ? -1 : 1));
    checkNames(names, this.firstSeen, tally, this.reading);
    notes.push(
      `The candidates are those that the ballots name, in ${areNumbers ? 'numerical' : 'alphabetical'} order.`,
    );
    return { format, tally, names, order };
  }

  private interpret(written: string, at: number, column?: number): Spelling {
    const name = tidy(written)
      .replace(/^=?["“]([^"“”]*)["”]$/, '$1')
      .trim();
    const key = keyOf(name);
    const known = this.marks.get(key);
    if (known !== undefined) return { place: [known], name, uses: 0 };
    const place = this.markerFor(key, name) ?? this.tieIn(name, at, column);
    if (place) return { place, uses: 0 };
    if (this.isDeclared) {
      if (/^\d+$/.test(key)) return { place: this.numbered(Number(key), at, column), uses: 0 };
      throw this.reading.error(
        `${quote(name)} is none of the candidates ${quoteAll(this.names)}`,
        at,
        column,
      );
    }
    if (
      /[\p{L}\p{N}.)] ?[;>] ?[\p{L}\p{N}]/u.test(name) ||
      (name.split('"').length % 2 === 0 && !/\d"/.test(name))
    ) {
      const remedy = 'check the quotes, give --delimiter, or list the candidates with --names';
      throw this.reading.error(`${quote(name)} does not look like one name; ${remedy}`, at, column);
    }
    return { place: [this.enrol(name, at)], name, uses: 0 };
  }

  private markerFor(key: string, text: string): Place | undefined {
    if (isOvervote(key)) return [OVERVOTE];
    if (isWriteIn(key)) return [WRITE_IN];
    const isName = !this.isDeclared && this.namesDespiteLooks.get(key);
    const isBlank = key === '0' ? this.zero === 'blank' : isNoChoice(key) && !isName;
    if (!isBlank && !this.blanks.has(key)) return undefined;
    if (key !== '') this.noChoice.add(text);
    return [];
  }

  /** "A=B" and "A|B" are ties if A or B also stands alone; "E=mc2" is a name. */
  private tieIn(text: string, at: number, column?: number): Place | undefined {
    const parts = text.split(/[=|]/).filter((part) => part.trim() !== '');
    const standsAlone = (part: string): boolean => this.sampled.has(keyOf(part)) || this.knows(part);
    if (parts.length < 2 || !parts.some(standsAlone)) return undefined;
    return parts.flatMap((part) => this.place(part, at, column));
  }

  private enrol(name: string, at = 0): number {
    if (this.names.length >= LIMITS.names) {
      throw this.reading.limit(`the file passes the limit of ${LIMITS.names} different names`, at);
    }
    this.marks.set(keyOf(name), this.names.length);
    this.firstSeen.push(at);
    return this.names.push(tidy(name)) - 1;
  }
}
