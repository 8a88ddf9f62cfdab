// Fields that contain a code of a standard list, such as a country.

import { NO_ATTEMPT_AT_A_CODE, SAYS_NUMERIC_CODE } from '../../data/codes.js';
import { change, withLazyFix } from '../../engine/contract/advice.js';
import {
  atKeyword,
  atSchema,
  type Advice,
  type Finding,
  type Findings,
} from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import { renameValueFix } from '../../engine/contract/renaming.js';
import { holderOf, keywordOf } from '../../model/inheritance.js';
import { isString, listOf, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import type { Place } from '../../model/place.js';
import { lineageOf } from '../../model/properties.js';
import { schemaOf } from '../../model/roles.js';
import { samplesOf } from '../../model/samples.js';
import { groupBy } from '../../model/tree.js';
import { codeSubjectOf } from '../../recognize/code.js';
import { evidenceOf, isDefinedElsewhere, type Evidence } from '../../recognize/evidence.js';
import { codeMeantBy, type CodeList } from '../../syntax/codes.js';

/** With more wrong values than this, an enum is one fault: it is not a list of these codes. */
const MAX_FAULTS_IN_ENUM = 3;
const LONGEST_CODE = 3;

/** The standards have numeric codes too, such as 978 for the euro. */
function isNumericCode({ words, opening, values }: Evidence, list: CodeList): boolean {
  return (
    SAYS_NUMERIC_CODE.test(`${words.join(' ')} ${opening.sentence}`) ||
    values.some((value) => Number(value) > 99 && list.has(String(value)))
  );
}

function keywordThatRulesOutCodes(evidence: Evidence, list: CodeList): string | undefined {
  const { schema, isNumeric } = evidence;
  if (isNumeric) return isNumericCode(evidence, list) ? undefined : 'type';
  if (Number(keywordOf(schema, 'maxLength')) < list.shortestCode) return 'maxLength';
  return Number(keywordOf(schema, 'minLength')) > LONGEST_CODE ? 'minLength' : undefined;
}

function shapeFault(evidence: Evidence, list: CodeList): Finding | undefined {
  const { node, schema } = evidence;
  const keyword = keywordThatRulesOutCodes(evidence, list);
  if (!keyword || isDefinedElsewhere(evidence, (named) => codeSubjectOf(named, [list])))
    return undefined;
  const otherwise = evidence.type === 'integer' ? ', or name it as an ID' : '';
  const advise = (): string =>
    `Make ${label(node)} a string that can contain an ${list.standard} code such as "${list.example}"${otherwise}: its ${keyword} rules that out.`;
  return holderOf(schema, keyword) === schema
    ? atKeyword(schema, keyword, advise)
    : atSchema(node, advise);
}

function adviceOnValue(schema: ApiNode, place: Place, list: CodeList): Advice | string {
  const text = textOf(place.value);
  const codes = text.split(',').map((part) => codeMeantBy(list, part));
  const code = codes.includes(undefined) ? undefined : codes.join();
  const reason =
    code === text.toUpperCase()
      ? `${list.standard} codes are upper case`
      : `a ${list.noun} is a current ${list.standard} code`;
  const listed = listOf(keywordOf(schema, 'enum'));
  if (code === undefined) {
    const alternative = place.parent?.value === listed ? ', or remove it' : '';
    return `Change ${quote(text)} to the code of its ${list.noun}${alternative}: ${reason}.`;
  }
  const pattern = textOf(keywordOf(schema, 'pattern'));
  if (pattern.includes('a-z') && !pattern.includes('A-Z'))
    return `Change ${quote(text)} to "${code}", and the pattern to match: ${reason}.`;
  if (!listed.includes(text)) return change(place, code, 'unsafe', reason);
  // Of two values that mean one code, the first takes it.
  const twin = listed.includes(code)
    ? code
    : listed.find((value) => codeMeantBy(list, textOf(value)) === code);
  if (twin === text)
    return withLazyFix(`Change ${quote(text)} to "${code}": ${reason}.`, () =>
      renameValueFix(schema, place, code),
    );
  return place.parent?.value === listed
    ? `Remove ${quote(text)} from the enum, where ${quote(twin)} takes its place: ${reason}.`
    : change(place, code, 'unsafe', reason);
}

function adviceOnEnum(wrong: readonly Place[], list: CodeList): string {
  if (wrong.every(({ value }) => list.has(textOf(value).toUpperCase())))
    return `Write the values of this enum in capitals, each once: ${list.standard} codes are upper case.`;
  const values = series(
    wrong.map(({ value }) => quote(value)),
    'and',
    MAX_FAULTS_IN_ENUM,
  );
  return `List only current ${list.standard} ${list.noun} codes, such as "${list.example}": ${values} are not.`;
}

function valueFaults({ node, schema }: Evidence, list: CodeList): Finding[] {
  const isWrong = ({ value }: Place): boolean =>
    isString(value) &&
    !value.split(/, ?/).every((text) => list.has(text)) &&
    !NO_ATTEMPT_AT_A_CODE.test(value);
  const schemas = new Set([schema, schemaOf(node) ?? schema].flatMap(lineageOf));
  const wrong = [...schemas].flatMap(samplesOf).filter(isWrong);
  return [...groupBy(wrong, ({ parent }) => parent)].flatMap(([parent, places]) =>
    parent && parent.value === keywordOf(schema, 'enum') && places.length > MAX_FAULTS_IN_ENUM
      ? { place: parent, advise: () => adviceOnEnum(places, list) }
      : places.map((place): Finding => ({
          place,
          advise: () => adviceOnValue(schema, place, list),
        })),
  );
}

/** Most strings have no values and room for any code, and need not be read. */
function canBeWrong(evidence: Evidence, list: CodeList): boolean {
  return (
    evidence.isNumeric ||
    evidence.values.length > 0 ||
    keywordThatRulesOutCodes(evidence, list) !== undefined
  );
}

export function requireStandardCode(
  node: ApiNode,
  { list }: { readonly list: CodeList },
): Findings {
  const evidence = evidenceOf(node);
  if (!evidence || !canBeWrong(evidence, list) || !codeSubjectOf(evidence, [list]))
    return undefined;
  return shapeFault(evidence, list) ?? valueFaults(evidence, list);
}
