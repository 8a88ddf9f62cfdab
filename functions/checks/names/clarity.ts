import { COMPARATIVES, NEGATIONS, NEGATIVE_WORDS } from '../../data/grammar.js';
import { atName, type Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { rename } from '../../language/rename.js';
import { indexOfList, isNumber, lastOf, wordsOf } from '../../language/words.js';
import { typeOf, withoutNull } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { siblingsOf } from '../../model/properties.js';
import { nameOf, schemaOf } from '../../model/roles.js';
import { valueTypeOf } from '../../recognize/evidence.js';

export interface ClarityOptions {
  readonly vagueWords: readonly string[];
  readonly maxLength: number;
}

/** The word is a name from elsewhere, such as OpenAPI's `info`, or a `flag` is no switch at all. */
function isExactHere(node: ApiNode, word: string): boolean {
  return (
    descriptionOf(node).includes(`\`${word}\``) ||
    (word === 'info' &&
      ['swagger', 'openapi', 'paths'].some((name) => siblingsOf(node).has(name))) ||
    (word === 'flag' && ['number', 'array', 'object'].includes(valueTypeOf(node) ?? ''))
  );
}

export function clearName(node: ApiNode, { vagueWords, maxLength }: ClarityOptions): Findings {
  const { length } = nameOf(node) ?? '';
  if (length > maxLength)
    return rename(
      node,
      undefined,
      `it has ${length} characters, and a concise name has at most ${maxLength}`,
    );
  const words = wordsOf(node);
  if (words.length !== 1 || !indexOfList(vagueWords).has(lastOf(words))) return undefined;
  if (isExactHere(node, lastOf(words))) return undefined;
  if (lastOf(words) === 'temp' && valueTypeOf(node) === 'number')
    return rename(node, undefined, 'it may mean "temperature" or "temporary", so write it in full');
  return rename(node, undefined, 'the word is vague, so say what the value is');
}

export interface PlaceholderOptions {
  readonly placeholders: readonly string[];
  readonly numbered: readonly string[];
}

const CHANNEL_SETS = ['rgba', 'hsla', 'hsva', 'lab', 'cmyk', 'uv'];

/** Coordinates and sizes, the usual search term, colour channels, members of a JWK, and DNS records. */
function isConventionalLetter(node: ApiNode, letter: string): boolean {
  const isChannelOf = (channels: string): boolean =>
    channels.includes(letter) &&
    Array.from(channels.slice(0, 3)).every((channel) => siblingsOf(node).has(channel));
  return (
    'xyzwhq'.includes(letter) ||
    CHANNEL_SETS.some(isChannelOf) ||
    ['kty', 'CNAME', 'MX'].some((name) => siblingsOf(node).has(name)) ||
    /\bA[- ]records?\b/.test(descriptionOf(node))
  );
}

export function meaningfulName(
  node: ApiNode,
  { placeholders, numbered }: PlaceholderOptions,
): Findings {
  const words = wordsOf(node);
  const isNumbered = isNumber(lastOf(words));
  const stem = (isNumbered ? words.slice(0, -1) : words).join('');
  const isPlaceholder =
    indexOfList(placeholders).has(stem) ||
    (isNumbered
      ? indexOfList(numbered).has(stem)
      : /^[a-z]$/.test(stem) && !isConventionalLetter(node, stem)) ||
    (stem === 'bar' && siblingsOf(node).has('foo'));
  return isPlaceholder
    ? rename(node, undefined, 'it does not say what the value is for')
    : undefined;
}

/** A switch or a permission may well cover two things. */
const JOINS_ON_PURPOSE = new Set(['or', 'can', 'allow', 'include', 'exclude', 'ignore', 'skip']);

export function unambiguousBoolean(node: ApiNode): Findings {
  const schema = schemaOf(node);
  if (!schema || typeOf(withoutNull(schema)) !== 'boolean') return undefined;
  const words = wordsOf(node);
  const follows = (test: (word: string, next: string) => boolean): boolean =>
    words.slice(1).some((next, index) => test(words[index] ?? '', next));

  if (
    !JOINS_ON_PURPOSE.has(words[0] ?? '') &&
    follows((word, next) => word === 'or' && !COMPARATIVES.has(next))
  ) {
    return atName(
      node,
      () =>
        `Split ${quote(nameOf(node))} in two, or make it an enum: a boolean answers one question.`,
    );
  }
  if (follows((word, next) => NEGATIONS.has(word) && NEGATIVE_WORDS.has(next))) {
    return rename(node, undefined, 'it is a double negative, so state it in the positive');
  }
  return undefined;
}
