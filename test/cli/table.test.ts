import { expect, test } from 'vitest';
import { csvRow } from '../../src/report/csv.js';
import { latexText } from '../../src/report/latex.js';
import { cli } from '../support/cli.js';

const table = (...args: string[]) => cli(['table', ...args]);

test('a table comes as JSON, CSV and LaTeX', () => {
  const shapes = [[3], [2, 1], [1, 1, 1]];
  expect(table('characters', '--n', '3', '--json').json()).toMatchObject({
    format: 'permutahedron.table/1',
    rows: shapes,
    columns: shapes,
    values: [
      ['1', '1', '1'],
      ['-1', '0', '2'],
      ['1', '-1', '1'],
    ],
  });
  expect(table('kostka', '--n', '3', '--format', 'csv').stdout.split('\n')[2]).toBe('"[2,1]",0,1,2');
  expect(table('gram', '--shape', '2,1', '--format', 'latex').stdout).toContain(
    '\\{12\\textbar{}3\\} & $\\frac{2}{3}$ & $-\\frac{1}{3}$ & $-\\frac{1}{3}$ \\\\',
  );
});

test('each table of a shape has the values worked by hand for [2,1]', () => {
  const of = (name: string, ...more: string[]) => table(name, '--shape', '2,1', '--json', ...more).json();
  expect(of('polytabloids').values).toEqual([
    ['0', '1', '-1'],
    ['1', '0', '-1'],
  ]);
  expect(of('schreier').values).toEqual([
    [1, 2],
    [3, 1],
    [2, 3],
  ]);
  expect(of('seminormal').matrices).toEqual([
    [
      ['-1', '0'],
      ['0', '1'],
    ],
    [
      ['1/2', '1/2'],
      ['3/2', '-1/2'],
    ],
  ]);
  expect(of('projector').values).toEqual([['-1/3'], ['0'], ['2/3']]);
  expect(of('tableaux', '--content', '1,2').tableaux).toEqual([[[1, 2], [2]]]);
  expect(table('atoms', '--n', '10').stdout).toContain('Reduced frame: 44711456 atoms, redundancy 12.321.');
});

test.each([
  [['characters'], /needs --n/],
  [['characters', '--n', '90'], /limit is n = 28/],
  [['gram', '--shape', '4,3,2,1'], /12600 rows; the limit is 2000/],
  [['schreier', '--shape', '1^12'], /up to 5000000 fit/],
  [['nonesuch', '--n', '3'], /Allowed choices/],
])('table %j is refused', (args, message) =>
  expect(table(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) }),
);

test('text stays text in CSV and LaTeX', () => {
  expect(csvRow(['=1+1', '@x', '-2+3', 'a"b,c', '-1/2', -3])).toBe(`'=1+1,'@x,'-2+3,"a""b,c",-1/2,-3\n`);
  expect(latexText('\\input{x} 5% $a_b$')).toBe('\\textbackslash{}input\\{x\\} 5\\% \\$a\\_b\\$');
});

test.each([
  'verify',
  'analyze',
  'synthesize',
  'table',
  'spectrum',
  'conjecture',
  'certificate',
  'certificate verify',
  'golden',
  'golden generate',
  'golden verify',
  'check',
])('%s --help shows an example', (command) => {
  expect(cli([...command.split(' '), '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`  permutahedron ${command}`),
  });
});
