import type { CommonType } from '../../data/common-types.js';
import { atEntry, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { phraseKey } from '../../language/words.js';
import { fileNameOf } from '../../model/file-path.js';
import { basesOf, typeOf } from '../../model/inheritance.js';
import { listOf } from '../../model/json.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { ownPropertiesOf } from '../../model/properties.js';
import { isReference } from '../../model/tree.js';
import { typeNameOf } from '../../recognize/type-name.js';

const indexOf = perObject((types: readonly CommonType[]) => ({
  byName: new Map(
    types.flatMap((type) =>
      [type.name, type.formerName ?? type.name].map((name) => [phraseKey(name), type] as const),
    ),
  ),
  knownByShape: types.filter(({ shape, byNameOnly }) => shape && !byNameOnly),
}));

/** The share of a type's properties that a schema has too. */
function shareOf({ shape = [] }: CommonType, schema: ApiNode): number {
  const names = new Set([...ownPropertiesOf(schema).keys()].map(phraseKey));
  return (
    shape.filter((part) => part.split('|').some((name) => names.has(name))).length / shape.length
  );
}

/** Whether a schema that has the name of a common type means the same. */
function isSameConcept(schema: ApiNode, common: CommonType): boolean {
  if (common.shape) return shareOf(common, schema) > 0.5;
  const type = typeOf(schema) ?? (ownPropertiesOf(schema).size > 0 ? 'object' : undefined);
  const pattern = new RegExp(common.values ?? '');
  return (
    (common.type ? type === common.type : type !== 'object' && type !== 'array') &&
    listOf(schema.data.enum).every((value) => pattern.test(String(value)))
  );
}

function hasShapeOf(schema: ApiNode, common: CommonType): boolean {
  const isLarger = ownPropertiesOf(schema).size !== common.shape?.length;
  return !(common.closed && isLarger) && shareOf(common, schema) === 1;
}

export function noCopyOfCommonType(
  schema: ApiNode,
  { types }: { readonly types: readonly CommonType[] },
): Findings {
  const name = typeNameOf(schema);
  // A schema that refers to another, or extends it, is no copy.
  if (name === undefined || isReference(schema) || basesOf(schema).length > 0) return undefined;
  const { byName, knownByShape } = indexOf(types);
  const namesake = byName.get(phraseKey(name));
  const original =
    namesake && isSameConcept(schema, namesake)
      ? namesake
      : knownByShape.find((common) => hasShapeOf(schema, common));
  if (!original || fileNameOf(schema.place.file.source).startsWith(`${original.domain}-v`))
    return undefined;
  return atEntry(
    schema,
    () =>
      `Build on the common type "${original.name}" of openapi-${original.domain} in place of ${label(schema)}: a shared type is not defined anew.`,
  );
}
