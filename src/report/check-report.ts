import type { CheckReport, OpResult } from '../conformance/check/run.js';
import { claimTable, countLine, failureLines, sizesText, STATUS_TEXT } from './claims-text.js';
import { markup, type Markup } from './markup.js';
import { alignedTable, plain } from './text.js';

type Report = CheckReport & { readonly stderr?: string; readonly replay?: string };

const MOST_CLAIM_FAILURES = 3;

function opFailure({ op, failure }: OpResult): string[] {
  return failure
    ? [`${op} first fails on ${failure.id}`, `  request: ${failure.request}`, `  ${failure.message}`].map(
        plain,
      )
    : [];
}

function diagnosisLines({ diagnoses, fixtures }: Report): string[] {
  const unexplained = fixtures.filter(
    ({ op, status }) => status === 'failed' && !diagnoses.some(({ ops }) => ops.includes(op)),
  );
  const areAlike = diagnoses.some((a) => diagnoses.some((b) => a !== b && String(a.ops) === String(b.ops)));
  return [
    ...diagnoses.map(({ id, text, ops }) => `Diagnosis (${id}; explains ${ops.join(', ')}): ${text}`),
    ...(areAlike ? ['Where two are named for the same operations, they give the same answers there.'] : []),
    ...(unexplained.length > 0
      ? [`No known mistake explains all the answers to ${unexplained.map(({ op }) => op).join(', ')}.`]
      : []),
  ];
}

function conclusion({ status, fault, fixtures, claims }: Report): string {
  if (status === 'skipped') return 'Nothing was checked, and that is not a pass.';
  if (status === 'failed') {
    return fault === undefined ? 'FAILED' : 'FAILED: the run broke off, and the rest was not checked.';
  }
  const ops = fixtures
    .filter((result) => result.status === 'passed')
    .map(({ op, sizes }) => `${op} (n = ${sizesText(sizes)})`);
  return `Passed on what it offers${ops.length > 0 ? `: ${ops.join(', ')}` : ''}.${claims.length === 0 ? ' The claims were not run.' : ''}`;
}

export function checkText(report: Report, options: { byCheck: boolean }): string {
  const { implementation, tolerance, strict, fixtures, claims, fault, stderr, replay } = report;
  const rows = fixtures.map(({ op, status, passed, failed, skipped, sizes, worstError, skipReasons }) => [
    op,
    STATUS_TEXT[status],
    ...[passed, failed, skipped].map(String),
    sizesText(sizes),
    worstError?.toExponential(1) ?? '',
    skipReasons.join('; '),
  ]);
  const failedClaims = claims.filter(({ status }) => status === 'failed');
  const blocks: (readonly string[])[] = [
    implementation
      ? [
          plain(
            `${implementation.name}: ${implementation.precision}, tolerance ${tolerance}${strict ? ', strict' : ''}`,
          ),
        ]
      : [],
    rows.length > 0
      ? [
          alignedTable(
            [
              ['fixtures', 'status', 'passed', 'failed', 'skipped', 'n', 'worst error', 'skipped because'],
              ...rows,
            ],
            'llrrrrrl',
          ),
        ]
      : [],
    claims.length > 0
      ? [claimTable(claims, options), `Claims: ${countLine(claims.map(({ status }) => status))}`]
      : [],
    fixtures.flatMap(opFailure),
    [
      ...failedClaims
        .slice(0, options.byCheck ? undefined : MOST_CLAIM_FAILURES)
        .flatMap((claim) => failureLines(claim).slice(0, options.byCheck ? undefined : 3)),
      ...(replay ? [plain(`replay: ${replay}`)] : []),
    ],
    fault === undefined ? [] : [plain(fault)],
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

interface TestCase {
  readonly group: string;
  readonly name: string;
  readonly outcome?: readonly ['failure' | 'error' | 'skipped', string];
}

/** JUnit XML. A run that broke off or checked nothing has an error, so that no CI system shows it green. */
export function checkJunit(report: Report): string {
  const { implementation, fixtures, claims, fault, status, stderr } = report;
  const cases: TestCase[] = [
    ...fixtures.map((result): TestCase => ({
      group: 'fixtures',
      name: result.op,
      outcome: result.failure
        ? ['failure', [...opFailure(result), ...diagnosisLines(report)].join('\n')]
        : result.status === 'skipped'
          ? ['skipped', result.skipReasons.join('; ')]
          : undefined,
    })),
    ...claims.map((claim): TestCase => ({
      group: 'claims',
      name: claim.id,
      outcome:
        claim.status === 'failed'
          ? ['failure', failureLines(claim).join('\n')]
          : claim.status === 'skipped'
            ? ['skipped', 'not offered']
            : undefined,
    })),
    ...(fault !== undefined || status === 'skipped'
      ? [{ group: 'run', name: 'protocol', outcome: ['error', fault ?? conclusion(report)] } as const]
      : []),
  ];
  const count = (kind: string): number => cases.filter(({ outcome }) => outcome?.[0] === kind).length;
  const element = ({ group, name, outcome }: TestCase): Markup =>
    markup`    <testcase classname="${group}" name="${name}">${outcome && markup`<${outcome[0]} message="${outcome[1].split('\n')[0]}">${outcome[1]}</${outcome[0]}>`}</testcase>\n`;
  const totals = markup`tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites ${totals}>
  <testsuite name="${implementation?.name ?? 'permutahedron check'}" ${totals}>
${cases.map(element)}    <system-err>${stderr}</system-err>
  </testsuite>
</testsuites>
`.source;
}
