// What the rule reference and the `explain` command say, from the declarations and their fixtures.

import type { Explanation, OptionText } from '../../cli/explain/explanation.js';
import type { Rule } from '../../functions/engine/rule.js';
import { isList, isObject, isString, ownValue } from '../../functions/model/json.js';
import type { RuleGroup } from '../rule-groups.js';
import { exampleOf } from './examples.js';

const MAX_LISTED = 12;

/** An entry that is a record goes by its name, or else by its first text. */
function entryText(entry: unknown): string {
  const names = ['standard', 'name', 'format'].map((key) => ownValue(entry, key));
  const name = isObject(entry) ? [...names, ...Object.values(entry)].find(isString) : undefined;
  return `\`${name ?? String(entry)}\``;
}

function entriesOf(value: unknown): readonly unknown[] {
  if (value instanceof Map) return [...(value as Map<unknown, unknown>).keys()];
  if (isList(value)) return value;
  return isObject(value) && !('standard' in value) ? Object.keys(value) : [value];
}

function valueText(value: unknown): string {
  const entries = [...new Set(entriesOf(value).map(entryText))];
  const shown = entries.slice(0, MAX_LISTED).join(', ') || 'empty';
  return entries.length > MAX_LISTED ? `${shown} and ${entries.length - MAX_LISTED} more` : shown;
}

/** Options that are only words for the message tell a reader nothing that the example does not. */
function optionsOf(rule: Rule): OptionText[] {
  return Object.entries(ownValue(rule, 'options') ?? {})
    .filter(([, value]) => !isString(value) || !value.includes(' '))
    .map(([name, value]) => ({
      name,
      value: valueText(value),
      setting: [ownValue(ownValue(rule, 'settings'), name)].find(isString),
    }));
}

export async function explanationsOf(group: RuleGroup): Promise<Explanation[]> {
  const explanations = group.rules.map(async (rule): Promise<Explanation> => ({
    id: rule.id,
    presets: group.presetsWith(rule),
    severity: rule.severity,
    guess: rule.guess ?? false,
    description: rule.description,
    why: rule.why,
    allows: rule.allows ?? [],
    fix: 'fix' in rule ? rule.fix : undefined,
    documentationUrl: rule.documentationUrl,
    options: optionsOf(rule),
    bad: await exampleOf(group, rule.id, 'fail'),
    good: await exampleOf(group, rule.id, 'pass'),
  }));
  return (await Promise.all(explanations)).sort((a, b) => (a.id < b.id ? -1 : 1));
}
