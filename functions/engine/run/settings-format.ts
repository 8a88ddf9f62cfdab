// Of two copies of a preset in `extends`, Spectral keeps only the rules of the later one. It keeps
// the formats of both, and notes on the document those that match. So a copy's settings also travel
// as a format.

import type { Format, RulesetFunctionContext } from '@stoplight/spectral-core';
import { remember } from '../../model/memo.js';
import type { Settings } from '../contract/settings.js';

/** Global, as the copies may come from separate bundles. */
const SETTINGS: unique symbol = Symbol.for('spectral-field-standards.settings.1');

type SettingsFormat = Format & { readonly [SETTINGS]?: Settings };

/** The formats for a preset's rules: these, and one that matches the same documents. */
export function withSettings(formats: readonly Format[], settings: Settings): Format[] {
  if (Object.keys(settings).length === 0) return [...formats];
  const matches = (document: unknown, source: string | null): boolean =>
    formats.some((format) => format(document, source));
  return [...formats, Object.assign(matches, { displayName: 'OpenAPI', [SETTINGS]: settings })];
}

/** A document keeps the formats of its first run, even when it is linted under another ruleset. */
const firstLintedUnder = new WeakMap<object, Settings | undefined>();

/** The settings of every preset in the ruleset, in the order of `extends`. */
export function settingsOfPresets(
  document: RulesetFunctionContext['document'] | undefined,
  ofRules: readonly Settings[],
): Settings[] {
  const isCurrent =
    document && remember(firstLintedUnder, document, () => ofRules[0]) === ofRules[0];
  const formats: SettingsFormat[] = isCurrent ? [...(document.formats ?? [])] : [];
  return [...new Set([...formats.flatMap((format) => format[SETTINGS] ?? []), ...ofRules])];
}
