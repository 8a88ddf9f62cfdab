// How one resource points to another: by a reference in responses, by an identity in requests.

import { COPIES } from '../../data/resources.js';
import { atEntry, atNode, type Findings } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import { indexOfList, lastOf, phraseKey, splitWords, wordsOf } from '../../language/words.js';
import { keywordOf } from '../../model/inheritance.js';
import { ownValue, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { isProperty, rootSchemaOf } from '../../model/roles.js';
import { closest, closure } from '../../model/tree.js';
import { differencesOf } from '../../recognize/resources/comparison.js';
import {
  contentOf,
  labelOf,
  namedSchemaOf,
  schemaNameOf,
} from '../../recognize/resources/definitions.js';
import {
  resourceShownBy,
  resourcesOf,
  type Resource,
} from '../../recognize/resources/discovery.js';
import { stemOf, stemOfName } from '../../recognize/resources/paths.js';
import {
  allPropertiesOf,
  isInlineObject,
  isOnly,
  offers,
  partsOf,
  propertyNamesOf,
  shapeOf,
} from '../../recognize/resources/shape.js';
import {
  identifiersOf,
  namedVariantOf,
  namesOf,
  siblingOf,
  variantIn,
  variantsOf,
  type FragmentOptions,
  type Variant,
} from '../../recognize/resources/variants.js';

export interface GlobalNameOptions {
  /** The property that names a resource across services. */
  readonly globalName: string;
}

export interface ReferenceOptions extends FragmentOptions {
  /** What a reference holds beside the handle, where the canonical schema has it. */
  readonly expected: readonly string[];
  /** What may stand in for `name` in a resource that has none. */
  readonly displayNames: readonly string[];
}

function lacks(schema: ApiNode, names: readonly string[]): boolean {
  return names.length > 0 && !shapeOf(schema).isOpen && !names.some((name) => offers(schema, name));
}

/** A part of a resource, such as `/boats/{id}/oars/{id}`, may be shown in full inside it. */
function isPartOf(part: Resource, whole: Resource): boolean {
  // A version of an article has the parts of the article.
  const stem = stemOfName(whole.canonical ? schemaNameOf(whole.canonical) : '');
  const addresses = whole.homes.flatMap(({ steps, last }) =>
    steps
      .filter(
        (step) =>
          step === last || (step.parameters.length > 0 && stem.startsWith(stemOf(step.words))),
      )
      .map(({ address }) => address),
  );
  return part.homes.some(
    ({ last }) =>
      last.parameters.length !== 1 ||
      addresses.some((address) => last.address.startsWith(`${address}/`)),
  );
}

/** What is written in place below a schema: properties, items, values and branches. */
function writtenIn(schema: ApiNode): Set<ApiNode> {
  return closure(allPropertiesOf(schema), ({ children }) =>
    children.filter(({ slot }) => slot !== 'not'),
  );
}

export function relatedResourcesAreReferences(schema: ApiNode): Findings {
  const owner = resourcesOf(schema.api).get(schema);
  if (!owner) return undefined;
  return [...writtenIn(schema)].flatMap((use) => {
    const summary = namedVariantOf(use);
    const related = summary?.role === 'Summary' ? summary.resource : resourceShownBy(use);
    if (!use.target || !related || related.handles.length === 0 || isPartOf(related, owner))
      return [];
    const property = closest(use, isProperty) ?? use;
    if (COPIES.has(lastOf(wordsOf(property)))) return [];
    return atNode(
      use,
      () =>
        `Use ${quote(`${related.name}Reference`)} in place of ${labelOf(use)} in ${label(property)}: a related resource is referred to, not embedded.`,
    );
  });
}

function needsHandle(
  variant: Variant | undefined,
  handles: readonly string[],
  reason: string,
): Findings {
  if (!variant || !lacks(variant.schema, handles)) return undefined;
  const names = series(handles.map(quote), 'or');
  return atNode(
    contentOf(variant.schema),
    () => `Add the property ${names} to ${label(variant.schema)}: ${reason}.`,
  );
}

const IN_THE_PATH = "it is the handle that ends the resource's path";

export function referenceHasHandle(schema: ApiNode): Findings {
  const reference = variantIn(schema, 'Reference');
  const [only, ...others] = reference ? allPropertiesOf(schema) : [];
  if (only && others.length === 0 && isOnly('object', only)) return undefined;
  const handles = reference?.resource.handles ?? [];
  // A `digest` is the `imageDigest` under another name, which breaks the graph fragment.
  if (
    reference &&
    !lacks(
      schema,
      handles.map((handle) => lastOf(splitWords(handle))),
    )
  )
    return undefined;
  return needsHandle(reference, handles, IN_THE_PATH);
}

/** Where no path shows the handle, any of these could be it. */
const MAY_BE_HANDLE = /(?:id|key|code|number|slug)$/i;

function allowedIn(
  { schema, resource }: Variant,
  canonical: ApiNode,
  options: ReferenceOptions,
): string[] {
  const { expected, displayNames, deletionMarkers } = options;
  return [
    ...(resource.handles.length > 0
      ? resource.handles
      : propertyNamesOf(canonical).filter((name) => MAY_BE_HANDLE.test(name))),
    // The handles of its parents are part of its address.
    ...resource.homes.flatMap(({ steps }) => steps.flatMap(({ parameters }) => parameters)),
    ...expected,
    ...deletionMarkers,
    ...(offers(canonical, 'name') ? [] : displayNames),
    textOf(ownValue(keywordOf(schema, 'discriminator'), 'propertyName')),
  ];
}

export function referenceHoldsEssentials(schema: ApiNode, options: ReferenceOptions): Findings {
  const reference = variantIn(schema, 'Reference');
  const canonical = reference?.resource.canonical;
  if (!reference || !canonical) return undefined;

  const missing = options.expected
    .filter((name) => offers(canonical, name) && lacks(schema, [name]))
    .filter((name) => !reference.resource.handles.includes(name))
    .map((name) => ({
      ...atNode(
        contentOf(schema),
        () =>
          `Add the property ${quote(name)} to ${label(schema)}: ${label(canonical)} has it, and a reference repeats it.`,
      ),
      detail: name,
    }));

  const allowed = indexOfList(allowedIn(reference, canonical, options));
  // What breaks the graph fragment is reported as that.
  const foreign = new Set(differencesOf(reference).map(({ part }) => part));
  const surplus = allPropertiesOf(schema)
    .filter((property) => !allowed.has(phraseKey(String(property.key))) && !foreign.has(property))
    .map((property) => {
      const message = `Leave ${label(property)} out of ${label(schema)}: a reference holds only what identifies the resource.`;
      const isOwn = namedSchemaOf(rootSchemaOf(property)) === schema;
      return isOwn
        ? atEntry(property, () => message)
        : { ...atNode(schema, () => message), detail: String(property.key) };
    });
  return [...missing, ...surplus];
}

/** A request may also create the related resource, or offer several ways to pick it. */
function identifies(schema: ApiNode, related: Resource): boolean {
  const accepted = namesOf(related).flatMap((name) =>
    [`${name}Identity`, `${name}Prototype`].map(phraseKey),
  );
  return partsOf(schema).some((part) =>
    accepted.some((name) => phraseKey(schemaNameOf(part)).startsWith(name)),
  );
}

export function relatedResourcesAreIdentities(schema: ApiNode): Findings {
  const variant = variantsOf(schema.api).get(schema);
  return (variant ? differencesOf(variant) : []).flatMap(({ kind, part, wholes }) => {
    const references = wholes
      .flatMap((whole) => namedVariantOf(whole) ?? [])
      .filter(({ role }) => role === 'Reference');
    const [reference] = references;
    if (kind !== 'related' || !reference || shapeOf(part).isOpen) return [];
    const isNeverSent = keywordOf(closest(part, isProperty) ?? part, 'readOnly') === true;
    if (
      isNeverSent ||
      isInlineObject(part) ||
      references.some(({ resource }) => identifies(part, resource))
    )
      return [];
    return atNode(
      part,
      () =>
        `Use ${quote(`${reference.resource.name}Identity`)} for ${label(part)} in ${label(schema)}: the response has ${label(reference.schema)} there.`,
    );
  });
}

/** What the responses of this API identify a resource of another service by. */
function outsideIdentifiersOf(identity: Variant): string[] {
  const reference = siblingOf(identity, 'Reference');
  return reference && identity.resource.homes.length === 0 ? identifiersOf(reference) : [];
}

export function identityHasHandle(schema: ApiNode, { globalName }: GlobalNameOptions): Findings {
  const identity = variantIn(schema, 'Identity');
  if (!identity || identity.resource.homes.length > 0)
    return needsHandle(identity, identity?.resource.handles ?? [], IN_THE_PATH);
  const names = new Set([globalName, ...outsideIdentifiersOf(identity)]);
  return needsHandle(
    identity,
    [...names],
    'nothing in it identifies a resource of another service',
  );
}

export function outsideIdentityHasGlobalName(
  schema: ApiNode,
  { globalName }: GlobalNameOptions,
): Findings {
  const identity = variantIn(schema, 'Identity');
  const known = identity ? outsideIdentifiersOf(identity) : [];
  if (!known.includes(globalName) || lacks(schema, known)) return undefined;
  return needsHandle(
    identity,
    [globalName],
    'that is how a resource of another service is identified',
  );
}
