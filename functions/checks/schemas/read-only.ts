import { CLIENT_MAY_SET, IS_SET_BY_SERVER, READ_ACCESS } from '../../data/statements.js';
import { atNode, type Advice, type Findings } from '../../engine/contract/finding.js';
import { flagAdvice } from '../../engine/contract/flag.js';
import { label, quote } from '../../engine/contract/message.js';
import { statesOfItself } from '../../language/statements.js';
import { examplesOf } from '../../model/examples.js';
import { hasKeyword, isFullyKnown, typeOf } from '../../model/inheritance.js';
import { clientInputsOf, inputsOf, isReadOnly } from '../../model/inputs.js';
import { isList, isString, textOf } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { peersOf } from '../../model/peers.js';
import { below, placesIn, type Place } from '../../model/place.js';
import { findProperty, requiredNamesOf } from '../../model/properties.js';
import { isCondition, isProperty, schemaOf } from '../../model/roles.js';
import { routesOf } from '../../model/routes.js';
import { samplesWithin } from '../../model/samples.js';
import { nodesInResponses } from '../../model/usage.js';

export function noRequiredReadOnly(schema: ApiNode): Findings {
  if (!isList(schema.data.required) || isCondition(schema)) return undefined;
  const relatives = [schema, ...peersOf(schema)];
  return placesIn(below(schema.place, 'required')).flatMap((place) => {
    const name = place.value;
    if (!isString(name)) return [];
    const [property] = relatives.flatMap((relative) => findProperty(relative, name) ?? []);
    if (!property || !isReadOnly(property)) return [];
    return {
      place,
      advise: () =>
        `Remove ${quote(name)} from "required" in ${label(schema)}, or drop its readOnly if clients send it: a read-only property is not required.`,
    };
  });
}

const inputsOfEvents = perApi((api) =>
  inputsOf(routesOf(api).filter(({ path }) => path === undefined)),
);

/** The example of a schema or media type that the API sends too may well show what the API sends. */
function showsRequests(node: ApiNode): boolean {
  const { api } = node;
  const isSentToo = nodesInResponses(api).has(node) || inputsOfEvents(api).has(node);
  return clientInputsOf(api).has(node) && !isSentToo;
}

function isInside({ parent }: Place, outer: ReadonlySet<unknown>): boolean {
  let step = parent;
  while (step && !outer.has(step)) step = step.parent;
  return step !== undefined;
}

function removalFromExample(property: ApiNode, place: Place): Advice {
  const { api, key, parent } = property;
  // If no response has the property, the flag is as likely to be the mistake.
  const level = nodesInResponses(api).has(property) ? 'safe' : 'unsafe';
  return {
    message: `Remove ${quote(key)} from this request example, or drop its readOnly if clients send it: requests have no read-only property.`,
    // Without a required property, the example would be invalid to many tools.
    fix:
      parent && requiredNamesOf(parent).has(String(key))
        ? { level, skipped: 'the property is required too' }
        : { level, edits: [{ kind: 'remove', place }] },
  };
}

export function noReadOnlyInRequestExample(node: ApiNode): Findings {
  const examples = examplesOf(node);
  const schema = examples.length > 0 && showsRequests(node) ? schemaOf(node) : undefined;
  if (!schema) return undefined;
  const samples = examples
    .flatMap((example) => samplesWithin(schema, example).slice(1))
    .filter(({ schema: member }) => isProperty(member) && isReadOnly(member));
  const places = new Set(samples.map(({ place }) => place));
  return samples
    .filter(({ place }) => !isInside(place, places))
    .map(({ schema: property, place }) => ({
      place,
      onEntry: true,
      advise: () => removalFromExample(property, place),
    }));
}

export function requireReadOnlyFlag(property: ApiNode): Findings {
  const description = textOf(property.data.description);
  if (!statesOfItself(description, IS_SET_BY_SERVER) || CLIENT_MAY_SET.test(description))
    return undefined;
  if (hasKeyword(property, 'readOnly') || !isFullyKnown(property)) return undefined;
  // A flag described as "Read-only" may grant that kind of access.
  if (typeOf(property) === 'boolean' && READ_ACCESS.test(String(property.key))) return undefined;
  if (!clientInputsOf(property.api).has(property)) return undefined;
  return atNode(property, () =>
    flagAdvice(property, 'readOnly', 'only its description says that clients do not send it'),
  );
}
