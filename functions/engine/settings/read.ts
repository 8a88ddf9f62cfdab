// Reads settings against their schema, through `$ref`s, and says what is wrong with them.

import { isSchemaKeyword } from '../../model/grammar.js';
import { isList, isObject, isString, ownValue } from '../../model/json.js';
import { below, placesIn, type Place } from '../../model/place.js';
import { chainFrom, follow, referenceIn, type Sources } from '../../model/reference.js';
import type { Finding } from '../contract/finding.js';
import { nearMiss, quote, series } from '../contract/message.js';
import type { Settings } from '../contract/settings.js';
import { combine } from './combine.js';
import {
  MAX_WORDS,
  SETTING_SCHEMAS,
  SETTINGS_SCHEMA,
  TERM_SCHEMA,
  type ValueSchema,
} from './schema.js';

interface Reader {
  readonly sources: Sources;
  readonly faults: Finding[];
  readonly doubts: Finding[];
}

export interface SettingsReading {
  /** All that is valid. */
  readonly settings: Settings;
  readonly faults: readonly Finding[];
  /** About phrases that are not what their setting looks for. They stay in `settings`. */
  readonly doubts: readonly Finding[];
}

export function readSettings(sources: Sources, place: Place): SettingsReading {
  const reader: Reader = { sources, faults: [], doubts: [] };
  // `read` keeps only what fits the schema, and the schema's keys are typed by `Settings`.
  const settings = (read(reader, place, SETTINGS_SCHEMA, '') ?? {}) as Settings;
  return { settings, faults: reader.faults, doubts: reader.doubts };
}

/** The members of an object and of those it refers to, nearest first. */
export function membersOf(sources: Sources, place: Place): Place[] {
  return chainFrom(sources, place)
    .flatMap(placesIn)
    .filter(({ key }) => key !== '$ref' && key !== '$schema');
}

function fits(
  value: unknown,
  { type, enum: allowed, minimum = 0, minLength = 0 }: ValueSchema,
): boolean {
  if (type === 'string')
    return (
      isString(value) && value.trim().length >= minLength && (allowed?.includes(value) ?? true)
    );
  if (type === 'integer') return Number.isInteger(value) && Number(value) >= minimum;
  if (type === 'array') return isList(value);
  return type === 'object' ? isObject(value) : typeof value === type;
}

function expectation({ type, enum: allowed, minimum = 0 }: ValueSchema): string {
  if (allowed) return series(allowed.map(quote), 'or', allowed.length);
  if (type === 'integer') return `a whole number of ${minimum} or more`;
  if (type === 'boolean') return 'true or false';
  if (type === 'string') return 'a string that is not empty';
  return type === 'array' ? 'a list' : 'a map';
}

function suggestion(typed: unknown, candidates: Iterable<string>): string {
  const meant = isString(typed) ? nearMiss(typed, candidates) : undefined;
  return meant === undefined ? '' : ` Did you mean ${quote(meant)}?`;
}

/** A letter alone joins its neighbour, as in `A/C`, `P&L` and `e-mail`. */
function countWords(phrase: string): number {
  const words = phrase.replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2').match(/[\p{L}\d]+/gu) ?? [];
  return words.filter((word) => word.length > 1).length || Math.min(words.length, 1);
}

/** Notes a phrase with no words, or with more than its setting looks for. */
function notePhrase(reader: Reader, setting: string, place: Place, phrase: unknown): void {
  const most = ownValue(MAX_WORDS, setting);
  if (typeof most !== 'number' || !isString(phrase) || phrase.trim() === '') return;
  // `pre-auth` is one word, and finds `preauth`.
  const count = countWords(most === 1 ? phrase.replace(/-(?=\p{Ll})/gu, '') : phrase);
  if (count > 0 && count <= most) return;
  const limit = most === 1 ? 'one word' : `1 to ${most} words`;
  const message = `Change ${quote(phrase)} in the setting ${quote(setting)} to ${limit}: as it is, it matches no name.`;
  reader.doubts.push({ place, onEntry: true, advise: () => message });
}

