import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label, quote, quoteSuggestion, series } from '../../engine/contract/message.js';
import { lastOf, wordsOf } from '../../language/words.js';
import { valueAt } from '../../model/examples.js';
import { formatOf, hasKeyword, typeOf } from '../../model/inheritance.js';
import { isString, listOf, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import { placesIn, type Place } from '../../model/place.js';
import { isImplicitSchema } from '../../model/roles.js';
import { valueSchemaOf } from '../../recognize/evidence.js';

const PLAIN_VALUE = /^[A-Za-z\d-]*$/;

const INTRODUCES_VALUES =
  /\b(?:(?:possible|allowed|valid|accepted|acceptable|supported|permitted|available) (?:values|options)(?: (?:are|include|is))?|(?:values|options) (?:available )?are|(?:must be|can be|is|be) (?:one of|either)(?: the following(?: values)?)?|^one of)\b[\s:]*/i;
const TAKES_SEVERAL =
  /comma|csv|(?:space|pipe|semicolon).(?:separated|delimited)|separate (?:several|multiple)/i;
const LISTS_SOME =
  /(?:example|common|typical) values|may also|usually|not (?:an? )?(?:exhaustive|complete)|full list|`-`|\bif the \S+ value is/i;
/** In "Required if type is one of", the values are another field's. */
const OPEN_CONDITION = /\b(?:if|when|unless)\b[^.,;:\n]*$/i;
const VALUE = /^(?:[-*]\s+)?(?:([`"'])([\w.-]+)\1|\*\*([\w.-]+)\*\*|([A-Za-z][\w-]*))/;
const SEPARATOR = /^\s*(?:[,|/]\s*(?:(?:or|and)\s+)?|(?:or|and)\s+|(?=[-*]\s))/;

/** The places of the string values of an enum that pass a test. */
function valuesWhere(schema: ApiNode, test: (text: string) => boolean): Place[] | undefined {
  const [list] = schema.data.enum === undefined ? [] : valueAt(schema, 'enum');
  const isPicked = (value: unknown): boolean => isString(value) && test(value);
  return list && listOf(list.value).some(isPicked)
    ? placesIn(list).filter(({ value }) => isPicked(value))
    : undefined;
}

export function enumValuesArePlain(schema: ApiNode): Findings {
  return valuesWhere(schema, (text) => !PLAIN_VALUE.test(text))?.map((place) => {
    const text = textOf(place.value);
    // Only separators are swapped: without its symbols, `>=` or `C++` would lose its meaning.
    const hyphenated = text.trim().replace(/[\s_./:]+/g, '-');
    const mend = /^[A-Za-z\d]+(?:-+[A-Za-z\d]+)*$/.test(hyphenated)
      ? quoteSuggestion(hyphenated)
      : 'ASCII words joined by hyphens';
    return {
      place,
      advise: () => `Change ${quote(text)} to ${mend}: enum values have no special characters.`,
    };
  });
}

export function enumValuesHaveNoDigits(schema: ApiNode): Findings {
  return valuesWhere(schema, (text) => /\d/.test(text) && PLAIN_VALUE.test(text))?.map((place) => ({
    place,
    advise: () =>
      `Write the enum value ${quote(place.value)} in words, without digits: enum values are letters and hyphens.`,
  }));
}

/** The values that a text lists, as in "Allowed values: `open`, `closed`". */
function valuesListedIn(description: string): string[] {
  const introduction = INTRODUCES_VALUES.exec(description);
  if (!introduction || TAKES_SEVERAL.test(description) || LISTS_SOME.test(description)) return [];
  if (OPEN_CONDITION.test(description.slice(0, introduction.index).slice(-80))) return [];
  const values: string[] = [];
  let rest = description.slice(introduction.index + introduction[0].length).replace(/^[[(]/, '');
  for (let match = VALUE.exec(rest); match; match = VALUE.exec(rest)) {
    rest = rest.slice(match[0].length);
    // A bare word that runs on into a sentence is prose, not a value.
    if (
      match[4] !== undefined &&
      !/^(?:\s*(?:[,|/.;\])]|$)|\s+(?:or|and)\s|[ \t]*\r?\n)/.test(rest)
    )
      return [];
    values.push(match[2] ?? match[3] ?? match[4] ?? '');
    const separator = SEPARATOR.exec(rest);
    if (!separator) break;
    rest = rest.slice(separator[0].length);
  }
  return values.length > 1 && !values.includes('etc') && !/^\s*\.\.\./.test(rest) ? values : [];
}

export function valuesAreClosed(node: ApiNode): Findings {
  if (node.kind === 'schema' && node.data['x-extensible-enum'] !== undefined) {
    return atKeyword(
      node,
      'x-extensible-enum',
      () =>
        `Replace x-extensible-enum with enum in ${label(node)}: clients cannot check an open set.`,
    );
  }
  const values = isImplicitSchema(node) ? [] : valuesListedIn(textOf(node.data.description));
  const schema = values.length > 0 ? valueSchemaOf(node) : undefined;
  if (
    !schema ||
    typeOf(schema) !== 'string' ||
    /date|binary/.test(`${formatOf(schema)} ${lastOf(wordsOf(node))}`)
  )
    return undefined;
  const listsValues = (candidate: ApiNode): boolean =>
    ['enum', 'const', 'x-extensible-enum'].some((keyword) => hasKeyword(candidate, keyword));
  if (!lacks(schema, listsValues)) return undefined;
  const isSwitch = values.every((value) => /^(?:true|false)$/i.test(value));
  const mend = isSwitch ? `Make ${label(node)} a boolean` : `Add an enum to ${label(node)}`;
  return atKeyword(
    node,
    'description',
    () => `${mend}: only its description lists the values ${series(values.map(quote), 'and', 2)}.`,
  );
}
