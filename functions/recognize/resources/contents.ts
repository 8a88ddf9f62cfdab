// What a body contains of the thing that its path names: the thing, an envelope, or a list.

import { BOOKKEEPING, PAGING_NAMES, PAYLOAD_NAMES } from '../../data/resources.js';
import { lastOf, phraseKey, splitWords } from '../../language/words.js';
import type { ApiNode } from '../../model/node.js';
import { schemaNameOf } from './definitions.js';
import {
  hasMoreThan,
  isOnly,
  listsProperties,
  offers,
  propertiesNamed,
  propertyDefinitionsOf,
  searchOfProperties,
  shapeOf,
  spellingsOf,
} from './shape.js';
import { singularKey, type Step } from './steps.js';

/** Among more properties than these, only one with the very name of the resource is its payload. */
const MOST_IN_ENVELOPE = 6;

/** `{boat_id}` stands for `boat_id` or else `id`, and `{id}` for `id` or else `boat_id`. */
export function handleIn(schema: ApiNode, { key, parameters }: Step): string | undefined {
  const words = splitWords(lastOf(parameters));
  const names = words.map((_, start) => words.slice(start).join(''));
  if (words.length > 0) names.push(key + words.join(''));
  return names.flatMap((name) => spellingsOf(schema, name))[0];
}

export function isIdentified(schema: ApiNode, step: Step): boolean {
  return offers(schema, 'id') || handleIn(schema, step) !== undefined;
}

/** Whether the name of a schema contains the noun of a step. */
export function hasNounOf(step: Step, schema: ApiNode): boolean {
  return singularKey(schemaNameOf(schema)).includes(step.noun);
}

/** The properties that tell of more than the response itself. */
export function substanceOf(schema: ApiNode): ApiNode[] {
  return propertyDefinitionsOf(schema).filter(
    ({ key }) => !BOOKKEEPING.has(phraseKey(String(key))),
  );
}

/** With no handle, and nothing but one object in it, a schema is an envelope under any name. */
export function onlyWraps(schema: ApiNode, step: Step): boolean {
  if (isIdentified(schema, step) || hasMoreThan(MOST_IN_ENVELOPE, schema)) return false;
  const [first, second] = substanceOf(schema);
  return first !== undefined && !second && isOnly('object', first) && listsProperties(first);
}

/** The `boat` of `{ "boat": {...} }`, or the `data` of `{ "data": {...}, "meta": {...} }`. */
export function payloadOf(schema: ApiNode, step: Step): ApiNode | undefined {
  if (isIdentified(schema, step)) return undefined;
  const substance = hasMoreThan(MOST_IN_ENVELOPE, schema)
    ? spellingsOf(schema, step.key).flatMap((name) => propertiesNamed(schema, name))
    : substanceOf(schema);
  return substance.find((property) => {
    if (!isOnly('object', property)) return false;
    if (substance.length === 1 && hasNounOf(step, property)) return true;
    if (singularKey(schemaNameOf(schema)) === step.key) return false;
    const key = singularKey(String(property.key));
    // A free-form `data` is as often one field among others.
    return PAYLOAD_NAMES.has(key)
      ? listsProperties(property)
      : key !== '' && step.key.endsWith(key);
  });
}

/** The properties of a schema that are arrays, each by the singular key of its name. */
export const listsIn = searchOfProperties((property) =>
  shapeOf(property).items.map((items) => ({ key: singularKey(String(property.key)), items })),
);

/** The items of a bare array, or of the array that is named for the step or as a payload. */
export function listedItemsOf(schema: ApiNode, step: Step): ApiNode | undefined {
  if (isOnly('array', schema)) return shapeOf(schema).items[0];
  const lists = listsIn(schema);
  const list =
    lists.find(({ key }) => key === step.key) ?? lists.find(({ key }) => PAYLOAD_NAMES.has(key));
  return list?.items;
}

/** A page of results, which only its path makes look like one thing. */
export function isListing(schema: ApiNode, step: Step): boolean {
  if (isIdentified(schema, step)) return false;
  const hasPaging = PAGING_NAMES.some((name) => spellingsOf(schema, name).length > 0);
  if (hasPaging || listedItemsOf(schema, step)) return true;
  const isNamedForOne = singularKey(schemaNameOf(schema)).endsWith(step.key);
  return !isNamedForOne && listsIn(schema).some(({ items }) => isOnly('object', items));
}
