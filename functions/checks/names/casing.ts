import { withLazyFix } from '../../engine/contract/advice.js';
import type { Fix } from '../../engine/contract/edit.js';
import { atEntry, type Advice, type Findings } from '../../engine/contract/finding.js';
import { quote, quoteSuggestion } from '../../engine/contract/message.js';
import type { Naming } from '../../engine/contract/naming.js';
import { renameFix, renameKeyFix } from '../../engine/contract/renaming.js';
import { isWord } from '../../language/lexicon.js';
import { proposalFor } from '../../language/proposal.js';
import { askToRename } from '../../language/rename.js';
import { camelCase } from '../../language/replace.js';
import { capitalize, judgedNameOf, splitWords } from '../../language/words.js';
import { isString, ownValue } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { isRequestBody, isSharedParameter, nameOf } from '../../model/roles.js';
import { groupBy, nodesOfKind } from '../../model/tree.js';

const CAMEL_CASE = /^[a-z][a-zA-Z\d]*$/;
const HYPHENATED_CAMEL_CASE = /^[a-z][a-zA-Z\d]*(?:-[a-zA-Z\d]+)*$/;
/** These say something that the words alone do not: `created<`, `change%`. */
const MEANINGFUL_SIGN = /[<>=!%+#~]/;

/** What OpenAPI 3 allows as a key under `components`. */
const COMPONENT_KEY = /^[\w.-]+$/;

export interface CamelCaseOptions {
  readonly hyphens: boolean;
  readonly exceptions: readonly string[];
}

function isCamelCase(name: string, node: ApiNode, options: CamelCaseOptions): boolean {
  return (
    (options.hyphens ? HYPHENATED_CAMEL_CASE : CAMEL_CASE).test(name) ||
    (node.kind === 'schema' && options.exceptions.includes(name))
  );
}

export function toCamelCase(name: string, node: ApiNode, options: CamelCaseOptions): string {
  if (isCamelCase(name, node, options) || MEANINGFUL_SIGN.test(name)) return name;
  const joined = camelCase(splitWords(toLowerCaseId(name)));
  return CAMEL_CASE.test(joined) ? joined : name;
}

export function requireCamelCase(node: ApiNode, options: CamelCaseOptions): Findings {
  const name = judgedNameOf(node);
  if (name === undefined || isCamelCase(name, node, options)) return undefined;
  const respell = (other: string): string => toCamelCase(other, node, options);
  const rule = `${node.kind === 'schema' ? 'field' : 'parameter'} names are lower camelCase`;
  return askToRename(
    node,
    () =>
      respell(name) === name
        ? `${rule}, in ASCII letters and digits, starting with a letter`
        : rule,
    respell,
  );
}

/** The capitals at the end become one word (`guestSsid`, `isValid`) or two (`PlotId`). */
export function toLowerCaseId(name: string): string {
  if (!name.endsWith('ID')) return name;
  return name.replace(/[A-Z]+$/, (capitals) => {
    const word = capitals.toLowerCase();
    const stem = word.slice(0, -2);
    const isTwo = !isWord(word) && (stem.length > 3 || (stem.length > 2 && isWord(stem)));
    return name === 'ID' ? word : isTwo ? `${capitalize(stem)}Id` : capitalize(word);
  });
}

const KEY_REASON = "a shared parameter's key matches its name";

const sharedByName = perApi((api) =>
  groupBy(nodesOfKind(api, 'parameter').filter(isSharedParameter), nameOf),
);

/** The name and the key change together, or the key would be wrong again. */
function renameBothFix(parameter: ApiNode, name: string): Fix {
  const fixes = [renameFix(parameter, name)];
  if (parameter.key !== name) fixes.push(renameKeyFix(parameter, name));
  const edits = fixes.flatMap((fix) => ('edits' in fix ? fix.edits : []));
  return { ...(fixes.find((fix) => 'skipped' in fix) ?? { edits }), level: 'unsafe' };
}

function keyAdvice(parameter: ApiNode, key: string, name: string, naming: Naming): Advice {
  const advice = (remedy: string, fix: () => Fix): Advice =>
    withLazyFix(`${remedy}: ${KEY_REASON}.`, fix);
  // The name of an OpenAPI 2.0 body is never sent, so changing it breaks neither clients nor `$ref`s.
  if (isRequestBody(parameter) && toLowerCaseId(key) === key)
    return advice(`Change the name ${quote(name)} to ${quoteSuggestion(key)}`, () =>
      renameFix(parameter, key),
    );

  const target = proposalFor(parameter, naming)?.name ?? name;
  const isTaken = target !== key && ownValue(parameter.place.parent?.value, target) !== undefined;
  if (isTaken || (sharedByName(parameter.api).get(name)?.length ?? 0) > 1)
    return advice(
      `Give parameter ${quote(key)} a name of its own, or merge the parameters named ${quote(name)}`,
      () => ({ level: 'safe', skipped: 'the new key is taken' }),
    );
  if (target === name)
    return advice(
      `Rename the key ${quote(key)} to ${quoteSuggestion(name)}, and the $refs to it`,
      () => renameKeyFix(parameter, name),
    );
  const both = target === key ? '' : ` and its key ${quote(key)}`;
  return advice(`Rename ${quote(name)}${both} to ${quoteSuggestion(target)}`, () =>
    renameBothFix(parameter, target),
  );
}

export function requireKeyLikeName(parameter: ApiNode): Findings {
  const { key, api } = parameter;
  const name = judgedNameOf(parameter);
  if (!isString(key) || name === undefined || key === name) return undefined;
  if (api.version === 3 && !COMPONENT_KEY.test(name)) return undefined;
  return atEntry(parameter, (naming) => keyAdvice(parameter, key, name, naming));
}
