import { perApi, perObject } from '../../model/memo.js';
import type { Api, ApiNode } from '../../model/node.js';
import { isNamedSchema } from '../../model/roles.js';
import type { Naming, Respelling } from '../contract/naming.js';
import type { Settings } from '../contract/settings.js';
import { applySettings } from '../settings/combine.js';
import type { ActiveRule } from './active-rule.js';
import type { Checker } from './checking.js';

/** Any casing of such a name has the same words, so a guess that allows it allows them all. */
const PLAIN_WORDS = /^(?:[A-Z](?=[a-z])|[a-z\d_-])*$/;

const testOf = perObject((subjects: readonly ApiNode[]): ((node: ApiNode) => boolean) => {
  // A rule on operations renames what they use, so its `respell` picks the nodes itself.
  if (subjects[0]?.kind === 'operation') return () => true;
  const flags = new Uint8Array(subjects[0]?.api.nodes.length ?? 0);
  subjects.forEach(({ index }) => (flags[index] = 1));
  return ({ index }) => flags[index] === 1;
});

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
            isAbout: testOf(rule.on(api)),
          }
        : [],
    ),
  );
  const exactRespellersOf = perApi(() => respellersOf(api).filter(({ isGuess }) => !isGuess));

  function respellingsOf(node: ApiNode): Respelling[] {
    // The name of a schema may follow that of another, which a guess renames.
    const needsGuesses =
      isRespelledByGuess(node) || isNamedSchema(node) || !PLAIN_WORDS.test(node.name ?? '');
    return (needsGuesses ? respellersOf(api) : exactRespellersOf(api))
      .filter(({ isAbout }) => isAbout(node))
      .map(({ rule, respell, options, isGuess }) => ({
        rule,
        apply: (name) => respell(name, node, options),
        isGuess,
      }));
  }

  return { isLocked: settings.locked === true, respellingsOf };
}