function read(reader: Reader, written: Place, declared: ValueSchema, name: string): unknown {
  const subject = name === '' ? 'the settings' : `the setting ${quote(name)}`;
  const reference = referenceIn(written.value);
  // A `$ref` to the baseline names its file, just as a plain path does.
  if (declared === SETTING_SCHEMAS.baseline && reference !== undefined) return reference;

  const place = follow(reader.sources, written);
  if (!place) {
    const message = `Fix the $ref of ${subject}: ${quote(reference)} leads to nothing that can be read here.`;
    reader.faults.push({ place: written, advise: () => message });
    return undefined;
  }

  const { value } = place;
  const schema =
    declared.anyOf?.find((option) => fits(value, option)) ?? declared.anyOf?.[0] ?? declared;
  if (!fits(value, schema)) {
    const message = `Change ${subject} from ${quote(value)} to ${expectation(schema)}.${suggestion(value, schema.enum ?? [])}`;
    reader.faults.push({ place, advise: () => message });
    return undefined;
  }
  if (schema.type === 'object') return readObject(reader, written, schema, name);
  const { items } = schema;
  if (!items) return value;
  const members = placesIn(place);
  for (const item of members) notePhrase(reader, name, item, item.value);
  return members
    .map((item) => read(reader, item, items, `${name}[${item.key}]`))
    .filter((item) => item !== undefined);
}

const SCHEMA_SECTIONS: readonly unknown[] = ['schemas', 'definitions', '$defs'];

/** A term may refer to a whole schema, so what else its `$ref`s and `allOf`s contain is no mistake. */
function membersOfTerm(sources: Sources, term: Place): Place[] {
  const schemas = [term];
  for (const schema of schemas) {
    const bases = chainFrom(sources, schema).flatMap((link) => [
      link,
      ...placesIn(below(link, 'allOf')),
    ]);
    for (const base of bases)
      if (!schemas.some(({ value }) => value === base.value)) schemas.push(base);
  }
  const termKeys = Object.keys(TERM_SCHEMA.properties ?? {});
  const isInSettings = term.parent?.key === 'dictionary' || term.parent?.parent === undefined;
  const isSchema = SCHEMA_SECTIONS.includes(term.parent?.key);
  const isMeantForTerm = (schema: Place, key: string): boolean => {
    if (termKeys.includes(key)) return true;
    if (schema !== term || isSchema)
      return !isSchemaKeyword(key) && nearMiss(key, termKeys) !== undefined;
    // A dictionary that is a part of another file may be schemas under any key.
    return isInSettings ? !/^(?:\$ref|allOf|examples?|x-.*)$/.test(key) : !isSchemaKeyword(key);
  };
  return schemas.flatMap((schema) =>
    placesIn(schema).filter(({ key }) => isMeantForTerm(schema, String(key))),
  );
}

function readObject(reader: Reader, place: Place, schema: ValueSchema, name: string): object {
  const known = new Map(Object.entries(schema.properties ?? {}));
  const members = (schema === TERM_SCHEMA ? membersOfTerm : membersOf)(reader.sources, place);
  const result = new Map<string, unknown>();
  for (const member of members.filter(({ value }) => value !== undefined)) {
    const key = String(member.key);
    const fullName = name === '' ? key : `${name}.${key}`;
    const memberSchema = known.get(key) ?? schema.additionalProperties;
    if (!memberSchema) {
      const hint =
        suggestion(key, known.keys()) ||
        ` The known keys are ${series([...known.keys()], 'and', known.size)}.`;
      reader.faults.push({
        place: member,
        onEntry: true,
        advise: () => `Rename or remove the unknown setting ${quote(fullName)}.${hint}`,
      });
      continue;
    }
    notePhrase(reader, name, member, key);
    const value = read(reader, member, memberSchema, fullName);
    if (value === undefined) continue;
    // What is written beside a `$ref` adds to the settings that it leads to. In a term it overrides.
    result.set(
      key,
      schema === TERM_SCHEMA ? (result.get(key) ?? value) : combine(value, result.get(key)),
    );
  }
  return Object.fromEntries(result);
}
