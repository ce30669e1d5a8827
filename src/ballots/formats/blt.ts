import { renamed, tidy } from '../names.js';
import { readCount } from '../numbers.js';
import { counted, LIMITS, quote, type Reading } from '../reading.js';
import { Tally, type Election, type Place } from '../tally.js';
import { eachLine, type Text } from '../text.js';

const QUOTED = /"((?:[^"]|"")*)"/g;

function candidateAt(token: string, n: number, reading: Reading, at: number): number {
  const number = /^\d+$/.test(token) ? Number(token) : 0;
  if (number >= 1 && number <= n) return number - 1;
  throw reading.error(`${quote(token)} is not a candidate; candidates run from 1 to ${n}`, at);
}

/** The quoted texts on a line, or the line itself if there is anything besides them. */
function textsOn(line: string): string[] {
  if (!/^[\s,]*(#.*)?$/.test(line.replace(QUOTED, ''))) return [tidy(line.replace(/^"(.*)"$/, '$1'))];
  return Array.from(line.matchAll(QUOTED), ([, text]) => tidy(text.replaceAll('""', '"')));
}

/** The names and then the title. Several texts on a line are several names, or a name and its party. */
function closingTexts(lines: readonly string[], n: number): string[] {
  const texts = lines.map(textsOn);
  if (texts.length < n || texts.flat().length <= n + 1) return texts.flat();
  return texts.map(([name, ...rest]) => (rest.some(Boolean) ? `${name} (${rest.join(', ')})` : name));
}

/** Reads the format of STV counting programs: sizes, withdrawals, ballots that end in 0, a lone 0, names, title. */
export async function readBlt(text: Text, reading: Reading): Promise<Election> {
  const tally = new Tally(reading);
  const withdrawn = new Set<number>();
  let closing: string[] | undefined;
  let n = 0;
  let last = 0;

  function readSizes(line: string, at: number): void {
    n = Number(/^(\d+)\s+\d+$/.exec(line)?.[1] ?? 0);
    if (n === 0) throw reading.error(`expected the numbers of candidates and seats, not ${quote(line)}`, at);
    if (n > LIMITS.names) {
      throw reading.limit(`${n} candidates pass the limit of ${LIMITS.names} in a file`, at);
    }
  }

  function readBallot(line: string, at: number): void {
    const [count, ...tokens] = line
      .replace(/^\([^)]*\) ?/, '')
      .replace(/ ?= ?/g, '=')
      .split(' ');
    if (tokens.pop() !== '0') {
      throw reading.error(`a ballot must end with 0, and ${quote(line)} does not`, at);
    }
    const places = tokens.map((token): Place =>
      token === '-' ? [] : token.split('=').map((tied) => candidateAt(tied, n, reading, at)),
    );
    tally.add(
      places,
      readCount(count, reading, { at, decimal: count.includes(',') ? undefined : 'point' }),
      at,
    );
  }

  await eachLine(text, reading, (written, at) => {
    last = at;
    if (written.startsWith('#')) return;
    if (closing) {
      if (/^\d+(\s+[\d=-]+)*\s+0$/.test(written) || closing.length > n + 100) {
        throw reading.error(
          'the file goes on after the 0 that ends the ballots; give each election its own file',
          at,
        );
      }
      closing.push(written);
    } else if (n > 0 && /^0\s*"/.test(written)) closing = [written.slice(1).trim()];
    else {
      const line = written.split('#', 1)[0].trim().replace(/\s+/g, ' ');
      if (n === 0) readSizes(line, at);
      else if (line === '0') closing = [];
      else if (tally.total === 0 && /^-\d+( -\d+)*$/.test(line)) {
        for (const token of line.split(' ')) withdrawn.add(candidateAt(token.slice(1), n, reading, at));
      } else readBallot(line, at);
    }
  });

  if (!closing) {
    throw reading.error('the lone 0 that ends the ballots is missing; the file may have been cut off', last);
  }
  const texts = closingTexts(closing, n);
  if (texts.length < n && reading.options.names === undefined) {
    const found = `${counted(n, 'candidate')} but names ${texts.length}`;
    throw reading.error(`the file states ${found}; it may have been cut off, or else give --names`, last);
  }
  if (texts.length === n) {
    reading.warnings.push('No title follows the names: a line may be missing or cut off.');
  }
  if (texts.length > n + 1) {
    reading.warnings.push(
      `The file states ${counted(n, 'candidate')}, but ${texts.length} names and titles follow.`,
    );
  }
  const names = Array.from({ length: n }, (_, mark) => texts[mark] || String(mark + 1));
  return { format: 'BLT', title: texts[n], names: renamed(names, reading), tally, withdrawn: [...withdrawn] };
}
