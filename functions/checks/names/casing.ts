import { atEntry, type Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { camelCase, rename } from '../../language/rename.js';
import { capitalize, wordsOf } from '../../language/words.js';
import { isString, ownValue } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { isRequestBody, isSharedParameter, nameOf } from '../../model/roles.js';
import { groupBy, nodesOfKind } from '../../model/tree.js';

const CAMEL_CASE = /^[a-z][a-zA-Z\d]*$/;
const HYPHENATED_CAMEL_CASE = /^[a-z][a-zA-Z\d]*(?:-[a-zA-Z\d]+)*$/;

/** What OpenAPI 3 allows as a key under `components`. */
const COMPONENT_KEY = /^[\w.-]+$/;

export interface CamelCaseOptions {
  readonly hyphens: boolean;
  readonly exceptions: readonly string[];
}

export function lowerCamelCase(node: ApiNode, { hyphens, exceptions }: CamelCaseOptions): Findings {
  const name = nameOf(node);
  if (name === undefined || (hyphens ? HYPHENATED_CAMEL_CASE : CAMEL_CASE).test(name))
    return undefined;
  if (node.kind === 'schema' && exceptions.includes(name)) return undefined;

  const reason = `${node.kind === 'schema' ? 'field' : 'parameter'} names are lower camelCase`;
  const suggestion = camelCase(wordsOf(node));
  if (CAMEL_CASE.test(suggestion)) return rename(node, suggestion, reason);
  return rename(node, undefined, `${reason}, in ASCII letters and digits, starting with a letter`);
}

export function noUpperCaseIdSuffix(node: ApiNode): Findings {
  const name = nameOf(node);
  if (!name?.endsWith('ID')) return undefined;
  const suggestion = name.replace(/(?:[GU]U)?ID$/, (suffix) =>
    suffix === name ? suffix.toLowerCase() : capitalize(suffix.toLowerCase()),
  );
  return rename(node, suggestion, 'names do not end in upper-case "ID"');
}

const sharedByName = perApi((api) =>
  groupBy(nodesOfKind(api, 'parameter').filter(isSharedParameter), nameOf),
);

export function keyMatchesName(parameter: ApiNode): Findings {
  const { key, api, place } = parameter;
  const name = nameOf(parameter);
  if (!isString(key) || name === undefined || key === name) return undefined;
  if (api.version === 3 && !COMPONENT_KEY.test(name)) return undefined;

  const reason = "a shared parameter's key matches its name";
  // The name of an OpenAPI 2.0 body is never sent, so changing it breaks neither clients nor `$ref`s.
  if (isRequestBody(parameter))
    return atEntry(parameter, () => `Change the name ${quote(name)} to ${quote(key)}: ${reason}.`);
  const isTaken =
    ownValue(place.parent?.value, name) !== undefined ||
    (sharedByName(api).get(name)?.length ?? 0) > 1;
  const mend = isTaken
    ? `Give parameter ${quote(key)} a name of its own, or merge the parameters named ${quote(name)}`
    : `Rename the key ${quote(key)} to ${quote(name)}, and the $refs to it`;
  return atEntry(parameter, () => `${mend}: ${reason}.`);
}
