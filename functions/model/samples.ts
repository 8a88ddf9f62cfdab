// The values that a document gives for each schema, wherever it writes them.

import { isJson } from './bodies.js';
import { examplesOf, valueAt } from './examples.js';
import { hasKeyword, withoutNull } from './inheritance.js';
import { isList } from './json.js';
import { addTo, perApi } from './memo.js';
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

/** The schemas that each object or list of an example has been taken apart for. */
type Done = Map<unknown, ApiNode[]>;

/** A value paired with its schema, then each part of it paired with each schema of that part. */
export function samplesWithin(schema: ApiNode, place: Place, done: Done = new Map()): Sample[] {
  const samples: Sample[] = [{ schema, place }];
  for (const sample of samples) {
    const { value } = sample.place;
    if (typeof value !== 'object' || done.get(value)?.includes(sample.schema)) continue;
    addTo(done, value, sample.schema);
    const container = withoutNull(sample.schema);
    for (const written of placesIn(sample.place)) {
      const inner = schemasOfPart(container, written);
      const isScalar = typeof written.value !== 'object';
      const part = isScalar ? written : inner.length > 0 && follow(schema.api.sources, written);
      if (part) for (const described of inner) samples.push({ schema: described, place: part });
    }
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

const samplesBySchema = perApi((api) => {
  const samples = new Map<ApiNode, Place[]>();
  const done: Done = new Map();
  const add = (schema: ApiNode, value: Place): void => {
    if (typeof value.value !== 'object') addTo(samples, schema, value);
    else
      for (const part of samplesWithin(schema, value, done))
        addTo(samples, part.schema, part.place);
  };
  api.nodes.filter(carriesValues).forEach((node) => {
    eachSampleOn(node, add);
  });
  return samples;
});

const NO_PLACES: readonly Place[] = [];

/**
 * The values given for a schema: its examples, default, `const` and enum values, and its part of
 * each example of an object, array, parameter or body around it.
 */
export function samplesOf(schema: ApiNode): readonly Place[] {
  return samplesBySchema(schema.api).get(schema) ?? NO_PLACES;
}

export function schemasWithSamples(api: Api): readonly ApiNode[] {
  return [...samplesBySchema(api).keys()];
}
