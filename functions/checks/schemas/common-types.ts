import type { CommonType } from '../../data/common-types.js';
import { atEntry, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { phraseKey } from '../../language/words.js';
import { fileNameOf } from '../../model/file-path.js';
import { basesOf, typeOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { ownPropertiesOf } from '../../model/properties.js';
import { typeNameOf } from '../../recognize/type-name.js';

function isCopyOf(schema: ApiNode, { name, type, shape, closed }: CommonType): boolean {
  const hasName = phraseKey(String(schema.key)) === name.toLowerCase();
  if (!shape) return hasName && (type === undefined || typeOf(schema) === type);

  const names = [...ownPropertiesOf(schema).keys()].map(phraseKey);
  const shared = shape.filter((part) => part.split('|').some((choice) => names.includes(choice)));
  if (hasName) return shared.length * 2 > shape.length;
  return shared.length === shape.length && (!closed || names.length === shape.length);
}

export function notCopyOfCommonType(
  schema: ApiNode,
  { types }: { readonly types: readonly CommonType[] },
): Findings {
  // A schema that refers to another, or extends it, is no copy.
  if (typeNameOf(schema) === undefined || schema.data.$ref !== undefined) return undefined;
  const original = basesOf(schema).length === 0 && types.find((type) => isCopyOf(schema, type));
  if (!original || fileNameOf(schema.place.file.source).startsWith(`${original.domain}-v`))
    return undefined;
  return atEntry(
    schema,
    () =>
      `Build on the common type "${original.name}" of openapi-${original.domain} in place of ${label(schema)}: a shared type is not defined anew.`,
  );
}
