// The names of named schemas, which code generators turn into types.

import { set } from '../../data/notation.js';
import { americanFormOf } from '../../data/spelling.js';
import type { Finding, Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { rename, renameMatches, respell, textOfSpan } from '../../language/rename.js';
import {
  capitalize,
  indexOfList,
  matchesIn,
  spelledWords,
  wordsOf,
  type Match,
} from '../../language/words.js';
import { hasKeyword, typeOf } from '../../model/inheritance.js';
import { ownValue } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { typeNameOf } from '../../recognize/type-name.js';

const UPPER_CAMEL_CASE = /^[A-Z][a-zA-Z\d]*$/;

/** Two capitals may be a one-letter word and the start of the next, as in `XCoordinate`. */
const ACRONYM = /[A-Z]{2}(?![a-z])|[A-Z]{2}s(?![a-z])|IPv\d/;

export interface UpperCamelCaseOptions {
  /** Whether an abbreviation may keep its capitals: `VPCGateway` beside `VpcGateway`. */
  readonly acronyms: boolean;
}

function inUpperCamelCase(name: string, acronyms: boolean): string {
  const keepsCapitals = acronyms && /[a-z]/.test(name);
  return spelledWords(name)
    .map((word) => capitalize(keepsCapitals ? word : word.toLowerCase()))
    .join('');
}

/** Suggests no name that another schema has. */
function renameType(schema: ApiNode, suggestion: string, reason: string): Finding {
  const isTaken = ownValue(schema.place.parent?.value, suggestion) !== undefined;
  return rename(schema, isTaken ? undefined : suggestion, reason);
}

export function upperCamelCase(node: ApiNode, { acronyms }: UpperCamelCaseOptions): Findings {
  const name = typeNameOf(node);
  if (name === undefined) return undefined;
  const isCamelCase = UPPER_CAMEL_CASE.test(name);
  if (isCamelCase && (acronyms || !ACRONYM.test(name))) return undefined;

  // Joining `x_y` makes an acronym, which a second pass mends.
  const joined = inUpperCamelCase(name, acronyms);
  const suggestion = acronyms ? joined : inUpperCamelCase(joined, acronyms);
  const reason = 'schema names are UpperCamelCase';
  if (!UPPER_CAMEL_CASE.test(suggestion))
    return rename(
      node,
      undefined,
      `${reason}, in ASCII letters and digits, starting with a letter`,
    );
  return renameType(node, suggestion, isCamelCase ? `${reason}, abbreviations too` : reason);
}

/** These cannot end a name, so `AdditionalInfo` needs a new noun. */
const QUALIFIERS = set('additional extra other general basic detailed extended custom more');

/** Asks to drop words from a name, and suggests the rest where they merely end it. */
function dropWords(schema: ApiNode, matches: readonly Match[], fault: string): Findings {
  const [first] = matches;
  const name = typeNameOf(schema);
  if (!first || name === undefined) return undefined;
  const reason = `${quote(textOfSpan(name, first))} ${fault}`;
  const words = wordsOf(schema);
  if (first.start === 0 || first.end < words.length || QUALIFIERS.has(words[first.start - 1] ?? ''))
    return rename(schema, undefined, reason);
  return renameType(schema, respell(name, [first]).replace(/[\W_]+$/, ''), reason);
}

export interface GenericWordOptions {
  readonly words: readonly string[];
  /** Terms that hold such a word and have a meaning of their own. */
  readonly compounds: readonly string[];
}

export function noGenericWord(schema: ApiNode, { words, compounds }: GenericWordOptions): Findings {
  const terms = matchesIn(wordsOf(schema), indexOfList(compounds));
  const matches = matchesIn(wordsOf(schema), indexOfList(words)).filter(
    ({ start }) => !terms.some((term) => term.start <= start && start < term.end),
  );
  return dropWords(schema, matches, 'is too generic to say what the type is');
}

export function namedForMeaning(
  schema: ApiNode,
  { constructs }: { readonly constructs: readonly string[] },
): Findings {
  const words = wordsOf(schema);
  const fault = 'says how the type is defined, not what it means';
  // Only on an array is the word about the definition: a `DiskArray` is a thing.
  if (words.includes('array') && typeOf(schema) === 'array' && typeNameOf(schema) !== undefined)
    return rename(schema, undefined, `"array" ${fault}`);
  const matches = matchesIn(words, indexOfList(constructs)).filter(
    // `IDtoName` only seems to hold a `Dto`.
    ({ key, start }) =>
      words[start - 1] !== 'i' && (!key.startsWith('enum') || hasKeyword(schema, 'enum')),
  );
  return dropWords(schema, matches, fault);
}

export function americanSpelling(schema: ApiNode): Findings {
  if (typeNameOf(schema) === undefined) return undefined;
  const matches = wordsOf(schema).flatMap((key, start) => {
    const replacement = americanFormOf(key);
    return replacement === undefined ? [] : [{ start, end: start + 1, key, replacement }];
  });
  return renameMatches(schema, matches, (found) => `the spelling of ${found} is British`);
}
