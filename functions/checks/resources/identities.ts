import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label, quoteSuggestion } from '../../engine/contract/message.js';
import { isReadOnly } from '../../model/inputs.js';
import type { ApiNode } from '../../model/node.js';
import { isProperty } from '../../model/roles.js';
import { closest } from '../../model/tree.js';
import { differencesIn } from '../../recognize/resources/comparison.js';
import { isNamedAs } from '../../recognize/resources/role-names.js';
import {
  isInlineObject,
  offers,
  partsOf,
  propertyNamesOf,
  shapeOf,
} from '../../recognize/resources/shape.js';
import { hasHandle, namedVariantOf, type Variant } from '../../recognize/resources/variants.js';

/** It is or offers a prototype, or it has no handle and says more than a reference does. */
function createsResource(schema: ApiNode, reference: Variant): boolean {
  if (partsOf(schema).some((part) => isNamedAs('Prototype', part))) return true;
  const saysMore = propertyNamesOf(schema).some((name) => !offers(reference.schema, name));
  return saysMore && !offers(schema, 'id') && !hasHandle({ ...reference, schema });
}

export function requireIdentityForReference(schema: ApiNode): Findings {
  return differencesIn(schema).flatMap(({ kind, part, counterparts }) => {
    const [reference] = counterparts.flatMap((other) => namedVariantOf(other, 'Reference') ?? []);
    if (kind !== 'related' || !reference || shapeOf(part).isOpen || isInlineObject(part)) return [];
    const isAllowed =
      isReadOnly(closest(part, isProperty) ?? part) ||
      partsOf(part).some((choice) => isNamedAs('Identity', choice)) ||
      createsResource(part, reference);
    if (isAllowed) return [];
    return atNode(
      part,
      () =>
        `Use ${quoteSuggestion(`${reference.resource.name}Identity`)} for ${label(part)} in ${label(schema)}: the response has ${label(reference.schema)} there.`,
    );
  });
}
