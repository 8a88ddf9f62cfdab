// How the rules on descriptions share out a document.

import type { ApiNode } from '../../functions/model/node.js';
import {
  isImplicitSchema,
  isNamedSchema,
  isProperty,
  isSharedParameter,
  parameterAround,
} from '../../functions/model/roles.js';
import { except, ofKind, where } from '../subjects.js';

function hasOwnDescription(node: ApiNode): boolean {
  return node.data.description !== undefined && !isImplicitSchema(node);
}

function described(...kinds: Parameters<typeof ofKind>): ReturnType<typeof ofKind> {
  return where(ofKind(...kinds), hasOwnDescription);
}

export function isInSharedParameter(node: ApiNode): boolean {
  const parameter = parameterAround(node);
  return parameter !== undefined && isSharedParameter(parameter);
}

const allSchemas = described('schema');

export const parameterSchemas = where(
  allSchemas,
  (schema) => parameterAround(schema) !== undefined,
);
export const schemas = except(allSchemas, (schema) => parameterAround(schema) !== undefined);
export const namedSchemas = where(schemas, isNamedSchema);
export const properties = where(schemas, isProperty);
export const subschemas = where(
  schemas,
  (schema) => schema.parent?.kind === 'schema' && !isProperty(schema),
);
export const inlineRoots = except(
  schemas,
  (schema) => schema.parent?.kind === 'schema' || isNamedSchema(schema),
);

export const parameters = described('parameter');
export const sharedParameters = where(parameters, isSharedParameter);
export const inlineParameters = except(parameters, isSharedParameter);
export const headers = described('header');

export const info = described('info');
export const generalParts = described(
  'tag',
  'server',
  'serverVariable',
  'externalDocs',
  'securityScheme',
);
export const operationParts = described(
  'pathItem',
  'operation',
  'requestBody',
  'response',
  'example',
  'link',
  'mediaType',
);
