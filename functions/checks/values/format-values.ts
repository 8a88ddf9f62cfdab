// Holds examples, defaults and enum values to their format.

import type { Finding, Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { valueAt } from '../../model/examples.js';
import { formatOf, withoutNull } from '../../model/inheritance.js';
import { isString, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { placesIn, type Place } from '../../model/place.js';
import { ownerOf } from '../../model/roles.js';
import { samplesOf } from '../../model/samples.js';
import { isSentAsFile } from '../../recognize/binary.js';
import type { FormatOptions } from '../../recognize/declared-format.js';
import type { Format, Formats } from '../../syntax/format.js';
import { dateFaultOf, formattedValuesOf } from './dates.js';
import { isHttpDateHeader } from './http-dates.js';

/** A longer value, such as a data URI, could overflow the stack of a regular expression. */
const MAX_TESTED = 20_000;
const NUMERAL = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const FORMATS_WITH_TIME = ['date-time', 'time', 'period'];

/** A valid value with `T` and `Z` in upper case; `undefined` if it has other faults too. */
function upperCased(text: string, name: string, format: Format | undefined): string | undefined {
  if (!FORMATS_WITH_TIME.includes(name)) return undefined;
  const upper = text.replace(/(-\d\d).(?=\d\d:\d\d:)/g, '$1T').replace(/z/g, 'Z');
  return format?.isValid?.(upper) ? upper : undefined;
}

function isValid(text: string, format: Format): boolean {
  if (format.type !== 'string' && !NUMERAL.test(text)) return false;
  return text.length > MAX_TESTED || (format.isValid?.(text) ?? true);
}

function otherMend(text: string, format: Format, formats: Formats): string {
  const name = format.alternative?.(text) ?? '';
  const other = formats.get(name);
  return other && isValid(text, other) ? `, or its format to ${name}` : '';
}

function faultOf(
  place: Place,
  name: string,
  format: Format,
  formats: Formats,
): Finding | undefined {
  const { value } = place;
  const text = String(value);
  if (isValid(text, format)) {
    if (isString(value) === (format.type === 'string')) return undefined;
    const mend = isString(value) ? `Write ${quote(value)} without quotes` : `Put ${text} in quotes`;
    return { place, advise: () => `${mend}: ${name} is a format for ${format.type}s.` };
  }
  // A wrong separator alone is a matter for `timesAreUpperCase`.
  if (upperCased(text, name, format) !== undefined) return undefined;

  const meant = format.mend?.(text);
  const mend =
    meant && isValid(meant, format) ? quote(meant) : `a value such as ${quote(format.example)}`;
  const message = `Change ${quote(value)} to ${mend}${otherMend(text, format, formats)}: the value must be ${format.noun}.`;
  return dateFaultOf({ format: name, place }) ?? { place, advise: () => message };
}

function extensibleValuesOf(schema: ApiNode): Place[] {
  return valueAt(schema, 'x-extensible-enum')
    .flatMap(placesIn)
    .filter(({ key, value }) => typeof key === 'number' && isString(value));
}

export function valuesMatchFormat(schema: ApiNode, options: FormatOptions): Findings {
  const extensible = extensibleValuesOf(schema);
  if (extensible.length === 0 && samplesOf(schema).length === 0) return undefined;
  const name = formatOf(withoutNull(schema));
  const format = options.formats.get(name);
  // A file is sent as it is, not encoded.
  if (!format || (name === 'binary' && isSentAsFile(schema))) return undefined;
  // The format itself is the fault there, and `headerKeepsHttpDate` reports it.
  if (name.startsWith('date') && isHttpDateHeader(ownerOf(schema))) return undefined;
  const places = [
    ...formattedValuesOf(schema, format.type).map(({ place }) => place),
    ...(format.type === 'string' ? extensible : []),
  ];
  return places.flatMap((place) => faultOf(place, name, format, options.formats) ?? []);
}

export function timesAreUpperCase(schema: ApiNode, options: FormatOptions): Findings {
  return formattedValuesOf(schema).flatMap(({ format, place }) => {
    const upper = upperCased(textOf(place.value), format, options.formats.get(format));
    if (upper === undefined || upper === place.value) return [];
    return {
      place,
      advise: () =>
        `Change ${quote(place.value)} to ${quote(upper)}: many parsers take only an upper-case "T" and "Z".`,
    };
  });
}
