import type { Command } from 'commander';
import { join } from 'node:path';
import { makeFolder } from '../../node/files.js';
import { WholeFile, writeWhole } from '../../node/whole-file.js';
import type { Page } from '../../report/page/shell.js';

export interface PageFlags {
  readonly report?: string;
  readonly figures?: string;
}

export function addPageOptions(command: Command): Command {
  return command
    .option('--report <out.html>', 'write a self-contained page with figures')
    .option('--figures <dir>', "write the page's figures as SVG files");
}

type SavePage = (page: Page) => void;

/** Undefined when no page is wanted. The outputs are opened now, so that a bad path costs no waiting. */
export function openPage({ report, figures }: PageFlags): SavePage | undefined {
  if (report === undefined && figures === undefined) return undefined;
  const file = report === undefined ? undefined : new WholeFile(report);
  if (figures !== undefined) makeFolder(figures);
  return (page) => {
    if (figures !== undefined) {
      for (const { name, svg } of page.figures) writeWhole(join(figures, `${name}.svg`), svg);
    }
    file?.write(page.html);
    file?.commit();
  };
}
