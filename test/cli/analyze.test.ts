import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { mallowsMixture } from '../../src/ballots/mallows.js';
import { writePreflib } from '../../src/ballots/write-preflib.js';
import { denseValues } from '../../src/engine/dense-values.js';
import { readBallotFile } from '../../src/node/read-ballots.js';
import { cli, MAIN, scratch } from '../support/cli.js';
import { distance } from '../support/numbers.js';
import { runs } from '../support/outside.js';

const PICNIC = 'docs/examples/picnic.soc';
const mixture = (n: number, ballots = 50) => writePreflib(mallowsMixture({ n, ballots, seed: 1 }));

test('the JSON has the promised fields, and honours a selection', () => {
  const result = cli(
    [
      'analyze',
      '-',
      '--json',
      '--shape',
      '[3,2]',
      '--shape',
      '3,1^2',
      '--top-shapes',
      '1',
      '--eigenvalues',
      '2',
      '--top',
      '7',
    ],
    { input: readFileSync(PICNIC) },
  ).json();
  expect(result).toMatchObject({
    format: 'permutahedron.analysis/1',
    n: 5,
    candidates: expect.arrayContaining(['Olives']),
    ballots: { read: 400, used: 400 },
  });
  expect(result.shapes.map(({ shape, spaces }) => [shape, spaces.length])).toEqual([
    [[5], 1],
    [[3, 2], 2],
    [[3, 1, 1], 2],
  ]);
  expect(result.shapes[1].energy).toBe(result.shapes[1].spaces[0].energy + result.shapes[1].spaces[1].energy);
  expect(result.top[0]).toMatchObject({
    shape: [5],
    eigenvalue: 0,
    k: 1,
    lifting: [[1, 2, 3, 4, 5]],
    value: expect.closeTo(400 / Math.sqrt(120), 10),
  });
  const sizes = result.top.map(({ value }) => Math.abs(value));
  expect([sizes.length, sizes]).toEqual([7, sizes.toSorted((a, b) => b - a)]);
});

test('with too many shapes it does the leading ones, and says so and what they hold', () => {
  const { stdout, status } = cli(['analyze', '-', '--exact'], {
    input: `Candidates: ${Array.from({ length: 30 }, (_, i) => `C${i}`).join(', ')}\n1: C7\n`,
  });
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(
      /too many shapes to do all, so this is the first \d+ shapes\. They hold 100\.00% of the energy/,
    ),
  ]);
  expect(stdout).toMatch(/\[29,1\] +1\.0932\d+e-31 +96\.67%.* 1\/9146650338351415815045120000000/);
});

test.each([
  [['-'], '# DATA TYPE: soc\n# NUMBER ALTERNATIVES: 3\n1: 1,2,3\n2: 1,x,3\n', /line 4/],
  [['no-such-file.soc'], '', /cannot read no-such-file.soc: no such file/],
  [[PICNIC, '--shape', '3,3'], '', /6 boxes, but n is 5/],
  [[PICNIC, '--shape', '2,3'], '', /longest row first/],
  [[PICNIC, '--top', '-1'], '', /whole number/],
  [[PICNIC, '--graph', '1-2,3-4,4-5'], '', /not connected/],
  [[PICNIC, '--coefficients', 'out.txt'], '', /must end in .csv or .npy/],
  [[PICNIC, '--report', 'no/such/folder/out.html'], '', /cannot write/],
  [[PICNIC, '--report', PICNIC], '', /it is the input/],
  [['-', '--engine', 'reference'], mixture(8), /stops at n = 7/],
  [
    ['-', '--top-shapes', '8'],
    mixture(30),
    /coefficients.*would fit: --top-shapes \d+, or --top-shapes \d+ --eigenvalues 2/,
  ],
  [['-', '--input-format', 'dense'], '1\n2\nNaN\n4\n5\n6\n', /line 3/],
])('analyze %j is refused in one line', (args, input, message) => {
  const { status, stdout, stderr } = cli(['analyze', ...args], { input });
  expect([status, stdout, stderr.trimEnd().split('\n').length]).toEqual([2, '', 1]);
  expect(stderr).toMatch(message);
});

