import { plain } from './text.js';

/** Text for HTML or XML, in an element or an attribute. Characters that XML forbids are shown as escapes. */
function escapeMarkup(text: string): string {
  return text
    .split('\n')
    .map(plain)
    .join('\n')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** Markup that is safe as it stands. */
export class Markup {
  constructor(readonly source: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return content === undefined || content === false ? '' : escapeMarkup(String(content));
}

/** A template in which everything that is put in is escaped, unless it is Markup itself. */
export function markup(parts: TemplateStringsArray, ...contents: readonly Content[]): Markup {
  return new Markup(parts.reduce((source, part, i) => source + sourceOf(contents[i - 1]) + part));
}
