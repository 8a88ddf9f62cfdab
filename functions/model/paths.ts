// The routes under `paths`.

import { perApi } from './memo.js';
import type { ApiNode } from './node.js';
import { routeOf, routesOf, type Route } from './routes.js';
import { groupBy } from './tree.js';

export type PathRoute = Route & { readonly path: string };

const READING_METHODS = new Set(['get', 'head', 'options', 'query']);

function hasPath(route: Route): route is PathRoute {
  return route.path !== undefined;
}

/** The routes that clients call, so no webhooks and callbacks. */
export const pathRoutesOf = perApi((api): readonly PathRoute[] => routesOf(api).filter(hasPath));

export function pathRouteOf(operation: ApiNode): PathRoute | undefined {
  const route = routeOf(operation);
  return route && hasPath(route) ? route : undefined;
}

const routesByPathItem = perApi((api) => groupBy(pathRoutesOf(api), ({ pathItem }) => pathItem));

export function routesAt(pathItem: ApiNode): readonly PathRoute[] {
  return routesByPathItem(pathItem.api).get(pathItem) ?? [];
}

export function isReading({ method }: Route): boolean {
  return READING_METHODS.has(method);
}

export const writingRoutesOf = perApi((api) =>
  pathRoutesOf(api).filter((route) => !isReading(route)),
);

export function needsQuery({ parameters }: Route): boolean {
  return parameters.some(
    ({ data }) => (data.in === 'query' || data.in === 'querystring') && data.required === true,
  );
}
