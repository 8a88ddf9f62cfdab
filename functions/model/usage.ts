// Which nodes the operations reach, and on which side of an exchange.

import { mappedSchemasOf, subtypesOf } from './discriminators.js';
import { hasKeyword } from './inheritance.js';
import { perApi } from './memo.js';
import type { Api, ApiNode } from './node.js';
import { reach, type NodeSet } from './reach.js';
import { isRequestBody } from './roles.js';
import { routesOf, type Route } from './routes.js';
import { childrenIn, nodesOfKind } from './tree.js';

/** A node's `$ref` target, and the subtypes that its discriminator may select. */
export function referencedFrom(node: ApiNode): readonly ApiNode[] | undefined {
  const { target } = node;
  const selects = target
    ? node.data.discriminator !== undefined
    : hasKeyword(node, 'discriminator');
  if (!selects) return target && [target];
  return [...(target ? [target] : []), ...mappedSchemasOf(node), ...subtypesOf(node)];
}

/** What the operations reach by OpenAPI's own references. */
export const nodesInUse = perApi((api) => {
  const entries = nodesOfKind(api, 'pathItem').filter(
    ({ slot }) => slot === 'paths' || slot === 'webhooks',
  );
  return reach(api, entries, referencedFrom);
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
