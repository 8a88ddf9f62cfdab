// Code lists that an API serves.

import { CACHING_HEADERS } from '../../data/headers.js';
import {
  CALLER_WORDS,
  CODE_LABELS,
  LIVE_DATA_WORDS,
  OFTEN_CONFIGURED,
  REFERENCE_DATA_SEGMENTS,
} from '../../data/reference-data.js';
import { atEntry, atNode, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { isPlural } from '../../language/plural.js';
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
import { isIdentifier } from '../../recognize/identifier.js';
import { singularKey } from '../../recognize/resources/steps.js';
import { isNamedByStandard } from '../../recognize/standard-name.js';
import {
  isBelow,
  lastSegmentOf,
  segmentsBelowRoot,
  segmentsOf,
  withoutExtension,
} from '../../syntax/path.js';

export interface CodeListOptions {
  /** The resource, directly below the API's root, that contains the code lists. */
  readonly resource: string;
  readonly names: readonly string[];
  readonly otherSenses: readonly string[];
}

/** The segments of every path that clients write to. */
const writableSegments = perApi(
  (api) =>
    new Set(writingRoutesOf(api).flatMap(({ path }) => segmentsBelowRoot(path).map(keyOfSegment))),
);

/** The same for `/roomTypes.json` and `/room-type`. */
function keyOfSegment(segment: string): string {
  return singularKey(withoutExtension(segment));
}

/** The schemas of the members that a route lists, bare or in an envelope. SCIM's lists have fixed paths. */
function membersListedBy(route: PathRoute): ApiNode[] {
  return successResponsesOf(route)
    .flatMap(jsonSchemasOf)
    .flatMap((body) => [body, ...propertiesOf(body).values()])
    .filter((schema) => !isNamedByStandard(schema))
    .flatMap((schema) => (typeOf(schema) === 'array' && subschemaOf(schema, 'items')) || []);
}

/** A product with its price, a user's own record, or live figures for each code. */
function isMoreThanCode(member: ApiNode): boolean {
  return [member, ...propertiesOf(member).values()]
    .flatMap((part) => [...propertiesOf(subschemaOf(part, 'items') ?? part).keys()])
    .flatMap(splitWords)
    .some((word) => LIVE_DATA_WORDS.has(word));
}

function isCodeWithLabel(member: ApiNode): boolean {
  return [...propertiesOf(member).keys()].every((name) =>
    CODE_LABELS.has(lastOf(splitWords(name))),
  );
}

/** A list that needs input, depends on other resources, is written to or is someone's own is not static. */
function isStatic(route: PathRoute, { otherSenses }: CodeListOptions): boolean {
  const { path, operation, parameters } = route;
  return (
    !needsQuery(route) &&
    !parameters.some((parameter) => parameter.data.in === 'query' && isIdentifier(parameter)) &&
    !splitWords(textOf(operation.data.summary)).some((word) => CALLER_WORDS.has(word)) &&
    !writableSegments(operation.api).has(keyOfSegment(lastSegmentOf(path))) &&
    matchesIn(splitWords(path), indexOfList(otherSenses)).length === 0
  );
}

function isCodeList(route: PathRoute, { names }: CodeListOptions): boolean {
  const parents = segmentsOf(route.path).slice(0, -1);
  if (parents.some((segment) => REFERENCE_DATA_SEGMENTS.has(phraseKey(segment)))) return true;
  const words = splitWords(withoutExtension(lastSegmentOf(route.path)));
  const members = membersListedBy(route);
  if (members.length === 0 || members.some(isMoreThanCode)) return false;
  // `gen_res` only seems to spell `genres`.
  const isNamed = matchesIn(words, indexOfList(names)).some(
    ({ start, end }) => end === words.length && (start === end - 1 || lastOf(words).length > 3),
  );
  if (!isNamed)
    return (
      isPlural(lastOf(words)) &&
      members.every((member) => propertiesOf(member).has('code') && isCodeWithLabel(member))
    );
  return !OFTEN_CONFIGURED.has(lastOf(words)) || members.every(isCodeWithLabel);
}

export function preferReferenceDataResource(pathItem: ApiNode, options: CodeListOptions): Findings {
  const { resource } = options;
  const route = routesAt(pathItem).find(({ method }) => method === 'get');
  if (!route || route.operation.data.deprecated === true || isBelow(route.path, resource))
    return undefined;
  const isBelowItem = segmentsBelowRoot(route.path).join().includes('{');
  if (isBelowItem || !isCodeList(route, options) || !isStatic(route, options)) return undefined;
  return atEntry(
    pathItem,
    () => `Move ${quote(route.path)} below "/${resource}": it is a read-only code list.`,
  );
}

export function requireCachingHeader(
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
