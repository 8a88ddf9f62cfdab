import type { Rule as CoreRule, RulesetFunctionContext } from '@stoplight/spectral-core';
import { pathOf, type Key, type Place } from '../../model/place.js';
import type { Settings } from '../contract/settings.js';
import type { Rule } from '../rule.js';
import type { Files } from './documents.js';

/** What Spectral passes as `context.rule`, whose declared type leaves these members out. */
export type SpectralRule = RulesetFunctionContext['rule'] &
  Pick<CoreRule, 'name' | 'owner' | 'overrides' | 'getSeverityForSource'>;

/** A rule that is on for this document, and whose `given` matched. */
export interface ActiveRule {
  readonly rule: Rule;
  readonly spectralRule: SpectralRule;
  readonly options: unknown;
  readonly settings: Settings;
  readonly roots: readonly (readonly Key[])[];
}

export const OFF = -1;

/** A rule's severity at a place, once `overrides` are applied: 0 for an error, up to 3. */
export function severityAt(files: Files, rule: SpectralRule, place: Place): number {
  const source = rule.overrides ? files.documentOf(place.file)?.source : undefined;
  return source ? rule.getSeverityForSource(source, pathOf(place)) : rule.severity;
}
