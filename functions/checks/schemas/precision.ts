import { FREE_FORM_WORDS, MESSAGE_NOUNS, SAYS_FREE_FORM } from '../../data/free-form.js';
import { atKeyword, atNode, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { openingOf } from '../../language/description.js';
import { headNounOf } from '../../language/head-noun.js';
import { wordsOf } from '../../language/words.js';
import { isJson, mediaTypesOf } from '../../model/bodies.js';
import { hasKeyword, keywordOf, typeOf } from '../../model/inheritance.js';
import { isObject, isSet, keysOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { holderInPlace, lacks } from '../../model/peers.js';
import { lineageOf, ownPropertiesOf } from '../../model/properties.js';
import { isArrayItems, isBodySchema, isMapValue, isProperty, ownerOf } from '../../model/roles.js';
import { operationsUsing, routeOf } from '../../model/routes.js';
import { introducesType } from '../../recognize/declared-type.js';
import { evidenceAround } from '../../recognize/evidence.js';

const BOUNDS = [
  ['minimum', 'maximum'],
  ['exclusiveMinimum', 'maximum'],
  ['minimum', 'exclusiveMaximum'],
  ['exclusiveMinimum', 'exclusiveMaximum'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
  ['minProperties', 'maxProperties'],
] as const;

const SHAPE_KEYWORDS = [
  'additionalProperties',
  'unevaluatedProperties',
  'patternProperties',
  'oneOf',
  'anyOf',
  'allOf',
  'enum',
  'const',
  'maxProperties',
];

function describesMembers(schema: ApiNode): boolean {
  const isExtended = schema.referrers.some((referrer) => holderInPlace(referrer));
  const properties = keywordOf(schema, 'properties');
  return (
    isExtended ||
    (isObject(properties) && keysOf(properties).length > 0) ||
    SHAPE_KEYWORDS.some((keyword) => hasKeyword(schema, keyword))
  );
}

/** A file, or a mistyped array. */
function hasNothingToList(schema: ApiNode): boolean {
  const mediaTypes = mediaTypesOf(schema);
  const isFile =
    mediaTypes.length > 0 && !mediaTypes.some((type) => isJson(type) || type === '*/*');
  return isFile || isSet(schema.data.items) || isSet(schema.data.format);
}

/** Only what a GET returns is sure to have content. */
function mayBeEmptyMessage(schema: ApiNode): boolean {
  if (isProperty(schema)) return false;
  if (isSet(schema.data.properties) || MESSAGE_NOUNS.has(headNounOf(schema))) return true;
  const body = isBodySchema(schema) ? ownerOf(schema) : undefined;
  return (
    body !== undefined && !operationsUsing(body).some((user) => routeOf(user)?.method === 'get')
  );
}

/** Generators write a map of anything as a map of objects. */
function isFreeForm(schema: ApiNode): boolean {
  const field = evidenceAround(schema)?.node ?? schema;
  return (
    isMapValue(schema) ||
    wordsOf(field).some((word) => FREE_FORM_WORDS.has(word)) ||
    SAYS_FREE_FORM.test(openingOf(field).start)
  );
}

/** The property of a base schema, which those that extend the base fill in. */
function isFilledInElsewhere(schema: ApiNode): boolean {
  const referrers = (isProperty(schema) && schema.parent?.referrers) || [];
  return referrers
    .flatMap((referrer) => lineageOf(holderInPlace(referrer) ?? referrer))
    .flatMap((object) => ownPropertiesOf(object).get(String(schema.key)) ?? [])
    .some(describesMembers);
}

/** The `items` of what is not an array apply to nothing. */
function isStrayItems(schema: ApiNode): boolean {
  const type = isArrayItems(schema) && schema.parent ? typeOf(schema.parent) : undefined;
  return type !== undefined && type !== 'array';
}

function describesItems(schema: ApiNode): boolean {
  return (
    ['items', 'prefixItems', 'contains'].some((keyword) => hasKeyword(schema, keyword)) ||
    keywordOf(schema, 'maxItems') === 0
  );
}

function impossibleBounds(schema: ApiNode): Findings {
  const { minimum, exclusiveMinimum, minLength, minItems, minProperties } = schema.data;
  if (
    !schema.inherits &&
    !isSet(minimum ?? exclusiveMinimum ?? minLength ?? minItems ?? minProperties)
  )
    return undefined;
  for (const [lower, upper] of BOUNDS) {
    const own = lower in schema.data ? lower : upper;
    if (!(own in schema.data)) continue;
    const [least, most] = [keywordOf(schema, lower), keywordOf(schema, upper)];
    if (typeof least !== 'number' || typeof most !== 'number' || least < most) continue;
    const isOpen = (bound: string, flag: string): boolean =>
      bound === flag || keywordOf(schema, flag) === true;
    const excludesOnlyValue =
      /imum$/.test(lower) &&
      (isOpen(lower, 'exclusiveMinimum') || isOpen(upper, 'exclusiveMaximum'));
    if (least > most || excludesOnlyValue) {
      return atKeyword(
        schema,
        own,
        () =>
          `Fix the bounds of ${label(schema)}: no value meets both ${lower} ${least} and ${upper} ${most}.`,
      );
    }
  }
  return undefined;
}

export function requirePrecision(schema: ApiNode): Findings {
  if (
    introducesType(schema, 'object') &&
    lacks(schema, describesMembers) &&
    ![hasNothingToList, mayBeEmptyMessage, isFreeForm, isFilledInElsewhere, isStrayItems].some(
      (isExempt) => isExempt(schema),
    )
  ) {
    return atNode(
      schema,
      () =>
        `Add properties to ${label(schema)}, or additionalProperties if it is a map, free-form or empty: nothing says what it contains.`,
    );
  }
  if (introducesType(schema, 'array') && lacks(schema, describesItems)) {
    return atNode(
      schema,
      () => `Add items to ${label(schema)}: as it is, the array may contain anything.`,
    );
  }
  return impossibleBounds(schema);
}
