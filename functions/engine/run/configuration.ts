import type { Api } from '../../model/node.js';
import { topOf, type SourceFile } from '../../model/place.js';
import { fileAt } from '../baseline/host.js';
import type { BaselineRequest } from '../baseline/load.js';
import type { Finding } from '../contract/finding.js';
import type { Settings } from '../contract/settings.js';
import { combineSettings } from '../settings/combine.js';
import { settingsInDocument, type DocumentSettings } from '../settings/sources.js';
import type { ActiveRule } from './active-rule.js';
import type { Files } from './documents.js';
import { settingsOfPresets } from './settings-format.js';

export interface Configuration {
  readonly settings: Settings;
  readonly locked: boolean;
  readonly faults: readonly Finding[];
  readonly baseline: BaselineRequest | undefined;
}

/** The path that the host read a file from. */
export function hostPathOf(files: Files, file: SourceFile): string {
  return fileAt(files.documentOf(file)?.source ?? file.source);
}

/** The settings of a run: those of every preset in it, then the document's unless one is locked. */
export function configurationOf(
  api: Api,
  files: Files,
  rules: readonly ActiveRule[],
): Configuration {
  const ofPresets = settingsOfPresets(
    files.documentOf(files.root),
    rules.map(({ settings }) => settings),
  );
  const locked = ofPresets.some((settings) => settings.locked);
  const isApi = api.version !== undefined;
  const document: DocumentSettings =
    isApi && !locked ? settingsInDocument(api.sources) : { settings: {}, faults: [] };
  const settings = { ...[...ofPresets, document.settings].reduce(combineSettings), locked };

  const written = document.settings.baseline === undefined ? undefined : document.baselinePlace;
  const baseline =
    isApi && settings.baseline !== undefined
      ? {
          path: settings.baseline,
          api: hostPathOf(files, files.root),
          writtenIn: written && hostPathOf(files, written.file),
          rulesetFile: rules.flatMap(({ spectralRule }) => spectralRule.owner.source ?? [])[0],
          locked,
          place: written ?? topOf(files.root),
        }
      : undefined;
  return { settings, locked, faults: document.faults, baseline };
}
