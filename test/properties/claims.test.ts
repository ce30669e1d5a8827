import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLAIMS, GUARANTEES } from '../../properties/index.js';
import { verifyOwn } from '../../properties/support/own-verification.js';
import { runClaim } from '../../properties/support/run.js';
import { ownSubject } from '../../properties/support/subject.js';
import { verify } from '../../properties/support/verify.js';
import { InputError, LimitError } from '../../src/base/errors.js';
import { fastEngine } from '../../src/engine/fast/engine.js';
import { referenceEngine } from '../../src/engine/reference/engine.js';
import { verificationText } from '../../src/report/claims-text.js';
import { cli, ROOT } from '../support/cli.js';
import { seeded } from '../support/random.js';

const { seed, numRuns: runs } = seeded(4);

describe.each([fastEngine(), referenceEngine()])('on the $name engine', (engine) => {
  test.each(CLAIMS)('$id holds', async ({ id }) => {
    const result = await verify(engine, { claims: [id], seed, runs });
    expect(
      result.claims[0].checks.map(({ status }) => status),
      verificationText(result, { byCheck: true }),
    ).toEqual(result.claims[0].checks.map(() => 'passed'));
  });
});

test('there are 24 claims, each in the file of its id', () => {
  expect(CLAIMS.map(({ id }) => `${id}.ts`).sort()).toEqual(
    readdirSync(`${ROOT}/properties`)
      .filter((name) => name !== 'index.ts' && name.endsWith('.ts'))
      .sort(),
  );
  expect(CLAIMS).toHaveLength(24);
  expect(GUARANTEES.map(({ id }) => `${id}.ts`).sort()).toEqual(
    readdirSync(`${ROOT}/properties/guarantees`).sort(),
  );
});

test('the subspace solver runs under a claim', async () => {
  const [, , lowest] = (await verify(fastEngine(), { claims: ['hook-closed-form'], maxN: 21 })).claims[0]
    .checks;
  expect(lowest).toMatchObject({ status: 'passed', walked: expect.arrayContaining([21]) });
});

test('a failure gives the shrunk case and a command that replays it', async () => {
  const engine = fastEngine();
  const broken = {
    ...engine,
    synthesize: async (...args: Parameters<typeof engine.synthesize>) =>
      (await engine.synthesize(...args)).map((x, i) => (i === 7 ? 0 : x)),
  };
  const [first, again] = [
    await verify(broken, { claims: ['reconstruction'], seed: 5 }),
    await verify(broken, { claims: ['reconstruction'], seed: 5, maxN: 4 }),
  ];
  expect(first.claims[0].checks[0].failure).toMatchObject({
    n: 4,
    case: { graph: 'path', sample: { terms: [{ ranking: [2, 1, 4, 3], weight: 1 }] } },
  });
  expect(again.claims[0].checks[0].failure).toEqual(first.claims[0].checks[0].failure);
  expect(verificationText(first, { byCheck: false })).toContain(
    'replay: permutahedron verify --claim reconstruction --max-n 4 --seed 5 --runs 6 --engine fast',
  );
});

test('an abort is neither a pass nor a counterexample', async () => {
  const controller = new AbortController();
  const engine = fastEngine();
  const stopping = {
    ...engine,
    analyze: (...args: Parameters<typeof engine.analyze>) => (
      controller.abort(new Error('stop')),
      engine.analyze(...args)
    ),
  };
  await expect(
    runClaim(CLAIMS[0], ownSubject(stopping), { maxN: 4, seed, runs, signal: controller.signal }),
  ).rejects.toThrow('stop');
});

test('an engine that was never run does not pass', async () => {
  const claims = ['parseval-energy', 'young-rule'];
  for (const engine of [
    { name: 'empty', maxN: 0 },
    { name: 'fast', maxN: 0 },
    { name: 'bare', maxN: 9 },
  ]) {
    const result = await verify(engine, { claims, maxN: 3 });
    expect([result.status, result.claims[0].status]).toEqual(['skipped', 'skipped']);
    expect((await verify(engine, { claims: ['young-rule'], maxN: 3 })).status).toBe('skipped');
  }
});

