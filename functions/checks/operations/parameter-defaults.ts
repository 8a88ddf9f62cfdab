import { OPTION_VERBS } from '../../data/parameters.js';
import { atKeyword, atSchema, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { indexOfList, wordsOf } from '../../language/words.js';
import { hasKeyword, holderOf, typeOf } from '../../model/inheritance.js';
import { isSet } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { isProperty, isRequiredParameter, schemaOf } from '../../model/roles.js';
import { valueSchemaOf } from '../../recognize/evidence.js';

export function noDefaultWhenRequired(parameter: ApiNode): Findings {
  if (!isRequiredParameter(parameter)) return undefined;
  const schema = schemaOf(parameter);
  const holder = isSet(parameter.data.default) ? parameter : schema && holderOf(schema, 'default');
  if (!holder) return undefined;

  const alternative = parameter.data.in === 'path' ? '' : ', or make it optional';
  const reason = 'a required parameter is always sent, so its default never applies';
  if (!schema || holder === parameter || holder === schema) {
    return atKeyword(
      holder,
      'default',
      () => `Remove the default from ${label(parameter)}${alternative}: ${reason}.`,
    );
  }
  // The default may be right for the other users of the schema, so the parameter is what to edit.
  return atSchema(
    schema,
    () =>
      `Give ${label(parameter)} a schema without the default of ${label(holder)}${alternative}: ${reason}.`,
  );
}

export interface DefaultOptions {
  readonly paging: readonly string[];
  readonly sorting: readonly string[];
}

/** What holds when the parameter is left out is set elsewhere, so no one value can be named. */
const DEFAULT_VARIES = /\boverrides? the (?:\w+ ){0,2}(?:account|setting|configur|preference)/i;

const flagsOf = perApi(
  (api) =>
    new Set(
      api.nodes
        .filter((node) => isProperty(node) && typeOf(node) === 'boolean')
        .map((flag) => wordsOf(flag).join('')),
    ),
);

/** Left out, a filter lets both values through, and no default can say that. */
function isFilter(parameter: ApiNode): boolean {
  const words = wordsOf(parameter);
  if (OPTION_VERBS.has(words[0] ?? '')) return false;
  return (
    ['is', 'has', 'filter'].includes(words[0] ?? '') ||
    flagsOf(parameter.api).has(words.join('')) ||
    /\b(?:filter\w*|only|restricts?|search for|(?:that|which) (?:are|have))\b/i.test(
      descriptionOf(parameter),
    )
  );
}

function purposeOf(
  parameter: ApiNode,
  type: string | undefined,
  { paging, sorting }: DefaultOptions,
): string | undefined {
  const name = wordsOf(parameter).join('');
  if (indexOfList(sorting).has(name)) return 'the order';
  if (indexOfList(paging).has(name)) {
    const isCursor = type === 'string' && /page$|offset|start/.test(name) && !name.includes('per');
    return isCursor || /\b(?:cursor|opaque)\b/i.test(descriptionOf(parameter))
      ? undefined
      : 'the paging';
  }
  return type === 'boolean' && !isFilter(parameter) ? 'the value' : undefined;
}

export function optionalHasDefault(parameter: ApiNode, options: DefaultOptions): Findings {
  const schema = isRequiredParameter(parameter) ? undefined : valueSchemaOf(parameter);
  if (
    !schema ||
    [schema, schemaOf(parameter) ?? schema].some((holder) => hasKeyword(holder, 'default')) ||
    isSet(parameter.data.default)
  )
    return undefined;
  const purpose = purposeOf(parameter, typeOf(schema), options);
  return purpose === undefined || DEFAULT_VARIES.test(descriptionOf(parameter))
    ? undefined
    : atSchema(
        parameter,
        () =>
          `Add a default to ${label(parameter)}: clients need to know ${purpose} when they leave it out.`,
      );
}

export function noEmptyValue(parameter: ApiNode): Findings {
  if (parameter.data.allowEmptyValue !== true) return undefined;
  return atKeyword(
    parameter,
    'allowEmptyValue',
    () =>
      `Remove allowEmptyValue from ${label(parameter)}: clients should leave out a parameter that has no value.`,
  );
}
