import { isList, isObject, isString } from '../../model/json.js';
import { IGNORE_KEY, type Api } from '../../model/node.js';
import { below, placesIn, type Place } from '../../model/place.js';
import { documentOf } from '../../model/routes.js';
import { childrenIn } from '../../model/tree.js';
import type { Finding } from '../contract/finding.js';
import { nearMiss, quote } from '../contract/message.js';
import { SETTINGS_KEY } from '../contract/settings.js';
import type { RunRecord } from '../rule.js';
import { settingsPlaceOf } from '../settings/sources.js';

/** Settings under a misspelt key, or anywhere but at the top of the document. */
function straySettingsOf(api: Api): Place[] {
  const document = documentOf(api);
  if (!document) return [];
  const misspelt = [
    document,
    ...childrenIn(document, 'info'),
    ...childrenIn(document, 'components'),
  ]
    .flatMap(({ place }) => placesIn(place))
    .filter(({ key }) => key !== SETTINGS_KEY && nearMiss(String(key), [SETTINGS_KEY]));
  const misplaced = (api.byKeyword.get(SETTINGS_KEY) ?? [])
    .filter(({ kind }) => kind !== 'document')
    .map(({ place }) => below(place, SETTINGS_KEY));
  return [...misspelt, ...misplaced];
}

function strayAdvice(api: Api, { key, parent }: Place): string {
  const reason = 'as it is, these settings have no effect.';
  if (settingsPlaceOf(api.sources).value !== undefined)
    return `Merge ${quote(key)} into the ${SETTINGS_KEY} at the top of the document: ${reason}`;
  if (parent === documentOf(api)?.place)
    return `Rename ${quote(key)} to "${SETTINGS_KEY}": ${reason}`;
  const renamed = key === SETTINGS_KEY ? '' : `, as "${SETTINGS_KEY}"`;
  return `Move ${quote(key)} to the top of the document${renamed}: ${reason}`;
}

export function settingsFaults({ api, locked, settingsFaults: faults }: RunRecord): Finding[] {
  // Under a lock, settings have no effect in the right place either.
  const stray = locked ? [] : straySettingsOf(api);
  return [
    // A misread file has one fault, and unreadable-document or Spectral reports it.
    ...faults.filter(({ place }) => !place.file.isGarbled || place.file === api.sources.root),
    ...stray.map((place) => ({ place, onEntry: true, advise: () => strayAdvice(api, place) })),
  ];
}

export function ignoresThatHideNothing({ api, locked, idleIgnores }: RunRecord): Finding[] {
  if (locked) return [];
  const malformed = api.ignores.filter(
    ({ value }) => !isList(value) && !isObject(value) && !isString(value),
  );
  return [
    ...idleIgnores.map(({ rule, place }) => ({
      place,
      onEntry: true,
      advise: () => `Remove ${quote(rule)} from ${IGNORE_KEY}: it hides nothing here.`,
    })),
    ...malformed.map((place) => ({
      place,
      advise: () =>
        `Make ${IGNORE_KEY} a list of rule names, or a map from rule name to reason: as it is, it hides nothing.`,
    })),
  ];
}

export function overridesOfTheLock({ api, locked, idleIgnores }: RunRecord): Finding[] {
  if (!locked) return [];
  const reason =
    'the ruleset is locked, so it has no effect. Ask the owners of the ruleset for the change.';
  const settings = settingsPlaceOf(api.sources);
  return [
    ...(settings.value === undefined
      ? []
      : [{ place: settings, onEntry: true, advise: () => `Remove ${SETTINGS_KEY}: ${reason}` }]),
    ...idleIgnores.map(({ rule, place }) => ({
      place,
      onEntry: true,
      advise: () => `Remove ${quote(rule)} from ${IGNORE_KEY}: ${reason}`,
    })),
  ];
}
