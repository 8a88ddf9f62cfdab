// Whether a product is something that an API's user deals with, rather than a secret of its
// implementation.

import {
  DIRECTIONS,
  HANDOVER_WORDS,
  MONITORING_WORDS,
  OFFER_NOUNS,
  PRODUCT_MAKERS,
} from '../data/products.js';
import { singular } from '../language/plural.js';
import { namesWithPhrase } from '../language/screens.js';
import { ownNamesOf, pathsOf } from '../language/vocabulary.js';
import {
  indexOfMap,
  lastOf,
  LONGEST_JUDGED_NAME,
  matchesIn,
  spansOf,
  splitWords,
  wordsOf,
  wordsOfName,
  type PhraseIndex,
} from '../language/words.js';
import { isString, listOf } from '../model/json.js';
import { perApi, perObject } from '../model/memo.js';
import type { Api, ApiNode } from '../model/node.js';
import { rootSchemaOf } from '../model/roles.js';

/** An API that offers this many products is a market, and offers all that it names. */
const FEWEST_TO_PICK_FROM = 3;

function isAboutMonitoring(words: readonly string[]): boolean {
  return words.some((word) => MONITORING_WORDS.has(singular(word)));
}

/** The paths that the user calls and the values that the user picks, as words. */
function choicesOf(api: Api): (readonly string[])[] {
  const values = (api.byKeyword.get('enum') ?? [])
    .filter((node) => !isAboutMonitoring([...wordsOf(node), ...wordsOf(rootSchemaOf(node))]))
    .flatMap(({ data }) => listOf(data.enum).filter(isString));
  const texts = [...new Set([...pathsOf(api), ...values])];
  return texts.map((text) => splitWords(text.slice(0, LONGEST_JUDGED_NAME)));
}

const namesWithProduct = namesWithPhrase((products: PhraseIndex) => products);

const offersAmong = perObject((products: PhraseIndex) =>
  perApi((api) => {
    const productsIn = (texts: (readonly string[])[]): Set<string> =>
      new Set(texts.flatMap((words) => matchesIn(words, products).map(({ key }) => key)));
    const names = namesWithProduct(api, products).map((name) => wordsOfName(api, name));
    const handovers = names.filter((words) => words.some((word) => HANDOVER_WORDS.has(word)));
    const choices = choicesOf(api).filter((words) => !isAboutMonitoring(words));
    const offers = productsIn([...choices, ...handovers]);
    return offers.size >= FEWEST_TO_PICK_FROM ? productsIn(names) : offers;
  }),
);

/** `kafka`, `kafkaConnector` and `kafkaSource` name something on offer. */
function namesAnOffer(words: readonly string[], key: string): boolean {
  const isOffer =
    DIRECTIONS.has(lastOf(words)) || words.map(singular).some((word) => OFFER_NOUNS.has(word));
  return isOffer ? words.join('').includes(key) : words.join('') === key;
}

/** `key` is that of one of the products, which the node's name contains. */
export function isOnOffer(node: ApiNode, key: string, products: PhraseIndex): boolean {
  const { api, parent = node } = node;
  // The fields of a `StripeAccount` are about that product, whatever they are called.
  const root = rootSchemaOf(node);
  return (
    [key, indexOfMap(PRODUCT_MAKERS).get(key) ?? ''].some((name) => ownNamesOf(api).has(name)) ||
    [node, parent].some((named) => namesAnOffer(wordsOf(named), key)) ||
    (root !== node && spansOf(wordsOf(root)).some((span) => span.key === key)) ||
    offersAmong(products)(api).has(key)
  );
}
