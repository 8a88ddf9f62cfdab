// The two ways to give settings: to `createRuleset`, and in the document.

import { below, topOf, type Place } from '../../model/place.js';
import type { Sources } from '../../model/reference.js';
import { documentPlaceOf } from '../../model/walk.js';
import { adviceOf } from '../contract/finding.js';
import { SETTINGS_KEY, type Settings } from '../contract/settings.js';
import { membersOf, readSettings, type SettingsReading } from './read.js';

/** Checks what a program passes, which no type checker need have seen. */
export function validSettings(given: unknown): Settings {
  const root = { source: '', data: given };
  const { settings, faults } = readSettings({ root, find: () => undefined }, topOf(root));
  if (faults.length === 0) return settings;
  const messages = faults.map((fault) => adviceOf(fault, { respellingsOf: () => [] }).message);
  throw new Error(`spectral-field-standards: ${messages.join(' ')}`);
}

export interface DocumentSettings extends SettingsReading {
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
  const { settings, faults } = readSettings(sources, place);
  const message = 'Remove the setting "locked": only createRuleset can lock the settings.';
  const lockFaults = members
    .filter(({ key }) => key === 'locked')
    .map((lock) => ({ place: lock, advise: () => message }));
  return {
    settings: { ...settings, locked: false },
    faults: [...faults, ...lockFaults],
    baselinePlace: members.find(({ key }) => key === 'baseline'),
  };
}
