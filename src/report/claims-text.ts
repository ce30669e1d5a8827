import type { CheckResult, ClaimResult, Status } from '../../properties/support/run.js';
import type { Verification } from '../../properties/support/verify.js';
import { alignedTable, plain } from './text.js';

export const STATUS_TEXT: Readonly<Record<Status, string>> = {
  passed: 'passed',
  failed: 'FAILED',
  skipped: 'skipped',
};

function spanText(spans: readonly CheckResult['walked'][]): string {
  const ends = spans.flatMap((span) => span ?? []);
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  return ends.length === 0 ? '-' : from === to ? `${from}` : `${from}-${to}`;
}

function row(name: string, status: Status, checks: readonly CheckResult[], tolerance: number): string[] {
  const ran = checks.filter(({ cases }) => cases > 0);
  // A misprint is one example, which should not stretch the range of its claim.
  const ranged = ran.length > 1 ? ran.filter((check) => !check.name.startsWith('misprint')) : ran;
  const errors = ran.flatMap(({ worstError }) => worstError ?? []);
  return [
    name,
    STATUS_TEXT[status],
    [...new Set(ran.map(({ kind }) => kind))].sort().join(' + '),
    spanText(ranged.map(({ walked }) => walked)),
    spanText(ranged.map(({ sampled }) => sampled)),
    String(ran.reduce((sum, { cases }) => sum + cases, 0)),
    errors.length > 0 ? `${Math.max(...errors).toExponential(1)} / ${tolerance.toExponential(0)}` : '',
  ];
}

/** A row for each claim, and with `byCheck` one more for each of its checks. */
export function claimTable(claims: readonly ClaimResult[], { byCheck }: { byCheck: boolean }): string {
  const rows = claims.flatMap(({ id, status, checks, tolerance }) => [
    row(id, status, checks, tolerance),
    ...(byCheck ? checks.map((check) => row(`  ${check.name}`, check.status, [check], tolerance)) : []),
  ]);
  return alignedTable(
    [['claim', 'status', 'how', 'n walked', 'n sampled', 'cases', 'worst error / tolerance'], ...rows],
    'lllrrrl',
  );
}

export function failureLines({ id, checks }: ClaimResult): string[] {
  return checks.flatMap(({ name, failure }) =>
    failure
      ? [
          `${id} fails at n = ${failure.n}: ${name}`,
          `  case: ${JSON.stringify(failure.case)}`,
          `  ${failure.message}`,
        ].map(plain)
      : [],
  );
}

export function countLine(statuses: readonly Status[]): string {
  return (['passed', 'failed', 'skipped'] as const)
    .map((status) => `${statuses.filter((other) => other === status).length} ${status}`)
    .join(', ');
}

export function verificationText(
  { engine, maxN, seed, claims }: Verification,
  options: { byCheck: boolean },
): string {
  const failures = claims.flatMap((claim) =>
    claim.replay === undefined ? [] : ['', ...failureLines(claim), `  replay: ${claim.replay}`],
  );
  const reasons = new Set(
    claims.flatMap(({ checks }) =>
      checks.flatMap(({ skippedCases, skipReason = '' }) =>
        skippedCases > 0 && skipReason.startsWith('the engine') ? [skipReason] : [],
      ),
    ),
  );
  return [
    `The paper's claims on the ${engine} engine, through n = ${maxN}, with seed ${seed}`,
    '',
    claimTable(claims, options),
    ...failures,
    '',
    'Walked: every case of a finite range. Sampled: random cases, which prove nothing. --verbose lists each check.',
    ...[...reasons].map((reason) => `Cases were skipped where ${reason}.`),
    countLine(claims.map(({ status }) => status)),
  ].join('\n');
}
