import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { ownExamplesOf } from '../../model/examples.js';
import { isString } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { scalarsWithin } from '../../model/place.js';
import { isCondition, isMember, isProperty } from '../../model/roles.js';
import { isOnlyInPatchBodies, nodesInResponses } from '../../model/usage.js';

/** The keyword with which a schema itself allows null. */
export function nullKeywordOf({ data }: ApiNode): string | undefined {
  if (data.nullable === true) return 'nullable';
  if (data['x-nullable'] === true) return 'x-nullable';
  return data.type === 'null' || (Array.isArray(data.type) && data.type.includes('null'))
    ? 'type'
    : undefined;
}

export function notNullable(schema: ApiNode): Findings {
  const keyword = nullKeywordOf(schema);
  if (keyword === undefined || isCondition(schema) || isOnlyInPatchBodies(schema)) return undefined;
  const isNullMember = isMember(schema) && schema.data.type === 'null';
  const mend = isNullMember
    ? `Remove ${label(schema)}`
    : `Remove ${keyword === 'type' ? 'the type "null"' : keyword} from ${label(schema)}`;
  return atKeyword(
    schema,
    keyword,
    () => `${mend}: a field without a value is left out, not null.`,
  );
}

function isNull(value: unknown): boolean {
  return value === null || value === 'null';
}

export function noNullInResponseExample(node: ApiNode): Findings {
  if (!nodesInResponses(node.api).has(node)) return undefined;
  return ownExamplesOf(node).flatMap((example) =>
    scalarsWithin(example, isNull).flatMap((place) => {
      // A whole example is a field's value only on a property, and a list item never is.
      const name = place === example ? isProperty(node) && node.key : place.key;
      if (!isString(name)) return [];
      return {
        place,
        advise: () =>
          `Leave ${quote(name)} out of the example, or give it a value: responses do not send ${quote(place.value)}.`,
      };
    }),
  );
}
