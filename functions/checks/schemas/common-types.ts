import type { CommonType } from '../../data/common-types.js';
import { atEntry, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { phraseKey } from '../../language/words.js';
import { fileNameOf } from '../../model/file-path.js';
import { basesOf, formatOf, hasKeyword, typeOf } from '../../model/inheritance.js';
import { listOf } from '../../model/json.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { ownPropertiesOf, requiredNamesOf } from '../../model/properties.js';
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

/** The properties that a schema shares with a type, in the type's order. */
function sharedWith({ shape = [] }: CommonType, schema: ApiNode): ApiNode[] {
  const own = new Map([...ownPropertiesOf(schema)].map(([name, node]) => [phraseKey(name), node]));
  return shape.flatMap((part) => part.split('|').flatMap((name) => own.get(name) ?? [])[0] ?? []);
}

/** Minor units, a currency with properties, or a time of day would not fit the common type. */
function isOtherDesign(part: ApiNode): boolean {
  return /^(?:integer|object|array)$/.test(typeOf(part) ?? '') || formatOf(part) === 'date-time';
}

/** With more than these, a `Period` is a record about a period. */
const MOST_EXTRA_PROPERTIES = 3;

/** Whether a schema that has the name of a common type means the same. */
function isSameConcept(schema: ApiNode, common: CommonType): boolean {
  if (common.shape) {
    const extra = ownPropertiesOf(schema).size - common.shape.length;
    const shared = sharedWith(common, schema);
    const isOther = extra > MOST_EXTRA_PROPERTIES || shared.some(isOtherDesign);
    return shared.length * 2 > common.shape.length && !(common.byNameOnly && isOther);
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

function hasShapeOf(schema: ApiNode, common: CommonType): boolean {
  const shared = sharedWith(common, schema);
  if (!shared[0] || shared.length !== common.shape?.length) return false;
  // An amount that lists its values is a choice among bands. A closed type requires all its parts.
  const { size } = requiredNamesOf(schema);
  const isOther =
    shared.some(isOtherDesign) ||
    hasKeyword(shared[0], 'enum') ||
    (size > 0 && size < shared.length);
  return !common.closed || (ownPropertiesOf(schema).size === shared.length && !isOther);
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
