import { addKeyword, withLazyFix } from '../../engine/contract/advice.js';
import { atNode, type Advice, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { isList, isSet, isString } from '../../model/json.js';
import { valuesDescribedBy } from '../../model/mentions/values.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import type { Place } from '../../model/place.js';
import { isCondition } from '../../model/roles.js';
import { samplesOf } from '../../model/samples.js';
import { hasKeywords } from '../../model/tree.js';

const REASON = 'clients need to know the type';

const TYPES_OF_FORMATS = new Map<unknown, string>([
  ['int32', 'integer'],
  ['int64', 'integer'],
  ['float', 'number'],
  ['double', 'number'],
]);

function statesType({ data }: ApiNode): boolean {
  return isSet(data.type ?? data.$ref ?? data.allOf ?? data.anyOf ?? data.oneOf);
}

function likelyTypeOf({ data }: ApiNode): string | undefined {
  if (isSet(data.properties ?? data.additionalProperties)) return 'object';
  if (isSet(data.items)) return 'array';
  const values = isList(data.enum) ? data.enum : [data.const];
  const isText = isSet(data.pattern ?? data.maxLength ?? data.minLength) || values.every(isString);
  return TYPES_OF_FORMATS.get(data.format) ?? (isText ? 'string' : undefined);
}

function isOfType(value: unknown, type: string): boolean {
  if (type === 'integer') return Number.isInteger(value);
  return value !== null && (isList(value) ? 'array' : typeof value) === type;
}

function adviceOn(schema: ApiNode): Advice | string {
  const type = likelyTypeOf(schema);
  if (type === undefined)
    return `Add a type, or oneOf for several, to ${label(schema)}: ${REASON}.`;
  const fits = ({ value }: Place): boolean => isOfType(value, type);
  if (!samplesOf(schema).every(fits))
    return `Add a type to ${label(schema)}, and make its examples fit: ${REASON}.`;
  const { message, fix } = addKeyword(schema, ['type', type], 'unsafe', REASON);
  // The examples of a body that refers to the schema take a search to find.
  return withLazyFix(message, () =>
    valuesDescribedBy([schema]).every(({ place, isSerialized }) => isSerialized || fits(place))
      ? fix
      : { level: 'unsafe', skipped: 'an example has another type' },
  );
}

function hasSchema({ children, data }: ApiNode): boolean {
  return children.some(({ kind }) => kind === 'schema') || isSet(data.schema ?? data.content);
}

export function requireType(node: ApiNode): Findings {
  if (node.kind === 'parameter')
    return hasSchema(node)
      ? undefined
      : atNode(node, () => `Add a schema with a type to ${label(node)}: ${REASON}.`);

  const { value } = node.place;
  const actual = (): string => (isSet(value) ? quote(value) : 'empty');
  if (!hasKeywords(node) && typeof value !== 'boolean')
    return atNode(node, () => `Write ${label(node)} as a schema with a type: it is ${actual()}.`);
  return lacks(node, statesType) && !isCondition(node)
    ? atNode(node, () => adviceOn(node))
    : undefined;
}
