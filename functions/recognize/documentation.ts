import { SPECIFICATION_SEGMENT, VIEWER_SEGMENT } from '../data/documentation.js';
import { lastOf } from '../language/words.js';
import type { ApiNode } from '../model/node.js';
import { isReading, needsQuery, routesAt } from '../model/paths.js';
import { isBelow, segmentsBelowRoot, withoutExtension } from '../syntax/path.js';

export interface DocOptions {
  /** The resource, directly below the API's root, that contains the documentation. */
  readonly resource: string;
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
  return servesSpecification(pathItem) || serves(pathItem, VIEWER_SEGMENT);
}

export function isInDocResource({ key }: ApiNode, { resource }: DocOptions): boolean {
  return isBelow(String(key), resource);
}

export function isDocumentation(pathItem: ApiNode, options: DocOptions): boolean {
  return isInDocResource(pathItem, options) || servesDocumentation(pathItem);
}
