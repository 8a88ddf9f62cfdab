// The names that a resource's schemas take from its path.

import {
  atKeyword,
  atName,
  atNode,
  type Finding,
  type Findings,
} from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { singular } from '../../language/plural.js';
import { splitWords } from '../../language/words.js';
import { keywordOf } from '../../model/inheritance.js';
import { textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import {
  definitionOf,
  isCalled,
  labelOf,
  namedSchemaOf,
  schemaNamed,
  schemaNameOf,
} from '../../recognize/resources/definitions.js';
import {
  isNamedFor,
  resourceShownBy,
  resourcesOf,
  suggestsName,
  type Resource,
} from '../../recognize/resources/discovery.js';
import { stemOfName } from '../../recognize/resources/paths.js';
import {
  allPropertiesOf,
  isInlineObject,
  isOnly,
  shapeOf,
} from '../../recognize/resources/shape.js';
import { usesIn, usesOfSchema, type Role, type Use } from '../../recognize/resources/uses.js';
import { namesOf, servesOnePurpose } from '../../recognize/resources/variants.js';

/** Whether the paths say what a schema is to be called. */
export function isNamedByPaths(schema: ApiNode): boolean {
  return resourceShownBy(schema) !== undefined || usesOfSchema(schema).length > 0;
}

function isCanonical(schema: ApiNode, { canonical }: Resource): boolean {
  return canonical !== undefined && namedSchemaOf(schema) === canonical;
}

function isWellNamed({ schema, resource, role }: Use): boolean {
  return namesOf(resource).some((name) => isCalled(schema, name + role));
}

export function canonicalName(schema: ApiNode): Findings {
  const resource = resourcesOf(schema.api).get(schema);
  if (!resource) return undefined;
  const { name, homes } = resource;
  const wrapped = homes.flatMap(({ envelope }) =>
    envelope
      ? atNode(
          envelope,
          () =>
            `Return ${label(schema)} itself, with no object around it: a GET on a resource returns its canonical schema.`,
        )
      : [],
  );
  const [home] = homes;
  if (!home || homes.some(isNamedFor) || !suggestsName(home)) return wrapped;
  const taken = schemaNamed(schema, name)
    ? ', and find another name for the schema that has it'
    : '';
  const mend = `Rename ${label(schema)} to ${quote(name)}${taken}`;
  return [
    ...wrapped,
    atName(
      schema,
      () => `${mend}: a canonical schema is named for its path, ${quote(home.route.path)}.`,
    ),
  ];
}

/** In any number, run together with other words, or cut short as in `repo`. */
function mentions(id: string, noun: string): boolean {
  return (
    [stemOfName(id), id.toLowerCase()].some((text) => text.includes(singular(noun))) ||
    splitWords(id).some((word) => word.length > 3 && noun.startsWith(singular(word)))
  );
}

export function operationIdNamesResource(schema: ApiNode): Findings {
  const homes = resourcesOf(schema.api).get(schema)?.homes.filter(isNamedFor) ?? [];
  if (homes.length === 0) return undefined;
  const nouns = splitWords(schemaNameOf(schema)).filter((word) => !/^(?:v|\d+|api)$/.test(word));
  return homes.flatMap(({ route: { operation } }) => {
    const id = textOf(operation.data.operationId);
    // A bare `get` leaves the resource to its tag, and so does not name it otherwise.
    const hasInitials =
      nouns.length > 1 && splitWords(id).includes(nouns.map((noun) => noun.charAt(0)).join(''));
    if (splitWords(id).length < 2 || hasInitials || nouns.every((noun) => mentions(id, noun)))
      return [];
    return atKeyword(
      operation,
      'operationId',
      () =>
        `Put ${quote(nouns.join(' '))} in the operation ID ${quote(id)}: it should name the resource as ${label(schema)} does.`,
    );
  });
}

/** Asks for a new name where that mends it all, and else for another schema at the place of use. */
function misnamed({ schema, resource, role, route }: Use, purpose: string): Finding {
  const name = resource.name + role;
  const named = namedSchemaOf(schema);
  const reason = `that is the name for ${purpose} ${quote(resource.name)}`;
  if (named && servesOnePurpose(named) && !schemaNamed(schema, name))
    return atName(named, () => `Rename ${label(named)} to ${quote(name)}: ${reason}.`);
  const current = named
    ? label(named)
    : `an inline ${isOnly('array', schema) ? 'array' : 'object'}`;
  return atNode(
    schema,
    () =>
      `Give ${label(route.operation)} the schema ${quote(name)} in place of ${current}: ${reason}.`,
  );
}

function misnamedIn(operation: ApiNode, role: Role): Use[] {
  return usesIn(operation, role).filter((use) => !isWellNamed(use) && !isInlineObject(use.schema));
}

export function collectionName(operation: ApiNode): Findings {
  return misnamedIn(operation, 'Collection').map((use) => misnamed(use, 'a list of'));
}

export function prototypeName(operation: ApiNode): Findings {
  return misnamedIn(operation, 'Prototype')
    .filter(({ schema, resource }) => !isCanonical(schema, resource))
    .map((use) => misnamed(use, 'what creates or replaces'));
}

export function patchName(operation: ApiNode): Findings {
  return misnamedIn(operation, 'Patch').map((use) => misnamed(use, 'a merge patch of'));
}

export function collectionItems(operation: ApiNode): Findings {
  return misnamedIn(operation, 'Summary').flatMap(({ schema, resource }) => {
    const { canonical, name } = resource;
    const { types } = shapeOf(schema);
    if (!canonical || types.size === 0 || isOnly('array', schema)) return [];
    if (definitionOf(schema) === definitionOf(canonical) || isCalled(schema, name)) return [];
    const current = namedSchemaOf(schema) ? ` in place of ${labelOf(schema)}` : '';
    return atNode(
      schema,
      () =>
        `Use ${label(canonical)} or ${quote(`${name}Summary`)}${current} for ${label(schema)}: a collection holds the canonical schema or its summary.`,
    );
  });
}

/** The canonical schema serves as a request only where clients control all of it. */
export function prototypeOmitsSystemProperties(operation: ApiNode): Findings {
  return usesIn(operation, 'Prototype').flatMap(({ schema, resource }) => {
    const fixed = isCanonical(schema, resource)
      ? allPropertiesOf(schema).find((property) => keywordOf(property, 'readOnly') === true)
      : undefined;
    if (!fixed) return [];
    return atNode(
      schema,
      () =>
        `Give ${label(operation)} the schema ${quote(`${resource.name}Prototype`)} in place of ${labelOf(schema)}: its ${label(fixed)} is not for clients to set.`,
    );
  });
}
