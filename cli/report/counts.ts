import { groupBy } from '../../functions/model/tree.js';
import {
  SEVERITIES,
  type Counts,
  type ReportedApi,
  type ReportedFinding,
  type RuleRow,
} from './report.js';

export function countsOf(findings: readonly ReportedFinding[]): Counts {
  const bySeverity = { error: 0, warn: 0, info: 0, hint: 0 };
  for (const { rule } of findings) bySeverity[rule.severity] += 1;
  return {
    findings: findings.length,
    bySeverity,
    baselined: findings.filter(({ isBaselined }) => isBaselined).length,
    safeFixes: findings.filter(({ fix }) => fix === 'safe').length,
    unsafeFixes: findings.filter(({ fix }) => fix === 'unsafe').length,
  };
}

export function findingsOf(apis: readonly ReportedApi[]): ReportedFinding[] {
  return apis.flatMap(({ findings }) => findings);
}

export function ruleRowsOf(apis: readonly ReportedApi[]): RuleRow[] {
  const rulesOfApis = apis.map(({ findings }) => new Set(findings.map(({ rule }) => rule)));
  return [...groupBy(findingsOf(apis), ({ rule }) => rule)]
    .map(([rule, own]) => ({
      rule,
      counts: countsOf(own),
      apis: rulesOfApis.filter((rules) => rules.has(rule)).length,
    }))
    .sort(
      (a, b) =>
        SEVERITIES.indexOf(a.rule.severity) - SEVERITIES.indexOf(b.rule.severity) ||
        b.counts.findings - a.counts.findings ||
        a.rule.id.localeCompare(b.rule.id, 'en'),
    );
}

export function worstFirst({ counts: a }: ReportedApi, { counts: b }: ReportedApi): number {
  return SEVERITIES.map((name) => b.bySeverity[name] - a.bySeverity[name]).find(Boolean) ?? 0;
}
