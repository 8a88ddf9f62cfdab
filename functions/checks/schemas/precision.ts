import { atKeyword, atNode, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { isJson, mediaTypesOf } from '../../model/bodies.js';
import { hasKeyword, keywordOf } from '../../model/inheritance.js';
import { isObject, isSet, keysOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { holderInPlace, lacks } from '../../model/peers.js';
import { isProperty } from '../../model/roles.js';
import { introducesType } from '../../recognize/declared-type.js';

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
  'patternProperties',
  'oneOf',
  'anyOf',
  'allOf',
  'enum',
  'const',
  'maxProperties',
];

function isFilled(value: unknown): boolean {
  return isObject(value) ? keysOf(value).length > 0 : isSet(value) && value !== true;
}

function describesMembers(schema: ApiNode): boolean {
  const isExtended = schema.referrers.some((referrer) => holderInPlace(referrer));
  const members = ['properties', 'additionalProperties', 'unevaluatedProperties'];
  return (
    isExtended ||
    members.some((keyword) => isFilled(keywordOf(schema, keyword))) ||
    SHAPE_KEYWORDS.some((keyword) => hasKeyword(schema, keyword))
  );
}

/** A file, a mistyped array, or a message that is empty on purpose. */
function hasNothingToList(schema: ApiNode): boolean {
  const mediaTypes = mediaTypesOf(schema);
  const isFile =
    mediaTypes.length > 0 && !mediaTypes.some((type) => isJson(type) || type === '*/*');
  const isEmptyOnPurpose = isSet(schema.data.properties) && !isProperty(schema);
  return isFile || isEmptyOnPurpose || isSet(schema.data.items) || isSet(schema.data.format);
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
    !hasNothingToList(schema)
  ) {
    return atNode(
      schema,
      () =>
        `Add properties to ${label(schema)}, or a schema for its map values: as it is, it allows any object.`,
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
