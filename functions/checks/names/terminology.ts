import {
  CRYPTOGRAPHY,
  ENCODINGS,
  EVERYDAY_PHRASES,
  KEY_TERMS,
  LEADING_TAGS,
  TRAILING_TAGS,
} from '../../data/terminology.js';
import type { WordMap } from '../../engine/contract/settings.js';
import { descriptionOf } from '../../language/description.js';
import { replacing, reporting } from '../../language/rename.js';
import {
  indexOfList,
  indexOfMap,
  isWithin,
  matchesIn,
  perName,
  phraseKey,
  wordsOf,
  type Match,
  type PhraseIndex,
} from '../../language/words.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { siblingsOf } from '../../model/properties.js';
import { isNamedSchema, nameOf, rootSchemaOf } from '../../model/roles.js';
import { groupBy } from '../../model/tree.js';
import { valueTypeOf } from '../../recognize/evidence.js';
import { isOnOffer } from '../../recognize/offered-product.js';

export interface ReplacedTermOptions {
  readonly terms: WordMap;
  /** Completes a sentence that starts with the word found. */
  readonly fault: string;
}

/** A term may be part of its own replacement, as `account` is of `bankAccount`. */
const findReplacedTerms = perName((words, { terms }: ReplacedTermOptions) =>
  matchesIn(words, indexOfMap(terms)).filter(
    ({ key, replacement }) =>
      !phraseKey(replacement).includes(key) || !words.join('').includes(phraseKey(replacement)),
  ),
);

export const toNeutralTerm = replacing(findReplacedTerms);
export const noReplacedTerm = reporting(findReplacedTerms, (found, { options, isSeveral }) =>
  isSeveral ? `each of ${found} ${options.fault}` : `${found} ${options.fault}`,
);

function termsIn(words: readonly string[], terms: PhraseIndex): Match[] {
  return matchesIn(words, terms).filter(
    (term) => !isWithin(indexOfList(EVERYDAY_PHRASES), words, term),
  );
}

interface ProductOptions {
  readonly products: readonly string[];
}

const productsIn = perName((words, { products }: ProductOptions) =>
  termsIn(words, indexOfList(products)),
);

export const noProductName = reporting(
  (name, node, options: ProductOptions) =>
    productsIn(name, node, options).filter(
      ({ key }) => !isOnOffer(node, key, indexOfList(options.products)),
    ),
  (found, { isSeveral }) =>
    `${found} ${isSeveral ? 'name' : 'names'} a product behind the API, so say what the value means to its users`,
);

export interface JargonOptions {
  readonly terms: readonly string[];
  readonly typeTags: WordMap;
}

/** A term has no replacement, and a tag has its type for one. */
const jargonIn = perName((words, { terms, typeTags }: JargonOptions) => [
  ...termsIn(words, indexOfList(terms)),
  ...termsIn(words, indexOfMap(typeTags)).filter(
    ({ key, start, end }) =>
      start === end - 1 &&
      (start === 0 ? !TRAILING_TAGS.has(key) : end === words.length && !LEADING_TAGS.has(key)),
  ),
]);

function withoutEncoding(node: ApiNode): string {
  const encodings = matchesIn(wordsOf(node), indexOfList(ENCODINGS));
  return wordsOf(node)
    .filter((_, index) => !encodings.some(({ start, end }) => start <= index && index < end))
    .join('');
}

const formsAmong = perObject((properties: ReadonlyMap<string, ApiNode>) =>
  groupBy([...properties.values()], withoutEncoding),
);

/** The encoding is what a `Base64Hash` type, a `json` switch, a `jsonFormat` or a `base64Body` beside a `body` means. */
function isAboutEncoding(node: ApiNode, { key }: Match): boolean {
  if (!ENCODINGS.includes(key)) return false;
  const subject = withoutEncoding(node);
  if (
    subject === '' ||
    subject.endsWith('format') ||
    (isNamedSchema(node) && valueTypeOf(node) === 'string')
  )
    return true;
  return (formsAmong(siblingsOf(node)).get(subject)?.length ?? 0) > 1;
}

function isCryptographicKey(node: ApiNode, { key }: Match): boolean {
  return (
    KEY_TERMS.has(key) &&
    [node, rootSchemaOf(node)].some((part) =>
      CRYPTOGRAPHY.test(`${nameOf(part) ?? ''} ${descriptionOf(part)}`),
    )
  );
}

/** A tag must fit the type, since the `arr` of `arrTime` is an arrival. */
export const noJargon = reporting(
  (name, node, options: JargonOptions) =>
    jargonIn(name, node, options)
      .filter(({ replacement: type }) => type === '' || valueTypeOf(node) === type)
      .filter((match) => !isAboutEncoding(node, match) && !isCryptographicKey(node, match))
      .map((match) => ({ ...match, replacement: '' })),
  (jargon, { isSeveral }) =>
    `${jargon} ${isSeveral ? 'are' : 'is'} technical, so name the value in the words of the business`,
);