test('an engine that knows only graphs is given only graphs', async () => {
  const own = fastEngine();
  const engine = {
    ...own,
    operators: undefined,
    eigenvectors: (shape, { graph } = {}) => own.eigenvectors(shape, { graph }),
  };
  const options = { claims: ['eigenvector-lift'], maxN: 4 };
  expect((await verify({ ...engine, name: 'mine' }, options)).status).toBe('passed');
  expect((await verify({ ...engine, operators: true }, options)).status).toBe('failed');
});

test('a crash is an internal error, and no counterexample', async () => {
  for (const error of [new TypeError('a slip'), new LimitError('no memory')]) {
    const engine = { ...fastEngine(), analyze: () => Promise.reject(error) };
    const thrown = await verify(engine, { claims: ['reconstruction'] }).catch((reason) => reason);
    expect(thrown).not.toBeInstanceOf(InputError);
    expect(thrown).toMatchObject({
      cause: error,
      message: expect.stringContaining('in the check "the round trip'),
    });
  }
});

test('a crash in one claim does not hide a counterexample to another', async () => {
  const engine = {
    ...fastEngine(),
    synthesize: () => Promise.reject(new TypeError('a slip')),
    project: async () => new Float64Array(),
  };
  const tasks = {
    name: 'claims',
    tasks: { verifySome: ({ claims }) => verify(engine, { claims, maxN: 3 }) },
  };
  const run = (...claims) => verifyOwn({ engine: 'fast', group: 'symmetric', threads: 1, claims }, tasks);
  await expect(run('reconstruction', 'equitable-quotient')).rejects.toThrow(
    /a slip.*counterexamples to equitable-quotient; see permutahedron verify/,
  );
  await expect(run('reconstruction', 'minimal-paths')).rejects.toThrow(/a slip(?!.*counterexamples)/);
});

test.each([
  [[fastEngine(), { maxn: 3 }], 'no option "maxn"'],
  [[fastEngine(), { claims: 'young-rule' }], 'must be an array'],
  [[fastEngine(), { claims: [undefined] }], 'no claim undefined'],
  [['fast'], 'takes an engine'],
])('bad arguments are refused: %#', (args, cause) => expect(verify(...args)).rejects.toThrow(cause));

test('the command gives the same report on any number of threads, and as the library', async () => {
  const claims = ['row-swap-sign', 'minimal-paths', 'refusals'];
  const flags = ['verify', '--max-n', '4', '--json', ...claims.flatMap((id) => ['--claim', id])];
  const [one, three] = ['1', '3'].map((threads) => cli([...flags, '--threads', threads]).json());
  expect(three).toEqual(one);
  expect(three).toMatchObject(JSON.parse(JSON.stringify(await verify(fastEngine(), { claims, maxN: 4 }))));
});

test('the command reports each claim, and does not exit with 0 when one was skipped', () => {
  const result = cli([
    'verify',
    '--max-n',
    '1',
    '--claim',
    'row-swap-sign',
    '--claim',
    'young-rule',
    '--json',
  ]);
  expect(result.status).toBe(3);
  expect(result.json().claims.find(({ id }) => id === 'row-swap-sign')).toMatchObject({
    status: 'skipped',
    cases: 0,
  });
  expect(cli(['verify', '--claim', 'young-rule', '--max-n', '3'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/young-rule +passed +exact +1-3/),
  });
  expect(cli(['verify', '--claim', 'path-closed-form', '--max-n', '1']).status).toBe(3);
  expect(cli(['verify', '--claim', 'hook-closed-form', '--max-n', '8']).stdout).toContain(' 1-7 (8) ');
  expect(cli(['verify', '--claim', 'nonesuch'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no claim "nonesuch"'),
  });
});
