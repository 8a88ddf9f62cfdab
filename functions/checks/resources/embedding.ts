import { COPIES, OWN_PARTS } from '../../data/resources.js';
import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { lastOf, wordsOf } from '../../language/words.js';
import type { ApiNode } from '../../model/node.js';
import { isProperty } from '../../model/roles.js';
import { closest, closure } from '../../model/tree.js';
import { labelOfDefinition } from '../../recognize/resources/definitions.js';
import {
  resourceShownBy,
  resourcesOf,
  type Resource,
} from '../../recognize/resources/resources.js';
import {
  listsProperties,
  offers,
  searchOfProperties,
  spellingsOf,
} from '../../recognize/resources/shape.js';
import { singularKey, type Step } from '../../recognize/resources/steps.js';
import { claimedVariantOf, hasHandle } from '../../recognize/resources/variants.js';
import { quoteVariant } from '../../recognize/resources/wanted-names.js';

/**
 * A part of a resource, such as `/boats/{id}/oars/{id}`, may be shown in full inside it, and inside
 * a kind of it, such as a `BoatVersion`.
 */
function isPartOf(part: Resource, owner: Resource): boolean {
  const isOwner = ({ address, key, parameters }: Step): boolean =>
    owner.homes.some(({ last }) => last.address === address) ||
    (parameters.length > 0 && singularKey(owner.name).includes(key));
  return part.homes.some(
    ({ steps, last }) => last.parameters.length !== 1 || steps.slice(0, -1).some(isOwner),
  );
}

/** `/debug/orders/{id}` has no ID of its own, and is there to show the order. */
function isViewOf(related: Resource, view: Resource, schema: ApiNode): boolean {
  return (
    related !== view &&
    !offers(schema, 'id') &&
    view.homes.some(({ last }) => related.homes.some((home) => home.last.key === last.key))
  );
}

/** The `oars` of a boat are its own if each has a `boat_id`. */
function isOwnedChild(use: ApiNode, property: ApiNode, { name }: Resource): boolean {
  return !listsProperties(property) && spellingsOf(use, `${name} id`).length > 0;
}

function resourceEmbeddedBy(use: ApiNode): Resource | undefined {
  const variant = claimedVariantOf(use);
  return variant?.role === 'Summary' && hasHandle(variant)
    ? variant.resource
    : resourceShownBy(use);
}

/** The resources in what is written in place below a property: its items, values and branches. */
const embeddedIn = searchOfProperties((outer) =>
  [...closure([outer], ({ children }) => children.filter(({ slot }) => slot !== 'not'))].flatMap(
    (use) => {
      const related = use.target && resourceEmbeddedBy(use);
      const property = closest(use, isProperty) ?? outer;
      const isCopy =
        related !== undefined &&
        [property, outer].some((holder) => COPIES.has(lastOf(wordsOf(holder))));
      return related?.handles.length && !isCopy ? { use, property, related } : [];
    },
  ),
);

export function noEmbeddedResource(schema: ApiNode): Findings {
  const owner = resourcesOf(schema.api).get(schema);
  // A singleton that has no ID, such as a timeline, is a view that is there to gather others.
  if (!owner?.homes.some(({ last }) => last.parameters.length > 0 || offers(schema, 'id')))
    return undefined;
  return embeddedIn(schema)
    .filter(({ related }) => !isPartOf(related, owner) && !isViewOf(related, owner, schema))
    .filter(({ use, property, related }) =>
      related === owner
        ? !OWN_PARTS.has(lastOf(wordsOf(property)))
        : !isOwnedChild(use, property, owner),
    )
    .map(({ use, property, related }) =>
      atNode(
        use,
        () =>
          `Use ${quoteVariant(related, 'Reference')} in place of ${labelOfDefinition(use)} in ${label(property)}: a related resource is referred to, not embedded.`,
      ),
    );
}
