import type { ApiNode } from '../model/node.js';
import { isMember, isProperty } from '../model/roles.js';
import { namedSchemaOf } from './resources/definitions.js';
import { listsProperties } from './resources/shape.js';

/** It makes a new object type of several named ones, and writes no properties itself. */
export function combinesObjects({ children }: ApiNode): boolean {
  const objects = children.filter((child) => isMember(child) && listsProperties(child));
  return objects.length > 1 && !children.some(isProperty) && objects.every(namedSchemaOf);
}
