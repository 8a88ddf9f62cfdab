// The part that a body plays for a resource: its list, its prototype or its patch.

import { CREATING, IN_PART, STORING } from '../../data/resources.js';
import { singular } from '../../language/plural.js';
import { splitWords } from '../../language/words.js';
import { jsonSchemasOf, mediaTypesOf } from '../../model/bodies.js';
import { textOf } from '../../model/json.js';
import { perApi, perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { requiredNamesOf } from '../../model/properties.js';
import { requestBodyOf, type Route } from '../../model/routes.js';
import { childrenIn, groupBy } from '../../model/tree.js';
import { listsIn, listedItemsOf, payloadOf } from './contents.js';
import { namedSchemaOf, schemaNameOf } from './definitions.js';
import {
  collectionAddressOf,
  endpointsOf,
  isPlainJson,
  itemAddressOf,
  returnedBy,
  routeAt,
  type Endpoint,
} from './endpoints.js';
import { resourceAt, resourceShownBy, type Resource } from './resources.js';
import { isNamedAs, type Role } from './role-names.js';
import { hasMoreThan, isOnly, listsProperties, offers, resembles, shareIn } from './shape.js';
import { endsInPlural, type Step } from './steps.js';

export interface Use extends Endpoint {
  readonly role: Role;
  readonly resource: Resource;
  /** As it is written at the place of use, so mostly a `$ref`. */
  readonly schema: ApiNode;
  /** The schema of the whole request or response. */
  readonly body: ApiNode;
}

export function isMergePatch(schema: ApiNode): boolean {
  return mediaTypesOf(schema).some((type) => /merge-patch\+json/i.test(type));
}

const isWrapped = perObject(({ homes }: Resource) => homes.some(({ envelope }) => envelope));

/** Where a resource comes in an envelope, its other schemas may too. */
function unwrapped(schema: ApiNode, step: Step, resource: Resource): ApiNode {
  return (isWrapped(resource) ? payloadOf(schema, step) : undefined) ?? schema;
}

/** Where the canonical schema is known, an array of it or its like counts under any name. */
function listedIn(list: ApiNode, step: Step, canonical: ApiNode | undefined): ApiNode | undefined {
  const arrays = canonical ? listsIn(list).map(({ items }) => items) : [];
  return (
    arrays.find((items) => namedSchemaOf(items) === canonical) ??
    listedItemsOf(list, step) ??
    arrays.find((items) => resembles(items, canonical) && !resourceShownBy(items))
  );
}

function listUses(endpoint: Endpoint): Use[] {
  const { route, last } = endpoint;
  const schema = returnedBy(route);
  if (!schema || last.parameters.length > 0 || resourceShownBy(schema)) return [];
  const owner = resourceAt(schema.api, itemAddressOf(last));
  const members = listedIn(schema, last, owner?.canonical);
  // A tree contains its own kind, and is no list of it.
  const named = namedSchemaOf(schema);
  if (members && named && namedSchemaOf(members) === named) return [];
  // `/harbors/{id}/boats` lists boats, though each is served elsewhere.
  const resource = owner ?? (members && resourceShownBy(members));
  const isList = endsInPlural(last)
    ? members !== undefined || (isOnly('object', schema) && owner?.homes.length !== 0)
    : members !== undefined && owner !== undefined && isOnly('object', members);
  if (!resource || !isList) return [];
  const list: Use = { ...endpoint, role: 'Collection', resource, schema, body: schema };
  if (!members) return [list];
  return [list, { ...list, role: 'Summary', schema: unwrapped(members, last, resource) }];
}

/** Whether the ID or the summary of an operation has one of these verbs. */
function says({ operation: { data } }: Route, verbs: ReadonlySet<string>): boolean {
  const words = splitWords(`${textOf(data.operationId)} ${textOf(data.summary)}`);
  return words.some((word) => verbs.has(singular(word)));
}

/** A POST to a collection may also search it, act on it, or add many members at once. */
function creates({ route, last, resource, schema }: Use): boolean {
  const { operation } = route;
  const listsMembers = (body: ApiNode | undefined): boolean =>
    body !== undefined && listsIn(body).some(({ key }) => key === last.key);
  if (listsMembers(schema) && !listsMembers(resource.canonical)) return false;
  const returned = returnedBy(route);
  return (
    childrenIn(operation, 'responses').some(({ key }) => String(key) === '201') ||
    (returned !== undefined && resourceShownBy(returned) === resource) ||
    says(route, CREATING) ||
    (resource.homes.length > 0 && resembles(schema, resource.canonical))
  );
}

function requiresAny(schema: ApiNode): boolean {
  return requiredNamesOf(schema).size > 0;
}

/** It says so, or it requires nothing where creation does. */
function updatesInPart({ route, last, schema }: Use): boolean {
  const { summary, description } = route.operation.data;
  if (IN_PART.test(`${textOf(summary)} ${textOf(description)}`)) return true;
  if (requiresAny(schema) || resourceShownBy(schema) || isNamedAs('Prototype', schema))
    return false;
  const creation = routeAt(schema.api, 'post', collectionAddressOf(last));
  const request = creation && requestBodyOf(creation);
  return request !== undefined && jsonSchemasOf(request).some(requiresAny);
}

/** A PUT may also be a command or a change in part, and one of an ID alone attaches the resource. */
function replaces(use: Use): boolean {
  const { route, last, resource, schema } = use;
  const isCommand = textOf(route.operation.data.summary) !== '' && !says(route, STORING);
  if (isCommand || updatesInPart(use)) return false;
  const attaches =
    last.parameters.length === 0 &&
    !hasMoreThan(1, schema) &&
    resource.handles.some((handle) => offers(schema, handle));
  return !attaches;
}

/** Any part of the resource, sent as plain JSON, is a merge patch in all but its media type. */
function merges({ resource, schema, body }: Use): boolean {
  if (isMergePatch(body)) return true;
  const isAnyPart =
    isNamedAs('Patch', schema) || resourceShownBy(schema) !== undefined || !requiresAny(schema);
  return isPlainJson(body) && isAnyPart && resembles(schema, resource.canonical);
}

/** With less of the resource than this, a body is the arguments of a command or a job. */
const LEAST_SHARE = 1 / 3;

function sendsResource({ route, role, resource: { canonical, homes }, schema }: Use): boolean {
  const share = shareIn(schema, canonical);
  const isNamedToCreate = splitWords(schemaNameOf(schema)).some((word) => CREATING.has(word));
  if (share >= LEAST_SHARE || (share > 0 && isNamedToCreate)) return true;
  // What a POST sends cannot be compared with an ID alone.
  const fewest = route.method === 'post' ? 1 : 0;
  const isComparable = listsProperties(schema) && canonical && hasMoreThan(fewest, canonical);
  // Where no GET shows the resource, the body has to.
  return homes.length > 0 && (!isComparable || isNamedAs(role, schema));
}

const BODY_ROLES = new Map<string, [Role, (use: Use) => boolean]>([
  ['post', ['Prototype', creates]],
  ['put', ['Prototype', replaces]],
  ['patch', ['Patch', merges]],
]);

function bodyUses(endpoint: Endpoint): Use[] {
  const { route, last } = endpoint;
  const [role, playsRole] = BODY_ROLES.get(route.method) ?? [];
  const address = route.method === 'post' ? itemAddressOf(last) : last.address;
  const resource = resourceAt(route.operation.api, address);
  const request = requestBodyOf(route);
  if (!role || !playsRole || !resource || !request) return [];
  return jsonSchemasOf(request).flatMap((body) => {
    const schema = unwrapped(body, last, resource);
    const use = { ...endpoint, role, resource, schema, body };
    // An identity picks a resource that exists. An array counts only if it is named for the role.
    const isCandidate = isOnly('object', schema)
      ? !isNamedAs('Identity', schema)
      : isNamedAs(role, schema);
    const isOfResource = isMergePatch(body) || sendsResource(use);
    return isCandidate && isOfResource && playsRole(use) ? use : [];
  });
}

export const usesOf = perApi((api): readonly Use[] =>
  endpointsOf(api).flatMap((endpoint) =>
    endpoint.route.method === 'get' ? listUses(endpoint) : bodyUses(endpoint),
  ),
);

const usesBySchema = perApi((api) =>
  groupBy(usesOf(api), ({ schema }) => namedSchemaOf(schema) ?? schema),
);

/** Every part that a schema plays. A `$ref` plays none: its named schema does. */
export function usesOfSchema(schema: ApiNode): readonly Use[] {
  return usesBySchema(schema.api).get(schema) ?? [];
}
