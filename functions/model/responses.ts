import type { ApiNode } from './node.js';
import { successResponsesOf, type Route } from './routes.js';
import { childrenIn } from './tree.js';

export function headerNameOf(node: ApiNode): string {
  return node.name?.toLowerCase() ?? '';
}

/** Whether a route has success responses, and none of them has one of these lower-case headers. */
export function lacksResponseHeader(route: Route, names: readonly string[]): boolean {
  const responses = successResponsesOf(route);
  const headers = responses.flatMap((response) => childrenIn(response, 'headers'));
  return responses.length > 0 && !headers.some((header) => names.includes(headerNameOf(header)));
}
