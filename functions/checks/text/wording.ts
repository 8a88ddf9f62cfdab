import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { wordsOf } from '../../language/words.js';
import { mediaTypesOf } from '../../model/bodies.js';
import { typeOf, withoutNull } from '../../model/inheritance.js';
import { isString, textOf } from '../../model/json.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { peersOf } from '../../model/peers.js';
import { parameterAround, rootSchemaOf } from '../../model/roles.js';

export interface WordingOptions {
  /** Phrases in lower case, each with the plain word for it. */
  readonly phrases: Readonly<Record<string, string>>;
}

// "JSON Object Signing and Encryption" is the name of a standard.
const patternOf = perObject(
  (phrases: WordingOptions['phrases']) =>
    new RegExp(
      `(?<![\\w./-])(${Object.keys(phrases).join('|').replace(/ /g, '[\\s-]+')})(s?)\\b(?! signing)`,
      'i',
    ),
);

/** Of a string, a parameter or a form field, "a JSON object" says what a client has to encode. */
function describesStructure(schema: ApiNode): boolean {
  const type = [withoutNull(schema), ...peersOf(schema)].map(typeOf).find(isString) ?? 'object';
  const mediaTypes = mediaTypesOf(rootSchemaOf(schema));
  const isEncoded =
    mediaTypes.some((name) => /form/i.test(name)) || parameterAround(schema) !== undefined;
  return (type === 'object' || type === 'array') && !isEncoded && !wordsOf(schema).includes('json');
}

export function describesNoImplementation(schema: ApiNode, { phrases }: WordingOptions): Findings {
  const match = patternOf(phrases).exec(textOf(schema.data.description));
  if (!match || !describesStructure(schema)) return undefined;
  const [found, phrase = '', plural = ''] = match;
  const plain = phrases[phrase.toLowerCase().replace(/[\s-]+/g, ' ')] ?? '';
  return atKeyword(
    schema,
    'description',
    () =>
      `Write ${quote(plain + plural.toLowerCase())} for ${quote(found)} in the description of ${label(schema)}: how a value is implemented is no part of its meaning.`,
  );
}
