import { atEntry, type Findings } from '../../engine/contract/finding.js';
import { describedLabel } from '../../engine/contract/message.js';
import type { ApiNode } from '../../model/node.js';
import { onlyConstrains } from '../../recognize/constraint.js';

/** An object that spells out properties of its own, rather than narrowing those of another. */
export function definesProperties(schema: ApiNode): boolean {
  return (
    schema.data.properties !== undefined &&
    schema.children.some(({ slot }) => slot === 'properties') &&
    !onlyConstrains(schema)
  );
}

export function notAnInlineObject(schema: ApiNode): Findings {
  if (!definesProperties(schema)) return undefined;
  const home = schema.api.version === 2 ? 'definitions' : 'components.schemas';
  return atEntry(
    schema,
    () =>
      `Define ${describedLabel(schema)} in ${home} and use a $ref: objects are not defined inline.`,
  );
}
