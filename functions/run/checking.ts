// Runs the checks of the guides' rules.

import type { Finding } from '../check.js';
import { isList } from '../model/json.js';
import { remember } from '../model/memo.js';
import type { Api } from '../model/node.js';
import { pathOf, type Place } from '../model/place.js';
import type { NodeSet } from '../model/reach.js';
import { applySettings } from '../settings/combine.js';
import type { Configuration } from './configuration.js';
import type { Enlisted } from './enlisted.js';
import { scopeOf } from './scope.js';

export interface Checker {
  /** All that a rule's check finds below its roots. Nothing for an audit. */
  readonly faultsOf: (enlisted: Enlisted) => readonly Finding[];
  /** Whether one of these rules finds a fault at a place, or one step above or below it. */
  readonly isFaulted: (ruleNames: readonly string[], place: Place) => boolean;
}

function addressOf(place: Place | undefined): string {
  return place ? `${place.file.source}#${JSON.stringify(pathOf(place).map(String))}` : '';
}

export function checkerOf(
  api: Api,
  { settings }: Configuration,
  rules: readonly Enlisted[],
): Checker {
  const scopes = new Map<Enlisted['roots'], NodeSet>();
  const addresses = new Map<string, { at: Set<string>; above: Set<string> }>();

  function faultsOf({ rule, roots, options: declared }: Enlisted): Finding[] {
    if (!('check' in rule)) return [];
    const scope = remember(scopes, roots, () => scopeOf(api, roots));
    const options = applySettings(declared, rule.settings, settings);
    const findings: Finding[] = [];
    // The hottest loop of a run, and nearly every turn finds nothing, so it allocates nothing.
    for (const node of rule.on(api)) {
      const found = scope.has(node) ? rule.check(node, options) : undefined;
      if (found === undefined) continue;
      if (!isList(found)) findings.push(found);
      else for (const finding of found) findings.push(finding);
    }
    return findings;
  }

  function addressesOf(name: string): { at: Set<string>; above: Set<string> } {
    const found = rules.filter(({ spectralRule }) => spectralRule.name === name).flatMap(faultsOf);
    return {
      at: new Set(found.map(({ place }) => addressOf(place))),
      above: new Set(found.map(({ place }) => addressOf(place.parent))),
    };
  }

  return {
    faultsOf,
    isFaulted(ruleNames, place) {
      const [own, parent] = [addressOf(place), addressOf(place.parent)];
      return ruleNames
        .map((name) => remember(addresses, name, addressesOf))
        .some(({ at, above }) => at.has(own) || at.has(parent) || above.has(own));
    },
  };
}
