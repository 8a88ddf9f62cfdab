import { withLazyFix } from '../../engine/contract/advice.js';
import type { Fix } from '../../engine/contract/edit.js';
import { atEntry, type Advice, type Findings } from '../../engine/contract/finding.js';
import { quote, quoteSuggestion } from '../../engine/contract/message.js';
import type { Naming } from '../../engine/contract/naming.js';
import { renameFix, renameKeyFix } from '../../engine/contract/renaming.js';
import { proposalFor } from '../../language/proposal.js';
import { judgedNameOf } from '../../language/words.js';
import { isString, ownValue } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { entryNaming, isRequestBody, isSharedParameter } from '../../model/roles.js';
import { groupBy, nodesOfKind } from '../../model/tree.js';

/** What OpenAPI 3 allows as a key under `components`. */
const COMPONENT_KEY = /^[\w.-]+$/;
const KEY_REASON = 'key and name should match';

const sharedByName = perApi((api) =>
  groupBy(nodesOfKind(api, 'parameter').filter(isSharedParameter), ({ name }) => name),
);

/** The name and the key change together, or the key would be wrong again. */
function renameBothFix(parameter: ApiNode, name: string): Fix {
  const fix = renameFix(parameter, name);
  if (parameter.key === name || 'skipped' in fix) return fix;
  const { place } = entryNaming(parameter);
  return { ...fix, edits: [...fix.edits, { kind: 'rename', place, key: name }] };
}

function keyAdvice(parameter: ApiNode, key: string, name: string, naming: Naming): Advice {
  const advice = (remedy: string, fix: () => Fix): Advice =>
    withLazyFix(`${remedy}: ${KEY_REASON}.`, fix);
  // The name of an OpenAPI 2.0 body is never sent, so changing it breaks neither clients nor `$ref`s.
  if (isRequestBody(parameter) && !key.endsWith('ID'))
    return advice(`Change the name ${quote(name)} to ${quoteSuggestion(key)}`, () =>
      renameFix(parameter, key),
    );

  const target = proposalFor(parameter, naming)?.name ?? name;
  const entry = entryNaming(parameter);
  const isTaken = target !== key && ownValue(entry.place.parent?.value, target) !== undefined;
  const others =
    sharedByName(parameter.api)
      .get(name)
      ?.filter((other) => other !== parameter) ?? [];
  if (isTaken || others.length > 0) {
    const canMerge = others.some(({ data }) => data.in === parameter.data.in);
    const otherwise = canMerge ? `, or merge the parameters named ${quote(name)}` : '';
    return advice(`Write ${quote(key)} inline${otherwise}`, () => ({
      level: 'safe',
      skipped: 'the new key is taken',
    }));
  }
  if (target === name)
    return advice(`Rename the key ${quote(key)} to ${quoteSuggestion(name)}, also in $refs`, () =>
      renameKeyFix(entry, name),
    );
  const both = target === key ? '' : ` and its key ${quote(key)}`;
  return advice(`Rename ${quote(name)}${both} to ${quoteSuggestion(target)}`, () =>
    renameBothFix(parameter, target),
  );
}

export function requireKeyLikeName(parameter: ApiNode): Findings {
  const { key, api } = parameter;
  const name = judgedNameOf(parameter);
  // Without `in`, the entry is a schema in the wrong place.
  if (!isString(key) || name === undefined || key === name || !parameter.data.in) return undefined;
  if (api.version === 3 && !COMPONENT_KEY.test(name)) return undefined;
  return atEntry(parameter, (naming) => keyAdvice(parameter, key, name, naming));
}
