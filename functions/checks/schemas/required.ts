import { change } from '../../engine/contract/advice.js';
import type { Advice, Findings } from '../../engine/contract/finding.js';
import { label, nearMiss, quote } from '../../engine/contract/message.js';
import { isWord } from '../../language/lexicon.js';
import { phraseKey, splitWords } from '../../language/words.js';
import { basesOf, hasKeyword, isFullyKnown, subschemaOf } from '../../model/inheritance.js';
import { isList, isObject, isSet, isString, listOf } from '../../model/json.js';
import { perNode } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { holderInPlace, peersOf } from '../../model/peers.js';
import { below, placesIn, type Place } from '../../model/place.js';
import { branchesOf, findProperty, ownPropertiesOf, namesakesIn } from '../../model/properties.js';
import { referenceIn } from '../../model/reference.js';
import { isProperty } from '../../model/roles.js';
import { closure, resolved } from '../../model/tree.js';

/** Bounds searches that are unlikely to succeed, or each link of an `allOf` chain would cross it all. */
const MAX_RELATIVES_SEARCHED = 50;

/** The schemas that this one is a part of, wherever it is used. */
function enclosingSchemasOf(schema: ApiNode): ApiNode[] {
  const holder = holderInPlace(schema);
  const heirs = schema.referrers.filter(
    (referrer) => holderInPlace(referrer) ?? referrer.data.properties,
  );
  return [...(holder ? [holder] : []), ...heirs, ...peersOf(schema)];
}

function mayDefine(schema: ApiNode, name: string, visited = new Set<ApiNode>()): boolean {
  // Only a document's own pattern could say which names it matches, and those are never run.
  if (!isFullyKnown(schema) || hasKeyword(schema, 'patternProperties')) return true;
  if (findProperty(schema, name)) return true;
  const branches = branchesOf(schema).filter(({ data }) => data.type !== 'null');
  if (branches.length === 0 || branches.some((branch) => visited.has(branch))) return false;
  for (const branch of branches) visited.add(branch);
  return branches.every((branch) => mayDefine(branch, name, visited));
}

function isDefined(schema: ApiNode, name: string): boolean {
  if ([schema, ...peersOf(schema)].some((relative) => mayDefine(relative, name))) return true;
  const limit = namesakesIn(schema.api, name).length > 0 ? Infinity : MAX_RELATIVES_SEARCHED;
  return [...closure([schema], enclosingSchemasOf, limit)].some((relative) =>
    mayDefine(relative, name),
  );
}

/** The names nearby that a `required` list leaves out, and so may have mistyped. */
const unrequiredNamesOf = perNode((schema) => {
  const required = new Set(listOf(schema.data.required));
  return [...closure([schema, ...peersOf(schema)], basesOf, MAX_RELATIVES_SEARCHED)]
    .flatMap((relative) => [...ownPropertiesOf(relative).keys()])
    .filter((name) => !required.has(name));
});

function adviceOn(schema: ApiNode, place: Place, name: string): Advice | string {
  const items = subschemaOf(schema, 'items');
  const isOwnName = isProperty(schema) && schema.key === name && !hasKeyword(schema, 'properties');
  const owner = items && findProperty(items, name) ? resolved(items) : isOwnName && schema.parent;
  if (owner) return `Move ${quote(name)} to "required" in ${label(owner)}: the property is there.`;
  const branch = branchesOf(schema).find((other) => findProperty(other, name));
  if (branch)
    return `Move ${quote(name)} to "required" in ${label(resolved(branch) ?? branch)}: not every branch defines it.`;
  const reason = `it is no property of ${label(schema)}`;
  const meant = nearMiss(name, unrequiredNamesOf(schema));
  const inner = [...ownPropertiesOf(schema).values()].find((part) => findProperty(part, name));
  if (inner && meant === undefined)
    return `Move ${quote(name)} to "required" in ${label(inner)}, or define or remove it: ${reason}.`;
  if (meant === undefined) return `Define ${quote(name)} or remove it from "required": ${reason}.`;
  const fault = `${label(schema)} requires it, and has no such property`;
  const advice = change(place, meant, 'unsafe', fault);
  // `settings` is near `settingId`, and is no slip of the pen.
  if (phraseKey(name) === phraseKey(meant) || !splitWords(name).every(isWord)) return advice;
  const remedy = `Change ${quote(name)} to ${quote(meant)} if that is meant, or define or remove it`;
  return { ...advice, message: `${remedy}: ${reason}.` };
}

export function noUndefinedRequired(schema: ApiNode): Findings {
  const { required, properties } = schema.data;
  const isUnread =
    isSet(properties) && (!isObject(properties) || referenceIn(properties) !== undefined);
  if (!isList(required) || isUnread) return undefined;
  const own = ownPropertiesOf(schema);
  if (required.every((name) => isString(name) && own.has(name))) return undefined;
  return placesIn(below(schema.place, 'required')).flatMap((place) => {
    const name = place.value;
    if (!isString(name) || isDefined(schema, name)) return [];
    return { place, advise: () => adviceOn(schema, place, name) };
  });
}
