// Which headers an operation documents.

import {
  ABOUT_CACHING,
  ABOUT_ENTITY_TAGS,
  CONDITION_PARAMETER,
  CREDENTIAL_HEADER,
  OPERATION_SPECIFIC_HEADER,
} from '../../data/headers.js';
import {
  atEntry,
  atKeyword,
  atNode,
  type Finding,
  type Findings,
} from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { ownValue, textOf } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { pathRouteOf, pathRoutesOf } from '../../model/paths.js';
import { headerNameOf, lacksResponseHeader } from '../../model/responses.js';
import type { Route } from '../../model/routes.js';
import { childrenIn, groupBy, resolved } from '../../model/tree.js';

function requestHeadersOf({ parameters }: Route): ApiNode[] {
  return parameters.filter(({ data }) => data.in === 'header');
}

export interface GeneralHeaderOptions {
  /** By lower-case name, where to describe each instead. */
  readonly headers: Readonly<Record<string, string>>;
}

export function noGeneralHeader(parameter: ApiNode, { headers }: GeneralHeaderOptions): Findings {
  const place = textOf(ownValue(headers, headerNameOf(parameter)));
  if (place === '') return undefined;
  return atKeyword(
    parameter,
    'name',
    () =>
      `Remove ${label(parameter)}, and describe it in ${place}: operations do not list this general header.`,
  );
}

const headerUses = perApi((api) =>
  groupBy(pathRoutesOf(api).flatMap(requestHeadersOf), headerNameOf),
);

export interface RepeatedHeaderOptions {
  readonly minOperations: number;
  /** The share of all operations from which a header counts as general. */
  readonly share: number;
  /** Lower-case names to leave out. */
  readonly except: readonly string[];
}

export function noRepeatedHeader(
  parameter: ApiNode,
  { minOperations, share, except }: RepeatedHeaderOptions,
): Findings {
  const name = headerNameOf(parameter);
  const uses = headerUses(parameter.api).get(name) ?? [];
  const { length: all } = pathRoutesOf(parameter.api);
  // The copies are one fault, so only the first of them speaks.
  if (uses[0] !== parameter || uses.length < Math.max(minOperations, all * share)) return undefined;
  if (name === '' || except.includes(name) || OPERATION_SPECIFIC_HEADER.test(name))
    return undefined;
  const place = CREDENTIAL_HEADER.test(name) ? 'in a security scheme' : 'once for the whole API';
  return atKeyword(
    parameter,
    'name',
    () =>
      `Remove the header ${quote(parameter.name)} from the operations, and describe it ${place}: ${uses.length} of ${all} operations repeat it.`,
  );
}

/** APIs also use 304 for an empty result, and 412 for any unmet business condition. */
function conditionBehind(response: ApiNode, { method }: Route): string | undefined {
  const status = String(response.key);
  const description = textOf(resolved(response)?.data.description);
  const isAboutCaching = description === '' || ABOUT_CACHING.test(description);
  if (status === '304' && (method === 'get' || method === 'head') && isAboutCaching)
    return 'If-None-Match or If-Modified-Since';
  const isAboutVersions = status === '412' && ABOUT_ENTITY_TAGS.test(description);
  return isAboutVersions ? 'If-Match or If-Unmodified-Since' : undefined;
}

function missingConditions(route: Route): Finding[] {
  const { operation, parameters, parameterEntries } = route;
  if (parameters.length < parameterEntries.length) return [];
  if (parameters.some((parameter) => CONDITION_PARAMETER.test(headerNameOf(parameter)))) return [];
  return childrenIn(operation, 'responses').flatMap((response) => {
    const headers = conditionBehind(response, route);
    if (headers === undefined) return [];
    return atEntry(
      response,
      () =>
        `Add the header ${headers} to ${label(operation)}: its ${response.key} response answers a conditional request.`,
    );
  });
}

function missingEntityTag(route: Route): Finding[] {
  const takesTag = requestHeadersOf(route).map(headerNameOf).includes('if-none-match');
  if (route.method !== 'get' || !takesTag || !lacksResponseHeader(route, ['etag'])) return [];
  const advise = (): string =>
    `Add the header ETag to the success response of ${label(route.operation)}: clients need its value for If-None-Match.`;
  return [atNode(route.operation, advise)];
}

export function requireConditionalHeaders(operation: ApiNode): Findings {
  const route = pathRouteOf(operation);
  return route && [...missingConditions(route), ...missingEntityTag(route)];
}
