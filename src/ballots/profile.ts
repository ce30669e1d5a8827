import type { Signal } from '../combinatorics/signals.js';

/** What became of every ballot in a file. Counts are sums of weights. */
export interface BallotAccount {
  /** used + every dropped count. */
  readonly read: number;
  /** complete + completed + spread. */
  readonly used: number;
  /** Ballots that ranked every candidate, with no tie. */
  readonly complete: number;
  /** Ballots that left out one candidate, who was put last. */
  readonly completed: number;
  /** Other partial ballots, and ties, spread evenly over the rankings that agree with them. */
  readonly spread: number;
  readonly dropped: readonly { readonly reason: string; readonly count: number }[];
}

/** An election, ready for analysis. */
export interface Profile {
  /** Names, as the file gives them. Candidate c is `candidates[c - 1]`. */
  readonly candidates: readonly string[];
  readonly signal: Signal;
  readonly ballots: BallotAccount;
  /** How the file was understood. */
  readonly source: {
    readonly format: string;
    readonly title?: string;
    /** One sentence for each choice made in reading: encoding, columns, write-ins and so on. */
    readonly notes: readonly string[];
    /** What the user should look into, such as totals that disagree with the file's header. */
    readonly warnings: readonly string[];
  };
}
