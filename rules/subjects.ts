// The kinds of node that rules are about. Each list is made once in a run.

import type { Subjects } from '../functions/engine/rule.js';
import { EXAMPLE_VALUES } from '../functions/model/examples.js';
import { perApi, perNode } from '../functions/model/memo.js';
import type { Api, ApiNode, Kind } from '../functions/model/node.js';
import {
  isField,
  isNamedSchema,
  isProperty,
  isSentByName,
  isSharedParameter,
  parameterAround,
} from '../functions/model/roles.js';
import { samplesOf, schemasWithSamples } from '../functions/model/samples.js';
import { isReference, nodesOfKind } from '../functions/model/tree.js';

type Test = (node: ApiNode) => boolean;

/** Many times faster than `flat`. */
function joined(lists: readonly (readonly ApiNode[])[]): ApiNode[] {
  return new Array<ApiNode>().concat(...lists);
}

function subjectsOf(list: (api: Api) => readonly ApiNode[], has: Test): Subjects {
  return Object.assign(perApi(list), { has });
}

export function ofKind(...kinds: Kind[]): Subjects {
  return subjectsOf(
    (api) => joined(kinds.map((kind) => nodesOfKind(api, kind))),
    ({ kind }) => kinds.includes(kind),
  );
}

export function where(subjects: Subjects, test: Test): Subjects {
  return subjectsOf(
    (api) => subjects(api).filter(test),
    (node) => subjects.has(node) && test(node),
  );
}

export function except(subjects: Subjects, test: Test): Subjects {
  return where(subjects, (node) => !test(node));
}

export function either(...choices: Subjects[]): Subjects {
  return subjectsOf(
    (api) => joined(choices.map((subjects) => subjects(api))),
    (node) => choices.some(({ has }) => has(node)),
  );
}

/** The nodes that spell out one of these keywords. */
export function having(...keywords: string[]): Subjects {
  return subjectsOf(
    (api) => [...new Set(joined(keywords.map((keyword) => api.byKeyword.get(keyword) ?? [])))],
    (node) => keywords.some((keyword) => keyword in node.data),
  );
}

export function schemasHaving(...keywords: string[]): Subjects {
  return where(having(...keywords), ({ kind }) => kind === 'schema');
}

export const isInParameter: Test = perNode((node) => parameterAround(node) !== undefined);

export function isIn(...locations: string[]): Test {
  return ({ data }) => locations.some((location) => data.in === location);
}

export const nodesWithExamples = having('example', 'examples', ...EXAMPLE_VALUES);
export const documents = ofKind('document');
export const info = ofKind('info');
export const pathItems = ofKind('pathItem');
export const operations = except(ofKind('operation'), isReference);

export const schemas = ofKind('schema');
export const schemasInParameters = where(schemas, isInParameter);
export const schemasOutsideParameters = except(schemas, isInParameter);
export const schemasWithValues = subjectsOf(
  schemasWithSamples,
  (node) => samplesOf(node).length > 0,
);
export const namedSchemas = where(schemas, isNamedSchema);
export const properties = where(schemas, isProperty);
export const fields = where(schemas, isField);
export const fieldsOutsideParameters = except(fields, isInParameter);

/** Parameters where they are defined, so not the `$ref`s to them. */
export const parameters = except(ofKind('parameter'), isReference);
export const sharedParameters = where(parameters, isSharedParameter);
export const inlineParameters = except(parameters, isSharedParameter);
export const queryParameters = where(parameters, isIn('query'));

/** A name that is never sent says nothing of the value. */
export const valueParameters = where(parameters, isSentByName);
export const parametersAndTheirFields = either(valueParameters, where(fields, isInParameter));

/** All whose name tells what its value is. */
export const namedValues = either(fields, valueParameters);

/** The names that an API's author chooses. Those of headers mostly come from other standards. */
export const chosenNames = either(fields, except(valueParameters, isIn('header', 'cookie')));
