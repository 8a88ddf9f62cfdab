// Fields that hold a code of a standard list, such as a country.

import { atKeyword, atSchema, type Finding, type Findings } from '../check.js';
import { label, quote, series } from '../message.js';
import { holderOf, keywordOf, subschemaOf, typeOf, withoutNull } from '../model/inheritance.js';
import { isString, ownValue, textOf } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import type { Place } from '../model/place.js';
import { lineageOf } from '../model/properties.js';
import { schemaOf } from '../model/roles.js';
import { samplesOf } from '../model/samples.js';
import { groupBy } from '../model/tree.js';
import {
  defersToNamedSchema,
  descriptionOf,
  isBeside,
  isTally,
  valueSchemaOf,
} from '../names/meaning.js';
import { headPhrase, isNumber, lastOf, wordsOf } from '../names/words.js';
import type { CodeList } from '../words/code-lists.js';
import { set } from '../words/notation.js';

/** What is needed to tell that a field holds a code. */
export type CodeSubject = Pick<CodeList, 'noun' | 'plural' | 'otherSense'>;

/** After the noun, these still leave a code: `countryIsoCode`, `countryAlpha2`. */
const CODE_WORDS = set('code codes cd iso alpha');
const PHONE_WORDS = set('phone telephone mobile fax sms msisdn');
const NOT_THE_THING = set('is has per by total number num count max min amount price value cost');

/** With more wrong values than this, an enum is one fault: it is not a list of these codes. */
const MAX_FAULTS_IN_ENUM = 3;

export function isNamedFor(node: ApiNode, { noun, plural }: CodeSubject): boolean {
  const words = wordsOf(node);
  if (!words.includes(noun) && !words.includes(plural)) return false;
  const phrase = headPhrase(words).filter((word) => !CODE_WORDS.has(word) && !isNumber(word));
  return [noun, plural].includes(lastOf(phrase)) && !phrase.some((word) => NOT_THE_THING.has(word));
}

/** A country code beside a phone number is a calling code. */
function isPartOfPhoneNumber(node: ApiNode): boolean {
  const names = [node, ...(node.parent ? [node.parent] : [])].flatMap(wordsOf);
  return wordsOf(node).includes('code') && names.some((word) => PHONE_WORDS.has(word));
}

/** Beside `countryCode`, a `country` is the name for display. */
function isBesideItsCode(node: ApiNode): boolean {
  return isBeside(node, [...wordsOf(node), 'code']);
}

/** The schema of one code: that of a field named for the list, or of its items. */
export function codeSchemaOf(node: ApiNode, subject: CodeSubject): ApiNode | undefined {
  const schema = isNamedFor(node, subject) ? valueSchemaOf(node) : undefined;
  if (!schema || isPartOfPhoneNumber(node) || isTally(node) || isBesideItsCode(node))
    return undefined;
  if (subject.otherSense.test(`${wordsOf(node).join(' ')} ${descriptionOf(node)}`))
    return undefined;
  if (typeOf(schema) !== 'array')
    return wordsOf(node).includes(subject.plural) ? undefined : schema;
  const items = subschemaOf(schema, 'items');
  return items && withoutNull(items);
}

function shapeFault(node: ApiNode, schema: ApiNode, list: CodeList): Finding | undefined {
  const type = typeOf(schema);
  const [least, most] = [keywordOf(schema, 'minLength'), keywordOf(schema, 'maxLength')];
  const isNumeric =
    (type === 'integer' || type === 'number') && !/\b(?:numeric|ISO)/i.test(descriptionOf(node));
  const faults = {
    type: isNumeric,
    maxLength: typeof most === 'number' && most < list.shortestCode,
    minLength: typeof least === 'number' && least > 3,
  };
  const [keyword] = Object.entries(faults).find(([, isFault]) => isFault) ?? [];
  if (keyword === undefined || defersToNamedSchema(schema, (named) => isNamedFor(named, list)))
    return undefined;
  const message = `Make ${label(node)} a string that can hold an ${list.standard} code such as "${list.example}": its ${keyword} rules that out.`;
  return holderOf(schema, keyword) === schema
    ? atKeyword(schema, keyword, message)
    : atSchema(node, message);
}

/** Text that generators put where an example belongs. It is no attempt at a code. */
function isFiller(value: string): boolean {
  return (
    /^(?:|string|null|\W*|[<{].*|sample .*|\w*(?:country|currency)\w*)$/i.test(value) &&
    !/\p{Sc}/u.test(value)
  );
}

function valueFault(place: Place, list: CodeList): Finding {
  const upper = String(place.value)
    .toUpperCase()
    .replace(/[\s"']/g, '');
  const meant = list.has(upper) ? upper : ownValue(list.corrections, upper);
  const mend = isString(meant) ? `"${meant}"` : `a code such as "${list.example}"`;
  const fault =
    meant === String(place.value).toUpperCase()
      ? `${list.standard} codes are upper case`
      : `a ${list.noun} is a current ${list.standard} code`;
  return { place, message: `Change ${quote(place.value)} to ${mend}: ${fault}.` };
}

function valueFaults(schemas: readonly ApiNode[], list: CodeList): Finding[] {
  const isWrong = ({ value }: Place): boolean =>
    isString(value) && !isFiller(value) && !value.split(/, ?/).every(list.has);
  const samples = [...new Set(schemas.flatMap(lineageOf))].flatMap(samplesOf);
  if (samples.some(({ value }) => list.otherValue.test(textOf(value)))) return [];
  const wrong = samples.filter(isWrong);
  return [...groupBy(wrong, ({ parent }) => parent)].flatMap(([parent, places]) => {
    if (parent?.key !== 'enum' || places.length <= MAX_FAULTS_IN_ENUM)
      return places.map((place) => valueFault(place, list));
    if (places.every(({ value }) => list.has(String(value).toUpperCase())))
      return {
        place: parent,
        message: `Write the values of this enum in capitals: ${list.standard} codes are upper case.`,
      };
    const values = series(
      places.map(({ value }) => quote(value)),
      'and',
      MAX_FAULTS_IN_ENUM,
    );
    return {
      place: parent,
      message: `List only current ${list.standard} ${list.noun} codes, such as "${list.example}": ${values} are not.`,
    };
  });
}

export function usesCodeList(node: ApiNode, { list }: { readonly list: CodeList }): Findings {
  const schema = codeSchemaOf(node, list);
  if (!schema) return undefined;
  return shapeFault(node, schema, list) ?? valueFaults([schema, schemaOf(node) ?? schema], list);
}
