import type { Finding } from '../check.js';
import type { Files } from './documents.js';
import { SEVERITIES, severityAt, type SpectralRule } from './enlisted.js';

type FindingsByRule = ReadonlyMap<SpectralRule, readonly Finding[]>;

const DEFAULT_MAX_PER_RULE = 1000;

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
function firstOf(findings: readonly Finding[], limit: number, wanted: number): readonly Finding[] {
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

/** Keeps each rule's most severe findings, so that the cap cannot change the exit status. */
export function capped(
  files: Files,
  findings: FindingsByRule,
  wanted = DEFAULT_MAX_PER_RULE,
): FindingsByRule {
  const limit = limitPerRule(
    [...findings.values()].map(({ length }) => length),
    wanted,
  );
  return new Map(
    [...findings].map(([rule, all]) => {
      const at = (severity: number): Finding[] =>
        all.filter(({ place }) => severityAt(files, rule, place) === severity);
      return [rule, firstOf(rule.overrides ? SEVERITIES.flatMap(at) : all, limit, wanted)];
    }),
  );
}
