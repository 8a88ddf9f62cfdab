// The GETs that return one resource, and so show its canonical schema.

import { isFullyKnown } from '../../model/inheritance.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { groupBy } from '../../model/tree.js';
import { handleIn, hasNounOf, isIdentified, isListing, payloadOf } from './contents.js';
import { namedSchemaOf, schemaNameOf } from './definitions.js';
import {
  collectionAddressOf,
  endpointsAt,
  endpointsOf,
  itemAddressOf,
  namesAThing,
  returnedBy,
  routeAt,
  type Endpoint,
} from './endpoints.js';
import { roleNameOf } from './role-names.js';
import { isOnly, shapeOf } from './shape.js';
import { endsInPlural, hasForeignId, hasOwnParameter, spellsOut, type Step } from './steps.js';

/** A GET on an item of a collection, or on a singleton. */
export interface Home extends Endpoint {
  readonly canonical: ApiNode;
  /** The response's schema, where it only wraps the canonical one. */
  readonly envelope: ApiNode | undefined;
}

function isItem(schema: ApiNode, step: Step): boolean {
  const isNamedForIt = hasNounOf(step, schema);
  const hasHandle = handleIn(schema, step) !== undefined;
  if (!hasHandle && isListing(schema, step)) return false;
  if (step.parameters.length > 1) return isNamedForIt && hasHandle;
  if (!hasHandle && hasForeignId(step)) return isNamedForIt && endsInPlural(step);
  return isNamedForIt || endsInPlural(step) || (hasHandle && hasOwnParameter(step));
}

/** Reports and actions also end in a fixed segment, but cannot be edited, nor bear its name. */
function isSingleton(schema: ApiNode, { steps, last }: Endpoint): boolean {
  const { api } = schema;
  if (endpointsAt(api, itemAddressOf(last)).length > 0 || isListing(schema, last)) return false;
  const isEditable = routeAt(api, 'put', last.address) ?? routeAt(api, 'patch', last.address);
  if (isEditable) return true;
  return !endsInPlural(last) && spellsOut(schemaNameOf(schema), steps, [last]);
}

/** What the list returns too, and has no handle, is the envelope of both. */
function isEnvelopeOfList(schema: ApiNode, step: Step): boolean {
  if (step.parameters.length === 0 || isIdentified(schema, step)) return false;
  const list = returnedBy(routeAt(schema.api, 'get', collectionAddressOf(step)));
  return list !== undefined && namedSchemaOf(list) === schema;
}

/** `/courses/{id}/tutors/{id}` may bind a tutor to a course, and return a `TutorReference`. */
function isBinding(schema: ApiNode, { noun }: Step): boolean {
  const role = roleNameOf(schema)?.role;
  return role === 'Reference' && noun !== role.toLowerCase();
}

function mayBeObject(schema: ApiNode): boolean {
  return isOnly('object', schema) || (shapeOf(schema).types.size === 0 && isFullyKnown(schema));
}

function homeAt(endpoint: Endpoint): Home | undefined {
  const { route, last } = endpoint;
  const returned = route.method === 'get' && namesAThing(endpoint) ? returnedBy(route) : undefined;
  if (!returned || !mayBeObject(returned)) return undefined;
  const payload = payloadOf(returned, last);
  const canonical = namedSchemaOf(payload ?? returned);
  if (!canonical || isEnvelopeOfList(canonical, last) || isBinding(canonical, last))
    return undefined;
  const isOne =
    last.parameters.length > 0 ? isItem(canonical, last) : isSingleton(canonical, endpoint);
  return isOne ? { ...endpoint, canonical, envelope: payload && returned } : undefined;
}

export const homesOf = perApi((api) =>
  endpointsOf(api).flatMap((endpoint) => homeAt(endpoint) ?? []),
);

export const homesByAddress = perApi((api) => groupBy(homesOf(api), ({ last }) => last.address));
