// Runs the checks of the guides' rules.

import { isList } from '../../model/json.js';
import { perObject, remember } from '../../model/memo.js';
import type { Api, ApiNode } from '../../model/node.js';
import { pathOf, type Place } from '../../model/place.js';
import type { Finding } from '../contract/finding.js';
import type { Settings } from '../contract/settings.js';
import { applySettings } from '../settings/combine.js';
import type { ActiveRule } from './active-rule.js';
import { onBehalfOf } from './failure.js';
import { scopeOf } from './scope.js';

type Visit = (finding: Finding, checked: ApiNode) => void;
type Narrowing = (subjects: readonly ApiNode[]) => readonly ApiNode[];

export interface Checker {
  /** Hands over what a rule finds below its roots one by one, since most of it is not kept. */
  readonly eachFault: (active: ActiveRule, visit: Visit) => void;
  /** Whether a guess that proposes names has found a fault in this node so far. */
  readonly isRespelledByGuess: (node: ApiNode) => boolean;
  /** Whether one of these rules finds a fault at a place, or one step above or below it. */
  readonly isFaulted: (ruleNames: readonly string[], place: Place) => boolean;
}

/** The addresses of a rule's faults, and of what contains them. */
interface Addresses {
  readonly at: Set<string>;
  readonly above: Set<string>;
}

function addressOf(place: Place | undefined): string {
  return place ? `${place.file.source}#${JSON.stringify(pathOf(place).map(String))}` : '';
}

export function checkerOf(api: Api, settings: Settings, rules: readonly ActiveRule[]): Checker {
  const scopes = new Map<ActiveRule['roots'], Narrowing>();
  const respelled = new Set<ApiNode>();
  const addressesByRule = new Map<string, Addresses>();

  function subjectsBelow(roots: ActiveRule['roots']): Narrowing {
    const { has } = scopeOf(api, roots);
    return perObject((subjects: readonly ApiNode[]) => subjects.filter(has));
  }

  function eachFault(
    { rule, spectralRule, roots, options: declared }: ActiveRule,
    visit: Visit,
  ): void {
    if (!('check' in rule)) return;
    const { on, check } = rule;
    const options = applySettings(declared, rule.settings, settings);
    const inScope = remember(scopes, roots, subjectsBelow);
    let current: ApiNode | undefined;
    const report: Visit = (finding, node) => {
      const faulty = rule.guess && rule.respell && (api.nodeOf.get(finding.place.value) ?? node);
      if (faulty) respelled.add(faulty);
      visit(finding, node);
    };
    const checkAll = (): void => {
      // A loop that serves every rule is optimized late, and `forEach` is fast from the start.
      inScope(on(api)).forEach((node) => {
        current = node;
        const found = check(node, options);
        if (found === undefined) return;
        if (isList(found)) for (const finding of found) report(finding, node);
        else report(found, node);
      });
    };
    onBehalfOf(spectralRule.name, () => current?.place, checkAll);
  }

  function addressesOf(name: string): Addresses {
    const addresses: Addresses = { at: new Set(), above: new Set() };
    for (const active of rules.filter(({ spectralRule }) => spectralRule.name === name)) {
      eachFault(active, ({ place }) => {
        addresses.at.add(addressOf(place));
        addresses.above.add(addressOf(place.parent));
      });
    }
    return addresses;
  }

  return {
    eachFault,
    isRespelledByGuess: (node) => respelled.has(node),
    isFaulted(ruleNames, place) {
      const [own, parent] = [addressOf(place), addressOf(place.parent)];
      return ruleNames
        .map((name) => remember(addressesByRule, name, addressesOf))
        .some(({ at, above }) => at.has(own) || at.has(parent) || above.has(own));
    },
  };
}
