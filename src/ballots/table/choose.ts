// Decides which columns hold the ballot, and in which layout.
import { pick } from '../names.js';
import type { Choice } from '../options.js';
import { BARE_NUMBERS } from '../orders.js';
import { quote, quoteAll } from '../reading.js';
import type { Contest } from './contest.js';
import type { Cell } from './grid.js';
import { orderContests, placeContests, separatorIn } from './places.js';
import { candidateNames, rankContests } from './ranks.js';
import { listedColumns, noBallots, type Table } from './table.js';
import { isBookkeeping, isMadeUp, placeHeading } from './words.js';

function layoutOf(table: Table, columns: readonly number[]): Choice<'layout'> {
  const { header, body } = table;
  if (body.shareOf('text', columns) >= 0.5) return 'rankings';
  if (body.shareOf('ordinal', columns) >= 0.5) {
    if (header) return 'ranks';
    if (body.rows.length === 1) throw noBallots(table.reading, 'the table holds a header and no ballots');
  }
  const keys = columns.map((column) => header?.[column].key ?? '');
  if (keys.every((key) => placeHeading(key)?.isExplicit)) return 'rankings';
  if (!keys.every(isMadeUp)) return 'ranks';
  throw table.reading.error(BARE_NUMBERS);
}

function contestIn(table: Table, columns: readonly number[]): Contest {
  const { header, body, reading } = table;
  const separator = columns.length === 1 ? separatorIn(body.cells(columns[0])) : undefined;
  if (separator) return { title: '', layout: 'order', columns, separator };
  const layout = reading.options.layout ?? layoutOf(table, columns);
  return {
    title: '',
    layout,
    columns,
    names: layout === 'ranks' ? candidateNames(header, columns) : undefined,
  };
}

/** Where no heading helps: the columns that share names, or else those of numbers. */
function unlabelledColumns(table: Table): number[] {
  const { header, body, reading } = table;
  const { layout } = reading.options;
  const free = table.free.filter(
    (column) =>
      !header || !isBookkeeping(header[column].text) || (header[column].text === '' && !body.rises(column)),
  );
  const filled = free.filter((column) => body.cells(column).length > 0);
  const worded = filled.filter((column) => body.shareOf('text', [column]) >= 0.5);
  const sharing = body.sharingNames(filled);
  const numeric = filled.filter((column) => !worded.includes(column));
  // A column of labels has a new text in every row; one of first choices may be the same throughout.
  const isLabel = (column: number): boolean =>
    body.rows.length > 2 && body.hasDistinctRows([column]) && !sharing.includes(column);
  const named = worded.filter((column) => column >= (sharing[0] ?? 0) || !isLabel(column));
  const hasNames =
    sharing.length > 1 ? body.seldomRepeats(sharing) : named.length > 1 && layout === 'rankings';
  const columns = hasNames
    ? free.filter((column) => column >= named[0] && column <= Math.max(...named, ...sharing))
    : numeric;
  const remedy = 'name the columns that hold them with --columns, and give --layout';
  if (
    columns.length < 2 ||
    (header && !hasNames && layout === undefined && !columns.every((column) => isMadeUp(header[column].key)))
  ) {
    if (!header && body.rows.length === 1 && numeric.length === 0) {
      throw noBallots(
        reading,
        'the table has one row and no ballots below it; give --layout rankings if that row is a ballot',
      );
    }
    throw noBallots(
      reading,
      `no ballots were recognised${header ? ` under ${quoteAll(table.headings, 6)}` : ''}; ${remedy}`,
    );
  }
  if (hasNames && layout === undefined && header) {
    const headings = quoteAll(
      columns.map((column) => table.headings[column]),
      6,
    );
    throw reading.error(
      `${headings} do not say which place each is; give --layout rankings if the best comes first, list them with --columns, or give --transpose if each is a ballot`,
    );
  }
  // Where some names stay in one column, that column may hold a precinct as well as a favourite.
  const apart =
    hasNames && layout === undefined
      ? columns.filter((column) => body.cells(column).length > 0 && !body.sharesAnyName(column, columns))
      : [];
  if (apart.length > 0) {
    throw reading.error(
      `${table.headings[apart[0]]} shares no name with the others; give --layout rankings if it holds candidates, or --ignore ${apart[0] + 1}`,
    );
  }
  return columns;
}

function contestsIn(table: Table): Contest[] {
  const { header, body, free } = table;
  const { layout } = table.reading.options;
  const places = header && layout !== 'ranks' ? placeContests(header, body, free) : [];
  const rest = free.filter((column) => !places.some(({ columns }) => columns.includes(column)));
  const ranks = header && layout !== 'rankings' ? rankContests(header, body, rest, layout === 'ranks') : [];
  const orders = layout === 'ranks' ? [] : orderContests(header, body, rest);
  const found = [...places, ...ranks, ...orders].sort((a, b) => a.columns[0] - b.columns[0]);
  return found.length > 0 ? found : [contestIn(table, unlabelledColumns(table))];
}

/** "rank_2" over small numbers is the second place in most files, and the rank of item 2 in some. */
function numberedPlaces({ header, body, reading }: Table, { layout, columns }: Contest): string[] {
  if (!header || layout !== 'rankings' || reading.options.layout !== undefined) return [];
  const areSmall = columns.every((column) =>
    body.cells(column).every(({ rank = NaN }) => rank <= columns.length),
  );
  const { text, key } = header[columns[0]];
  if (!areSmall || /first|1st/.test(key)) return [];
  return [
    `The numbers under ${quote(text)} were read as candidates (--layout rankings); if they are ranks, give --layout ranks.`,
  ];
}

/** A first row of 1, 2, 3, ... that no voter repeats may be a header. */
function countingRow({ header, body, reading }: Table, { columns }: Contest): string[] {
  const counts = (row: readonly Cell[]): boolean => columns.every((column, i) => row[column].rank === i + 1);
  if (header || reading.options.header !== undefined || body.rows.findLastIndex(counts) !== 0) return [];
  return [
    'The first row, 1, 2, ..., was read as a ballot (--header 0); if it is a header, give its line to --header.',
  ];
}

export function chooseContest(table: Table, hasContestColumn: boolean): Contest {
  const { reading } = table;
  const { columns, contest: wanted } = reading.options;
  if (columns !== undefined) {
    return contestIn(table, listedColumns(columns, table.headings, '--columns', reading));
  }
  const found = contestsIn(table);
  const strong = found.filter(({ isWeak }) => !isWeak);
  const titles = (contests: readonly Contest[]): string[] => contests.map(({ title }) => title);
  const isPicked = wanted !== undefined && (!hasContestColumn || strong.length > 1);
  const choices = isPicked
    ? [found[pick(String(wanted), titles(found), '--contest', reading)]]
    : strong.length > 0
      ? strong
      : found;
  if (choices.length > 1) {
    const listed = choices
      .slice(0, 20)
      .map((contest) => `${found.indexOf(contest) + 1} ${quote(contest.title)}`);
    throw reading.error(`the table holds several contests: ${listed.join(', ')}; choose one with --contest`);
  }
  const [{ doubt, isWeak }] = choices;
  if (doubt !== undefined) throw isWeak ? noBallots(reading, doubt) : reading.error(doubt);
  const [chosen] = choices;
  return {
    ...chosen,
    warnings: [...(chosen.warnings ?? []), ...numberedPlaces(table, chosen), ...countingRow(table, chosen)],
  };
}
