/** One CSV cell. Text that a spreadsheet would run as a formula gets a leading apostrophe; numbers do not. */
export function csvCell(value: string | number | bigint): string {
  if (typeof value !== 'string') return String(value);
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) && !/^-\d+([./]\d+)?$/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvRow(cells: readonly (string | number | bigint)[]): string {
  return `${cells.map(csvCell).join(',')}\n`;
}
