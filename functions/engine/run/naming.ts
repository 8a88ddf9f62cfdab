import { perObject } from '../../model/memo.js';
import type { Api, ApiNode } from '../../model/node.js';
import type { Naming } from '../contract/naming.js';
import type { Settings } from '../contract/settings.js';
import { applySettings } from '../settings/combine.js';
import type { ActiveRule } from './active-rule.js';

const asSet = perObject((nodes: readonly ApiNode[]) => new Set(nodes));

/** A rule on operations renames what they use, so its `respell` picks the nodes itself. */
function isAbout(subjects: readonly ApiNode[], node: ApiNode): boolean {
  return subjects[0]?.kind === 'operation' || asSet(subjects).has(node);
}

export function namingOf(api: Api, settings: Settings, rules: readonly ActiveRule[]): Naming {
  const respellers = rules.flatMap(({ rule, options }) =>
    'respell' in rule && rule.respell
      ? { rule, respell: rule.respell, options: applySettings(options, rule.settings, settings) }
      : [],
  );
  return {
    isLocked: settings.locked === true,
    respellingsOf: (node) =>
      respellers
        .filter(({ rule }) => isAbout(rule.on(api), node))
        .map(({ rule, respell, options }) => ({
          apply: (name) => respell(name, node, options),
          isGuess: rule.guess === true,
        })),
  };
}
