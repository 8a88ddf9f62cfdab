import { LANGUAGE, NO_ATTEMPT_AT_A_CODE, type CodeSubject } from '../../data/codes.js';
import { SETTLED_LISTS, SETTLED_VALUE } from '../../data/value-lists.js';
import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { isString } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { codeSubjectOf } from '../../recognize/code.js';
import { evidenceAround } from '../../recognize/evidence.js';
import { enumValuesOf } from '../../recognize/value-list.js';

export interface StabilityOptions {
  readonly maxValues: number;
  /** Lists that gain and lose members as the world changes. */
  readonly changingLists: readonly CodeSubject[];
}

/** One or two values are the choice of the API, not a copy of the world's list. */
const MIN_CODES = 3;

function reasonToChange(
  schema: ApiNode,
  values: readonly string[],
  { maxValues, changingLists }: StabilityOptions,
): string | undefined {
  const evidence = evidenceAround(schema);
  const list = evidence && codeSubjectOf(evidence, changingLists);
  const codes = list && values.filter((value) => !NO_ATTEMPT_AT_A_CODE.test(value));
  if (codes && new Set(codes.map((code) => code.toUpperCase())).size >= MIN_CODES)
    return `${list.plural} come and go`;
  if (values.length <= maxValues) return undefined;
  const isSettled =
    (evidence && codeSubjectOf(evidence, [LANGUAGE])) !== undefined ||
    values.some((value) => SETTLED_VALUE.test(value)) ||
    evidence?.words.some((word) => SETTLED_LISTS.has(word));
  return isSettled ? undefined : `a list of ${values.length} values is likely to change`;
}

export function noChangingEnum(schema: ApiNode, options: StabilityOptions): Findings {
  const values = enumValuesOf(schema)
    .map(({ value }) => value)
    .filter(isString);
  const reason = reasonToChange(schema, values, options);
  if (reason === undefined) return undefined;
  return atKeyword(
    schema,
    'enum',
    () => `Replace the enum of ${label(schema)} with a pattern or a code list: ${reason}.`,
  );
}
