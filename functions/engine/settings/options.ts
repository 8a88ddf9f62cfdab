// The `functionOptions` that a user gives a rule. An option must look like its default, or be valid
// as the setting that feeds it, so no rule needs a schema of its own.

import { isList, isObject, isString, ownValue, type JsonObject } from '../../model/json.js';
import { nearMiss, quote, series } from '../contract/message.js';
import type { Rule } from '../rule.js';
import { validSettings } from './sources.js';

const PREFIX = 'spectral-field-standards: ';

function kindOf(value: unknown): string {
  if (isString(value)) return 'a string';
  if (typeof value === 'boolean') return 'true or false';
  if (typeof value === 'number') return value >= 0 ? 'a number of 0 or more' : 'another number';
  if (isList(value)) return 'a list';
  if (value instanceof RegExp) return 'a RegExp';
  if (value instanceof Map) return 'a Map';
  if (value instanceof Set) return 'a Set';
  return isObject(value) ? 'an object' : `a ${typeof value}`;
}

/** The keys that every model has, if they are records. A map of words needs no key. */
function requiredKeysOf(models: readonly JsonObject[]): string[] {
  const [first = {}] = models;
  const isRecord = models.length > 1 || new Set(Object.values(first).map(kindOf)).size > 1;
  return isRecord ? Object.keys(first).filter((key) => models.every((model) => key in model)) : [];
}

/** How a value differs in shape from the models: the default's values at the same position. */
function shapeProblems(value: unknown, models: readonly unknown[], name: string): string[] {
  // An empty default is a list or a map of words.
  const kinds = new Set((models.length > 0 ? models : ['']).map(kindOf));
  if (!kinds.has(kindOf(value)))
    return [
      `Change the option ${quote(name)} from ${quote(value)} to ${series([...kinds], 'or')}.`,
    ];
  if (isList(value)) {
    const items = models.filter(isList).flat();
    return value.flatMap((item, index) => shapeProblems(item, items, `${name}[${index}]`));
  }
  if (!isObject(value)) return [];

  const objects = models.filter(isObject);
  const members = objects.flatMap((model) => Object.entries(model));
  const required = requiredKeysOf(objects);
  return [
    ...required
      .filter((key) => !(key in value))
      .map((key) => `Add ${quote(key)} to the option ${quote(name)}.`),
    ...Object.entries(value).flatMap(([key, member]) => {
      const namesakes = members.filter(([other]) => other === key);
      // A record may carry more than the rule reads, as one shared between rules does.
      if (namesakes.length === 0 && required.length > 0) return [];
      const peers = (namesakes.length > 0 ? namesakes : members).map(([, peer]) => peer);
      return shapeProblems(member, peers, `${name}.${key}`);
    }),
  ];
}

function unknownOption(name: string, known: readonly string[]): string {
  if (known.length === 0) return `Remove the option ${quote(name)}: the rule has none.`;
  const meant = nearMiss(name, known);
  const hint =
    meant === undefined
      ? `The rule has ${series(known.map(quote), 'and', known.length)}.`
      : `Did you mean ${quote(meant)}?`;
  return `Rename or remove the unknown option ${quote(name)}. ${hint}`;
}

function settingProblems(name: string, setting: string, value: unknown): string[] {
  try {
    validSettings({ [setting]: value });
    return [];
  } catch (error) {
    const problem = (error as Error).message.replace(PREFIX, '');
    return [`The option ${quote(name)} takes what its setting takes. ${problem}`];
  }
}

function optionProblems(rule: Rule, defaults: JsonObject, name: string, value: unknown): string[] {
  const model = ownValue(defaults, name);
  if (model === undefined) return [unknownOption(name, Object.keys(defaults))];
  if (value === model) return [];

  const setting = ownValue(ownValue(rule, 'settings'), name);
  if (isString(setting)) return settingProblems(name, setting, value);
  const choices = ownValue(ownValue(rule, 'choices'), name);
  if (!isList(choices)) return shapeProblems(value, [model], name);
  const allowed = series(choices.map(quote), 'or', choices.length);
  return choices.includes(value)
    ? []
    : [`Change the option ${quote(name)} from ${quote(value)} to ${allowed}.`];
}

/** A rule's defaults, with each given option in place of its own. It throws if one is wrong. */
export function optionsFor(rule: Rule, given: unknown): unknown {
  const defaults = ownValue(rule, 'options');
  // Spectral passes `null` for no options.
  if (given === defaults || given === null || given === undefined) return defaults;

  const known = isObject(defaults) ? defaults : {};
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  const problems = isObject(given)
    ? entries.flatMap(([name, value]) => optionProblems(rule, known, name, value))
    : [`Change functionOptions from ${quote(given)} to an object.`];
  if (problems.length > 0) throw new Error(`${PREFIX}rule ${rule.id}: ${problems.join(' ')}`);
  return defaults && { ...known, ...Object.fromEntries(entries) };
}
