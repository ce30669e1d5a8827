import type { Separator } from '../orders.js';

/** Columns that hold one ballot between them. */
export interface Contest {
  readonly title: string;
  /** A column for each place, a column for each candidate, or one column with the whole order. */
  readonly layout: 'rankings' | 'ranks' | 'order';
  readonly columns: readonly number[];
  /** The candidates, under `ranks`. */
  readonly names?: readonly string[];
  /** What stands between candidates, under `order`. */
  readonly separator?: Separator;
  /** Why these columns cannot be read without a flag. */
  readonly doubt?: string;
  /** The columns may not be ballots at all, and give way to any that surely are. */
  readonly isWeak?: boolean;
  readonly warnings?: readonly string[];
}

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}
