import { atSchema, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { lastOf, wordsOf } from '../../language/words.js';
import { formatOf, hasKeyword, keywordOf, typeOf } from '../../model/inheritance.js';
import { textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { parameterInSegment, routeOf, segmentsOf } from '../../model/routes.js';
import { valueSchemaOf } from '../../recognize/evidence.js';

const IDENTIFIER_WORDS = ['id', 'identifier', 'uuid', 'guid'];

function isUuid(parameter: ApiNode, schema: ApiNode): boolean {
  const saysUuid = /\b[gu]uid/i.test(
    `${formatOf(schema)} ${wordsOf(parameter).join(' ')} ${descriptionOf(parameter)}`,
  );
  return (
    typeOf(schema) === 'string' &&
    (saysUuid || /\{8\}.*\{12\}/.test(textOf(keywordOf(schema, 'pattern'))))
  );
}

export function itemIdentifierIsUuid(operation: ApiNode): Findings {
  const route = routeOf(operation);
  const name = parameterInSegment(segmentsOf(route?.path ?? '').pop());
  const parameter = route?.parameters.find(({ data }) => data.in === 'path' && data.name === name);
  if (!parameter || !IDENTIFIER_WORDS.includes(lastOf(wordsOf(parameter)))) return undefined;
  if (wordsOf(parameter).includes('or')) return undefined;
  const schema = valueSchemaOf(parameter);
  if (
    !schema ||
    typeOf(schema) === undefined ||
    hasKeyword(schema, 'enum') ||
    isUuid(parameter, schema)
  )
    return undefined;
  return atSchema(
    parameter,
    () => `Make ${label(parameter)} a string with format uuid: a resource is identified by a UUID.`,
  );
}
