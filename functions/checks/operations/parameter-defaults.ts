import {
  CURSOR_WORDS,
  FILTER_WORDS,
  NAMES_A_VALUE,
  OVERRIDING_WORDS,
  POSITION_WORDS,
  SAYS_CONFIGURED,
  SWITCH_NAMES,
  SWITCH_OPENING,
  SWITCH_WORDS,
  THIRD_STATE,
  WHEN_LEFT_OUT,
} from '../../data/parameters.js';
import { atKeyword, atSchema, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { descriptionOf, openingOf } from '../../language/description.js';
import { indexOfList, judgedNameOf, lastOf, perName, wordsOf } from '../../language/words.js';
import { hasKeyword, holderOf, typeOf } from '../../model/inheritance.js';
import { isSet } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { below } from '../../model/place.js';
import { isRequiredParameter, schemaOf } from '../../model/roles.js';
import { evidenceOf, valueSchemaOf } from '../../recognize/evidence.js';

export function noDefaultWhenRequired(parameter: ApiNode): Findings {
  if (!isRequiredParameter(parameter)) return undefined;
  const schema = schemaOf(parameter);
  const holder = isSet(parameter.data.default) ? parameter : schema && holderOf(schema, 'default');
  if (!holder) return undefined;

  const alternative = parameter.data.in === 'path' ? '' : ', or make it optional';
  const end = `${alternative}: it is required, so always sent.`;
  // The default may be right for the other users of the schema, so the parameter is what to edit.
  if (schema && holder !== parameter && holder !== schema)
    return atSchema(schema, () => `Give ${label(parameter)} a schema without a default${end}`);
  return atKeyword(holder, 'default', () => ({
    message: `Remove the default from ${label(parameter)}${end}`,
    fix: { level: 'safe', edits: [{ kind: 'remove', place: below(holder.place, 'default') }] },
  }));
}

export interface DefaultOptions {
  readonly paging: readonly string[];
  readonly sorting: readonly string[];
}

function opensWithAny(parameter: ApiNode, words: ReadonlySet<string>): boolean {
  return openingOf(parameter)
    .sentence.split(/\W+/)
    .some((word) => words.has(word));
}

function isCursor(parameter: ApiNode, type: string | undefined): boolean {
  const words = wordsOf(parameter);
  const isPosition = POSITION_WORDS.has(lastOf(words)) && lastOf(words, 2) !== 'per';
  return (type === 'string' && isPosition) || opensWithAny(parameter, CURSOR_WORDS);
}

function isSwitch(parameter: ApiNode): boolean {
  const words = wordsOf(parameter);
  const [first = ''] = words;
  if (SWITCH_WORDS.has(first) || SWITCH_NAMES.has(words.join(''))) return true;
  const isFilter = (): boolean => FILTER_WORDS.has(first) || opensWithAny(parameter, FILTER_WORDS);
  return SWITCH_OPENING.test(openingOf(parameter).sentence) && !isFilter();
}

const listedPurposeOf = perName((words, { paging, sorting }: DefaultOptions) => {
  if (indexOfList(sorting).has(words.join(''))) return 'the order';
  return indexOfList(paging).has(words.join('')) ? 'the paging' : 'the value';
});

/** "Leave empty to get the full list": no value stands for that. Most switches are then simply off. */
function hasNoValueWhenLeftOut(parameter: ApiNode, type: string | undefined): boolean {
  if (SAYS_CONFIGURED.test(descriptionOf(parameter))) return true;
  if (type === 'boolean') return THIRD_STATE.test(descriptionOf(parameter));
  const outcome = descriptionOf(parameter)
    .split(/\.\s/)
    .find((sentence) => WHEN_LEFT_OUT.test(sentence));
  return outcome !== undefined && !NAMES_A_VALUE.test(outcome);
}

export function preferDefault(parameter: ApiNode, options: DefaultOptions): Findings {
  const schema = isRequiredParameter(parameter) ? undefined : valueSchemaOf(parameter);
  if (!schema) return undefined;
  const type = typeOf(schema);
  const purpose = listedPurposeOf(judgedNameOf(parameter) ?? '', parameter, options);
  if (purpose === 'the value' && !(type === 'boolean' && isSwitch(parameter))) return undefined;
  const holders = [parameter, schema, schemaOf(parameter), evidenceOf(parameter)?.schema];
  if (holders.some((holder) => holder && hasKeyword(holder, 'default'))) return undefined;
  // As a number, a `sortOrder` is a position.
  if (purpose === 'the order' && type === 'integer') return undefined;
  if (purpose === 'the paging' && isCursor(parameter, type)) return undefined;
  if (opensWithAny(parameter, OVERRIDING_WORDS) || hasNoValueWhenLeftOut(parameter, type))
    return undefined;
  const end =
    purpose === 'the order' && !hasKeyword(schema, 'enum')
      ? ', or if none fits, describe the order when it is omitted'
      : `: clients need to know ${purpose} when they leave it out`;
  return atSchema(parameter, () => `Add a default to ${label(parameter)}${end}.`);
}
