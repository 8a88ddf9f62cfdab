// The part that a body plays for a resource: its list, its prototype or its patch.

import { CREATING, PAYLOAD_NAMES } from '../../data/resources.js';
import { isPlural } from '../../language/plural.js';
import { lastOf, splitWords } from '../../language/words.js';
import { jsonSchemasOf, mediaTypesOf } from '../../model/bodies.js';
import { textOf } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { requestBodyOf, type Route } from '../../model/routes.js';
import { childrenIn, groupBy } from '../../model/tree.js';
import { namedSchemaOf } from './definitions.js';
import {
  endpointsOf,
  isPlainJson,
  payloadOf,
  resourceAt,
  resourceShownBy,
  returnedBy,
  type Endpoint,
  type Resource,
} from './discovery.js';
import { stemOf, stemOfName, type Step } from './paths.js';
import { allPropertiesOf, isOnly, offers, propertyNamesOf, resembles, shapeOf } from './shape.js';

export type Role = 'Collection' | 'Summary' | 'Prototype' | 'Patch' | 'Reference' | 'Identity';

export interface Use {
  readonly role: Role;
  readonly resource: Resource;
  readonly route: Route;
  /** As it is written at the place of use, so mostly a `$ref`. */
  readonly schema: ApiNode;
}

export function isMergePatch(schema: ApiNode): boolean {
  return mediaTypesOf(schema).some((type) => /merge-patch\+json/i.test(type));
}

/** The items of a list: of a bare array, or of the array that is named for them or holds them. */
function membersOf(list: ApiNode, step: Step, canonical: ApiNode | undefined): ApiNode | undefined {
  if (isOnly('array', list)) return shapeOf(list).items[0];
  const arrays = allPropertiesOf(list).flatMap((property) =>
    shapeOf(property).items.map((items) => ({ items, stem: stemOfName(String(property.key)) })),
  );
  const array =
    arrays.find(({ items }) => canonical && namedSchemaOf(items) === canonical) ??
    arrays.find(({ stem }) => stem === stemOf(step.words)) ??
    arrays.find(({ items }) => canonical && resembles(items, canonical)) ??
    arrays.find(({ items, stem }) => PAYLOAD_NAMES.has(stem) && resourceShownBy(items));
  return array?.items;
}

function listUses({ route, last }: Endpoint): Use[] {
  const schema = returnedBy(route);
  if (!schema || last.parameters.length > 0 || resourceShownBy(schema)) return [];
  const owner = resourceAt(schema.api, `${last.address}/{}`);
  const members = membersOf(schema, last, owner?.canonical);
  // A tree holds its own kind, and is no list of it.
  const named = namedSchemaOf(schema);
  if (members && named && namedSchemaOf(members) === named) return [];
  // `/harbors/{id}/boats` lists boats, though each is served elsewhere.
  const resource = owner ?? (members && resourceShownBy(members));
  const isList = isPlural(lastOf(last.words))
    ? members !== undefined || isOnly('object', schema)
    : members !== undefined && owner !== undefined;
  if (!resource || !isList) return [];
  // Strings under `/metadata` are an index of what lies below, not its members.
  const isIndex =
    members && !lastOf(last.words).endsWith('s') && shapeOf(members).types.has('string');
  if (isIndex) return [];
  const list: Use = { role: 'Collection', resource, route, schema };
  // What the item's own GET returns is no summary, even if that is an envelope.
  const member = members && namedSchemaOf(members);
  const isAsServed = resource.homes.some(
    ({ envelope }) => envelope && member && namedSchemaOf(envelope) === member,
  );
  return members && !isAsServed ? [list, { ...list, role: 'Summary', schema: members }] : [list];
}

/** A POST to a collection may also search it, or act on it. */
function creates(route: Route, body: ApiNode, resource: Resource): boolean {
  const { operation } = route;
  const returned = returnedBy(route);
  const words = splitWords(
    `${textOf(operation.data.operationId)} ${textOf(operation.data.summary)}`,
  );
  return (
    childrenIn(operation, 'responses').some(({ key }) => String(key) === '201') ||
    (returned !== undefined && resourceShownBy(returned) === resource) ||
    words.some((word) => CREATING.has(word)) ||
    (resource.canonical !== undefined && resembles(body, resource.canonical))
  );
}

/** A PUT that sends nothing of the resource is a command. */
function replaces(body: ApiNode, { canonical }: Resource): boolean {
  const names = propertyNamesOf(body);
  const isAlike = names.some((name) => canonical && offers(canonical, name));
  return names.length === 0 || isAlike;
}

/** A part of the resource, sent as plain JSON, is a merge patch in all but its media type. */
function merges(body: ApiNode, schema: ApiNode, { canonical }: Resource): boolean {
  return (
    isMergePatch(body) ||
    (isPlainJson(body) && canonical !== undefined && resembles(schema, canonical))
  );
}

function bodyUses({ route, last }: Endpoint): Use[] {
  const address = route.method === 'post' ? `${last.address}/{}` : last.address;
  const resource = resourceAt(route.operation.api, address);
  const request = requestBodyOf(route);
  if (!resource || !request) return [];
  const isWrapped = resource.homes.some(({ envelope }) => envelope);
  return jsonSchemasOf(request).flatMap((body) => {
    const schema = (isWrapped ? payloadOf(body, last) : undefined) ?? body;
    if (!isOnly('object', schema)) return [];
    const isPrototype =
      (route.method === 'post' && creates(route, schema, resource)) ||
      (route.method === 'put' && replaces(schema, resource));
    if (isPrototype) return { role: 'Prototype', resource, route, schema };
    const isPatch = route.method === 'patch' && merges(body, schema, resource);
    return isPatch ? { role: 'Patch', resource, route, schema } : [];
  });
}

export const usesOf = perApi((api): readonly Use[] =>
  endpointsOf(api).flatMap((endpoint) =>
    endpoint.route.method === 'get' ? listUses(endpoint) : bodyUses(endpoint),
  ),
);

const byOperation = perApi((api) => groupBy(usesOf(api), ({ route }) => route.operation));
const bySchema = perApi((api) =>
  groupBy(usesOf(api), ({ schema }) => namedSchemaOf(schema) ?? schema),
);

export function usesIn(operation: ApiNode, role: Role): Use[] {
  return (byOperation(operation.api).get(operation) ?? []).filter((use) => use.role === role);
}

/** Every part that a named or inline schema plays. */
export function usesOfSchema(schema: ApiNode): readonly Use[] {
  return bySchema(schema.api).get(namedSchemaOf(schema) ?? schema) ?? [];
}
