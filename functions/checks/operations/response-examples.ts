import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { bodySchemasOf, mediaTypesOf } from '../../model/bodies.js';
import { formatOf, isFullyKnown, typeOf } from '../../model/inheritance.js';
import { isList, isObject, keysOf } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { pathRoutesOf } from '../../model/paths.js';
import { ownPropertiesOf } from '../../model/properties.js';
import { isArrayItems, isMapValue, isMember, isProperty } from '../../model/roles.js';
import { successResponsesOf } from '../../model/routes.js';
import { childrenIn, closure, groupBy, nodesOfKind, resolved } from '../../model/tree.js';
import { isDocumentation, type DocOptions } from '../../recognize/documentation.js';

const READABLE = /json|xml\s*(?:;|$)|yaml|^text\/(?!html)|^\*\/\*/i;

function isFilled(value: unknown): boolean {
  return isObject(value) ? keysOf(value).length > 0 : isList(value) && value.length > 0;
}

function hasExample({ data }: ApiNode): boolean {
  const hasSingle = (data.example ?? data['x-example']) !== undefined;
  return hasSingle || isFilled(data.examples) || isFilled(data['x-examples']);
}

/** The schemas that viewers can show with real values: from an example, or from those of their parts. */
const illustratedSchemas = perApi((api) => {
  const counts = new Map<ApiNode, number>();
  const completesParent = (part: ApiNode, parent: ApiNode): boolean => {
    if (!isProperty(part)) return isMember(part) || isArrayItems(part) || isMapValue(part);
    const count = (counts.get(parent) ?? 0) + 1;
    counts.set(parent, count);
    return count * 2 >= ownPropertiesOf(parent).size;
  };
  return closure(nodesOfKind(api, 'schema').filter(hasExample), (schema) => {
    const { parent, referrers } = schema;
    return parent && completesParent(schema, parent) ? [parent, ...referrers] : referrers;
  });
});

function needsExample(schema: ApiNode): boolean {
  const mediaTypes = mediaTypesOf(schema);
  return (
    isFullyKnown(schema) &&
    typeOf(schema) !== 'file' &&
    !['binary', 'byte'].includes(formatOf(schema)) &&
    (mediaTypes.length === 0 ||
      mediaTypes.some((type) => READABLE.test(type) && !type.startsWith('image/')))
  );
}

const routesBySuccess = perApi((api) =>
  groupBy(
    pathRoutesOf(api).flatMap((route) =>
      successResponsesOf(route).map((response) => ({ route, response })),
    ),
    ({ response }) => response,
  ),
);

export function requireResponseExample(response: ApiNode, options: DocOptions): Findings {
  const { api, key, parent } = response;
  const isSent = (routesBySuccess(api).get(response) ?? []).some(
    ({ route }) => route.method !== 'head' && !isDocumentation(route.pathItem, options),
  );
  if (!isSent || String(key) === '204') return undefined;

  const mediaTypes = childrenIn(response, 'content').map((entry) => resolved(entry) ?? entry);
  const schemas = bodySchemasOf(response);
  if ([response, ...mediaTypes].some(hasExample) || !schemas.some(needsExample)) return undefined;
  if (schemas.some((schema) => illustratedSchemas(api).has(schema))) return undefined;
  const owner = parent?.kind === 'operation' ? ` of ${label(parent)}` : '';
  return atNode(
    response,
    () =>
      `Add an example under "examples" to ${label(response)}${owner}: readers grasp a body fastest from real values.`,
  );
}
