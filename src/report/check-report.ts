import { range } from '../combinatorics/integers.js';
import { STANDARD_CONVENTIONS, type Conventions } from '../conformance/check/protocol.js';
import type { CheckReport } from '../conformance/check/run.js';
import type { OpResult } from '../conformance/check/tally.js';
import { claimTable, countLine, failureLines, sizesText, STATUS_TEXT } from './claims-text.js';
import { alignedTable, plain } from './text.js';

export type Report = CheckReport & { readonly stderr?: string; readonly replay?: string };

const MOST_CLAIM_FAILURES = 3;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function opFailure({ op, failure, passed }: OpResult): string[] {
  if (failure === undefined) return [];
  return [
    `${op}: the smallest failing case found is at n = ${failure.n}, on ${failure.id}`,
    `  request: ${failure.request}`,
    ...(failure.signal === undefined ? [] : [`  signal: ${failure.signal}`]),
    `  ${failure.message}`,
    ...(passed > 0
      ? [
          '  If your program keeps a cache or a buffer, this may need the earlier requests, and so a whole run, to reproduce.',
        ]
      : []),
  ].map(plain);
}

export function stopLine({ op, stopped, unreached }: OpResult): string[] {
  if (stopped === undefined) return [];
  const advice = stopped.isSudden
    ? 'The replies before were quick, so it may have hung. If it is only slow there, lower its maxN or skip such cases.'
    : 'Raise --budget and --timeout to go further.';
  return [
    plain(
      `The climb of ${op} left out ${counted(unreached, 'case')}, from n = ${stopped.n}: ${stopped.reason}. ${advice}`,
    ),
  ];
}

export function diagnosisLines({ diagnoses, fixtures, fault }: Report): string[] {
  if (diagnoses.length === 0) {
    const hasWrongAnswers = fault === undefined && fixtures.some(({ status }) => status === 'failed');
    return hasWrongAnswers ? ['No known mistake explains all the failures.'] : [];
  }
  const areAlike = diagnoses.some((a) => diagnoses.some((b) => a !== b && String(a.ops) === String(b.ops)));
  return [
    ...diagnoses.map(({ id, text, ops }) => `Diagnosis (${id}; explains ${ops.join(', ')}): ${text}`),
    ...(areAlike ? ['Where two are named for the same operations, they give the same answers there.'] : []),
  ];
}

/** Past n = 20 a sample may take only every fifth n, and that reads as one range. */
function spanText(sizes: readonly number[]): string {
  const isThinned = (i: number): boolean => sizes[i] >= 20 && sizes[i + 1] - sizes[i] <= 5;
  return sizesText(sizes.flatMap((n, i) => (isThinned(i) ? range(n, sizes[i + 1] - 1) : n)));
}

/** Such as `kostka (n = 1-12, in part 13-40)`. */
function reachText({ op, sizes, wholeThrough }: OpResult): string {
  const [whole, part] = [sizes.filter((n) => n <= wholeThrough), sizes.filter((n) => n > wholeThrough)];
  const ranges = [
    ...(whole.length > 0 ? [`n = ${sizesText(whole)}`] : []),
    ...(part.length > 0 ? [`in part ${whole.length > 0 ? '' : 'n = '}${spanText(part)}`] : []),
  ];
  return `${op} (${ranges.join(', ')})`;
}

function skipsText({ skips, fixtures, claims, implementation }: Report): string {
  const offered = implementation?.ops ?? [];
  const idle = fixtures.filter(({ op, status }) => status === 'skipped' && offered.includes(op));
  const absent = fixtures.filter(({ op }) => !offered.includes(op)).length;
  const parts = [
    `${counted(skips.declined, 'case')} by the program`,
    `${skips.unreached} for lack of time or memory`,
    ...(absent > 0 ? [`${counted(absent, 'operation')} not offered`] : []),
    ...(claims.length > 0
      ? [counted(claims.filter(({ status }) => status === 'skipped').length, 'claim')]
      : []),
  ];
  return [
    `Skipped: ${parts.join(', ')}.`,
    ...(idle.length > 0 ? [`Offered but not passed: ${idle.map(({ op }) => op).join(', ')}.`] : []),
    ...(claims.length === 0 ? ['The claims were not run.'] : []),
  ].join(' ');
}

