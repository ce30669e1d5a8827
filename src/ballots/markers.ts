// What a cell can say other than a name. Every function takes folded text.

const NO_CHOICE =
  /^(|[-.?]|-{2,3}|-99|#?n\/a|<na>|\(blank\)|skipped|under[- _]?vote[sd]?|spoil(ed|t)|invalid|informal|exhausted|unranked|not ranked|no (choice|selection|vote|answer|response|preference))$/;
/** These usually mean no choice, but North America, Skip and Nan stand for election too. */
const PERHAPS_NO_CHOICE = /^(na|nan|none|null|skip|blank|empty)$/;

export function isNoChoice(key: string): boolean {
  return NO_CHOICE.test(key.replace(/(?<=\w)\.$/, '')) || PERHAPS_NO_CHOICE.test(key);
}

export function couldBeName(key: string): boolean {
  return PERHAPS_NO_CHOICE.test(key);
}

export function isOvervote(key: string): boolean {
  return /^over[- _]?vote[sd]?\.?$/.test(key);
}

export function isWriteIn(key: string): boolean {
  return /^(uwi|((undeclared|unresolved|uncertified|unqualified) )?write[- _]?ins?( ?#?\d+)?)\.?$/.test(key);
}

/** The whole number that a cell holds, also as a spreadsheet or data frame writes it: 2.0, 2,0 or 2.0e+00. */
export function wholeNumberIn(key: string): number | undefined {
  const scientific = /^\d([.,]\d+)?e\+0\d$/.test(key) ? Number(key.replace(',', '.')) : NaN;
  if (Number.isInteger(scientific)) return scientific;
  return /^\+?\d{1,15}([.,]0{1,2}|[.,]0{4,})?$/.test(key) ? parseInt(key, 10) : undefined;
}
