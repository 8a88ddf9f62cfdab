import { withLazyFix } from '../../engine/contract/advice.js';
import type { Edit, Fix } from '../../engine/contract/edit.js';
import {
  atKeyword,
  type Advice,
  type Finding,
  type Findings,
} from '../../engine/contract/finding.js';
import { describedLabel, label, quote } from '../../engine/contract/message.js';
import { ownExamplesOf } from '../../model/examples.js';
import { hasKeyword, typesIn } from '../../model/inheritance.js';
import { isList, isObject, isString, listOf } from '../../model/json.js';
import { propertiesUsing } from '../../model/mentions/groups.js';
import { requirementsOf } from '../../model/mentions/properties.js';
import { groupsDescribing, valuesDescribedBy } from '../../model/mentions/values.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import { below, scalarsWithin, type Place } from '../../model/place.js';
import { isCondition, isMember, isProperty } from '../../model/roles.js';
import { childrenIn } from '../../model/tree.js';
import { isOnlyInPatchBodies, nodesInResponses } from '../../model/usage.js';

const REASON = 'a field is left out, not null';

/** The keyword with which a schema itself allows null. */
function nullKeywordOf(schema: ApiNode): string | undefined {
  const { data } = schema;
  if (data.nullable === true) return 'nullable';
  if (data['x-nullable'] === true) return 'x-nullable';
  if (isString(data.type)) return data.type === 'null' ? 'type' : undefined;
  if (data.type !== undefined) return listOf(data.type).includes('null') ? 'type' : undefined;
  const keyword = data.const === null ? 'const' : listOf(data.enum).includes(null) && 'enum';
  return keyword && lacks(schema, (other) => hasKeyword(other, 'type')) ? keyword : undefined;
}

function allowsOnlyNull({ data }: ApiNode): boolean {
  const values = isList(data.enum) ? data.enum : [data.const];
  const types = typesIn(data.type);
  return values.every((value) => value === null) || types.join() === 'null';
}

function removal(place: Place): Edit {
  return { kind: 'remove', place };
}

/** With the edit go the nulls that stand for the schema, and the demand that its field be sent. */
function fixWith(schema: ApiNode, edit: Edit): Fix {
  const nulls = valuesDescribedBy([schema]).filter(
    ({ place, isSerialized }) => place.value === null && !isSerialized,
  );
  // What is inside a removed member goes with it.
  const outside = nulls
    .map(({ place }) => place)
    .filter(({ parent }) => ![parent?.value, parent?.parent?.value].includes(edit.place.value));
  const requirements = propertiesUsing(schema).flatMap(requirementsOf);
  return { level: 'unsafe', edits: [edit, ...[...outside, ...requirements].map(removal)] };
}

function editOf(schema: ApiNode, keyword: string): Edit {
  const place = below(schema.place, keyword);
  if (keyword === 'enum') return removal(below(place, listOf(place.value).indexOf(null)));
  if (keyword !== 'type') return removal(place);
  const types = typesIn(place.value).filter((type) => type !== 'null');
  return { kind: 'set', place, value: types.length === 1 ? types[0] : types };
}

function adviceOn(schema: ApiNode, keyword: string): Advice | string {
  const { parent, slot } = schema;
  if (!allowsOnlyNull(schema)) {
    const what = { type: 'the type "null"', enum: 'the value null' }[keyword] ?? keyword;
    const isRequired = isProperty(schema) && listOf(parent?.data.required).includes(schema.key);
    const also = isRequired ? ', and make it optional' : '';
    return withLazyFix(`Remove ${what} from ${label(schema)}${also}: ${REASON}.`, () =>
      fixWith(schema, editOf(schema, keyword)),
    );
  }
  if (!parent || !isMember(schema) || childrenIn(parent, slot).every(allowsOnlyNull))
    return `Remove ${describedLabel(schema)}, or give it a type other than null: ${REASON}.`;
  const fix = (): Fix => fixWith(schema, removal(schema.place));
  return withLazyFix(`Remove ${label(schema)}: ${REASON}.`, fix);
}

export function noNullable(schema: ApiNode): Findings {
  const keyword = nullKeywordOf(schema);
  if (keyword === undefined || isCondition(schema) || isOnlyInPatchBodies(schema)) return undefined;
  return atKeyword(schema, keyword, () => adviceOn(schema, keyword));
}

function isNull(value: unknown): boolean {
  return value === null || value === 'null';
}

function leaveOut({ api }: ApiNode, place: Place): Fix {
  const isRequired = groupsDescribing(api, place.parent?.value)
    .flat()
    .some(({ data }) => listOf(data.required).includes(place.key));
  return isRequired
    ? { level: 'unsafe', skipped: 'the field is required' }
    : { level: 'unsafe', edits: [removal(place)] };
}

function nullsIn(node: ApiNode, example: Place): Finding[] {
  // An object given for a string is text that lacks its quotes, and its keys are no fields.
  if (isObject(example.value) && node.data.type === 'string') return [];
  return scalarsWithin(example, isNull).flatMap((place) => {
    // A whole example is a field's value only on a property, and a list item never is.
    const name = place === example ? isProperty(node) && node.key : place.key;
    if (!isString(name) || !nodesInResponses(node.api).has(node)) return [];
    const message = (): string =>
      `Give ${quote(name)} a value in the example, or leave it out: responses do not send ${quote(place.value)}.`;
    return { place, advise: () => withLazyFix(message(), () => leaveOut(node, place)) };
  });
}

export function noNullInResponseExample(node: ApiNode): Findings {
  return ownExamplesOf(node).flatMap((example) => nullsIn(node, example));
}
