// What a reference to a resource contains.

import { KEY_WORDS, READABLE_HANDLES, TYPE_MARKERS } from '../../data/resources.js';
import { atEntry, atNode, type Finding, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { indexOfList, lastOf, phraseKey, splitWords } from '../../language/words.js';
import { keywordOf } from '../../model/inheritance.js';
import { ownValue, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { rootSchemaOf } from '../../model/roles.js';
import { differencesIn } from '../../recognize/resources/comparison.js';
import { contentOf, namedSchemaOf } from '../../recognize/resources/definitions.js';
import {
  offers,
  offersNone,
  propertyDefinitionsOf,
  propertyNamesOf,
} from '../../recognize/resources/shape.js';
import {
  variantIn,
  type FragmentOptions,
  type Variant,
} from '../../recognize/resources/variants.js';

export interface ReferenceOptions extends FragmentOptions {
  /** What a reference contains beside the handle, where the canonical schema has it. */
  readonly expected: readonly string[];
  /** What may stand in for `name` in a resource that has none. */
  readonly displayNames: readonly string[];
}

function missingFrom(
  { schema, resource }: Variant,
  canonical: ApiNode,
  { expected }: ReferenceOptions,
): Finding[] {
  return expected
    .filter((name) => offers(canonical, name) && offersNone(schema, [name]))
    .filter((name) => !resource.handles.includes(name))
    .map((name) => ({
      ...atNode(
        contentOf(schema),
        () =>
          `Add the property ${quote(name)} to ${label(schema)}: ${label(canonical)} has it, and a reference repeats it.`,
      ),
      detail: name,
    }));
}

function allowedIn(
  { schema, resource }: Variant,
  canonical: ApiNode,
  { expected, displayNames, deletionMarkers }: ReferenceOptions,
): string[] {
  // Where no path shows the handle, any key could be it.
  const handles =
    resource.handles.length > 0
      ? resource.handles
      : propertyNamesOf(schema).filter((name) => KEY_WORDS.has(lastOf(splitWords(name))));
  return [
    ...handles,
    // The handles of its parents are part of its address.
    ...resource.homes.flatMap(({ steps }) => steps.flatMap(({ parameters }) => parameters)),
    ...['name', ...READABLE_HANDLES].flatMap((word) => [word, `${resource.name} ${word}`]),
    ...expected,
    ...deletionMarkers,
    ...TYPE_MARKERS,
    ...(offers(canonical, 'name') ? [] : displayNames),
    textOf(ownValue(keywordOf(schema, 'discriminator'), 'propertyName')),
  ];
}

function surplusIn(reference: Variant, canonical: ApiNode, options: ReferenceOptions): Finding[] {
  const { schema } = reference;
  const allowed = indexOfList(allowedIn(reference, canonical, options));
  // What breaks the graph fragment is reported as that.
  const foreign = new Set(differencesIn(schema).map(({ part }) => part));
  return propertyDefinitionsOf(schema)
    .filter((property) => !allowed.has(phraseKey(String(property.key))) && !foreign.has(property))
    .map((property) => {
      const advise = (): string =>
        `Leave ${label(property)} out of ${label(schema)}: a reference contains only what identifies the resource.`;
      return namedSchemaOf(rootSchemaOf(property)) === schema
        ? atEntry(property, advise)
        : { ...atNode(schema, advise), detail: String(property.key) };
    });
}

export function requireOnlyEssentials(schema: ApiNode, options: ReferenceOptions): Findings {
  const reference = variantIn(schema, 'Reference');
  const canonical = reference?.resource.homes[0]?.canonical;
  if (!canonical) return undefined;
  return [
    ...missingFrom(reference, canonical, options),
    ...surplusIn(reference, canonical, options),
  ];
}
