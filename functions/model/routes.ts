// Operations as a client meets them: with their path, method and effective parameters.

import { textOf } from './json.js';
import { perApi } from './memo.js';
import type { Api, ApiNode } from './node.js';
import { isRequestBody } from './roles.js';
import {
  childIn,
  childrenIn,
  closure,
  groupBy,
  nodesOfKind,
  referenceChain,
  resolved,
} from './tree.js';

export interface Route {
  /** The key under `paths`. Webhooks, callbacks and unused shared path items have none. */
  readonly path: string | undefined;
  /** In lower case. */
  readonly method: string;
  /** The entry that gives the route its path, which may be a `$ref`. */
  readonly pathItem: ApiNode;
  readonly operation: ApiNode;
  /** The list entries, of the operation and the path item, that apply. Some are `$ref`s. */
  readonly parameterEntries: readonly ApiNode[];
  /** What those entries resolve to. */
  readonly parameters: readonly ApiNode[];
}

function identityOf(entry: ApiNode): string {
  const { data } = resolved(entry) ?? entry;
  return `${textOf(data.in)} ${textOf(data.name)}`;
}

function routesIn(pathItem: ApiNode): Route[] {
  const members = referenceChain(pathItem).flatMap(({ children }) => children);
  const shared = members.filter(({ kind }) => kind === 'parameter');
  return members.flatMap((entry) => {
    const operation = entry.kind === 'operation' ? resolved(entry) : undefined;
    if (!operation) return [];
    const own = childrenIn(operation, 'parameters');
    const overridden = new Set(shared.length > 0 ? own.map(identityOf) : []);
    const parameterEntries = [
      ...shared.filter((item) => !overridden.has(identityOf(item))),
      ...own,
    ];
    return {
      path: pathItem.slot === 'paths' ? String(pathItem.key) : undefined,
      method: String(entry.key ?? entry.slot).toLowerCase(),
      pathItem,
      operation,
      parameterEntries,
      parameters: parameterEntries.flatMap((item) => resolved(item) ?? []),
    };
  });
}

/** Every route, sorted by path so that no result depends on the order of keys. */
export const routesOf = perApi((api): readonly Route[] => {
  const isEntry = ({ slot, referrers }: ApiNode): boolean =>
    referrers.length === 0 || (slot !== '$ref' && slot !== 'pathItems');
  return nodesOfKind(api, 'pathItem')
    .filter(isEntry)
    .flatMap(routesIn)
    .map((route) => ({ route, order: `${route.path ?? '~'} ${route.method}` }))
    .sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order))
    .map(({ route }) => route);
});

const routesByOperation = perApi((api) => groupBy(routesOf(api), ({ operation }) => operation));

/** The route of an operation; the first, if several paths share it. */
export function routeOf(operation: ApiNode): Route | undefined {
  return routesByOperation(operation.api).get(operation)?.[0];
}

/** The document's own node, where `info`, `servers` and the 2.0 defaults are. */
export function documentOf(api: Api): ApiNode | undefined {
  return api.nodes[0];
}

/** The request body, or the OpenAPI 2.0 body parameter, resolved. */
export function requestBodyOf({ operation, parameters }: Route): ApiNode | undefined {
  const entry = childIn(operation, 'requestBody');
  return entry ? resolved(entry) : parameters.find(isRequestBody);
}

/** The 2xx responses, resolved, lowest status first. */
export function successResponsesOf({ operation }: Route): ApiNode[] {
  return childrenIn(operation, 'responses')
    .filter(({ key }) => String(key).startsWith('2'))
    .sort((a, b) => String(a.key).localeCompare(String(b.key)))
    .flatMap((entry) => resolved(entry) ?? []);
}

/** The operations that a response, request body or parameter serves. */
export function operationsUsing(node: ApiNode): ApiNode[] {
  return [...closure([node], ({ referrers }) => referrers)].flatMap(({ parent }) => {
    if (parent?.kind === 'pathItem')
      return parent.children.filter(({ kind }) => kind === 'operation');
    return parent?.kind === 'operation' ? [parent] : [];
  });
}
