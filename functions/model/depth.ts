import { perApi } from './memo.js';
import type { ApiNode } from './node.js';
import { rootSchemaOf } from './roles.js';
import { nodesOfKind } from './tree.js';

/** Checks may recurse this deep into a schema. Spectral's own stack overflows before 1,000. */
export const MAX_SCHEMA_DEPTH = 100;

function depthOf(schema: ApiNode): number {
  let depth = 1;
  for (let outer = schema.parent; outer?.kind === 'schema'; outer = outer.parent) depth += 1;
  return depth;
}

/** The outermost schemas that nest past the limit. No rule of a guide looks into them. */
export const tooDeepSchemas = perApi(
  (api): ReadonlySet<ApiNode> =>
    new Set(
      nodesOfKind(api, 'schema')
        .filter((schema) => depthOf(schema) > MAX_SCHEMA_DEPTH)
        .map(rootSchemaOf),
    ),
);
