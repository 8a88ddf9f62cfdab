// Fields that hold a code of a standard list, such as a country.

import type { CodeList } from '../../data/code-lists.js';
import { atKeyword, atSchema, type Finding, type Findings } from '../../engine/contract/finding.js';
import { label, quote, series } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { holderOf, keywordOf, typeOf } from '../../model/inheritance.js';
import { isString, ownValue, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import type { Place } from '../../model/place.js';
import { lineageOf } from '../../model/properties.js';
import { schemaOf } from '../../model/roles.js';
import { samplesOf } from '../../model/samples.js';
import { groupBy } from '../../model/tree.js';
import { codeSchemaOf, isNamedFor } from '../../recognize/code.js';
import { defersToNamedSchema } from '../../recognize/evidence.js';

/** With more wrong values than this, an enum is one fault: it is not a list of these codes. */
const MAX_FAULTS_IN_ENUM = 3;

function shapeFault(node: ApiNode, schema: ApiNode, list: CodeList): Finding | undefined {
  const type = typeOf(schema);
  const [least, most] = [keywordOf(schema, 'minLength'), keywordOf(schema, 'maxLength')];
  const isNumeric =
    (type === 'integer' || type === 'number') && !/\b(?:numeric|ISO)/i.test(descriptionOf(node));
  const faults = {
    type: isNumeric,
    maxLength: typeof most === 'number' && most < list.shortestCode,
    minLength: typeof least === 'number' && least > 3,
  };
  const [keyword] = Object.entries(faults).find(([, isFault]) => isFault) ?? [];
  if (keyword === undefined || defersToNamedSchema(schema, (named) => isNamedFor(named, list)))
    return undefined;
  const message = `Make ${label(node)} a string that can hold an ${list.standard} code such as "${list.example}": its ${keyword} rules that out.`;
  return holderOf(schema, keyword) === schema
    ? atKeyword(schema, keyword, () => message)
    : atSchema(node, () => message);
}

/** Text that generators put where an example belongs. It is no attempt at a code. */
function isFiller(value: string): boolean {
  return (
    /^(?:|string|null|\W*|[<{].*|sample .*|\w*(?:country|currency)\w*)$/i.test(value) &&
    !/\p{Sc}/u.test(value)
  );
}

function valueFault(place: Place, list: CodeList): Finding {
  const upper = String(place.value)
    .toUpperCase()
    .replace(/[\s"']/g, '');
  const meant = list.has(upper) ? upper : ownValue(list.corrections, upper);
  const mend = isString(meant) ? `"${meant}"` : `a code such as "${list.example}"`;
  const fault =
    meant === String(place.value).toUpperCase()
      ? `${list.standard} codes are upper case`
      : `a ${list.noun} is a current ${list.standard} code`;
  return { place, advise: () => `Change ${quote(place.value)} to ${mend}: ${fault}.` };
}

function valueFaults(schemas: readonly ApiNode[], list: CodeList): Finding[] {
  const isWrong = ({ value }: Place): boolean =>
    isString(value) && !isFiller(value) && !value.split(/, ?/).every(list.has);
  const samples = [...new Set(schemas.flatMap(lineageOf))].flatMap(samplesOf);
  if (samples.some(({ value }) => list.otherValue.test(textOf(value)))) return [];
  const wrong = samples.filter(isWrong);
  return [...groupBy(wrong, ({ parent }) => parent)].flatMap(([parent, places]) => {
    if (parent?.key !== 'enum' || places.length <= MAX_FAULTS_IN_ENUM)
      return places.map((place) => valueFault(place, list));
    if (places.every(({ value }) => list.has(String(value).toUpperCase())))
      return {
        place: parent,
        advise: () =>
          `Write the values of this enum in capitals: ${list.standard} codes are upper case.`,
      };
    const values = series(
      places.map(({ value }) => quote(value)),
      'and',
      MAX_FAULTS_IN_ENUM,
    );
    return {
      place: parent,
      advise: () =>
        `List only current ${list.standard} ${list.noun} codes, such as "${list.example}": ${values} are not.`,
    };
  });
}

export function usesCodeList(node: ApiNode, { list }: { readonly list: CodeList }): Findings {
  const schema = codeSchemaOf(node, list);
  if (!schema) return undefined;
  return shapeFault(node, schema, list) ?? valueFaults([schema, schemaOf(node) ?? schema], list);
}
