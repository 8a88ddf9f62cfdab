// Decides which fixes are tried together. All are, until a trial fails: then its suspects are held
// back in ever smaller batches, so that a bad fix is found and the good ones near it are still made.

import type { Proposal } from './proposals.js';
import type { History } from './tracking.js';

/** What is wrong with a trial, and the fixes that are likeliest to be its cause. */
export interface Failure {
  readonly reason: string;
  readonly suspects: readonly Proposal[];
}

/** Batches are tried in the order of their labels, so these come last. */
const REJECTED = '~';

export class Batches {
  private readonly labels = new Map<History | undefined, string>();

  next(open: readonly Proposal[]): Proposal[] {
    const [first] = open.map((proposal) => this.labelOf(proposal)).sort();
    return open.filter((proposal) => this.labelOf(proposal) === first);
  }

  /** Learns from a failed trial, and gives the fixes that are found to be bad, with their reasons. */
  narrow(made: readonly Proposal[], failures: readonly Failure[]): Map<Proposal, string> {
    const isOneRule = new Set(made.map(({ rule }) => rule)).size === 1;
    const rejected = new Map<Proposal, string>();
    const halves = new Map<Proposal, string>();
    for (const { reason, suspects } of failures) {
      suspects.forEach((suspect, index) => {
        if (!isOneRule) this.hold(suspect, suspect.rule);
        else if (suspects.length === 1) rejected.set(suspect, reason);
        else halves.set(suspect, index < suspects.length / 2 ? '0' : '1');
      });
    }
    for (const [suspect, half] of halves)
      this.hold(suspect, `${this.labelOf(suspect) || suspect.rule}/${half}`);
    // A later pass may remove the cause, so they are tried again when nothing else is left.
    for (const suspect of rejected.keys()) this.hold(suspect, REJECTED + suspect.rule);
    return rejected;
  }

  private labelOf({ histories }: Proposal): string {
    return this.labels.get(histories[0]) ?? '';
  }

  private hold({ histories }: Proposal, label: string): void {
    this.labels.set(histories[0], label);
  }
}
