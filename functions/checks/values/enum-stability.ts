import type { CodeSubject } from '../../data/code-lists.js';
import { set } from '../../data/notation.js';
import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { wordsOf } from '../../language/words.js';
import { valueAt } from '../../model/examples.js';
import { isString, listOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { isCondition, nameOf } from '../../model/roles.js';
import { closest } from '../../model/tree.js';
import { isNamedFor } from '../../recognize/code.js';

export interface StabilityOptions {
  readonly maxValues: number;
  /** Lists that gain and lose members as the world changes. */
  readonly changingLists: readonly CodeSubject[];
}

/** Long lists that stay as they are. */
const SETTLED = set('state states province provinces language languages');

const SOME_LANGUAGES = ['aa', 'en', 'zh'];
const HTTP_STATUS = /^(?:502\b|bad.?gateway$)/i;

/** One or two values are the choice of the API, not a copy of the world's list. */
const MIN_CODES = 3;

function faultOf(
  schema: ApiNode,
  values: readonly string[],
  { maxValues, changingLists }: StabilityOptions,
): string | undefined {
  const named = closest(schema, (node) => nameOf(node) !== undefined);
  const list = named && changingLists.find((subject) => isNamedFor(named, subject));
  if (list && new Set(values.map((value) => value.toUpperCase())).size >= MIN_CODES)
    return `${list.plural} come and go`;
  const isSettled =
    values.some((value) => HTTP_STATUS.test(value)) ||
    SOME_LANGUAGES.every((code) => values.includes(code)) ||
    (named && wordsOf(named).some((word) => SETTLED.has(word)));
  return values.length > maxValues && !isSettled
    ? `a list of ${values.length} values is likely to change`
    : undefined;
}

export function enumIsStable(schema: ApiNode, options: StabilityOptions): Findings {
  const values = valueAt(schema, 'enum').flatMap(({ value }) => listOf(value).filter(isString));
  const fault = values.length > 0 && !isCondition(schema) && faultOf(schema, values, options);
  if (!fault) return undefined;
  return atKeyword(
    schema,
    'enum',
    () =>
      `Replace the enum of ${label(schema)} with a pattern or a code list: ${fault}, and a new value breaks generated clients.`,
  );
}
