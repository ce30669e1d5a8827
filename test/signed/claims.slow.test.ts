// Every check of every claim passes, and can fail. Each saboteur breaks the subject in one small way.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SIGNED_CLAIMS } from '../../properties/signed/index.js';
import { runCheck } from '../../properties/support/run.js';
import { ownSubject } from '../../properties/support/subject.js';
import { verify } from '../../src/entries/conformance.js';
import { fastEngine } from '../../src/entries/index.js';
import { altered } from '../support/altered.js';
import { cli, ROOT } from '../support/cli.js';

const engine = fastEngine({ group: 'signed' });
const sound = ownSubject(engine);
const own = sound.own!;

const nudged = (values) => values.map((x, i) => (i === 0 ? x + 1e-8 : x));
const withEngine = (changes) => ({ ...sound, engine: altered(engine, changes) });
const withOwn = (changes) => ({ ...sound, own: altered(own, changes) });

const SABOTEURS = [
  withEngine({
    spectrum: (spaces) => spaces.map((space) => ({ ...space, eigenvalue: space.eigenvalue + 1e-9 })),
    eigenvectors: ({ spaces, vectors }) => ({ spaces, vectors: vectors.map(nudged) }),
    atom: nudged,
    synthesize: nudged,
    analyze: (blocks) => blocks.map((block) => ({ ...block, values: nudged(block.values) })),
  }),
  withOwn({
    signedCharacterTable: (table) => ({
      ...table,
      values: table.values.with(
        1,
        table.values[1].map((chi) => chi * chi),
      ),
    }),
    signedEnergiesByRoute: ([first, second]) => [first, second.toReversed()],
    signedGramEntry: (entry) => entry.abs(),
    signedPolytabloid: (vector) => vector.map((entry) => entry * entry),
    exactSpectrum: (_, [alpha, beta], options) => own.exactSpectrum([beta, alpha], options),
    decide: (_, name, options) => own.decide(name, { ...options, generators: 'burnt-pancake' }),
  }),
];

describe.each(SIGNED_CLAIMS)('$id', ({ checks, statement }) => {
  test('is in the manual', () => {
    expect(readFileSync(join(ROOT, 'docs/signed.md'), 'utf8')).toContain(statement);
  });

  test.each(checks)('can fail: $name', async (check) => {
    const subject = SABOTEURS[check.kind === 'numeric' ? 0 : 1];
    const { failure } = await runCheck(check, subject, { maxN: 4, seed: 1, runs: 6 });
    // An assertion must be what failed, not a crash on the altered value.
    expect(failure?.message).toMatch(/^not so: |: got /);
  });
});

test('an engine that orients its eigenvectors the other way fails, with a line that replays it', async () => {
  const flipped = altered(engine, {
    eigenvectors: ({ spaces, vectors }) => ({ spaces, vectors: vectors.map((v) => v.map((x) => -x)) }),
  });
  const { status, claims } = await verify(flipped, { claims: ['basis-rule'], maxN: 2 });
  expect([status, claims[0].replay]).toEqual([
    'failed',
    expect.stringContaining('verify --group signed --claim basis-rule'),
  ]);
});

test('verify --group signed passes, and holds n = 4 to the Cayley graph', () => {
  const { status, json } = cli(['verify', '--group', 'signed', '--max-n', '5', '--runs', '6', '--json']);
  const { group, claims } = json();
  expect([status, group, claims.length]).toEqual([0, 'signed', SIGNED_CLAIMS.length + 2]);
  for (const { walked } of claims.find(({ id }) => id === 'cayley-spectrum').checks.slice(0, 2))
    expect(walked).toContain(4);
});
