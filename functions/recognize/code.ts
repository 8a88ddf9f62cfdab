import type { CodeSubject } from '../data/code-lists.js';
import { set } from '../data/notation.js';
import { descriptionOf } from '../language/description.js';
import { headPhrase, isNumber, lastOf, wordsOf } from '../language/words.js';
import { subschemaOf, typeOf, withoutNull } from '../model/inheritance.js';
import type { ApiNode } from '../model/node.js';
import { isBeside, isTally, valueSchemaOf } from './evidence.js';

/** After the noun, these still leave a code: `countryIsoCode`, `countryAlpha2`. */
const CODE_WORDS = set('code codes cd iso alpha');
const PHONE_WORDS = set('phone telephone mobile fax sms msisdn');
const NOT_THE_THING = set('is has per by total number num count max min amount price value cost');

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
