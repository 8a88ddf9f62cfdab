import { perApi } from '../../model/memo.js';
import type { Api, ApiNode } from '../../model/node.js';
import type { Naming, Respelling } from '../contract/naming.js';
import type { Settings } from '../contract/settings.js';
import { applySettings } from '../settings/combine.js';
import type { ActiveRule } from './active-rule.js';
import type { Checker } from './checking.js';

/** Any casing of such a name has the same words, so a guess that allows it allows them all. */
const PLAIN_WORDS = /^(?:[A-Z](?=[a-z])|[a-z\d_-])*$/;

export function namingOf(
  api: Api,
  settings: Settings,
  rules: readonly ActiveRule[],
  { isRespelledByGuess }: Checker,
): Naming {
  const respellersOf = perApi(() =>
    rules.flatMap(({ rule, options, spectralRule }) =>
      'respell' in rule && rule.respell
        ? {
            rule: spectralRule.name,
            respell: rule.respell,
            options: applySettings(options, rule.settings, settings),
            isGuess: rule.guess === true,
            /** Its findings tell which names it would change. */
            isSettled: rule.guess === true && !rule.renames,
            isAbout: (rule.renames ?? rule.on).has,
          }
        : [],
    ),
  );
  const unsettledOf = perApi(() => respellersOf(api).filter(({ isSettled }) => !isSettled));

  function respellingsOf(node: ApiNode): Respelling[] {
    const needsAll = isRespelledByGuess(node) || !PLAIN_WORDS.test(node.name ?? '');
    return (needsAll ? respellersOf(api) : unsettledOf(api))
      .filter(({ isAbout }) => isAbout(node))
      .map(({ rule, respell, options, isGuess }) => ({
        rule,
        apply: (name) => respell(name, node, options),
        isGuess,
      }));
  }

  return { isLocked: settings.locked === true, respellingsOf };
}
