// Whether a product is something that an API's user deals with, rather than a secret of its
// implementation.

import {
  COMPETITORS,
  DIRECTIONS,
  HANDOVER_WORDS,
  MONITORING_WORDS,
  OFFER_NOUNS,
  PRODUCT_MAKERS,
} from '../data/products.js';
import { singular } from '../language/plural.js';
import { namesWithPhrase } from '../language/screens.js';
import { ownNamesOf } from '../language/vocabulary.js';
import {
  indexOfMap,
  lastOf,
  LONGEST_JUDGED_NAME,
  matchesIn,
  phraseKey,
  splitWords,
  wordsOf,
  wordsOfName,
  type PhraseIndex,
} from '../language/words.js';
import { isString, listOf } from '../model/json.js';
import { perApi, perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { isNamedSchema, rootSchemaOf } from '../model/roles.js';
import { nodesOfKind } from '../model/tree.js';

/** An API may have moved from one vendor to another. With this many, its user picks among them. */
const FEWEST_TO_PICK_FROM = 3;

function isAboutMonitoring(words: readonly string[]): boolean {
  return words.some((word) => MONITORING_WORDS.has(singular(word)));
}

function isHandover(words: readonly string[]): boolean {
  return words.some((word) => HANDOVER_WORDS.has(word));
}

/** The paths that the user calls and the values that the user picks, as words. */
const choicesOf = perApi((api) => {
  const values = (api.byKeyword.get('enum') ?? [])
    .filter((node) => !isAboutMonitoring([...wordsOf(node), ...wordsOf(rootSchemaOf(node))]))
    .flatMap(({ data }) => listOf(data.enum));
  const paths = nodesOfKind(api, 'pathItem').map(({ key }) => String(key).replace(/\{\w*\}/g, ''));
  return [...new Set([...paths, ...values].filter(isString))].map((text) =>
    text.slice(0, LONGEST_JUDGED_NAME),
  );
});

const namesWithProduct = namesWithPhrase((products: PhraseIndex) => products);

const offersAmong = perObject((products: PhraseIndex) =>
  perApi((api) => {
    const offers = new Set<string>();
    for (const words of choicesOf(api).map(splitWords))
      for (const { key } of matchesIn(words, products))
        if (!isAboutMonitoring(words)) offers.add(key);

    const named = new Set<string>();
    for (const words of namesWithProduct(api, products).map((name) => wordsOfName(api, name)))
      for (const { key } of matchesIn(words, products)) {
        named.add(key);
        if (isHandover(words)) offers.add(key);
      }
    const isMarket =
      offers.size >= FEWEST_TO_PICK_FROM ||
      COMPETITORS.some(
        (group) => group.filter((name) => named.has(phraseKey(name))).length >= FEWEST_TO_PICK_FROM,
      );
    return isMarket ? named : offers;
  }),
);

/** `kafka`, `kafkaConnector` and `kafkaSource` name something on offer. */
function namesAnOffer(node: ApiNode, key: string): boolean {
  const words = wordsOf(node);
  const joined = words.join('');
  if (!joined.includes(key)) return false;
  return (
    joined === key ||
    DIRECTIONS.has(lastOf(words)) ||
    words.some((word) => OFFER_NOUNS.has(singular(word)))
  );
}

/** `key` is that of one of the products, which the node's name contains. */
export function isOnOffer(node: ApiNode, key: string, products: PhraseIndex): boolean {
  const { api, parent = node } = node;
  // The fields of a `StripeAccount` are about that product, whatever they are called.
  const root = rootSchemaOf(node);
  const subject = root !== node && isNamedSchema(root) ? wordsOf(root) : [];
  return (
    [key, indexOfMap(PRODUCT_MAKERS).get(key) ?? ''].some((name) => ownNamesOf(api).has(name)) ||
    [node, parent].some((named) => namesAnOffer(named, key)) ||
    matchesIn(subject, products).some((match) => match.key === key) ||
    offersAmong(products)(api).has(key)
  );
}
