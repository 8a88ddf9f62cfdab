import { OAUTH_ERRORS, STANDARD_VALUE, TECHNICAL_NAME } from '../../data/value-lists.js';
import { withLazyFix } from '../../engine/contract/advice.js';
import { atKeyword, type Advice, type Findings } from '../../engine/contract/finding.js';
import { labelOfValue } from '../../engine/contract/format-advice.js';
import { label, quote, series } from '../../engine/contract/message.js';
import { renameValueFix } from '../../engine/contract/renaming.js';
import { formatOf } from '../../model/inheritance.js';
import { isString, listOf, textOf } from '../../model/json.js';
import { perNode } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import type { Place } from '../../model/place.js';
import { isImplicitSchema } from '../../model/roles.js';
import { groupBy } from '../../model/tree.js';
import { evidenceOf, type Evidence } from '../../recognize/evidence.js';
import {
  describedValuesOf,
  enumValuesOf,
  wholeEnumOf,
  type DescribedValues,
} from '../../recognize/value-list.js';
import { RFC_3339_FORMATS } from '../../syntax/date-formats.js';

const HYPHENATED_WORDS = /^[A-Za-z\d]+(?:-+[A-Za-z\d]+)*$/;
const WITH_DIGIT = /^[A-Za-z-]*\d[A-Za-z\d-]*$/;
const REASON = 'enum values have no special characters';
/** To keep messages short, they leave out what passes these lengths. */
const MAX_FIELD_AND_VALUES = 54;
const MAX_QUOTED_TWICE = 36;
const MAX_SUGGESTED = 76;

/** Only separators are swapped: without its symbols, `>=`, `C++` or `m/s` would lose its meaning. */
function hyphenated(text: string): string {
  return text.trim().replace(/[\s_.:]+(?:-+[\s_.:]+)?/g, '-');
}

const valuesByHyphenated = perNode((schema) =>
  groupBy(new Set(wholeEnumOf(schema).map(({ value }) => textOf(value))), hyphenated),
);

const isOauthError = (value: unknown): boolean => OAUTH_ERRORS.has(textOf(value));

function adviceOnValue(schema: ApiNode, place: Place): Advice | string {
  const text = textOf(place.value);
  if (
    STANDARD_VALUE.test(text) ||
    (isOauthError(text) && listOf(schema.data.enum).filter(isOauthError).length > 2)
  )
    return `Exempt ${quote(text)}, or map it to a hyphenated name of your own: its spelling is fixed elsewhere.`;
  const value = hyphenated(text);
  if (!HYPHENATED_WORDS.test(value))
    return `Change ${quote(text)} to ASCII words joined by hyphens: ${REASON}.`;
  if (valuesByHyphenated(schema).get(value)?.length !== 1)
    return {
      message: `Change ${quote(text)} to hyphenated words that no other value has: ${REASON}.`,
      fix: { level: 'unsafe', skipped: 'two enum values would become one' },
    };
  // The value is plain ASCII, and of use only whole.
  const action =
    value.length > MAX_SUGGESTED
      ? `Join the words of ${quote(text)} with hyphens`
      : `Change ${text.length > MAX_QUOTED_TWICE ? 'this value' : quote(text)} to "${value}"`;
  return withLazyFix(`${action}: ${REASON}.`, () => renameValueFix(schema, place, value));
}

/** Dates and times are spelled as their format says. */
function faultyValuesOf(schema: ApiNode, isFaulty: (value: unknown) => boolean): Place[] {
  const { enum: values, const: value } = schema.data;
  if (!isFaulty(value) && !listOf(values).some(isFaulty)) return [];
  if (RFC_3339_FORMATS.has(formatOf(schema))) return [];
  return enumValuesOf(schema).filter((place) => isFaulty(place.value));
}

function hasSpecialCharacter(value: unknown): boolean {
  return isString(value) && /[^A-Za-z\d-]/.test(value);
}

function hasNeedlessDigit(value: unknown): boolean {
  return isString(value) && WITH_DIGIT.test(value) && !TECHNICAL_NAME.test(value);
}

export function noSpecialCharactersInEnum(schema: ApiNode): Findings {
  return faultyValuesOf(schema, hasSpecialCharacter).map((place) => ({
    place,
    advise: () => adviceOnValue(schema, place),
  }));
}

export function noDigitsInEnum(schema: ApiNode): Findings {
  return faultyValuesOf(schema, hasNeedlessDigit).map((place) => ({
    place,
    advise: () =>
      `Rename ${quote(place.value)} without digits, or use x-lint-ignore for a fixed code: enum values have no digits.`,
  }));
}

function adviceOnList(
  evidence: Evidence,
  { values, areJoined, mayHaveMore }: DescribedValues,
): string {
  const [field, { data }] = [labelOfValue(evidence), evidence.node];
  // From OpenAPI 3.0 on, an array in a query is by default sent as a repeated parameter.
  const style = data.in === 'query' && data.schema ? ' with "explode: false"' : '';
  if (areJoined)
    return `Make ${field} an array of enum values${style}: its description lists them.`;
  if (mayHaveMore) return `Add an enum of all its values to ${field}: its description names some.`;
  // A sentence may give the first value a capital that it does not have.
  const first = /^[A-Z][a-z]+,[a-z]/.test(values.join()) ? 1 : 0;
  const shown = values.slice(first, first + 2).map(quote);
  const isShort = field.length + shown.join().length <= MAX_FIELD_AND_VALUES;
  const reason = `its description lists the values${isShort ? `, such as ${series(shown)}` : ''}`;
  if (values.every((value) => /^(?:true|false)$/i.test(value)))
    return `Make ${field} a boolean: ${reason}.`;
  return `${evidence.pattern ? `Replace the pattern of ${field} with an enum` : `Add an enum to ${field}`}: ${reason}.`;
}

export function requireClosedEnum(node: ApiNode): Findings {
  if (node.kind === 'schema' && node.data['x-extensible-enum'] !== undefined)
    return atKeyword(
      node,
      'x-extensible-enum',
      () =>
        `Replace x-extensible-enum with enum in ${label(node)}: clients cannot check an open set.`,
    );
  const isDescribed = node.data.description !== undefined && !isImplicitSchema(node);
  const evidence = isDescribed ? evidenceOf(node) : undefined;
  const described = evidence && describedValuesOf(evidence);
  return described && atKeyword(node, 'description', () => adviceOnList(evidence, described));
}
