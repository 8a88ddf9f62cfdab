// The words and tables that the formats share. Each format escapes them in its own way.

import { series } from '../../functions/engine/contract/message.js';
import type { Severity } from '../../functions/engine/rule.js';
import { SEVERITIES, type Counts, type LeftOut, type Report, type RuleRow } from './report.js';

export function figure(count: number): string {
  return count.toLocaleString('en');
}

export function amount(count: number, noun: string): string {
  return `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export const SEVERITY_NOUNS: Readonly<Record<Severity, string>> = {
  error: 'error',
  warn: 'warning',
  info: 'info',
  hint: 'hint',
};

export function headline({ apis, unread, counts }: Report): string {
  const [only] = apis;
  const where = only && apis.length === 1 ? only.file : amount(apis.length, 'API');
  const parts = SEVERITIES.filter((name) => counts.bySeverity[name] > 0).map((name) =>
    amount(counts.bySeverity[name], SEVERITY_NOUNS[name]),
  );
  const found =
    counts.findings === 0
      ? `No findings in ${where}.`
      : `${amount(counts.findings, 'finding')} in ${where}: ${series(parts)}.`;
  return unread.length === 0
    ? found
    : `${found} ${amount(unread.length, 'more API')} could not be read.`;
}

export function notesOn({ apis, rules, counts }: Report): string[] {
  const foreign = rules.filter(({ rule }) => !rule.explanation);
  const missing = new Set(
    apis.flatMap(({ baseline }) => (baseline?.isMissing ? baseline.file : [])),
  );
  const unfixable = apis.filter((api) => !api.isFixable).map(({ file }) => file);
  return [
    counts.safeFixes + counts.unsafeFixes > 0 &&
      'The counts of fixes are estimates: fix skips one that collides or brings an error, and one fix may remove several findings. "fix --diff" prints the exact counts.',
    foreign.length > 0 &&
      'A rule marked * is not from this package, so fix and baseline leave its findings alone.',
    unfixable.length > 0 &&
      `No fixes are counted for ${series(unfixable)}: fix edits only UTF-8 files inside the current folder, and none in node_modules.`,
    ...[...missing].map(
      (file) => `The baseline ${file} does not exist, which "spectral lint" reports as an error.`,
    ),
  ].filter((note) => note !== false);
}

export interface Omission {
  readonly heading: string;
  readonly files: readonly LeftOut[];
}

export function omissionsOf({ unread, skipped }: Pick<Report, 'unread' | 'skipped'>): Omission[] {
  return [
    { heading: 'Not read, and in none of the counts', files: unread },
    { heading: 'Skipped', files: skipped },
  ].filter(({ files }) => files.length > 0);
}

export function ruleLabel({ rule }: RuleRow): string {
  return rule.explanation ? rule.id : `${rule.id}*`;
}

export interface Table {
  /** The first row is the heading. */
  readonly rows: readonly (readonly string[])[];
  /** How many columns at the left contain words. The others contain numbers. */
  readonly wordColumns: number;
}

export const COUNT_HEADINGS = ['Findings', 'Baselined', 'Safe fix', 'Unsafe fix'];

const cell = (count: number): string => (count === 0 ? '-' : figure(count));

export function countCells({ findings, baselined, safeFixes, unsafeFixes }: Counts): string[] {
  return [figure(findings), ...[baselined, safeFixes, unsafeFixes].map(cell)];
}

function ruleTable({ apis, rules, counts }: Report): Table {
  const ifSeveral = (text: string): string[] => (apis.length > 1 ? [text] : []);
  return {
    wordColumns: 2,
    rows: [
      ['Rule', 'Severity', ...ifSeveral('APIs'), ...COUNT_HEADINGS],
      ...rules.map((row) => [
        ruleLabel(row),
        row.rule.severity,
        ...ifSeveral(figure(row.apis)),
        ...countCells(row.counts),
      ]),
      ['Total', '', ...ifSeveral(''), ...countCells(counts)],
    ],
  };
}

function apiTable({ apis, unread }: Report): Table {
  return {
    wordColumns: 1,
    rows: [
      ['API', 'Errors', 'Warnings', ...COUNT_HEADINGS],
      ...unread.map(({ file }) => [file, 'not read', '', ...COUNT_HEADINGS.map(() => '')]),
      ...apis.map(({ file, counts }) => [
        file,
        cell(counts.bySeverity.error),
        cell(counts.bySeverity.warn),
        ...countCells(counts),
      ]),
    ],
  };
}

export function tablesOf(report: Report): Table[] {
  return [
    ...(report.rules.length > 0 ? [ruleTable(report)] : []),
    ...(report.apis.length + report.unread.length > 1 ? [apiTable(report)] : []),
  ];
}
