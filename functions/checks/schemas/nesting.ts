import { withLazyFix } from '../../engine/contract/advice.js';
import { extractFix } from '../../engine/contract/extraction.js';
import { atEntry, type Finding, type Findings } from '../../engine/contract/finding.js';
import { describedLabel } from '../../engine/contract/message.js';
import { schemaNamesFor } from '../../language/schema-name.js';
import { hasKeyword } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { isMember, isProperty } from '../../model/roles.js';
import { hasKeywords, isReference } from '../../model/tree.js';
import { onlyConstrains } from '../../recognize/constraint.js';
import { namedSchemaOf } from '../../recognize/resources/definitions.js';
import { listsProperties } from '../../recognize/resources/shape.js';

function toBeNamed(schema: ApiNode, reason: string): Finding {
  const home = schema.api.version === 2 ? 'definitions' : 'components.schemas';
  // Array items and members need no description until they have a name.
  const described =
    isProperty(schema) || hasKeyword(schema, 'description') ? '' : ' and describe it';
  return atEntry(schema, () =>
    withLazyFix(`Define ${describedLabel(schema)} in ${home}${described}: ${reason}.`, () =>
      extractFix(schema, schemaNamesFor),
    ),
  );
}

/** An object that only narrows the properties of another is not defined here. */
export function noInlineObject(schema: ApiNode): Findings {
  return schema.children.some(isProperty) && !onlyConstrains(schema)
    ? toBeNamed(schema, 'objects need a $ref')
    : undefined;
}

export function noInlineMember(member: ApiNode): Findings {
  return hasKeywords(member) && !isReference(member) && !onlyConstrains(member)
    ? toBeNamed(member, 'members need a $ref')
    : undefined;
}

/** Also one that is made of several named objects, and writes no properties itself. */
export function noAnonymousObject(schema: ApiNode): Findings {
  const objects = schema.children.filter((child) => isMember(child) && listsProperties(child));
  return objects.length > 1 && !schema.children.some(isProperty) && objects.every(namedSchemaOf)
    ? toBeNamed(schema, 'composed objects need a $ref')
    : noInlineObject(schema);
}
