import { OAUTH_NAMES } from '../../data/oauth.js';
import { atName, type Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { isWord } from '../../language/lexicon.js';
import { askToRename } from '../../language/rename.js';
import { camelCase } from '../../language/replace.js';
import { capitalize, judgedNameOf, perName, splitWords } from '../../language/words.js';
import type { ApiNode } from '../../model/node.js';
import {
  isNamedByStandard,
  isPlaceholderKey,
  isUriOrKeyword,
} from '../../recognize/standard-name.js';

const CAMEL_CASE = /^[a-z][a-zA-Z\d]*$/;
const HYPHENATED_CAMEL_CASE = /^[a-z][a-zA-Z\d]*(?:-[a-zA-Z\d]+)*$/;
/** These say something that the words alone do not: `created<`, `change%`, `/worker`, `iso_3166_1`. */
const MEANINGFUL_SIGN = /[<>=!%+#~*/|]|^\$\.|\d[_.]\d|\]\./;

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

/** The last capital starts the next word in `XMLFile`, but not in `DBinformation`. */
function apartAfterCapitals(name: string): string {
  return name.replace(/(?<=[A-Z])[A-Z]([a-z]{2,})/g, (word, rest: string) =>
    !isWord(word.toLowerCase()) && isWord(rest) ? `${word.charAt(0)}_${rest}` : word,
  );
}

const camelCaseOf = perName((words, _: undefined, name) => {
  if (MEANINGFUL_SIGN.test(name) || isUriOrKeyword(name) || isPlaceholderKey(name)) return name;
  const hasCapitals = /[A-Z]{2}/.test(name);
  const joined = camelCase(
    hasCapitals ? splitWords(apartAfterCapitals(toLowerCaseId(name))) : words,
  );
  return CAMEL_CASE.test(joined) ? joined : name;
});

export function toCamelCase(name: string, node: ApiNode, options: CamelCaseOptions): string {
  return isCamelCase(name, node, options) ? name : camelCaseOf(name, node, undefined);
}

export function requireCamelCase(node: ApiNode, options: CamelCaseOptions): Findings {
  const name = judgedNameOf(node);
  if (name === undefined || isCamelCase(name, node, options)) return undefined;
  const respell = (other: string): string => toCamelCase(other, node, options);
  const rule = `${node.kind === 'schema' ? 'field' : 'parameter'} names are lower camelCase`;
  if (isUriOrKeyword(name))
    return atName(
      node,
      () =>
        `Have ${quote(name)} exempted if another standard prescribes it, or else rename it: ${rule}.`,
    );
  return askToRename(
    node,
    () => {
      if (OAUTH_NAMES.has(name)) return `${rule}. Exempt it if this is OAuth`;
      if (isPlaceholderKey(name) && node.kind === 'schema')
        return `${rule}. If clients choose the keys, use additionalProperties`;
      if (isNamedByStandard(node)) return `${rule}. Exempt it if a standard prescribes it`;
      return respell(name) === name
        ? `${rule}, in ASCII letters and digits, starting with a letter`
        : rule;
    },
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
