import {
  DOCUMENTATION_SEGMENT,
  SPECIFICATION_SEGMENT,
  VIEWER_SEGMENT,
} from '../data/documentation.js';
import { lastOf } from '../language/words.js';
import { bodySchemasOf, mediaTypesOf } from '../model/bodies.js';
import type { ApiNode } from '../model/node.js';
import { isReading, needsQuery, routesAt, type PathRoute } from '../model/paths.js';
import { successResponsesOf } from '../model/routes.js';
import { childrenIn } from '../model/tree.js';
import { isBelow, segmentsBelowRoot, withoutExtension } from '../syntax/path.js';

export interface DocOptions {
  /** The resource, directly below the API's root, that contains the documentation. */
  readonly resource: string;
}

export function mediaTypesServedBy(route: PathRoute): string[] {
  return successResponsesOf(route).flatMap((response) =>
    response.api.version === 2
      ? bodySchemasOf(response).flatMap(mediaTypesOf)
      : childrenIn(response, 'content').map(({ key }) => String(key)),
  );
}

/** Below an item, as in `/apis/{id}/openapi.json`, a path serves the documents of something else. */
function serves(pathItem: ApiNode, name: RegExp): boolean {
  const segments = segmentsBelowRoot(String(pathItem.key));
  const routes = routesAt(pathItem);
  return (
    name.test(withoutExtension(lastOf(segments))) &&
    !segments.slice(0, -1).join().includes('{') &&
    routes.length > 0 &&
    routes.every((route) => isReading(route) && !needsQuery(route))
  );
}

export function servesSpecification(pathItem: ApiNode): boolean {
  return serves(pathItem, SPECIFICATION_SEGMENT);
}

export function servesDocumentation(pathItem: ApiNode): boolean {
  if (servesSpecification(pathItem) || serves(pathItem, VIEWER_SEGMENT)) return true;
  return (
    serves(pathItem, DOCUMENTATION_SEGMENT) &&
    routesAt(pathItem).flatMap(mediaTypesServedBy).includes('text/html')
  );
}

export function isInDocResource({ key }: ApiNode, { resource }: DocOptions): boolean {
  return isBelow(String(key), resource);
}

export function isDocumentation(pathItem: ApiNode, options: DocOptions): boolean {
  return isInDocResource(pathItem, options) || servesDocumentation(pathItem);
}
