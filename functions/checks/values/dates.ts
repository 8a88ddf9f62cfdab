import { atKeyword, type Finding, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { formatOf, typeOf, withoutNull } from '../../model/inheritance.js';
import { isString, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import type { Place } from '../../model/place.js';
import { samplesOf } from '../../model/samples.js';
import {
  hasOffset,
  isDate,
  isDateTime,
  isPartialTime,
  isTime,
  mendedValue,
} from '../../syntax/rfc3339.js';

const DATE_FORMATS = new Map([
  ['date', { isValid: isDate, example: '2026-01-31' }],
  ['date-time', { isValid: isDateTime, example: '2026-01-31T09:30:00Z' }],
  ['time', { isValid: isTime, example: '09:30:00Z' }],
  ['partial-time', { isValid: isPartialTime, example: '09:30:00' }],
]);

export interface FormattedValue {
  readonly format: string;
  readonly place: Place;
}

/** The values given for a schema of this type that has a format. Null is for the rules on null. */
export function formattedValuesOf(declared: ApiNode, type = 'string'): FormattedValue[] {
  const schema = withoutNull(declared);
  const format = formatOf(schema);
  if (format === '' || (typeOf(schema) ?? type) !== type) return [];
  return samplesOf(declared)
    .filter(({ value }) => typeof value !== 'object')
    .map((place) => ({ format, place }));
}

/** What is wrong with a value of a date or time format, if anything. */
export function dateFaultOf({ format, place }: FormattedValue): Finding | undefined {
  const { value } = place;
  const standard = DATE_FORMATS.get(format);
  if (!standard || (isString(value) && standard.isValid(value))) return undefined;
  const text = String(value);
  if (format.startsWith('date') && /^\d{4}-\d\d-\d\d/.test(text) && !isDate(text.slice(0, 10))) {
    return {
      place,
      advise: () =>
        `Change ${quote(value)} to a real day: ${text.slice(0, 10)} is not in the calendar.`,
    };
  }
  const mended = mendedValue(text, format);
  const mend = mended === undefined ? `a value such as "${standard.example}"` : quote(mended);
  const alternative = format === 'date' && isDateTime(text) ? ', or the format to date-time' : '';
  return {
    place,
    advise: () => `Change ${quote(value)} to ${mend}${alternative}: a ${format} follows RFC 3339.`,
  };
}

export function datesAreValid(schema: ApiNode): Findings {
  return formattedValuesOf(schema).flatMap((value) => dateFaultOf(value) ?? []);
}

type ZonedFormat = 'time' | 'date-time' | 'period';

function isOffsetTime(text: string, format: string): boolean {
  if (format === 'period') return text.split('/').some((end) => isOffsetTime(end, 'date-time'));
  return hasOffset(text) && DATE_FORMATS.get(format)?.isValid(text) === true;
}

export function timesAreUtc(
  schema: ApiNode,
  options: { readonly format: ZonedFormat | readonly ZonedFormat[] },
): Findings {
  const checked: readonly string[] = [options.format].flat();
  return formattedValuesOf(schema)
    .filter(
      ({ format, place }) => checked.includes(format) && isOffsetTime(textOf(place.value), format),
    )
    .map(({ place }) => ({
      place,
      advise: () =>
        `Write ${quote(place.value)} in UTC, ending in "Z": offsets are easily mishandled.`,
    }));
}

export function noPartialTime(schema: ApiNode): Findings {
  if (schema.data.format !== 'partial-time') return undefined;
  return atKeyword(
    schema,
    'format',
    () =>
      `Give ${label(schema)} the format time, with values in UTC: a partial-time has no time zone.`,
  );
}
