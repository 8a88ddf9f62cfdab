// The two ways to give settings: to `createRuleset`, and in the document.

import { below, topOf, type Place } from '../../model/place.js';
import type { Sources } from '../../model/reference.js';
import { documentPlaceOf } from '../../model/walk.js';
import { adviceOf, type Finding } from '../contract/finding.js';
import { SETTINGS_KEY, type Settings } from '../contract/settings.js';
import { membersOf, readSettings, type SettingsReading } from './read.js';

function textOf(findings: readonly Finding[]): string {
  const messages = findings.map((one) => adviceOf(one, { respellingsOf: () => [] }).message);
  return `spectral-field-standards: ${messages.join(' ')}`;
}

/** Checks what a program passes, which no type checker need have seen. */
export function validSettings(given: unknown): Settings {
  const root = { source: '', data: given };
  const { settings, faults, doubts } = readSettings({ root, find: () => undefined }, topOf(root));
  if (faults.length > 0) throw new Error(textOf(faults));
  // Release 0.1.0 took such phrases, so they must not stop a ruleset from loading.
  if (doubts.length > 0) console.warn(textOf(doubts));
  return settings;
}

export interface DocumentSettings extends Omit<SettingsReading, 'doubts'> {
  /** Where the setting `baseline` is written, which is where its path starts from. */
  readonly baselinePlace?: Place | undefined;
}

export function settingsPlaceOf(sources: Sources): Place {
  const own = below(topOf(sources.root), SETTINGS_KEY);
  return own.value === undefined ? below(documentPlaceOf(sources), SETTINGS_KEY) : own;
}

export function settingsInDocument(sources: Sources): DocumentSettings {
  const place = settingsPlaceOf(sources);
  if (place.value === undefined) return { settings: {}, faults: [] };

  const members = membersOf(sources, place);
  const { settings, faults, doubts } = readSettings(sources, place);
  const message = 'Remove the setting "locked": only createRuleset can lock the settings.';
  const lockFaults = members
    .filter(({ key }) => key === 'locked')
    .map((lock) => ({ place: lock, advise: () => message }));
  return {
    settings: { ...settings, locked: false },
    faults: [...faults, ...doubts, ...lockFaults],
    baselinePlace: members.find(({ key }) => key === 'baseline'),
  };
}
