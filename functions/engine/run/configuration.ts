import type { Api } from '../../model/node.js';
import { topOf } from '../../model/place.js';
import { foldersAbove, type BaselineRequest } from '../baseline/load.js';
import type { Finding } from '../contract/finding.js';
import type { Settings } from '../contract/settings.js';
import { combineSettings } from '../settings/combine.js';
import { settingsInDocument, type DocumentSettings } from '../settings/sources.js';
import type { ActiveRule } from './active-rule.js';

export interface Configuration {
  readonly settings: Settings;
  readonly locked: boolean;
  readonly faults: readonly Finding[];
  readonly baseline: BaselineRequest | undefined;
}

/** The settings of a run: those of every preset in it, then the document's unless one is locked. */
export function configurationOf(api: Api, rules: readonly ActiveRule[]): Configuration {
  const ofPresets = [...new Set(rules.map(({ settings }) => settings))];
  const locked = ofPresets.some((settings) => settings.locked);
  const isHeard = !locked && api.version !== undefined;
  const document: DocumentSettings = isHeard
    ? settingsInDocument(api.sources)
    : { settings: {}, faults: [] };
  const settings = [...ofPresets, document.settings].reduce(combineSettings);

  const { root } = api.sources;
  const written = document.settings.baseline === undefined ? undefined : document.baselinePlace;
  const rulesetFiles = rules.flatMap(({ spectralRule }) => spectralRule.owner.source ?? []);
  // Spectral does not tell an extended ruleset where its file is, so the API's folders stand in.
  const origins = written ? [written.file.source] : [...rulesetFiles, ...foldersAbove(root.source)];
  const path = api.version === undefined ? undefined : settings.baseline;
  const baseline =
    path === undefined ? undefined : { path, origins, place: written ?? topOf(root) };
  return { settings, locked, faults: document.faults, baseline };
}
