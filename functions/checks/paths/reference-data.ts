// Code lists that an API serves.

import { atEntry, atNode, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { indexOfList, lastOf, matchesIn, phraseKey, splitWords } from '../../language/words.js';
import { jsonSchemasOf } from '../../model/bodies.js';
import { subschemaOf, typeOf } from '../../model/inheritance.js';
import { textOf } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import {
  needsQuery,
  pathRouteOf,
  routesAt,
  writingRoutesOf,
  type PathRoute,
} from '../../model/paths.js';
import { propertiesOf } from '../../model/properties.js';
import { lacksResponseHeader } from '../../model/responses.js';
import { successResponsesOf } from '../../model/routes.js';
import { isBelow, segmentsBelowRoot } from '../../syntax/path.js';

export interface CodeListOptions {
  /** The resource, directly below the API's root, that holds the code lists. */
  readonly resource: string;
  readonly names: readonly string[];
  readonly otherSenses: readonly string[];
}

const CACHING_HEADERS = ['cache-control', 'etag', 'last-modified', 'expires'];
const LIVE_DATA = /^(?:prices?|cost|count|total|archived|owner)$/;
const CALLERS_OWN = /\b(?:all|of|with) your\b|\byou(?:'ve| have) (?:created|used)/i;
const CODE_LABEL = /^(?:name|label|title|description|displayname)$/;

/** The segments of every path that clients write to. */
const writableSegments = perApi(
  (api) => new Set(writingRoutesOf(api).flatMap(({ path }) => segmentsBelowRoot(path).map(stemOf))),
);

/** The same for `/roomTypes.json` and `/room-type`. */
function stemOf(segment: string): string {
  return phraseKey(segment.replace(/\.[^.]+$/, '')).replace(/(?:ies|y|s)$/, '');
}

/** The schemas of the members that a route lists, bare or in an envelope. */
function membersListedBy(route: PathRoute): ApiNode[] {
  return successResponsesOf(route)
    .flatMap(jsonSchemasOf)
    .flatMap((body) => [body, ...propertiesOf(body).values()])
    .flatMap((schema) => (typeOf(schema) === 'array' && subschemaOf(schema, 'items')) || []);
}

/** A product with its price, a user's own record, or live figures for each code. */
function isMoreThanCode(member: ApiNode): boolean {
  return [...propertiesOf(member).keys()].flatMap(splitWords).some((word) => LIVE_DATA.test(word));
}

function isCodeWithLabel(member: ApiNode): boolean {
  const names = [...propertiesOf(member).keys()].map(phraseKey);
  const others = names.filter((name) => name !== 'code');
  return (
    names.includes('code') && others.length > 0 && others.every((name) => CODE_LABEL.test(name))
  );
}

export function codeListIsReferenceData(
  pathItem: ApiNode,
  { resource, names, otherSenses }: CodeListOptions,
): Findings {
  const path = String(pathItem.key);
  const segments = segmentsBelowRoot(path);
  const route = routesAt(pathItem).find(({ method }) => method === 'get');
  // A list below an item, or one that needs input, is not static.
  if (!route || isBelow(path, resource) || segments.join().includes('{')) return undefined;
  const { summary, description } = route.operation.data;
  if (needsQuery(route) || CALLERS_OWN.test(`${textOf(summary)} ${textOf(description)}`))
    return undefined;
  if (writableSegments(pathItem.api).has(stemOf(lastOf(segments)))) return undefined;
  if (matchesIn(splitWords(path), indexOfList(otherSenses)).length > 0) return undefined;

  const words = splitWords(lastOf(segments).replace(/\.[^.]+$/, ''));
  const isNamed = matchesIn(words, indexOfList(names)).some(({ end }) => end === words.length);
  const members = membersListedBy(route);
  const isCodeList = isNamed
    ? members.length > 0 && !members.some(isMoreThanCode)
    : members.length === 1 && /s$/.test(lastOf(words)) && members.every(isCodeWithLabel);
  if (!isCodeList) return undefined;
  return atEntry(
    pathItem,
    () => `Move ${quote(path)} below "/${resource}": it is a read-only code list.`,
  );
}

export function referenceDataIsCached(
  operation: ApiNode,
  { resource }: Pick<CodeListOptions, 'resource'>,
): Findings {
  const route = pathRouteOf(operation);
  if (route?.method !== 'get' || !isBelow(route.path, resource)) return undefined;
  if (!lacksResponseHeader(route, CACHING_HEADERS)) return undefined;
  return atNode(
    operation,
    () =>
      `Add a Cache-Control or ETag header to the response of ${label(operation)}: reference data seldom changes, so clients can cache it.`,
  );
}
