import { isList, isObject, isString } from '../../model/json.js';
import { IGNORE_KEY } from '../../model/node.js';
import { below, topOf } from '../../model/place.js';
import type { Finding } from '../contract/finding.js';
import { quote } from '../contract/message.js';
import { SETTINGS_KEY } from '../contract/settings.js';
import type { RunRecord } from '../rule.js';

export function settingsFaults(record: RunRecord): readonly Finding[] {
  return record.settingsFaults;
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
  const settings = below(topOf(api.sources.root), SETTINGS_KEY);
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
