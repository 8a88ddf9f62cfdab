// Which of a resource's schemas a list or a request uses.

import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { isReadOnly } from '../../model/inputs.js';
import type { ApiNode } from '../../model/node.js';
import { propertiesOf } from '../../model/properties.js';
import { definitionOf, isCalled, namedSchemaOf } from '../../recognize/resources/definitions.js';
import { resourceShownBy, resourcesOf } from '../../recognize/resources/resources.js';
import {
  isOnly,
  listsProperties,
  offers,
  searchOfProperties,
  shapeOf,
} from '../../recognize/resources/shape.js';
import { usesOfSchema } from '../../recognize/resources/uses.js';
import {
  hasPlainName,
  misnamedUsesOf,
  quoteVariant,
} from '../../recognize/resources/wanted-names.js';

const REASON = 'a list has the canonical schema or its summary';

export function requireCanonicalOrSummary(schema: ApiNode): Findings {
  return misnamedUsesOf(schema, 'Summary').flatMap(({ resource, schema: members }) => {
    const { canonical, name } = resource;
    // Only a GET on an item shows which of two schemas is the canonical one.
    if (!canonical || resource.homes.length === 0 || shapeOf(schema).types.size === 0) return [];
    if (isOnly('array', schema)) return [];
    // A page that serves every list says nothing of its members.
    if (isOnly('object', schema) && !listsProperties(schema) && !namedSchemaOf(schema)) return [];
    if (definitionOf(schema) === definitionOf(canonical) || isCalled(schema, name)) return [];
    // With neither a handle nor the name of the resource, the schema may be an envelope or a view.
    const isIdentified = resource.handles.length > 0 || offers(canonical, 'id');
    if (!isIdentified && !isCalled(canonical, name)) return [];
    return atNode(members, () => {
      if (!hasPlainName(resource))
        return `Give ${label(members)} the same schema as the GET of one item, now ${label(canonical)}: ${REASON}.`;
      const current = namedSchemaOf(schema) ? ` in place of ${label(schema)}` : '';
      // To use a canonical schema that has less than the members would empty the list.
      const isRicher =
        !resourceShownBy(schema) && propertiesOf(schema).size > propertiesOf(canonical).size;
      return isRicher
        ? `Use ${label(canonical)}${current} for ${label(members)}, adding what it lacks: ${REASON}.`
        : `Use ${label(canonical)} or ${quoteVariant(resource, 'Summary')}${current} for ${label(members)}: ${REASON}.`;
    });
  });
}

const readOnlyPropertiesOf = searchOfProperties((property) => [property].filter(isReadOnly));

/** The canonical schema serves as a request only where clients control all of it. */
export function noReadOnlyInPrototype(schema: ApiNode): Findings {
  const resource = resourcesOf(schema.api).get(schema);
  const readOnly = resource && readOnlyPropertiesOf(schema)[0];
  if (!readOnly) return undefined;
  return usesOfSchema(schema)
    .filter((use) => use.role === 'Prototype' && use.resource === resource)
    .map(({ route, schema: body }) =>
      atNode(
        body,
        () =>
          `Give ${label(route.operation)} the schema ${quoteVariant(resource, 'Prototype')} in place of ${label(schema)}: its ${label(readOnly)} is not for clients to set.`,
      ),
    );
}
