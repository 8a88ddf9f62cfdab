// What a body contains of the thing that its path names: the thing, an envelope, or a list.

import { BOOKKEEPING, PAGING_NAMES, PAYLOAD_NAMES } from '../../data/resources.js';
import { lastOf, phraseKey, splitWords } from '../../language/words.js';
import type { ApiNode } from '../../model/node.js';
import { namedSchemaOf, schemaNameOf } from './definitions.js';
import {
  hasMoreThan,
  isOnly,
  listsProperties,
  offers,
  propertyDefinitionsOf,
  searchOfProperties,
  shapeOf,
  spellingsOf,
} from './shape.js';
import { endsInPlural, singularKey, type Step } from './steps.js';

/** Beside its payload, an envelope has a status, some links and the like. */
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

/** The `boat` of `{ "boat": {...} }`, or the `data` of `{ "data": {...}, "meta": {...} }`. */
export function payloadOf(schema: ApiNode, step: Step): ApiNode | undefined {
  if (hasMoreThan(MOST_IN_ENVELOPE, schema)) return undefined;
  // Even a schema with the name of the resource is an envelope if it has nothing but that resource.
  const isNamedForIt = singularKey(schemaNameOf(schema)) === step.key;
  const isBare =
    !hasMoreThan(1, schema) && propertyDefinitionsOf(schema).some((only) => hasNounOf(step, only));
  if ((isNamedForIt && !isBare) || isIdentified(schema, step)) return undefined;
  return propertyDefinitionsOf(schema).find((property) => {
    const key = singularKey(String(property.key));
    const isTheNoun = key !== '' && step.key.endsWith(key);
    if (!isOnly('object', property) || !(isTheNoun || PAYLOAD_NAMES.has(key))) return false;
    // A free-form `data` is as often one field among others.
    return listsProperties(property) || (isTheNoun && !namedSchemaOf(property));
  });
}

/** Whether nothing of substance would go with an envelope. */
export function onlyWraps(envelope: ApiNode, step: Step): boolean {
  const payload = payloadOf(envelope, step);
  return propertyDefinitionsOf(envelope).every(
    (property) => property === payload || BOOKKEEPING.has(phraseKey(String(property.key))),
  );
}

interface ListProperty {
  /** The singular key of its name. */
  readonly key: string;
  readonly items: ApiNode;
}

/** The properties of a schema that are arrays. */
export const listsIn = searchOfProperties((property): ListProperty[] =>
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

/** A page of results, which only a path's parameter makes look like one thing. */
export function isListing(schema: ApiNode, step: Step): boolean {
  if (offers(schema, 'id')) return false;
  const listNames = endsInPlural(step) ? [...PAGING_NAMES, step.words.join('')] : PAGING_NAMES;
  if (listNames.some((name) => spellingsOf(schema, name).length > 0)) return true;
  const isNamedForOne = singularKey(schemaNameOf(schema)).endsWith(step.key);
  return listsIn(schema).some(
    ({ key, items }) =>
      key === step.key || ((!isNamedForOne || PAYLOAD_NAMES.has(key)) && isOnly('object', items)),
  );
}
