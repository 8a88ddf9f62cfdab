import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { isSet } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { below } from '../../model/place.js';
import { usesJsonSchema } from '../../model/versions.js';

const EXTENSION = 'x-examples';

/** Before OpenAPI 3.1 a schema has room for one example. */
export function noExamplesInSchema(schema: ApiNode): Findings {
  const { api, data, place } = schema;
  if (!isSet(data.examples) || usesJsonSchema(api)) return undefined;
  const reason = 'before OpenAPI 3.1 a schema has only "example"';
  return atKeyword(schema, 'examples', () =>
    data[EXTENSION] === undefined
      ? {
          message: `Rename "examples" to "${EXTENSION}" in ${label(schema)}: ${reason}.`,
          fix: {
            level: 'safe',
            edits: [{ kind: 'rename', place: below(place, 'examples'), key: EXTENSION }],
          },
        }
      : `Move the "examples" of ${label(schema)} into its "${EXTENSION}": ${reason}.`,
  );
}
