import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { mallowsMixture } from '../../src/ballots/mallows.js';
import { writePreflib } from '../../src/ballots/write-preflib.js';
import { hasChromium, launch } from '../support/browser.js';
import { cli, scratch } from '../support/cli.js';

const HOSTILE = [
  '</script><script>window.hit=1</script>',
  '<img src=x onerror="window.hit=1">',
  '"&amp;\'',
  ']]></svg><b>x',
];
const mixture = (n: number, names?: string[]) =>
  writePreflib(mallowsMixture({ n, ballots: 400, seed: 2 }), names);

function report(args: string[], input?: string) {
  const folder = scratch();
  const { status, stderr } = cli(
    [...args, '--report', join(folder, 'page.html'), '--figures', join(folder, 'svg')],
    { input },
  );
  expect([status! < 2, stderr]).toEqual([true, '']);
  return {
    url: pathToFileURL(join(folder, 'page.html')).href,
    html: readFileSync(join(folder, 'page.html'), 'utf8'),
    figures: join(folder, 'svg'),
  };
}

test.each([
  ['two candidates', [], '3: A > B\n1: B > A\n'],
  ['one ballot', [], '1: A > B > C\n'],
  ['values that are not counts', ['--input-format', 'dense'], '0.5\n-1\n0\n0\n2\n0\n'],
  [
    'ties on subsets',
    ['--unranked', 'unknown', '--graph', 'cycle'],
    '4: A = B > C\n2: D > E > B\n5: F > A\n',
  ],
  ['nothing but the count', ['--top-shapes', '1', '--top', '0'], mixture(4)],
])('a page is drawn for %s, with no undefined number', (_, flags, input) => {
  const { html } = report(['analyze', '-', ...flags], input);
  expect([html.includes('First-order marginals'), /NaN|undefined|Infinity/.exec(html)?.[0]]).toEqual([
    true,
    undefined,
  ]);
});

describe.skipIf(!hasChromium)('in Chromium', () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launch()));
  afterAll(() => browser.close());

  async function open(url: string, width = 360) {
    const page = await browser.newPage({ viewport: { width, height: 800 } });
    const events: string[] = [];
    page.on('request', (request) => request.url() === url || events.push(request.url()));
    page.on('pageerror', (error) => events.push(String(error)));
    page.on('console', (message) => events.push(message.text()));
    await page.goto(url);
    return { page, events };
  }

  test.each([
    [4, HOSTILE, []],
    [5, undefined, []],
    [10, undefined, ['--top-shapes', '12']],
    [30, undefined, ['--top-shapes', '5', '--eigenvalues', '2']],
  ])(
    'the page for n = %i loads nothing, fits a phone, keeps names as text, and its figures are sound SVG',
    async (n, names, flags) => {
      const { url, figures } = report(['analyze', '-', ...flags], mixture(n, names));
      const { page, events } = await open(url);
      expect(
        await page.evaluate(() => [
          document.documentElement.scrollWidth,
          'hit' in window,
          document.querySelectorAll('img, script').length,
        ]),
      ).toEqual([360, false, 1]);
      for (const name of names ?? [])
        expect(await page.locator('#how-the-ballots-were-read').textContent()).toContain(name);
      const files = readdirSync(figures);
      expect(files).toEqual(
        expect.arrayContaining([
          'energy-by-eigenvalue.svg',
          'popularity.svg',
          'biplot.svg',
          'first-order.svg',
          'pair-effects.svg',
          'coefficient-2-ballots.svg',
        ]),
      );
      expect(files.includes('signal.svg')).toBe(n <= 5);
      const sources = files.map((file) => readFileSync(join(figures, file), 'utf8'));
      expect(events).toEqual([]);
      expect(
        await page.evaluate(
          (all) =>
            all.filter((svg) =>
              new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('parsererror, script, b'),
            ).length,
          sources,
        ),
      ).toBe(0);
    },
  );

  test('a coefficient is chosen, and a figure saved, by keyboard alone', async () => {
    const { page } = await open(report(['analyze', 'docs/examples/picnic.soc']).url, 1000);
    const shown = () => page.locator('[id^=view-]:visible h3').allTextContents();
    expect(await shown()).toEqual([expect.stringContaining('Bread, Cheese')]);
    for (let presses = 0; presses < 40 && !(await page.locator('input:focus').count()); presses++)
      await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowDown');
    expect(await shown()).toEqual([expect.stringContaining('Olives')]);
    const [left, right] = await Promise.all(
      [0, 1].map((i) => page.locator('[id^=view-]:visible svg').nth(i).boundingBox()),
    );
    expect([left!.y, left!.x + left!.width <= right!.x]).toEqual([right!.y, true]);
    await page.keyboard.press('Tab');
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
    expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8').slice(0, 4)]).toEqual([
      'coefficient-3-eigenvector.svg',
      '<svg',
    ]);
  });

  test('the dominance order shows its bounds and marks the counterexamples', async () => {
    const { page, events } = await open(
      report(['conjecture', 'dominance', '--n', '6', '--graph', 'cycle']).url,
    );
    const labels = await page.locator('svg text').allTextContents();
    expect([
      labels.filter((label) => label === 'reversed').length,
      labels.includes('1.43844 to 1.43845'),
      events,
    ]).toEqual([2, true, []]);
  });
});
