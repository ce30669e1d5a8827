import { spawnSync } from 'node:child_process';
import { chromium } from 'playwright-core';

/** CHROMIUM names the browser; otherwise it is looked for on the PATH. */
const executablePath =
  process.env.CHROMIUM ||
  spawnSync('sh', ['-c', 'command -v chromium || command -v chromium-browser'], {
    encoding: 'utf8',
  }).stdout?.trim();

export const hasChromium = Boolean(executablePath);
export const launch = () =>
  chromium.launch({
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  });
