const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '|': '\\textbar{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  // A bracket or a star right after \\ would be read as its argument.
  '[': '{[}',
  ']': '{]}',
  '*': '{*}',
};

/** Text that LaTeX prints as it is. */
export function latexText(text: string): string {
  return text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[\\^~|<>[\]*{}$&#_%]/g, (character) => ESCAPES[character] ?? `\\${character}`);
}

function latexCell(cell: string): string {
  const number = /^(-?)(\d+)(?:\/(\d+))?$/.exec(cell);
  if (number === null) return latexText(cell);
  const [, sign, top, bottom] = number;
  return bottom === undefined ? `$${sign}${top}$` : `$${sign}\\frac{${top}}{${bottom}}$`;
}

/** A tabular that needs no package. The first row and the first column are labels. */
export function latexTable([header, ...rows]: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `${cells.map(latexCell).join(' & ')} \\\\`;
  return [
    `\\begin{tabular}{l|${'r'.repeat(header.length - 1)}}`,
    line(header),
    '\\hline',
    ...rows.map(line),
    '\\end{tabular}',
  ].join('\n');
}
