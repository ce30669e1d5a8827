import type { List } from './options.js';
import { quote, quoteAll, type Reading } from './reading.js';

/** A name without stray spaces or invisible characters. */
export function tidy(text: string): string {
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u2060]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();
}

/** Equal for the spellings of one name: letter case, spacing and the style of quotes and dashes do not count. */
export function fold(text: string): string {
  return tidy(text)
    .normalize('NFKC')
    .toUpperCase()
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐‑–—]/g, '-')
    .replace(/ ?, ?/g, ',');
}

/** The items of a list. In a text, a comma separates items unless it is quoted or part of a known name. */
export function itemsOf(list: List, known: readonly string[] = []): string[] {
  if (typeof list !== 'string') return Array.from(list, String);
  const pieces = list.match(/\s*"[^"]*"\s*(?=,|$)|[^,]+/g) ?? [];
  const names = new Set(known.map(fold));
  const items: string[] = [];
  for (let from = 0; from < pieces.length;) {
    let to = Math.min(pieces.length, from + 8);
    while (to > from + 1 && !names.has(fold(pieces.slice(from, to).join(',')))) to--;
    items.push(tidy(pieces.slice(from, to).join(',')).replace(/^"(.*)"$/, '$1'));
    from = to;
  }
  return items.filter((item) => item !== '');
}

/** The index of the one name that `item` means: the name itself, its number from 1, or a part of it. */
export function pick(item: string, names: readonly string[], flag: string, reading: Reading): number {
  const key = fold(item);
  const tests: ((name: string, index: number) => boolean)[] = [
    (name) => name === item,
    (name) => fold(name) === key,
    (_, index) => key === String(index + 1),
    (name) => !/^\d*$/.test(key) && fold(name).includes(key),
  ];
  for (const test of tests) {
    const found = names.flatMap((name, index) => (test(name, index) ? [index] : []));
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      const fitting = quoteAll(found.map((index) => names[index]));
      throw reading.error(`${flag} ${quote(item)} fits ${fitting}; give more of the name, or its number`);
    }
  }
  throw reading.error(`${flag} ${quote(item)} is none of ${quoteAll(names, 30)}`);
}

export function pickAll(list: List, names: readonly string[], flag: string, reading: Reading): number[] {
  const picked = itemsOf(list, names).map((item) => pick(item, names, flag, reading));
  if (picked.length === 0) throw reading.error(`${flag} names nothing`);
  const twice = picked.find((index, i) => picked.indexOf(index) !== i);
  if (twice !== undefined) throw reading.error(`${flag} names ${quote(names[twice])} twice`);
  return picked;
}

/** The texts that `--blank` lists, folded. */
export function blanksOf({ options }: Reading): Set<string> {
  return new Set(itemsOf(options.blank ?? []).map(fold));
}

/** The names of n candidates: those of `--names` if it is given, or else the file's own. */
export function renamed(own: readonly string[], reading: Reading): readonly string[] {
  if (reading.options.names === undefined) return own;
  const names = itemsOf(reading.options.names);
  if (names.length === own.length) return names;
  throw reading.error(`--names gives ${names.length} names for ${own.length} candidates`);
}
