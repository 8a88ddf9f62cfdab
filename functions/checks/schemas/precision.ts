import {
  FREE_FORM_WORDS,
  MESSAGE_NOUNS,
  NO_RESOURCE,
  SAYS_FREE_FORM,
  SHAPE_KEYWORDS,
} from '../../data/free-form.js';
import { atKeyword, atNode, type Findings } from '../../engine/contract/finding.js';
import { describedLabel, label } from '../../engine/contract/message.js';
import { openingOf } from '../../language/description.js';
import { headNounOf } from '../../language/head-noun.js';
import { capitalize, wordsOf } from '../../language/words.js';
import { jsonSchemasOf } from '../../model/bodies.js';
import { hasKeyword, keywordOf, typeOf } from '../../model/inheritance.js';
import { isObject, isSet, keysOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { holderInPlace, lacks } from '../../model/peers.js';
import { branchesOf, lineageOf, ownPropertiesOf } from '../../model/properties.js';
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

function describesMembers(schema: ApiNode): boolean {
  const properties = keywordOf(schema, 'properties');
  return (
    (isObject(properties) && keysOf(properties).length > 0) ||
    SHAPE_KEYWORDS.some((keyword) => hasKeyword(schema, keyword)) ||
    schema.referrers.some((referrer) => holderInPlace(referrer))
  );
}

function getsResource(operation: ApiNode): boolean {
  const route = routeOf(operation);
  return route?.method === 'get' && !NO_RESOURCE.test(String(route.path));
}

/** Only the JSON that a GET returns for a resource is sure to have content. */
function mayBeEmptyOrFile(schema: ApiNode): boolean {
  if (isSet(schema.data.format)) return true;
  if (isProperty(schema)) return false;
  if (isSet(schema.data.properties) || MESSAGE_NOUNS.has(headNounOf(schema))) return true;
  const body = isBodySchema(schema) ? ownerOf(schema) : undefined;
  if (!body) return false;
  const isJsonResult = body.key === '200' && jsonSchemasOf(body).includes(schema);
  return !isJsonResult || !operationsUsing(body).some(getsResource);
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
  return isArrayItems(schema) && (typeOf(schema.parent ?? schema) ?? 'array') !== 'array';
}

function describesItems(schema: ApiNode): boolean {
  const has = hasKeyword(schema, 'items') || hasKeyword(schema, 'prefixItems');
  return has || hasKeyword(schema, 'contains') || keywordOf(schema, 'maxItems') === 0;
}

/** A choice among all the types of JSON is any value, on purpose. */
function isInAnyValue(schema: ApiNode): boolean {
  const types = branchesOf(holderInPlace(schema) ?? schema).map((branch) => typeOf(branch));
  return ['string', 'boolean', 'array', 'object'].every((type) => types.includes(type));
}

/** OpenAPI 3.0 makes a bound exclusive with a flag beside it. */
function isExclusive(schema: ApiNode, bound: string): boolean {
  return (
    bound.startsWith('exclusive') || keywordOf(schema, `exclusive${capitalize(bound)}`) === true
  );
}

function impossibleBounds(schema: ApiNode): Findings {
  const { data } = schema;
  const lowest =
    data.minimum ?? data.exclusiveMinimum ?? data.minLength ?? data.minItems ?? data.minProperties;
  // Most schemas that inherit are a bare `$ref`.
  if (lowest === undefined && !(schema.inherits && schema.keywords.length > 1)) return undefined;
  for (const [lower, upper] of BOUNDS) {
    const own = lower in data ? lower : upper;
    if (!(own in data)) continue;
    const [least, most] = [keywordOf(schema, lower), keywordOf(schema, upper)];
    if (typeof least !== 'number' || typeof most !== 'number' || least < most) continue;
    if (least === most && !isExclusive(schema, lower) && !isExclusive(schema, upper)) continue;
    const reason = `no value meets both ${lower} ${least} and ${upper} ${most}`;
    return atKeyword(schema, own, () => `Fix the bounds of ${label(schema)}: ${reason}.`);
  }
  return undefined;
}

const OPEN_ON_PURPOSE = [mayBeEmptyOrFile, isFreeForm, isFilledInElsewhere, isStrayItems];

export function requirePrecision(schema: ApiNode): Findings {
  const type = schema.data.type === undefined ? undefined : typeOf(schema);
  if (type !== 'object' && type !== 'array') return impossibleBounds(schema);
  const isOpen =
    introducesType(schema, type) &&
    lacks(schema, type === 'array' ? describesItems : describesMembers);
  if (!isOpen || isInAnyValue(schema)) return impossibleBounds(schema);
  if (type === 'object' && OPEN_ON_PURPOSE.some((isExempt) => isExempt(schema)))
    return impossibleBounds(schema);
  return atNode(schema, () =>
    type === 'array'
      ? `Add items to ${label(schema)}: as it is, the array may contain anything.`
      : `Give ${describedLabel(schema)} properties, additionalProperties or another type: any object fits.`,
  );
}
