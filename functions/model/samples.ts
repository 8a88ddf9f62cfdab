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

export type Sample = readonly [schema: ApiNode, place: Place];

function valuesWrittenOn(node: ApiNode): Place[] {
  if (node.kind === 'response') return examplesOf(node).filter(({ key }) => isJson(String(key)));
  if (node.kind !== 'schema') return examplesOf(node);
  return [
    ...examplesOf(node),
    ...valueAt(node, 'default'),
    ...valueAt(node, 'const'),
    ...valueAt(node, 'enum').flatMap((list) => (isList(list.value) ? placesIn(list) : [])),
  ];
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

function addSamplesInside([outer, place]: Sample, samples: Sample[]): void {
  const schema = withoutNull(outer);
  const items = hasKeyword(schema, 'prefixItems') ? undefined : subschemaOf(schema, 'items');
  for (const written of placesIn(place)) {
    const inner = typeof written.key === 'number' ? items : schemaOfMember(schema, written.key);
    // A list under `items` describes a tuple too.
    const value = inner && typeof inner.key !== 'number' && follow(schema.api.sources, written);
    if (inner && value) samples.push([inner, value]);
  }
}

/** A value paired with its schema, then each part of it paired with the schema of that part. */
export function samplesWithin(schema: ApiNode, place: Place): Sample[] {
  const samples: Sample[] = [[schema, place]];
  if (typeof place.value !== 'object') return samples;
  const seen = new Set<unknown>();
  for (const sample of samples) {
    if (typeof sample[1].value !== 'object' || seen.has(sample[1].value)) continue;
    seen.add(sample[1].value);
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

const samplesBySchema = perApi((api) => {
  const samples = new Map<ApiNode, Place[]>();
  for (const node of api.nodes.filter(carriesValues)) {
    const schema = schemaOf(node);
    if (!schema) continue;
    for (const [owner, place] of valuesWrittenOn(node).flatMap((value) =>
      samplesWithin(schema, value),
    )) {
      remember(samples, owner, () => []).push(place);
    }
  }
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
