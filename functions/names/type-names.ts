// The names of named schemas, which code generators turn into types.

import type { Findings } from '../check.js';
import type { ApiNode } from '../model/node.js';
import { nameOf } from '../model/roles.js';
import { rename } from './rename.js';
import { capitalize, spelledWords } from './words.js';

const UPPER_CAMEL_CASE = /^[A-Z][a-zA-Z\d]*$/;

/** Two capitals may be a one-letter word and the start of the next, as in `XCoordinate`. */
const ACRONYM = /[A-Z]{2}(?![a-z])|[A-Z]{2}s(?![a-z])/;

export interface UpperCamelCaseOptions {
  /** Whether an abbreviation may keep its capitals: `VPCGateway` beside `VpcGateway`. */
  readonly acronyms: boolean;
}

function inUpperCamelCase(name: string, acronyms: boolean): string {
  const keepsCapitals = acronyms && /[a-z]/.test(name);
  return spelledWords(name)
    .map((word) => capitalize(keepsCapitals ? word : word.toLowerCase()))
    .join('');
}

export function upperCamelCase(node: ApiNode, { acronyms }: UpperCamelCaseOptions): Findings {
  const name = nameOf(node);
  if (name === undefined) return undefined;
  const isCamelCase = UPPER_CAMEL_CASE.test(name);
  if (isCamelCase && (acronyms || !ACRONYM.test(name))) return undefined;

  const suggestion = inUpperCamelCase(name, acronyms);
  const reason = 'schema names are UpperCamelCase';
  if (!UPPER_CAMEL_CASE.test(suggestion))
    return rename(
      node,
      undefined,
      `${reason}, in ASCII letters and digits, starting with a letter`,
    );
  return rename(node, suggestion, isCamelCase ? `${reason}, abbreviations too` : reason);
}
