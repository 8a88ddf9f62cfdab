// Decides which fixes are tried together. All are, until a trial fails: then its suspects are held
// back in ever smaller batches, so that a bad fix is found and the good ones near it are still made.

import type { Proposal } from './proposals.js';
import type { History } from './tracking.js';

/** What is wrong with a trial. */
export interface Failure {
  /** The same if it comes again. */
  readonly name: string;
  readonly reason: string;
  /** The fixes that edited nearest to it. */
  readonly nearest: readonly Proposal[];
}

export interface Judgement {
  /** The fixes that are taken for bad, with their reasons. */
  readonly rejected: ReadonlyMap<Proposal, string>;
  /** Those that were taken for bad before, and wrongly. */
  readonly cleared: readonly Proposal[];
}

/** Batches are tried in the order of their labels, so these come last. */
const REJECTED = '~';

export class Batches {
  private readonly labels = new Map<History, string>();
  /** For each failure, the fix that was rejected for being nearest to it. */
  private readonly blamed = new Map<string, Proposal>();
  /** The failures whose cause is not the nearest fix, and may be any. */
  private readonly remote = new Set<string>();

  next(open: readonly Proposal[]): Proposal[] {
    const [first] = open.map((proposal) => this.labelOf(proposal)).sort();
    return open.filter((proposal) => this.labelOf(proposal) === first);
  }

  /** After a trial that is kept, an address may mean another place. */
  advance(): void {
    this.blamed.clear();
  }

  /** Learns from a trial of these fixes that failed. */
  judge(made: readonly Proposal[], failures: readonly Failure[]): Judgement {
    const rejected = new Map<Proposal, string>();
    if (made.some(({ rule }) => rule !== made[0]?.rule)) {
      for (const { nearest } of failures)
        for (const suspect of nearest) this.hold(suspect, suspect.rule);
      return { rejected, cleared: [] };
    }

    const cleared = this.clear(made, failures);
    const halves = new Map<Proposal, number>();
    for (const { name, reason, nearest } of failures) {
      const suspects = this.remote.has(name) ? made : nearest;
      const [only] = suspects.length === 1 ? suspects : [];
      if (only) {
        rejected.set(only, reason);
        this.blamed.set(name, only);
      } else
        suspects.forEach((suspect, index) =>
          halves.set(suspect, Number(index >= suspects.length / 2)),
        );
    }
    for (const [suspect, half] of halves)
      this.hold(suspect, `${this.labelOf(suspect) || suspect.rule}/${half}`);
    // A later pass may remove the cause, so they are tried again when nothing else is left.
    for (const suspect of rejected.keys()) this.hold(suspect, REJECTED + suspect.rule);
    return { rejected, cleared };
  }

  /** Gives the fixes without which a failure has come again. */
  private clear(made: readonly Proposal[], failures: readonly Failure[]): Proposal[] {
    const tried = new Set(made.map(({ history }) => history));
    return failures.flatMap(({ name }) => {
      const blamed = this.blamed.get(name);
      if (!blamed || tried.has(blamed.history) || this.remote.has(name)) return [];
      this.remote.add(name);
      return blamed;
    });
  }

  private labelOf({ history }: Proposal): string {
    return this.labels.get(history) ?? '';
  }

  private hold({ history }: Proposal, label: string): void {
    this.labels.set(history, label);
  }
}
