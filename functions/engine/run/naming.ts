import { perObject } from '../../model/memo.js';
import type { Api, ApiNode } from '../../model/node.js';
import type { Naming } from '../contract/naming.js';
import type { Settings } from '../contract/settings.js';
import { applySettings } from '../settings/combine.js';
import type { ActiveRule } from './active-rule.js';

const asSet = perObject((nodes: readonly ApiNode[]) => new Set(nodes));

export function namingOf(api: Api, settings: Settings, rules: readonly ActiveRule[]): Naming {
  const respellers = rules.flatMap(({ rule, options }) =>
    'respell' in rule && rule.respell
      ? {
          on: rule.on,
          respell: rule.respell,
          options: applySettings(options, rule.settings, settings),
        }
      : [],
  );
  return {
    respellingsOf: (node) =>
      respellers
        .filter(({ on }) => asSet(on(api)).has(node))
        .map(
          ({ respell, options }) =>
            (name: string) =>
              respell(name, node, options),
        ),
  };
}
