// The kinds of node that rules are about. Each list is made once in a run.

import type { Subjects } from '../functions/engine/rule.js';
import { EXAMPLE_VALUES } from '../functions/model/examples.js';
import { perApi, perNode } from '../functions/model/memo.js';
import type { ApiNode, Kind } from '../functions/model/node.js';
import {
  isField,
  isNamedSchema,
  isProperty,
  isSentByName,
  isSharedParameter,
  parameterAround,
} from '../functions/model/roles.js';
import { schemasWithSamples } from '../functions/model/samples.js';
import { isReference, nodesOfKind } from '../functions/model/tree.js';

type Test = (node: ApiNode) => boolean;

export function ofKind(...kinds: Kind[]): Subjects {
  return either(
    ...kinds.map(
      (kind): Subjects =>
        (api) =>
          nodesOfKind(api, kind),
    ),
  );
}

export function where(subjects: Subjects, test: Test): Subjects {
  return perApi((api) => subjects(api).filter(test));
}

export function except(subjects: Subjects, test: Test): Subjects {
  return where(subjects, (node) => !test(node));
}

export function either(...choices: Subjects[]): Subjects {
  return perApi((api) => new Array<ApiNode>().concat(...choices.map((subjects) => subjects(api))));
}

/** The nodes that spell out one of these keywords. */
export function having(...keywords: string[]): Subjects {
  return perApi((api) => [
    ...new Set(keywords.flatMap((keyword) => api.byKeyword.get(keyword) ?? [])),
  ]);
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
export const schemasWithValues: Subjects = schemasWithSamples;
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
