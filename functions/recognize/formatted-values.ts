// The values that a schema's format applies to.

import { isJson } from '../model/bodies.js';
import { examplesOf } from '../model/examples.js';
import { formatOf, keywordOf, typesIn, withoutNull } from '../model/inheritance.js';
import { isString } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import type { Place } from '../model/place.js';
import { contentEntriesOf } from '../model/roles.js';
import { samplesOf } from '../model/samples.js';
import { fitsFormat, type Format, type Formats } from '../syntax/format.js';

export interface FormattedValue {
  readonly schema: ApiNode;
  readonly place: Place;
  readonly name: string;
  readonly format: Format;
}

/**
 * Outside JSON, an example that is a string is the whole body in that media type's notation. Plain
 * text adds no notation, so there it must still fit the format.
 */
function isSerialized({ parent }: ApiNode, { value }: Place, format: Format): boolean {
  if (parent?.kind !== 'mediaType' || !isString(value)) return false;
  const isRightIn = (mediaType: string): boolean =>
    !isJson(mediaType) && (!mediaType.startsWith('text/plain') || fitsFormat(value, format));
  return (
    contentEntriesOf(parent).every(({ key }) => isRightIn(String(key))) &&
    examplesOf(parent).some((example) => example.value === value)
  );
}

function kindOfType(type: string): string {
  return type === 'integer' ? 'number' : type;
}

/**
 * A format says nothing of a value of another type that the schema allows. Null is for the rules on
 * null, and a format on the wrong type is a fault of its own.
 */
export function formattedValuesOf(
  declared: ApiNode,
  formats: Formats,
  places = samplesOf(declared),
): FormattedValue[] {
  if (places.length === 0) return [];
  const schema = withoutNull(declared);
  const name = formatOf(schema);
  const format = formats.get(name);
  if (!format) return [];
  const types = typesIn(keywordOf(schema, 'type'));
  if (types.length > 0 && !types.includes(format.type)) return [];
  const otherTypes = types.map(kindOfType).filter((type) => type !== kindOfType(format.type));
  return places
    .filter(({ value }) => typeof value !== 'object' && !otherTypes.includes(typeof value))
    .filter((place) => !isSerialized(declared, place, format))
    .map((place) => ({ schema, place, name, format }));
}
