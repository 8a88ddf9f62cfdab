// The values that a document gives for each schema, wherever it writes them.

import { isJson } from './bodies.js';
import { examplesOf, valueAt } from './examples.js';
import { hasKeyword } from './inheritance.js';
import { isList } from './json.js';
import { perApi, remember } from './memo.js';
import type { Api, ApiNode } from './node.js';
import { schemasOfPart } from './parts.js';
import { peersOf } from './peers.js';
import { placesIn, type Place } from './place.js';
import { follow } from './reference.js';
import { schemaOf } from './roles.js';
import { childIn } from './tree.js';

export interface Sample {
  readonly schema: ApiNode;
  readonly place: Place;
}

function valuesWrittenOn(node: ApiNode): Place[] {
  if (node.kind === 'response') return examplesOf(node).filter(({ key }) => isJson(String(key)));
  // A serialized example is encoded text, which the schema does not describe.
  if (node.kind !== 'schema')
    return examplesOf(node).filter(({ key }) => key !== 'serializedValue');
  const list = valueAt(node, 'enum')[0];
  return examplesOf(node).concat(
    valueAt(node, 'default'),
    valueAt(node, 'const'),
    list && isList(list.value) ? placesIn(list) : [],
  );
}

/** A value paired with its schema, then each part of it paired with each schema of that part. */
export function samplesWithin(schema: ApiNode, place: Place): Sample[] {
  const samples: Sample[] = [{ schema, place }];
  if (typeof place.value !== 'object') return samples;
  const schemasByValue = new Map<unknown, ApiNode[]>();
  for (const sample of samples) {
    const { value } = sample.place;
    if (typeof value !== 'object') continue;
    const seen = remember(schemasByValue, value, () => []);
    if (seen.includes(sample.schema)) continue;
    seen.push(sample.schema);
    for (const written of placesIn(sample.place)) {
      for (const inner of schemasOfPart(sample.schema, written)) {
        const part = follow(schema.api.sources, written);
        if (part) samples.push({ schema: inner, place: part });
      }
    }
  }
  return samples;
}

/** The values on a node, each with the schemas that it is a value of. */
function samplesOn(node: ApiNode): Sample[] {
  const schema = schemaOf(node);
  const values = valuesWrittenOn(node);
  // The example of a stream is a list of its items.
  const item = node.kind === 'mediaType' ? childIn(node, 'itemSchema') : undefined;
  // An example on an `allOf` member, or on a property that narrows another, is its peers' too.
  const narrows =
    (node.slot === 'allOf' || node.slot === 'properties') && !hasKeyword(node, 'format');
  const pair = (described: ApiNode, places: readonly Place[]): Sample[] =>
    places.map((place) => ({ schema: described, place }));
  return [
    ...(schema ? pair(schema, values) : []),
    ...(item ? pair(item, values.filter(({ value }) => isList(value)).flatMap(placesIn)) : []),
    ...(narrows ? peersOf(node).flatMap((peer) => pair(peer, examplesOf(node))) : []),
  ];
}

function carriesValues({ kind, data }: ApiNode): boolean {
  const hasExamples = data.example !== undefined || data.examples !== undefined;
  return (
    hasExamples || (kind === 'schema' && (data.default ?? data.enum ?? data.const) !== undefined)
  );
}

function noPlaces(): Place[] {
  return [];
}

const samplesBySchema = perApi((api) => {
  const samples = new Map<ApiNode, Place[]>();
  const add = ({ schema, place }: Sample): number =>
    remember(samples, schema, noPlaces).push(place);
  api.nodes.filter(carriesValues).forEach((node) => {
    for (const { schema, place } of samplesOn(node)) samplesWithin(schema, place).forEach(add);
  });
  return samples;
});

/**
 * The values given for a schema: its examples, default, `const` and enum values, and its part of
 * each example of an object, array, parameter or body around it.
 */
export function samplesOf(schema: ApiNode): readonly Place[] {
  return samplesBySchema(schema.api).get(schema) ?? [];
}

export function schemasWithSamples(api: Api): readonly ApiNode[] {
  return [...samplesBySchema(api).keys()];
}
