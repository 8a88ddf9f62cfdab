// The values that a document gives for each schema, wherever it writes them.

import { isJson } from './bodies.js';
import { examplesOf, valueAt } from './examples.js';
import { hasKeyword, subschemaOf, withoutNull } from './inheritance.js';
import { isList } from './json.js';
import { perApi, remember } from './memo.js';
import type { Api, ApiNode } from './node.js';
import { placesIn, type Place } from './place.js';
import { branchesOf, findProperty } from './properties.js';
import { follow } from './reference.js';
import { schemaOf } from './roles.js';

export interface Sample {
  readonly schema: ApiNode;
  readonly place: Place;
}

function valuesWrittenOn(node: ApiNode): Place[] {
  if (node.kind === 'response') return examplesOf(node).filter(({ key }) => isJson(String(key)));
  if (node.kind !== 'schema') return examplesOf(node);
  const list = valueAt(node, 'enum')[0];
  return examplesOf(node).concat(
    valueAt(node, 'default'),
    valueAt(node, 'const'),
    list && isList(list.value) ? placesIn(list) : [],
  );
}

/** Where branches disagree about a member, no schema can be held against it. */
function schemaOfMember(object: ApiNode, name: string): ApiNode | undefined {
  const property = findProperty(object, name);
  if (property) return property;
  const branches = branchesOf(object);
  if (branches.length === 0) {
    return hasKeyword(object, 'patternProperties')
      ? undefined
      : subschemaOf(object, 'additionalProperties');
  }
  const candidates = new Set(branches.flatMap((branch) => findProperty(branch, name) ?? []));
  return candidates.size === 1 ? [...candidates][0] : undefined;
}

function addSamplesInside({ schema: outer, place }: Sample, samples: Sample[]): void {
  const schema = withoutNull(outer);
  const items = hasKeyword(schema, 'prefixItems') ? undefined : subschemaOf(schema, 'items');
  for (const written of placesIn(place)) {
    const inner = typeof written.key === 'number' ? items : schemaOfMember(schema, written.key);
    // A list under `items` describes a tuple too.
    const value = inner && typeof inner.key !== 'number' && follow(schema.api.sources, written);
    if (inner && value) samples.push({ schema: inner, place: value });
  }
}

/** A value paired with its schema, then each part of it paired with the schema of that part. */
export function samplesWithin(schema: ApiNode, place: Place): Sample[] {
  const samples: Sample[] = [{ schema, place }];
  if (typeof place.value !== 'object') return samples;
  const seen = new Set<unknown>();
  for (const sample of samples) {
    const { value } = sample.place;
    if (typeof value !== 'object' || seen.has(value)) continue;
    seen.add(value);
    addSamplesInside(sample, samples);
  }
  return samples;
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
    const schema = schemaOf(node);
    if (schema)
      valuesWrittenOn(node).forEach((value) => {
        samplesWithin(schema, value).forEach(add);
      });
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
