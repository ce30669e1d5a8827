import type { ListedSpectrum } from '../analysis/spectra.js';
import { formatShape } from '../combinatorics/partitions.js';
import { alignedTable, formatNumber } from './text.js';

function polynomialText(coefficients: readonly string[]): string {
  const terms = coefficients.flatMap((coefficient, i) => {
    if (coefficient === '0') return [];
    const power = coefficients.length - 1 - i;
    const size = coefficient.replace('-', '');
    const factors = [
      ...(size === '1' && power > 0 ? [] : [size]),
      ...(power === 0 ? [] : [power === 1 ? 'x' : `x^${power}`]),
    ];
    return [`${i === 0 ? '' : coefficient.startsWith('-') ? '- ' : '+ '}${factors.join('*')}`];
  });
  return terms.join(' ');
}

export function spectrumText({ shape, dimension, eigenvalues, polynomial }: ListedSpectrum): string {
  const rows = eigenvalues.map(({ value, multiplicity, rational, closedForms }) => [
    ' ',
    typeof value === 'number' ? formatNumber(value, 12) : (rational ?? value),
    multiplicity > 1 ? `× ${multiplicity}` : '',
    closedForms?.map((form) => `= ${form}`).join(' ') ?? '',
  ]);
  const heading = `${formatShape(shape)}, dimension ${dimension}${polynomial ? `: ${polynomialText(polynomial)}` : ''}`;
  return `${heading}\n${alignedTable(rows).replace(/^ /gm, '')}`;
}
