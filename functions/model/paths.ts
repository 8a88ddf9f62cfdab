// Where a path lies among the others.

import { perApi } from './memo.js';
import type { ApiNode } from './node.js';
import { routeOf, routesOf, segmentsOf, type Route } from './routes.js';
import { groupBy } from './tree.js';

export type PathRoute = Route & { readonly path: string };

const ROOT_SEGMENT =
  /^(?:api|rest|v?\d+(?:\.\d+)*(?:(?:alpha|beta)\d*)?|\{(?:api[-_]?)?version\})$/i;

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
  return method === 'get' || method === 'head' || method === 'options';
}

export const writingRoutesOf = perApi((api) =>
  pathRoutesOf(api).filter((route) => !isReading(route)),
);

export function needsQuery({ parameters }: Route): boolean {
  return parameters.some(({ data }) => data.in === 'query' && data.required === true);
}

/** The segments after the root that some APIs repeat in each path, such as `/shop/api/v1`. */
export function segmentsBelowRoot(path: string): string[] {
  const segments = segmentsOf(path);
  let start = 0;
  for (const [index, segment] of segments.entries()) {
    if (ROOT_SEGMENT.test(segment)) start = index + 1;
    else if (start > 0 || segment.includes('{')) break;
  }
  return segments.slice(start);
}

export function isBelow(path: string, resource: string): boolean {
  return segmentsOf(path)[0] === resource || segmentsBelowRoot(path)[0] === resource;
}
