// The part that a body plays for a resource: its list, its prototype or its patch.

import { CREATING, IN_PART, INSTRUCTING, STORING } from '../../data/resources.js';
import { singular } from '../../language/plural.js';
import { splitWords, wordsOf } from '../../language/words.js';
import { isJsonApi, jsonSchemasOf, mediaTypesOf } from '../../model/bodies.js';
import { isReadOnly } from '../../model/inputs.js';
import { textOf } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { requiredNamesOf } from '../../model/properties.js';
import { requestBodyOf, type Route } from '../../model/routes.js';
import { childrenIn, groupBy } from '../../model/tree.js';
import { listedItemsOf, listsIn, payloadOf } from './contents.js';
import { namedSchemaOf, schemaNameOf } from './definitions.js';
import { endpointsOf, isPlainJson, returnedBy, routeAt, type Endpoint } from './endpoints.js';
import { resourceShownBy, resourcesOf, type Resource } from './resources.js';
import { isNamedAs, type Role } from './role-names.js';
import {
  hasMoreThan,
  isOnly,
  isUnion,
  listsProperties,
  offers,
  propertyDefinitionsOf,
  propertyNamesOf,
  resembles,
} from './shape.js';
import { endsInPlural, itemAddressOf, type Step } from './steps.js';

export interface Use extends Endpoint {
  readonly role: Role;
  readonly resource: Resource;
  /** As it is written at the place of use, so mostly a `$ref`. */
  readonly schema: ApiNode;
  /** The schema of the whole request or response. */
  readonly body: ApiNode;
}

/** Shares of a body's properties that are the resource's. The less else shows its role, the more it takes. */
const [FEW, SOME, HALF, MOST] = [1 / 9, 1 / 3, 1 / 2, 3 / 5];

export function isMergePatch(schema: ApiNode): boolean {
  return mediaTypesOf(schema).some((type) => /merge-patch\+json/i.test(type));
}

/** Where a resource comes in an envelope, its other schemas may too. */
function unwrapped(schema: ApiNode, step: Step, { homes }: Resource): ApiNode {
  const isWrapped = homes.some(({ envelope }) => envelope);
  return (isWrapped ? payloadOf(schema, step) : undefined) ?? schema;
}

/** The members of a list are the resource itself, not totals, one of its kinds or a related thing. */
function areMembers(items: ApiNode, resource: Resource): boolean {
  const { canonical = items, handles } = resource;
  if (isNamedAs('Summary', items) || resourceShownBy(items)) return true;
  const keys = [...handles, 'id'].filter((key) => offers(canonical, key));
  if (!listsProperties(items)) return keys.length > 0;
  if (isUnion(canonical) && !isUnion(items)) return false;
  return resembles(items, canonical, keys.some((key) => offers(items, key)) ? SOME : MOST);
}

function listUses(endpoint: Endpoint): Use[] {
  const { route, last } = endpoint;
  const schema = returnedBy(route);
  if (!schema || last.parameters.length > 0 || resourceShownBy(schema)) return [];
  const owner = resourcesOf(schema.api).get(itemAddressOf(last));
  // In a page, which has no ID, an array of the canonical schema or its like counts under any name.
  const isPage = isOnly('object', schema) && !offers(schema, 'id');
  const arrays = owner && isPage ? listsIn(schema).map(({ items }) => items) : [];
  const members =
    arrays.find((items) => resourceShownBy(items) === owner) ??
    listedItemsOf(schema, last) ??
    arrays.find((items) => resembles(items, owner?.canonical) && !resourceShownBy(items));
  // `/harbors/{id}/boats` lists boats, though each is served elsewhere.
  const resource = owner ?? (members && resourceShownBy(members));
  const isList = members
    ? endsInPlural(last) || (owner && resembles(members, owner.canonical))
    : endsInPlural(last) && isPage && owner?.homes.length !== 0;
  if (!resource || !isList) return [];
  const list: Use = { ...endpoint, role: 'Collection', resource, schema, body: schema };
  const items = members && unwrapped(members, last, resource);
  return items && areMembers(items, resource)
    ? [list, { ...list, role: 'Summary', schema: items }]
    : [list];
}

function hasVerb(text: string, verbs: ReadonlySet<string>): boolean {
  return splitWords(text).some((word) => verbs.has(singular(word)));
}

function titleOf({ operation: { data } }: Route): string {
  return `${textOf(data.operationId)} ${textOf(data.summary)}`;
}

/** Its summary names another action than to store what is sent. */
function isCommand(route: Route): boolean {
  return textOf(route.operation.data.summary) !== '' && !hasVerb(titleOf(route), STORING);
}

