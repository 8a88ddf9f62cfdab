// Which nodes the operations reach, and on which side of an exchange.

import { hasKeyword } from './inheritance.js';
import { isObject, isString, keysOf, ownValue } from './json.js';
import { perApi } from './memo.js';
import type { Api, ApiNode } from './node.js';
import { below, scalarsWithin, topOf, type Place } from './place.js';
import { reach, type NodeSet } from './reach.js';
import { locate } from './reference.js';
import { isNamedSchema, isRequestBody, rootSchemaOf } from './roles.js';
import { routesOf, type Route } from './routes.js';
import { childrenIn, groupBy, nodesOfKind } from './tree.js';

/** Extensions that hold real operations. They are not linted, but what they refer to is in use. */
const OPERATION_EXTENSIONS = ['x-webhooks', 'x-ms-paths'];

const namedSchemasByName = perApi((api) =>
  groupBy(nodesOfKind(api, 'schema').filter(isNamedSchema), ({ key }) => key),
);

function nodesAt(api: Api, from: Place, reference: string): ApiNode[] {
  const node = api.nodeOf.get(locate(api.sources, from.file, reference)?.value);
  return node ? [node] : [];
}

function mappedSchemasOf({ api, data, place }: ApiNode): ApiNode[] {
  if (data.discriminator === undefined) return [];
  const mapping = ownValue(data.discriminator, 'mapping');
  const values = isObject(mapping) ? keysOf(mapping).map((key) => mapping[key]) : [];
  return [...values, ownValue(data.discriminator, 'defaultMapping')]
    .filter(isString)
    .flatMap((value) => namedSchemasByName(api).get(value) ?? nodesAt(api, place, value));
}

/** The named schemas that extend this one through `allOf`. */
function subtypesOf(schema: ApiNode): ApiNode[] {
  return schema.referrers.flatMap(({ slot, parent }) =>
    slot === 'allOf' && parent && isNamedSchema(parent) ? [parent] : [],
  );
}

/** A node's `$ref` target, and the subtypes that its discriminator may select. */
function referencedFrom(node: ApiNode): readonly ApiNode[] | undefined {
  if (node.target) return [node.target, ...mappedSchemasOf(node)];
  // A `$ref` to an object of the wrong kind is a fault of its own, and still needs that object.
  if (isString(node.data.$ref)) return nodesAt(node.api, node.place, node.data.$ref);
  const selects = node.kind === 'schema' && hasKeyword(node, 'discriminator');
  return selects ? [...mappedSchemasOf(node), ...subtypesOf(node)] : undefined;
}

function referencedByExtensions(api: Api): ApiNode[] {
  const top = topOf(api.sources.root);
  return OPERATION_EXTENSIONS.flatMap((key) => scalarsWithin(below(top, key), isString)).flatMap(
    (place) =>
      place.key === '$ref' && isString(place.value) ? nodesAt(api, place, place.value) : [],
  );
}

/** All that the API would miss if it were deleted. A schema stays whole if a part of it is used. */
export const nodesInUse = perApi((api): NodeSet => {
  const entries = nodesOfKind(api, 'pathItem').filter(
    ({ slot }) => slot === 'paths' || slot === 'webhooks',
  );
  return reach(api, [...entries, ...referencedByExtensions(api)], (node) =>
    node.target?.parent?.kind === 'schema' ? [rootSchemaOf(node.target)] : referencedFrom(node),
  );
});

function inputsOf({ operation, parameters }: Route): ApiNode[] {
  return [...parameters, ...childrenIn(operation, 'requestBody')];
}

function isPatchBody({ method }: Route, input: ApiNode): boolean {
  return method === 'patch' && (isRequestBody(input) || input.data.in === 'formData');
}

export const nodesInResponses = perApi((api) =>
  reach(
    api,
    routesOf(api).flatMap(({ operation }) => childrenIn(operation, 'responses')),
    referencedFrom,
  ),
);

export const nodesInRequests = perApi((api) => reachedByInputs(api, () => true));

function reachedByInputs(api: Api, test: (route: Route, input: ApiNode) => boolean): NodeSet {
  return reach(
    api,
    routesOf(api).flatMap((route) => inputsOf(route).filter((input) => test(route, input))),
    referencedFrom,
  );
}

const nodesInPatchBodies = perApi((api) => reachedByInputs(api, isPatchBody));
const nodesInOtherInputs = perApi((api) =>
  reachedByInputs(api, (route, input) => !isPatchBody(route, input)),
);

export function isOnlyInPatchBodies(node: ApiNode): boolean {
  const { api } = node;
  return (
    nodesInPatchBodies(api).has(node) &&
    !nodesInOtherInputs(api).has(node) &&
    !nodesInResponses(api).has(node)
  );
}
