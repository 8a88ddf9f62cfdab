import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { isSet } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';

export function hasNoTitle(schema: ApiNode): Findings {
  if (!isSet(schema.data.title)) return undefined;
  const subject = schema.slot === 'schema' ? `the schema of ${label(schema)}` : label(schema);
  return atKeyword(
    schema,
    'title',
    () =>
      `Remove the title of ${subject}, or move its text to the description: viewers show a title in place of the type's name.`,
  );
}
