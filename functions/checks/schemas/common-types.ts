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

/** With more than these, a `Period` is a record about a period. */
const MOST_EXTRA_PROPERTIES = 3;

/** Whether a schema that has the name of a common type means the same. */
function isSameConcept(schema: ApiNode, common: CommonType): boolean {
  if (common.shape) {
    const extra = ownPropertiesOf(schema).size - common.shape.length;
    return shareOf(common, schema) > 0.5 && !(common.byNameOnly && extra > MOST_EXTRA_PROPERTIES);
  }
  if (schema.data.deprecated === true) return false;
  if (Number(schema.data.maxLength) > (common.maxLength ?? Infinity)) return false;
  const type = typeOf(schema) ?? (ownPropertiesOf(schema).size > 0 ? 'object' : undefined);
  const pattern = new RegExp(common.values ?? '');
  return (
    (common.type ? type === common.type : type !== 'object' && type !== 'array') &&
    [...listOf(schema.data.enum), schema.data.example ?? []]
      .flat()
      .every((value) => pattern.test(String(value)))
  );
}

/** A count of minor units, or a currency with properties of its own, is another design. */
function isOtherDesign(property: ApiNode): boolean {
  return ['integer', 'object', 'array'].some((type) => type === typeOf(property));
}

function hasShapeOf(schema: ApiNode, common: CommonType): boolean {
  const properties = ownPropertiesOf(schema);
  const isOther = (): boolean =>
    properties.size !== common.shape?.length || [...properties.values()].some(isOtherDesign);
  return !(common.closed && isOther()) && shareOf(common, schema) === 1;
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
  const formerly = original.formerName ? ` (formerly ${original.formerName})` : '';
  return atEntry(
    schema,
    () =>
      `Build on the common type "${original.name}"${formerly} of openapi-${original.domain} in place of ${label(schema)}: a shared type is not defined anew.`,
  );
}
