import type { Findings } from '../../engine/contract/finding.js';
import { label, nearMiss, quote } from '../../engine/contract/message.js';
import { basesOf, hasKeyword, isFullyKnown } from '../../model/inheritance.js';
import { isList, isObject, isSet, isString, listOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { holderInPlace, peersOf } from '../../model/peers.js';
import { below, placesIn } from '../../model/place.js';
import {
  branchesOf,
  findProperty,
  ownPropertiesOf,
  propertiesByName,
} from '../../model/properties.js';
import { referenceIn } from '../../model/reference.js';
import { closure } from '../../model/tree.js';

/** Bounds searches that are unlikely to succeed, or each link of an `allOf` chain would cross it all. */
const MAX_RELATIVES_SEARCHED = 50;

/** The schemas that this one helps to make up, wherever it is used. */
function wholesOf(schema: ApiNode): ApiNode[] {
  const holder = holderInPlace(schema);
  const heirs = schema.referrers.filter(
    (referrer) => holderInPlace(referrer) ?? referrer.data.properties,
  );
  return [...(holder ? [holder] : []), ...heirs, ...peersOf(schema)];
}

function mayDefine(schema: ApiNode, name: string, visited = new Set<ApiNode>()): boolean {
  // Only a document's own pattern could say which names it matches, and those are never run.
  if (
    !isFullyKnown(schema) ||
    hasKeyword(schema, 'patternProperties') ||
    findProperty(schema, name)
  )
    return true;
  const branches = branchesOf(schema).filter(({ data }) => data.type !== 'null');
  if (branches.length === 0 || branches.some((branch) => visited.has(branch))) return false;
  for (const branch of branches) visited.add(branch);
  return branches.every((branch) => mayDefine(branch, name, visited));
}

function isDefined(schema: ApiNode, name: string): boolean {
  if ([schema, ...peersOf(schema)].some((relative) => mayDefine(relative, name))) return true;
  const limit = propertiesByName(schema.api).has(name) ? Infinity : MAX_RELATIVES_SEARCHED;
  return [...closure([schema], wholesOf, limit)].some((relative) => mayDefine(relative, name));
}

function likelyNameFor(schema: ApiNode, name: string): string | undefined {
  const nearby = closure([schema, ...peersOf(schema)], basesOf, MAX_RELATIVES_SEARCHED);
  const names = [...nearby].flatMap((relative) => [...ownPropertiesOf(relative).keys()]);
  return nearMiss(
    name,
    names.filter((candidate) => !listOf(schema.data.required).includes(candidate)),
  );
}

export function requiredNamesAreDefined(schema: ApiNode): Findings {
  const { required, properties } = schema.data;
  if (
    !isList(required) ||
    (isSet(properties) && !isObject(properties)) ||
    referenceIn(properties) !== undefined
  )
    return undefined;
  const own = ownPropertiesOf(schema);
  if (required.every((name) => isString(name) && own.has(name))) return undefined;
  return placesIn(below(schema.place, 'required')).flatMap((place) => {
    const name = place.value;
    if (!isString(name) || isDefined(schema, name)) return [];
    const meant = likelyNameFor(schema, name);
    const mend =
      meant === undefined
        ? `Define ${quote(name)} or remove it from "required"`
        : `Change ${quote(name)} to ${quote(meant)}`;
    return {
      place,
      advise: () => `${mend}: ${label(schema)} requires it, and has no such property.`,
    };
  });
}
