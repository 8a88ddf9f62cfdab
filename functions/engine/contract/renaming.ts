// Fixes that give something a new name, and change every mention of it or none.

import {
  discriminatedSchemasOf,
  mappedByName,
  mappingOf,
  propertyNameOf,
  selectedByName,
} from '../../model/discriminators.js';
import { isString, listOf, ownValue } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import { groupBelow, groupOf, relativesOf } from '../../model/mentions/groups.js';
import { inKey, inValue, type Mention } from '../../model/mentions/mention.js';
import { mentionsOfParameter } from '../../model/mentions/parameters.js';
import { mentionsOfProperty } from '../../model/mentions/properties.js';
import {
  listedValuesOf,
  mentionsInExtensions,
  valuesDescribedBy,
} from '../../model/mentions/values.js';
import type { ApiNode } from '../../model/node.js';
import { below, type Place } from '../../model/place.js';
import { referenceTo } from '../../model/pointer.js';
import { entryNaming, isProperty, isRequestBody, isSharedParameter } from '../../model/roles.js';
import { nodesOfKind, valuesUnder } from '../../model/tree.js';
import type { Edit, Fix, FixLevel } from './edit.js';

const TAKEN = 'the new name is taken';
const FIXED_MENTION = 'a mention of the name cannot be changed';
const UNTRACEABLE = 'the schemas combine in too many ways to find every mention';
const SELECTS_BY_NAME = 'a discriminator selects the schema by its name';

function editsOf(mentions: readonly Mention[], name: string): Edit[] {
  return mentions.map(({ place, inKey: isKey, rewrite }) => {
    const text = rewrite?.(name) ?? name;
    return isKey ? { kind: 'rename', place, key: text } : { kind: 'set', place, value: text };
  });
}

function unsafeUnless(skipped: string | false, edits: () => Edit[]): Fix {
  return skipped ? { level: 'unsafe', skipped } : { level: 'unsafe', edits: edits() };
}

function isKeyTaken(node: ApiNode, key: string): boolean {
  return ownValue(entryNaming(node).place.parent?.value, key) !== undefined;
}

/** For a property, a parameter or a named schema. */
export function renameFix(node: ApiNode, name: string): Fix {
  if (node.kind === 'parameter') return renameParameter(node, name);
  if (!isProperty(node)) return renameKeyFix(node, name);
  const found = mentionsOfProperty(node);
  if (!found) return { level: 'unsafe', skipped: UNTRACEABLE };
  const obstacle = found.isTaken(name) ? TAKEN : found.hasFixedMention && FIXED_MENTION;
  return unsafeUnless(obstacle, () => editsOf(found.mentions, name));
}

function renameParameter(parameter: ApiNode, name: string): Fix {
  const { parameters, mentions, isTaken, hasFixedMention } = mentionsOfParameter(parameter);
  // A key that matched the old name goes on matching.
  const keys = parameters
    .filter((node) => isSharedParameter(node) && node.key === node.data.name)
    .filter((node) => !isKeyTaken(node, name))
    .map((node) => inKey(entryNaming(node).place));
  const obstacle = isTaken(name) ? TAKEN : hasFixedMention && FIXED_MENTION;
  const fix = unsafeUnless(obstacle, () => editsOf([...mentions, ...keys], name));
  // The name of an OpenAPI 2.0 body is never sent.
  return isRequestBody(parameter) ? { ...fix, level: 'safe' } : fix;
}

const sendsXml = perApi((api) =>
  [
    ...nodesOfKind(api, 'mediaType').map(({ key }) => key),
    ...[...valuesUnder(api, 'consumes'), ...valuesUnder(api, 'produces')].flatMap(listOf),
  ].some((mediaType) => /[/+]xml\b/.test(String(mediaType))),
);

/** In XML, a schema's name is that of its element unless it states another. */
function levelOfKey(node: ApiNode): FixLevel {
  const namesElement =
    node.kind === 'schema' && sendsXml(node.api) && !isString(ownValue(node.data.xml, 'name'));
  return namesElement ? 'unsafe' : 'safe';
}

/** The mapping entry that keeps a value selecting a schema, where one can be written. */
function mappingEdit(holder: ApiNode, value: string, target: Place): Edit | undefined {
  const canMap = holder.api.version === 3 && holder.place.file === target.file;
  const place = below(mappingOf(holder), value);
  return canMap ? { kind: 'set', place, value: referenceTo(target) } : undefined;
}

/** For the key of a component, such as a named schema or a shared parameter. */
export function renameKeyFix(component: ApiNode, key: string): Fix {
  const node = entryNaming(component);
  const { api, place } = node;
  const level = levelOfKey(component);
  if (isKeyTaken(node, key)) return { level, skipped: TAKEN };
  const holders = discriminatedSchemasOf(api);
  const bareNames = holders
    .flatMap(mappedByName)
    .flatMap(({ entry, target }) => (entryNaming(target) === node ? entry : []));
  const mappings = holders
    .filter((holder) => selectedByName(holder).map(entryNaming).includes(node))
    .map((holder) => mappingEdit(holder, String(node.key), { ...place, key }));
  if (mappings.includes(undefined)) return { level, skipped: SELECTS_BY_NAME };
  const mentions = [inKey(place), ...bareNames.map(inValue)];
  return { level, edits: [...editsOf(mentions, key), ...mappings.flatMap((edit) => edit ?? [])] };
}

function lists(schema: ApiNode, value: unknown): boolean {
  return listedValuesOf(schema).some((listed) => listed.value === value);
}

/** For a value of a schema's `enum` or `const`. */
export function renameValueFix(schema: ApiNode, place: Place, value: string): Fix {
  const old = String(place.value);
  const relatives = relativesOf(schema, (other) => lists(other, place.value));
  if (!relatives) return { level: 'unsafe', skipped: UNTRACEABLE };
  const { schemas, groups } = relatives;
  const uses = valuesDescribedBy(schemas).filter((given) => given.place.value === place.value);
  const mappings = discriminatedSchemasOf(schema.api)
    .filter((holder) =>
      groupBelow(groupOf([holder]), String(propertyNameOf(holder).value)).some((selector) =>
        schemas.includes(selector),
      ),
    )
    .flatMap((holder): (Edit | undefined)[] => {
      const entry = below(mappingOf(holder), old);
      if (entry.value !== undefined) return editsOf([inKey(entry)], value);
      return selectedByName(holder)
        .filter(({ key }) => key === old)
        .map((selected) => mappingEdit(holder, value, selected.place));
    });
  const namesKeys = [...groups.flat(), ...schemas.flatMap(({ referrers }) => referrers)].some(
    ({ slot }) => slot === 'propertyNames',
  );
  const obstacle =
    (schemas.some((other) => lists(other, value)) && TAKEN) ||
    (mappings.includes(undefined) && SELECTS_BY_NAME) ||
    ((namesKeys || uses.some(({ isSerialized }) => isSerialized)) && FIXED_MENTION);
  return unsafeUnless(obstacle, () => [
    ...editsOf([place, ...uses.map((given) => given.place)].map(inValue), value),
    ...editsOf(
      schemas.flatMap((other) => mentionsInExtensions(other, place.value)),
      value,
    ),
    ...mappings.flatMap((edit) => edit ?? []),
  ]);
}
