// The property by which a reference or an identity picks its resource.

import { KEY_WORDS } from '../../data/resources.js';
import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import { phraseKey } from '../../language/words.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { differencesBySchema } from '../../recognize/resources/comparison.js';
import { contentOf, namedSchemaOf } from '../../recognize/resources/definitions.js';
import { offersNone, propertyNamesOf } from '../../recognize/resources/shape.js';
import {
  identifiersOf,
  siblingOf,
  variantIn,
  type Variant,
} from '../../recognize/resources/variants.js';

export interface GlobalNameOptions {
  /** The property that names a resource across services. */
  readonly globalName: string;
}

const IN_THE_PATH = "it is the handle that ends the resource's path";

function askForOneOf(names: readonly string[], schema: ApiNode, reason: string): Findings {
  if (!offersNone(schema, names)) return undefined;
  return atNode(
    contentOf(schema),
    () => `Add the property ${series(names.map(quote), 'or')} to ${label(schema)}: ${reason}.`,
  );
}

export function requireHandleInReference(schema: ApiNode): Findings {
  const reference = variantIn(schema, 'Reference');
  return reference && askForOneOf(reference.resource.handles, schema, IN_THE_PATH);
}

/** The named schemas that requests have where responses have a reference. */
const standInsOf = perApi(
  (api) =>
    new Set(
      [...differencesBySchema(api).values()]
        .flat()
        .filter(({ kind }) => kind === 'related')
        .map(({ part }) => namedSchemaOf(part)),
    ),
);

/** A `CustomerIdentity` may be the personal details that a request sends for a check. */
function identityIn(schema: ApiNode): Variant | undefined {
  const identity = variantIn(schema, 'Identity');
  if (!identity) return undefined;
  const names = propertyNamesOf(schema);
  const hasKeysOnly = names.length > 0 && names.every((name) => KEY_WORDS.has(phraseKey(name)));
  return hasKeysOnly || standInsOf(schema.api).has(schema) ? identity : undefined;
}

/** What the responses of this API identify a resource of another service by. */
function outsideIdentifiersOf(identity: Variant): string[] {
  const reference = identity.resource.canonical ? undefined : siblingOf(identity, 'Reference');
  return reference ? identifiersOf(reference) : [];
}

export function requireHandleInIdentity(
  schema: ApiNode,
  { globalName }: GlobalNameOptions,
): Findings {
  const identity = identityIn(schema);
  if (!identity) return undefined;
  const { canonical, handles } = identity.resource;
  if (canonical) return askForOneOf(handles, schema, IN_THE_PATH);
  const names = [...new Set([globalName, ...outsideIdentifiersOf(identity)])];
  return askForOneOf(names, schema, 'nothing in it identifies a resource of another service');
}

export function requireGlobalNameInIdentity(
  schema: ApiNode,
  { globalName }: GlobalNameOptions,
): Findings {
  const identity = identityIn(schema);
  const known = identity ? outsideIdentifiersOf(identity) : [];
  if (!known.includes(globalName) || offersNone(schema, known)) return undefined;
  return askForOneOf([globalName], schema, 'that identifies a resource of another service');
}
