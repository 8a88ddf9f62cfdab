import { PLURAL_WORDS } from '../../data/grammar.js';
import { set } from '../../data/notation.js';
import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { isPlural } from '../../language/plural.js';
import { rename } from '../../language/rename.js';
import { headPhrase, indexOfList, lastOf, splitWords, wordsOf } from '../../language/words.js';
import { jsonSchemasOf } from '../../model/bodies.js';
import { typeOf } from '../../model/inheritance.js';
import { textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { propertiesOf } from '../../model/properties.js';
import { routeOf, segmentsOf, successResponsesOf } from '../../model/routes.js';

/** Names that an envelope gives to its list, whatever is in it. */
const GENERIC_LIST_NAMES = set(
  'data result results value values list content entries elements records objects rows resources',
);

const LISTING_WORDS = set('list all every search find query');

/** The array of an envelope: the one named for the collection, or with a generic name. */
function listIn(envelope: ApiNode, noun: string): ApiNode | undefined {
  const lists = [...propertiesOf(envelope).values()].filter((property) => {
    const words = wordsOf(property);
    return (
      typeOf(property) === 'array' &&
      (lastOf(words) === noun || GENERIC_LIST_NAMES.has(words.join('')))
    );
  });
  return lists.length === 1 ? lists[0] : undefined;
}

/** "Check balance" on `/balance` returns one thing, whatever is around it. */
function isAboutOne({ data }: ApiNode, noun: string): boolean {
  const words = splitWords(textOf(data.summary));
  if (lastOf(words) !== noun || indexOfList(PLURAL_WORDS).has(noun)) return false;
  return !words.some((word) => LISTING_WORDS.has(word) || isPlural(word));
}

export function collectionArrayName(
  operation: ApiNode,
  { name }: { readonly name: string },
): Findings {
  const route = routeOf(operation);
  const segment = lastOf(segmentsOf(route?.path ?? '')).replace(/\.\w+$/, '');
  if (route?.method !== 'get' || segment === '' || segment.includes('{')) return undefined;
  const noun = lastOf(headPhrase(splitWords(segment)));
  if (isAboutOne(operation, noun)) return undefined;

  return successResponsesOf(route).flatMap((response) => {
    const schemas = jsonSchemasOf(response);
    const bareArray = schemas.find((schema) => typeOf(schema) === 'array');
    if (bareArray)
      return atNode(
        bareArray,
        () =>
          `Wrap the array of ${label(response)} in an object, under "${name}": that is where a collection lists its members.`,
      );
    return schemas.flatMap((envelope) => {
      const list =
        isPlural(noun) && !propertiesOf(envelope).has(name) ? listIn(envelope, noun) : undefined;
      return list ? rename(list, name, 'that is the name of the array in a collection') : [];
    });
  });
}
