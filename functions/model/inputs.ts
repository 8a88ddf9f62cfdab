// What clients send.

import { keywordOf } from './inheritance.js';
import { perApi } from './memo.js';
import type { ApiNode } from './node.js';
import { pathRoutesOf } from './paths.js';
import { requestBodyOf, type Route } from './routes.js';
import { closure } from './tree.js';

export function isReadOnly(schema: ApiNode): boolean {
  return keywordOf(schema, 'readOnly') === true;
}

/** The parameters and bodies of these routes, with all in them that a client may send. */
export function inputsOf(routes: readonly Route[]): ReadonlySet<ApiNode> {
  return closure(
    routes.flatMap((route) => [...route.parameters, requestBodyOf(route) ?? []].flat()),
    ({ children, target }) =>
      [...children, ...(target ? [target] : [])].filter(
        (node) => node.slot !== 'properties' || !isReadOnly(node),
      ),
  );
}

/** The request of a webhook or callback is not among these: the API itself sends it. */
export const clientInputsOf = perApi((api) => inputsOf(pathRoutesOf(api)));