test.each(['all.csv', 'all.npy'])(
  '%s synthesises back to the ballots, and its largest few to an approximation',
  async (name) => {
    const [path, out] = [join(scratch(), name), join(scratch(), 'back.txt')];
    expect(cli(['analyze', PICNIC, '--coefficients', path, '--graph', 'cycle']).status).toBe(0);
    const original = denseValues((await readBallotFile(PICNIC)).signal);
    const whole = cli(['synthesize', path, '--json', '--out', out]).json();
    expect([
      whole.coefficients,
      whole.error.relative < 1e-14,
      distance(whole.values, original) < 1e-12,
    ]).toEqual([{ stored: 247, used: 247 }, true, true]);
    expect(readFileSync(out, 'utf8').trim().split('\n').map(Number)).toEqual(whole.values);
    const few = cli(['synthesize', path, '--json', '--top', '12']).json();
    expect(few.coefficients.used).toBe(12);
    expect(few.error.relative).toBeCloseTo(
      Math.hypot(...original.map((x, i) => x - few.values[i])) / Math.hypot(...original),
      12,
    );

    const index = JSON.parse(readFileSync(`${path}.index.json`, 'utf8'));
    writeFileSync(`${path}.index.json`, JSON.stringify({ ...index, signal: null }));
    expect(cli(['synthesize', path, '--json', '--top', '12']).json().error).toEqual({
      method: 'energy',
      relative: expect.closeTo(few.error.relative, 10),
    });
    truncateSync(path, 1500);
    expect(cli(['synthesize', path])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/cut off|index lists 247/),
    });
  },
);

test.skipIf(!runs('python3', '-c', 'import numpy'))('NumPy reads the coefficients by their index', () => {
  const path = join(scratch(), 'all.npy');
  const { top } = cli(['analyze', PICNIC, '--coefficients', path, '--json']).json();
  const script = `import json, sys, numpy\ns = json.load(open(sys.argv[1] + '.index.json'))['shapes'][2]\nprint(numpy.load(sys.argv[1])[s['offset'] + s['liftings'].index([[3, 4, 5], [1, 2]])])`;
  expect(top[1]).toMatchObject({
    lifting: [
      [3, 4, 5],
      [1, 2],
    ],
    value: Number(spawnSync('python3', ['-c', script, path], { encoding: 'utf8' }).stdout),
  });
});

test.each(['1', '2'])(
  'Ctrl-C with %s threads exits with 130, leaves no draft, and spares the old file',
  async (threads) => {
    const folder = scratch();
    const [input, output] = [join(folder, 'in.soc'), join(folder, 'out.npy')];
    writeFileSync(input, mixture(11));
    writeFileSync(output, 'earlier');
    const child = spawn(
      process.execPath,
      [MAIN, 'analyze', input, '--coefficients', output, '--threads', threads],
      { stdio: 'ignore' },
    );
    const exited = once(child, 'exit');
    while (readdirSync(folder).length === 2 && child.exitCode === null) await delay(20);
    child.kill('SIGINT');
    expect((await exited)[0]).toBe(130);
    expect([readdirSync(folder), readFileSync(output, 'utf8')]).toEqual([['in.soc', 'out.npy'], 'earlier']);
  },
);

test('names stay text on the terminal', () => {
  const input = JSON.stringify({
    format: 'permutahedron.ballots/1',
    candidates: ['\u001b[2JA', 'B\u202e', 'C'],
    ballots: [{ ranking: [1, 2, 3], count: 90 }],
  });
  const { stdout, status } = cli(['analyze', '-'], { input });
  expect([
    status,
    stdout.includes('[2JA'),
    ['\u001b', '\u202e'].filter((character) => stdout.includes(character)),
  ]).toEqual([0, true, []]);
});
