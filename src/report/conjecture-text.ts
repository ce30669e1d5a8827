import { parseRatio, ratioToNumber } from '../combinatorics/integers.js';
import { formatShape, type Shape } from '../combinatorics/partitions.js';
import type { ConjectureResult, DominanceResult, IntegerResult } from '../conjectures/checker/verdict.js';
import { alignedTable, formatNumber } from './text.js';

const MOST_LISTED = 20;

export function valueOf(rational: string): number {
  const exact = parseRatio(rational);
  return exact ? ratioToNumber(exact) : NaN;
}

/** A bound as a decimal that is still a bound: a lower one is rounded down, an upper one up. */
export function boundText(rational: string, end: 'lower' | 'upper', least = 12): string {
  const exact = parseRatio(rational);
  if (exact === undefined || exact.denominator === 1n) return rational;
  // A tiny value gets more places, so that some of its digits show.
  const places = Math.max(least, String(exact.denominator).length - String(exact.numerator).length + 3);
  const scaled = exact.numerator * 10n ** BigInt(places);
  const rest = scaled % exact.denominator;
  const units =
    scaled / exact.denominator +
    (end === 'upper' && rest > 0n ? 1n : end === 'lower' && rest < 0n ? -1n : 0n);
  const digits = String(units < 0n ? -units : units).padStart(places + 1, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

function listed(lines: readonly string[]): string[] {
  const more = lines.length - MOST_LISTED;
  return [...lines.slice(0, MOST_LISTED), ...(more > 0 ? [`and ${more} more, which --json lists`] : [])].map(
    (line) => `  ${line}`,
  );
}

export function counterexampleLines({ counterexamples, shapes }: DominanceResult): string[] {
  const least = (shape: Shape): string =>
    formatNumber(valueOf(shapes.filter((entry) => String(entry.shape) === String(shape))[0].lower), 6);
  return counterexamples.map(({ dominant, dominated, kind }) => {
    const how =
      kind === 'tie'
        ? `they tie at ${least(dominant)}`
        : `its least eigenvalue is larger: ${least(dominant)} > ${least(dominated)}`;
    return `${formatShape(dominant)} dominates ${formatShape(dominated)}, but ${how}.`;
  });
}

export function tightestLine({ tightest }: DominanceResult): string[] {
  if (tightest === null) return [];
  const { dominant, dominated, lower, upper } = tightest;
  const rise =
    lower === upper
      ? `exactly ${lower}`
      : `between ${boundText(lower, 'lower')} and ${boundText(upper, 'upper')}`;
  return [
    `Tightest pair: from ${formatShape(dominant)} to ${formatShape(dominated)} the least eigenvalue changes by ${rise}.`,
  ];
}

export function boundRows({ shapes }: DominanceResult): string[][] {
  return [
    ['shape', 'least eigenvalue: at least', 'at most'],
    ...shapes.map(({ shape, lower, upper }) => [
      formatShape(shape),
      boundText(lower, 'lower'),
      boundText(upper, 'upper'),
    ]),
  ];
}

function dominanceLines(result: DominanceResult): string[] {
  const open = result.undecided.map(
    ({ dominant, dominated }) =>
      `${formatShape(dominant)} and ${formatShape(dominated)} are too close to tell apart.`,
  );
  return [
    alignedTable(boundRows(result), 'lr'),
    '',
    ...tightestLine(result),
    ...listed([...counterexampleLines(result), ...open]),
  ];
}

function integerLines({ shapes, counterexamples }: IntegerResult): string[] {
  const rows = shapes.flatMap(({ shape, eigenvalues }) =>
    eigenvalues.flatMap(({ value, multiplicity, hooks }) =>
      hooks
        ? [[formatShape(shape), value, `${multiplicity}`, hooks.map(formatShape).join(' ') || 'none']]
        : [],
    ),
  );
  const table =
    rows.length > 0
      ? alignedTable([['shape', 'eigenvalue', 'multiplicity', 'hooks that have it'], ...rows], 'lrrl')
      : `Outside the hooks, none of these ${shapes.length} shapes has an integer eigenvalue.`;
  return [
    table,
    '',
    ...listed(
      counterexamples.map(
        ({ shape, eigenvalue }) =>
          `${formatShape(shape)} has the eigenvalue ${eigenvalue}, and no hook does.`,
      ),
    ),
  ];
}

export function conjectureText(result: ConjectureResult): string {
  const { conjecture, n, graph, verdict, missing } = result;
  const lacking =
    missing.length > 0
      ? [
          `No certificate for ${missing.length} of the shapes: ${missing.slice(0, 6).map(formatShape).join(' ')}${missing.length > 6 ? ' ...' : ''}`,
        ]
      : [];
  const lines = result.conjecture === 'dominance' ? dominanceLines(result) : integerLines(result);
  return [...lines, ...lacking, `${conjecture} at n = ${n} on ${graph}: ${verdict}`].join('\n');
}
