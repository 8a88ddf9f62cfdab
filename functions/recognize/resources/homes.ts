// The GETs that return one resource, and so show its canonical schema.

import { PACKAGING } from '../../data/resources.js';
import { lastOf, splitWords, wordsOf } from '../../language/words.js';
import { isFullyKnown } from '../../model/inheritance.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { groupBy } from '../../model/tree.js';
import {
  hasNounOf,
  isIdentified,
  isListing,
  onlyWraps,
  payloadOf,
  substanceOf,
} from './contents.js';
import { namedSchemaOf, schemaNameOf } from './definitions.js';
import { endpointsOf, namesAThing, returnedBy, routeAt, type Endpoint } from './endpoints.js';
import { isNamedAs } from './role-names.js';
import { isOnly, shapeOf } from './shape.js';
import { endsInPlural, itemAddressOf, picksMember, spellsOut } from './steps.js';

/** A GET on an item of a collection, or on a singleton. */
export interface Home extends Endpoint {
  readonly canonical: ApiNode;
  /** The response's schema, where it only wraps the canonical one. */
  readonly envelope: ApiNode | undefined;
}

/** Two of three signs show an item: the schema's name, its handle, and the form of the path. */
function isItem(schema: ApiNode, { last }: Endpoint): boolean {
  const [kind] = splitWords(lastOf(last.parameters));
  const isNamed = hasNounOf(last, schema) || wordsOf(schema).some((word) => word === kind);
  const signs = [isNamed, isIdentified(schema, last), picksMember(last)];
  return signs.filter(Boolean).length >= 2 && !onlyWraps(schema, last);
}

/** Reports and actions also end in a fixed segment, but cannot be edited, nor bear its name. */
function isSingleton(schema: ApiNode, { steps, last }: Endpoint): boolean {
  const { api } = schema;
  if (routeAt(api, itemAddressOf(last))) return false;
  if (routeAt(api, last.address, 'put') ?? routeAt(api, last.address, 'patch')) return true;
  return !endsInPlural(last) && spellsOut(schemaNameOf(schema), steps, [last]);
}

function mayBeObject(schema: ApiNode): boolean {
  return isOnly('object', schema) || (shapeOf(schema).types.size === 0 && isFullyKnown(schema));
}

/** A `PlanAddon` that has more than its `addon` may be a resource of its own. */
function isEnvelope(schema: ApiNode): boolean {
  const words = splitWords(schemaNameOf(schema));
  const isPackaging = words.length === 0 || words.some((word) => PACKAGING.has(word));
  return isPackaging || substanceOf(schema).length === 1;
}

function homeAt(endpoint: Endpoint): Home | undefined {
  const { route, last } = endpoint;
  const returned = route.method === 'get' && namesAThing(last) ? returnedBy(route) : undefined;
  if (!returned || !mayBeObject(returned)) return undefined;
  const payload = payloadOf(returned, last);
  if (payload && !isEnvelope(returned)) return undefined;
  const canonical = namedSchemaOf(payload ?? returned);
  if (!canonical || isListing(canonical, last)) return undefined;
  // `/courses/{id}/tutors/{id}` may bind a tutor to a course, and return a `TutorReference`.
  if (isNamedAs('Reference', canonical) && last.noun !== 'reference') return undefined;
  const isOne = (last.parameters.length > 0 ? isItem : isSingleton)(canonical, endpoint);
  return isOne ? { ...endpoint, canonical, envelope: payload && returned } : undefined;
}

export const homesOf = perApi((api) =>
  endpointsOf(api).flatMap((endpoint) => homeAt(endpoint) ?? []),
);

export const homesByAddress = perApi((api) => groupBy(homesOf(api), ({ last }) => last.address));
