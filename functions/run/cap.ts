import type { Finding } from '../check.js';

export const DEFAULT_MAX_PER_RULE = 1000;

/** The CLI overflows its stack at about 120,000 results, and other rulesets need room too. */
export const MAX_PER_RUN = 50_000;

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

/**
 * The first findings, then one that counts the rest. That one stands where the next finding would,
 * so Spectral gives it the same severity.
 */
export function capped(
  findings: readonly Finding[],
  limit: number,
  wanted: number,
): readonly Finding[] {
  const next = findings[limit];
  if (!next) return findings;
  const left = findings.length - limit;
  const count =
    left === 1 ? '1 more finding of this rule is' : `${left} more findings of this rule are`;
  const remedy =
    limit < wanted
      ? 'Spectral cannot print more in one run: switch other rules off to see them'
      : 'raise the setting maxFindingsPerRule to see them';
  return [
    ...findings.slice(0, limit),
    { ...next, message: `${count} not shown, the first of them here: ${remedy}.` },
  ];
}