/** A POST to a collection may also search it, start a job, or add many members at once. */
function creates({ route, last, resource, schema }: Use): boolean {
  const { canonical, homes } = resource;
  const listsMembers = (body: ApiNode | undefined): boolean =>
    body !== undefined && listsIn(body).some(({ key }) => key === last.key);
  if (listsMembers(schema) && !listsMembers(canonical)) return false;
  const returned = returnedBy(route);
  const isTitled = hasVerb(titleOf(route), CREATING);
  // What returns many is a search or an import.
  if (returned && isOnly('array', returned) && !isTitled) return false;
  const isAnswered =
    childrenIn(route.operation, 'responses').some(({ key }) => String(key) === '201') ||
    (returned && resourceShownBy(unwrapped(returned, last, resource))) === resource;
  if (!isTitled && !isAnswered) return homes.length > 0 && resembles(schema, canonical, MOST);
  const share = isTitled ? SOME : HALF;
  if (homes.length === 0) return resembles(schema, canonical, share);
  const isComparable = listsProperties(schema) && canonical && hasMoreThan(1, canonical);
  if (!isComparable || isNamedAs('Prototype', schema)) return true;
  return resembles(schema, canonical, hasVerb(schemaNameOf(schema), CREATING) ? FEW : share);
}

/** A PUT may also be a command or a change in part: a replacement says what a creation would. */
function replaces({ route, last, resource, schema }: Use): boolean {
  const { canonical = schema, handles } = resource;
  const { summary, description } = route.operation.data;
  if (isCommand(route) || IN_PART.test(`${textOf(summary)} ${textOf(description)}`)) return false;
  if (resourceShownBy(schema) === resource || isNamedAs('Prototype', schema)) return true;
  const collection = last.address.replace(/\/\{\}$/, '');
  const [posted] =
    last.parameters.length > 0 ? bodiesOf(routeAt(schema.api, collection, 'post')) : [];
  const creation = posted && unwrapped(posted, last, resource);
  if (creation && requiredNamesOf(creation).size && !requiredNamesOf(schema).size) return false;
  if (!listsProperties(schema)) return true;
  const settable = propertyDefinitionsOf(creation ?? canonical)
    .filter((property) => !isReadOnly(property))
    .map(({ key }) => String(key))
    .filter((name) => !handles.includes(name));
  const isWhole = settable.filter((name) => offers(schema, name)).length * 2 >= settable.length;
  return isWhole && resembles(schema, canonical, HALF);
}

/** Any part of the resource, sent as plain JSON, is a merge patch in all but its media type. */
function merges({ route, resource: { canonical }, schema, body }: Use): boolean {
  if (isMergePatch(body)) return true;
  if (!canonical || !isPlainJson(body) || isJsonApi(body) || isCommand(route)) return false;
  // With a field mask, the body is the whole resource.
  if (route.parameters.some((parameter) => wordsOf(parameter).includes('mask'))) return false;
  const mayRequire = isNamedAs('Patch', schema) || resourceShownBy(schema) !== undefined;
  if (!mayRequire && requiredNamesOf(schema).size > 0) return false;
  // `add_oars` is an instruction, which a merge patch has no use for.
  const isData = (name: string): boolean =>
    offers(canonical, name) || !INSTRUCTING.has(splitWords(name)[0] ?? '');
  return resembles(schema, canonical) && propertyNamesOf(schema).every(isData);
}

const BODY_ROLES = new Map<string, [Role, (use: Use) => boolean]>([
  ['post', ['Prototype', creates]],
  ['put', ['Prototype', replaces]],
  ['patch', ['Patch', merges]],
]);

function bodiesOf(route: Route | undefined): readonly ApiNode[] {
  const request = route && requestBodyOf(route);
  return request ? jsonSchemasOf(request) : [];
}

function bodyUses(endpoint: Endpoint): Use[] {
  const { route, last } = endpoint;
  const [role, playsRole] = BODY_ROLES.get(route.method) ?? [];
  const address = route.method === 'post' ? itemAddressOf(last) : last.address;
  const resource = resourcesOf(route.operation.api).get(address);
  if (!role || !playsRole || !resource) return [];
  return bodiesOf(route).flatMap((body) => {
    const schema = unwrapped(body, last, resource);
    const use = { ...endpoint, role, resource, schema, body };
    // An identity picks a resource that exists. An array counts only if it is named for the role.
    const isCandidate = isOnly('object', schema)
      ? !isNamedAs('Identity', schema)
      : isNamedAs(role, schema);
    return isCandidate && playsRole(use) ? use : [];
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
