// What a report contains. Every format is written from this.

import type { FixLevel } from '../../functions/engine/contract/edit.js';
import type { Severity } from '../../functions/engine/rule.js';
import type { Explanation } from '../explain/explanation.js';

/** In the order of Spectral's numbers for them. */
export const SEVERITIES = ['error', 'warn', 'info', 'hint'] as const;

/** A rule at one severity. If overrides give a rule several, it has a row for each. */
export interface ReportedRule {
  readonly id: string;
  readonly severity: Severity;
  readonly description: string;
  readonly documentationUrl: string | undefined;
  /** `undefined` for the rules of other rulesets. */
  readonly explanation: Explanation | undefined;
  /** A baseline can record its findings. */
  readonly isRecordable: boolean;
}

export interface ReportedFinding {
  readonly rule: ReportedRule;
  readonly isBaselined: boolean;
  readonly fix: FixLevel | undefined;
  /** The setting `titles: named-schemas` would remove it. */
  readonly isOptionalTitle: boolean;
  /** Worked out only for the formats that list findings. */
  readonly listing: Listing | undefined;
}

export interface Listing {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

export interface Counts {
  readonly findings: number;
  readonly bySeverity: Readonly<Record<Severity, number>>;
  readonly baselined: number;
  readonly safeFixes: number;
  /** Beyond the safe ones. */
  readonly unsafeFixes: number;
}

export interface ReportedApi {
  readonly file: string;
  readonly title: string | undefined;
  readonly isLocked: boolean;
  /** `fix` accepts the file. */
  readonly isFixable: boolean;
  /** The baseline that its settings name. */
  readonly baseline: { readonly file: string; readonly isMissing: boolean } | undefined;
  readonly findings: readonly ReportedFinding[];
  readonly counts: Counts;
}

export interface RuleRow {
  readonly rule: ReportedRule;
  readonly counts: Counts;
  /** How many APIs have a finding of it. */
  readonly apis: number;
}

/** A file that was named, and is in none of the counts. */
export interface LeftOut {
  readonly file: string;
  readonly reasons: readonly string[];
}

export interface Survey {
  /** Those with the most errors first. */
  readonly apis: readonly ReportedApi[];
  /** The APIs that cannot be linted whole. */
  readonly unread: readonly LeftOut[];
  /** The files that are no API description, or on which no preset runs. */
  readonly skipped: readonly LeftOut[];
}

export interface NextStep {
  readonly kind: 'quote-keys' | 'fix' | 'unsafe-fix' | 'titles' | 'explain' | 'baseline';
  /** How many findings it is about. */
  readonly findings: number;
  readonly text: string;
  /** The command to run, or the text to write. */
  readonly code: string;
}

export interface Report extends Survey {
  readonly counts: Counts;
  /** The most severe first, then those with the most findings. */
  readonly rules: readonly RuleRow[];
  readonly steps: readonly NextStep[];
}
