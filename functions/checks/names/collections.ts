import { STANDARD_LISTS } from '../../data/standards.js';
import { ENVELOPE_WORDS, GENERIC_LIST_NAMES, LISTING_WORDS } from '../../data/terminology.js';
import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { nounPhrase } from '../../language/head-noun.js';
import { isPlural, singular } from '../../language/plural.js';
import { askToRename } from '../../language/rename.js';
import { indexOfList, lastOf, splitWords, wordsOf } from '../../language/words.js';
import { jsonSchemasOf } from '../../model/bodies.js';
import { subschemaOf, typeOf } from '../../model/inheritance.js';
import { textOf } from '../../model/json.js';
import { perApi, perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { findProperty, propertiesOf, requiredNamesOf } from '../../model/properties.js';
import { routeOf, routesOf, successResponsesOf, type Route } from '../../model/routes.js';
import { isNamedByStandard } from '../../recognize/standard-name.js';
import { lastSegmentOf, withoutExtension } from '../../syntax/path.js';

export interface CollectionOptions {
  readonly name: string;
  readonly pluralWords: readonly string[];
}

/** The noun that the path of a GET ends in; empty for any other route. */
function nounOf(route: Route | undefined): string {
  const segment = withoutExtension(lastSegmentOf(route?.path ?? ''));
  return route?.method !== 'get' || segment.includes('{')
    ? ''
    : lastOf(nounPhrase(splitWords(segment)));
}

function isPrescribed(list: ApiNode): boolean {
  const items = subschemaOf(list, 'items') ?? list;
  const fits = ([name, ...marks]: readonly string[]): boolean =>
    name === list.key && marks.every((mark) => findProperty(items, mark));
  return isNamedByStandard(list) || STANDARD_LISTS.some(fits);
}

/** The array that is named for the collection or for nothing, or that has only paging beside it. */
function listIn(envelope: ApiNode, noun: string, name: string): ApiNode | undefined {
  // An `Account` with an ID is one account, even at `/accounts`.
  const isMember =
    propertiesOf(envelope).has('id') &&
    lastOf(wordsOf(envelope.target ?? envelope)) === singular(noun);
  if (isMember || propertiesOf(envelope).has(name)) return undefined;
  const properties = [...propertiesOf(envelope).values()];
  const isNamed = (words: readonly string[]): boolean =>
    lastOf(words) === noun || GENERIC_LIST_NAMES.has(words.join(''));
  const named = properties.filter((part) => typeOf(part) === 'array' && isNamed(wordsOf(part)));
  const content = properties.filter(
    (part) => !wordsOf(part).some((word) => ENVELOPE_WORDS.has(word)),
  );
  const [only, second] = named.length > 0 ? named : content;
  if (!only || second || typeOf(only) !== 'array' || isPrescribed(only)) return undefined;
  // Beside another required array, one that is named for the path is half of the response.
  const isRival = (part: ApiNode): boolean =>
    part !== only && typeOf(part) === 'array' && requiredNamesOf(envelope).has(String(part.key));
  return lastOf(wordsOf(only)) === noun && content.some(isRival) ? undefined : only;
}

function listsOf(route: Route, name: string): ApiNode[] {
  const noun = nounOf(route);
  const envelopes = isPlural(noun) ? successResponsesOf(route).flatMap(jsonSchemasOf) : [];
  return envelopes.flatMap((envelope) => listIn(envelope, noun, name) ?? []);
}

const allLists = perObject(({ name }: CollectionOptions) =>
  perApi((api) => new Set(routesOf(api).flatMap((route) => listsOf(route, name)))),
);

export function toCollectionName(name: string, node: ApiNode, options: CollectionOptions): string {
  return allLists(options)(node.api).has(node) ? options.name : name;
}

/** "Check balance" on `/balance` returns one thing, whatever is around it. */
function isAboutOne({ data }: ApiNode, noun: string, pluralWords: readonly string[]): boolean {
  const words = splitWords(textOf(data.summary));
  if (lastOf(words) !== noun || indexOfList(pluralWords).has(noun)) return false;
  return !words.some((word) => LISTING_WORDS.has(word) || isPlural(word));
}

export function requireCollectionArray(operation: ApiNode, options: CollectionOptions): Findings {
  const { name, pluralWords } = options;
  const route = routeOf(operation);
  const noun = nounOf(route);
  if (!route || noun === '' || isAboutOne(operation, noun, pluralWords)) return undefined;

  const bareArrays = successResponsesOf(route).flatMap((response) => {
    const array = jsonSchemasOf(response).find((schema) => typeOf(schema) === 'array');
    const advise = (): string =>
      `Wrap the array of ${label(response)} in an object, under "${name}": a collection has its members there.`;
    return array ? atNode(array, advise) : [];
  });
  const misnamed = listsOf(route, name).map((list) =>
    askToRename(list, `the array of a collection is named "${name}"`, () => name),
  );
  return [...bareArrays, ...misnamed];
}
