import { atKeyword, type Findings } from '../check.js';
import { label, quote, series } from '../message.js';
import { valueAt } from '../model/examples.js';
import { formatOf, hasKeyword, typeOf } from '../model/inheritance.js';
import { isList, isString, textOf } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { lacks } from '../model/peers.js';
import { placesIn, type Place } from '../model/place.js';
import { isImplicitSchema } from '../model/roles.js';
import { valueSchemaOf } from '../names/meaning.js';

const PLAIN_VALUE = /^[A-Za-z\d-]*$/;

const INTRODUCES_VALUES =
  /\b(?:(?:possible|allowed|valid|accepted|acceptable|supported|permitted|available) (?:values|options)(?: (?:are|include|is))?|(?:values|options) (?:available )?are|(?:must be|can be|is|be) (?:one of|either)(?: the following(?: values)?)?|^one of)\b[\s:]*/i;
const VALUE = /^(?:[-*]\s+)?(?:([`"'])([\w.-]+)\1|\*\*([\w.-]+)\*\*|([A-Za-z][\w-]*))/;
const SEPARATOR = /^\s*(?:[,|/]\s*(?:(?:or|and)\s+)?|(?:or|and)\s+|(?=[-*]\s))/;

function stringValuesOf(schema: ApiNode): Place[] {
  if (schema.data.enum === undefined) return [];
  return valueAt(schema, 'enum')
    .flatMap((list) => (isList(list.value) ? placesIn(list) : []))
    .filter(({ value }) => isString(value));
}

export function enumValuesArePlain(schema: ApiNode): Findings {
  return stringValuesOf(schema)
    .filter(({ value }) => !PLAIN_VALUE.test(textOf(value)))
    .map((place) => {
      const text = textOf(place.value);
      // Only separators are swapped: without its symbols, `>=` or `C++` would lose its meaning.
      const hyphenated = text.trim().replace(/[\s_./:]+/g, '-');
      const mend = /^[A-Za-z\d]+(?:-+[A-Za-z\d]+)*$/.test(hyphenated)
        ? quote(hyphenated)
        : 'ASCII words joined by hyphens';
      return {
        place,
        message: `Change the enum value ${quote(text)} to ${mend}: enum values have no spaces or special characters.`,
      };
    });
}

export function enumValuesHaveNoDigits(schema: ApiNode): Findings {
  return stringValuesOf(schema)
    .filter(({ value }) => /\d/.test(textOf(value)) && PLAIN_VALUE.test(textOf(value)))
    .map((place) => ({
      place,
      message: `Write the enum value ${quote(place.value)} without digits: enum values are letters and hyphens.`,
    }));
}

/** The values that a text lists, as in "Allowed values: `open`, `closed`". */
function valuesListedIn(description: string): string[] {
  const introduction = INTRODUCES_VALUES.exec(description);
  if (!introduction || /comma|csv|space.(?:separated|delimited)|example values/i.test(description))
    return [];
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
      `Replace x-extensible-enum with enum in ${label(node)}: clients cannot check an open set.`,
    );
  }
  const values = isImplicitSchema(node) ? [] : valuesListedIn(textOf(node.data.description));
  const schema = values.length > 0 ? valueSchemaOf(node) : undefined;
  if (!schema || typeOf(schema) !== 'string' || formatOf(schema).includes('date')) return undefined;
  const listsValues = (candidate: ApiNode): boolean =>
    ['enum', 'const', 'x-extensible-enum'].some((keyword) => hasKeyword(candidate, keyword));
  if (!lacks(schema, listsValues)) return undefined;
  return atKeyword(
    node,
    'description',
    `Add an enum to ${label(node)}: only its description lists the values ${series(values.map(quote), 'and', 3)}.`,
  );
}
