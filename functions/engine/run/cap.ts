import type { Finding } from '../contract/finding.js';

export const DEFAULT_MAX_PER_RULE = 1000;

/** The CLI overflows its stack at about 120,000 results, and other rulesets need room too. */
export const MAX_PER_RUN = 50_000;

/** Counts a rule's findings, and keeps as many of each severity as could be shown, and one more. */
export class Shortlist {
  total = 0;
  private readonly bySeverity: Finding[][] = [];

  constructor(
    private readonly wanted: number,
    private readonly locked: boolean,
  ) {}

  add(finding: Finding, severity: number): void {
    const kept = (this.bySeverity[severity] ??= []);
    if (kept.length <= this.wanted) kept.push(finding);
    this.total += 1;
  }

  /**
   * The most severe findings, so that the cap cannot change the exit status, then one that counts
   * the rest. That one stands where the next would, so Spectral gives it the same severity.
   */
  upTo(limit: number): Finding[] {
    const ranked = this.bySeverity.flat();
    const next = ranked[limit];
    if (!next) return ranked;
    const left = this.total - limit;
    const remedy =
      limit < this.wanted
        ? 'switch other rules off, as Spectral cannot print more in one run'
        : 'raise the setting maxFindingsPerRule';
    const who = this.locked ? 'ask the owners of the ruleset to ' : '';
    return [
      ...ranked.slice(0, limit),
      {
        ...next,
        // The text starts with a word, as Spectral's table joins a number to the rule's own.
        advise: () =>
          `Not shown: ${left} more of this rule, one of them here. To see more, ${who}${remedy}.`,
      },
    ];
  }
}

/** The highest limit for each rule, up to the wanted one, that keeps the run within its own. */
export function limitPerRule(counts: readonly number[], wanted: number): number {
  let room = MAX_PER_RUN;
  const ascending = counts.map((count) => Math.min(count, wanted)).sort((a, b) => a - b);
  for (const [index, count] of ascending.entries()) {
    const share = Math.floor(room / (ascending.length - index));
    if (count > share) return share;
    room -= count;
  }
  return wanted;
}
