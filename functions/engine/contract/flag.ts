import type { ApiNode } from '../../model/node.js';
import { isReference } from '../../model/tree.js';
import { usesJsonSchema } from '../../model/versions.js';
import { addKeyword } from './advice.js';
import type { Advice } from './finding.js';
import { label } from './message.js';

/** Asks for a flag that a description implies. Before OpenAPI 3.1, none counts beside a `$ref`. */
export function flagAdvice(node: ApiNode, flag: string, reason: string): Advice | string {
  if (usesJsonSchema(node.api) || !isReference(node))
    return addKeyword(node, [flag, true], 'unsafe', reason);
  return `Put the $ref of ${label(node)} in an allOf, and add "${flag}: true" beside that: ${reason}.`;
}
