import type { Finding } from '../check.js';
import type { Files } from './documents.js';
import { SEVERITIES, severityAt, type SpectralRule } from './enlisted.js';

export const DEFAULT_MAX_PER_RULE = 1000;

/** The CLI overflows its stack at about 120,000 results, and other rulesets need room too. */
export const MAX_PER_RUN = 50_000;

/** As many of a rule's findings as could be shown, and one more. */
export interface Shortlist {
  readonly findings: readonly Finding[];
  readonly total: number;
}

/** The most severe come first, so that the cap cannot change the exit status. */
export function shortlistOf(
  files: Files,
  rule: SpectralRule,
  all: readonly Finding[],
  wanted: number,
): Shortlist {
  const at = (severity: number): Finding[] =>
    all.filter(({ place }) => severityAt(files, rule, place) === severity);
  const ranked = rule.overrides ? SEVERITIES.flatMap(at) : all;
  return { findings: ranked.slice(0, wanted + 1), total: ranked.length };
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

/**
 * The first findings, then one that counts the rest. That one stands where the next finding would,
 * so Spectral gives it the same severity.
 */
export function capped(
  { findings, total }: Shortlist,
  limit: number,
  wanted: number,
): readonly Finding[] {
  const next = findings[limit];
  if (!next) return findings;
  const left = total - limit;
  const count =
    left === 1 ? '1 more finding of this rule is' : `${left} more findings of this rule are`;
  const remedy =
    limit < wanted
      ? 'switch other rules off, as Spectral cannot print more in one run'
      : 'raise the setting maxFindingsPerRule';
  return [
    ...findings.slice(0, limit),
    { ...next, message: `${count} not shown, the first of them here. To see more, ${remedy}.` },
  ];
}
