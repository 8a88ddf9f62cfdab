// The values that a document gives for each schema, wherever it writes them.

import { isJson } from './bodies.js';
import { examplesOf, valueAt } from './examples.js';
import { hasKeyword, withoutNull } from './inheritance.js';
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

function addSamplesInside({ schema: outer, place }: Sample, samples: Sample[]): void {
  const schema = withoutNull(outer);
  placesIn(place).forEach((written) => {
    const inner = schemasOfPart(schema, written);
    const part = inner.length > 0 && follow(schema.api.sources, written);
    if (part) inner.forEach((described) => samples.push({ schema: described, place: part }));
  });
}

/** A value paired with its schema, then each part of it paired with each schema of that part. */
export function samplesWithin(schema: ApiNode, place: Place): Sample[] {
  const samples: Sample[] = [{ schema, place }];
  if (typeof place.value !== 'object') return samples;
  const schemasByValue = new Map<unknown, ApiNode[]>();
  for (const sample of samples) {
    const { value } = sample.place;
    if (typeof value !== 'object') continue;
    const seen = schemasByValue.get(value) ?? [];
    if (seen.includes(sample.schema)) continue;
    schemasByValue.set(value, [...seen, sample.schema]);
    addSamplesInside(sample, samples);
  }
  return samples;
}

/** Pairs the values on a node with each schema that they are values of. */
function eachSampleOn(node: ApiNode, visit: (schema: ApiNode, place: Place) => void): void {
  const schema = schemaOf(node);
  // The example of a stream is a list of its items.
  const item = node.kind === 'mediaType' && childIn(node, 'itemSchema');
  valuesWrittenOn(node).forEach((value) => {
    if (schema) visit(schema, value);
    if (item && isList(value.value)) for (const place of placesIn(value)) visit(item, place);
  });
  // An example on an `allOf` member, or on a property that narrows another, is its peers' too.
  const narrows = node.slot === 'allOf' || node.slot === 'properties';
  if (!narrows || hasKeyword(node, 'format')) return;
  for (const peer of peersOf(node)) for (const example of examplesOf(node)) visit(peer, example);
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
  const addAll = (schema: ApiNode, value: Place): void => {
    samplesWithin(schema, value).forEach(add);
  };
  api.nodes.filter(carriesValues).forEach((node) => {
    eachSampleOn(node, addAll);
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
