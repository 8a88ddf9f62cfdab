import { perApi, perNode } from './memo.js';
import type { ApiNode } from './node.js';
import { rootSchemaOf } from './roles.js';
import { nodesOfKind } from './tree.js';

/** Checks may recurse this deep into a schema. Spectral's own stack overflows before 1,000. */
export const MAX_SCHEMA_DEPTH = 100;

const depthOf: (schema: ApiNode) => number = perNode(({ parent }) =>
  parent?.kind === 'schema' ? depthOf(parent) + 1 : 1,
);

/** The outermost schemas that nest past the limit. No rule of a guide looks into them. */
export const tooDeepSchemas = perApi(
  (api): ReadonlySet<ApiNode> =>
    new Set(
      nodesOfKind(api, 'schema')
        .filter((schema) => depthOf(schema) > MAX_SCHEMA_DEPTH)
        .map(rootSchemaOf),
    ),
);