function verdictText({ status, fixtures, claims, skips, implementation }: Report): string {
  const reaches = fixtures.filter((result) => result.status === 'passed').map(reachText);
  if (status === 'passed') {
    const passed = claims.filter((claim) => claim.status === 'passed').map(({ id }) => id);
    return fixtures.length > 0
      ? `Passed on what it offers${implementation?.group === 'signed' ? ' for signed permutations' : ''}: ${reaches.join(', ')}.`
      : `Passed only these claims: ${passed.join(', ')}.`;
  }
  if (status === 'skipped') {
    if (fixtures.some(({ stopped }) => stopped?.isSudden)) {
      return 'Undecided: it may have hung, and that is not a pass.';
    }
    const hasCases = [...fixtures.map(({ passed }) => passed), ...claims.map(({ cases }) => cases)].some(
      Boolean,
    );
    return `${hasCases ? 'Only trivial cases were' : 'Nothing was'} checked, and that is not a pass.`;
  }
  const failures = [
    ...fixtures.flatMap(({ op, failure }) => (failure ? `${op} at n = ${failure.n}` : [])),
    ...claims.flatMap((claim) => (claim.status === 'failed' ? claim.id : [])),
    ...(skips.areFailures ? ['skips count as failures'] : []),
  ];
  return `FAILED: ${failures.join(', ')}.${reaches.length > 0 ? ` No fault in ${reaches.join(', ')}.` : ''}`;
}

/** The verdict, how far it reaches and what was skipped, on one line. */
export function conclusion(report: Report): string {
  if (report.fault !== undefined) return 'FAILED: the run broke off, and the rest was not checked.';
  return `${verdictText(report)} ${skipsText(report)}`;
}

function conventionsText(conventions: Conventions): string {
  return Object.entries(conventions)
    .filter(([name, value]) => value !== STANDARD_CONVENTIONS[name as keyof Conventions])
    .map(([name, value]) => `, ${name} ${value}`)
    .join('');
}

export function checkText(report: Report, options: { byCheck: boolean }): string {
  const { implementation, tolerance, strict, fixtures, claims, fault, stderr, replay } = report;
  const offered = fixtures.filter(({ op }) => implementation?.ops.includes(op));
  const absent = fixtures.filter((result) => !offered.includes(result)).map(({ op }) => op);
  const shownClaims = options.byCheck ? claims : claims.filter(({ status }) => status !== 'skipped');
  const rows = offered.map(({ op, status, passed, failed, skipped, sizes, worstError, skipReasons }) => [
    op,
    STATUS_TEXT[status],
    ...[passed, failed, skipped].map(String),
    spanText(sizes),
    worstError?.toExponential(1) ?? '',
    skipReasons.join('; '),
  ]);
  const failedClaims = claims.filter(({ status }) => status === 'failed');
  const blocks: (readonly string[])[] = [
    implementation
      ? [
          plain(
            `${implementation.name}: ${implementation.group === 'signed' ? 'signed permutations, ' : ''}${implementation.precision}, tolerance ${tolerance}${strict ? ', strict' : ''}, seed ${report.seed}${conventionsText(implementation.conventions)}`,
          ),
        ]
      : [],
    rows.length > 0
      ? [
          alignedTable(
            [
              ['operation', 'status', 'passed', 'failed', 'skipped', 'n', 'worst error', 'skipped because'],
              ...rows,
            ],
            'llrrrrrl',
          ),
        ]
      : [],
    [...(absent.length > 0 ? [`Not offered: ${absent.join(', ')}.`] : []), ...fixtures.flatMap(stopLine)],
    [
      ...(shownClaims.length > 0 ? [claimTable(shownClaims, options)] : []),
      ...(claims.length > 0 ? [`Claims: ${countLine(claims.map(({ status }) => status))}`] : []),
    ],
    fixtures.flatMap(opFailure),
    [
      ...failedClaims
        .slice(0, options.byCheck ? undefined : MOST_CLAIM_FAILURES)
        .flatMap((claim) => failureLines(claim).slice(0, options.byCheck ? undefined : 3)),
      ...(replay ? [plain(`replay: ${replay}`)] : []),
    ],
    fault === undefined || fixtures.some(({ failure }) => failure?.message === fault) ? [] : [plain(fault)],
    stderr === undefined
      ? []
      : [
          'The end of its standard error:',
          ...stderr
            .trimEnd()
            .split(/\r?\n/)
            .slice(-15)
            .map((line) => `  ${plain(line)}`),
        ],
    diagnosisLines(report),
    [conclusion(report)],
  ];
  return blocks
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
    .join('\n\n');
}
