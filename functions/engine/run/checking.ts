// Runs the checks of the guides' rules.

import { isList } from '../../model/json.js';
import { remember } from '../../model/memo.js';
import type { Api, ApiNode } from '../../model/node.js';
import { pathOf, type Place } from '../../model/place.js';
import type { NodeSet } from '../../model/reach.js';
import type { Finding } from '../contract/finding.js';
import type { Settings } from '../contract/settings.js';
import { applySettings } from '../settings/combine.js';
import type { GuideRule } from '../rule.js';
import type { ActiveRule } from './active-rule.js';
import { onBehalfOf } from './failure.js';
import { scopeOf } from './scope.js';

type Visit = (finding: Finding, checked: ApiNode) => void;

/** A rule, and who takes its findings. */
export interface Job {
  readonly active: ActiveRule;
  readonly visit: Visit;
}

/** As many nodes as stay in the processor's cache while every rule has its turn at them. */
const BATCH_SIZE = 512;

export interface Checker {
  /** Hands over what each rule finds below its roots one by one, since most of it is not kept. */
  readonly eachFault: (jobs: readonly Job[]) => void;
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

/** A rule's subjects, less those whose names its check has screened out. */
function nodesToCheck(api: Api, { on, check }: GuideRule, options: unknown): readonly ApiNode[] {
  if (!check.screen) return on(api);
  return [...new Set(check.screen(api, options))]
    .flatMap((name) => api.byName.get(name) ?? [])
    .filter(on.has)
    .sort((a, b) => a.index - b.index);
}

export function checkerOf(api: Api, settings: Settings, rules: readonly ActiveRule[]): Checker {
  const scopes = new Map<ActiveRule['roots'], NodeSet>();
  const respelled = new Set<ApiNode>();
  const addressesByRule = new Map<string, Addresses>();

  /** A function that takes a rule further through its nodes, as far as an index. */
  function stepperOf({ active, visit }: Job): (end: number) => void {
    const { rule, spectralRule, roots } = active;
    if (!('check' in rule)) return () => undefined;
    const { check } = rule;
    const options = applySettings(active.options, rule.settings, settings);
    const scope = remember(scopes, roots, () => scopeOf(api, roots));
    const respells = rule.guess === true && rule.respell !== undefined;
    const report: Visit = (finding, node) => {
      if (respells) respelled.add(api.nodeOf.get(finding.place.value) ?? node);
      visit(finding, node);
    };
    let nodes: readonly ApiNode[] | undefined;
    let next = 0;
    return (end) => {
      const checkAll = (): void => {
        nodes ??= nodesToCheck(api, rule, options);
        for (let node = nodes[next]; node && node.index < end; node = nodes[++next]) {
          const found = scope.has(node) ? check(node, options) : undefined;
          if (found === undefined) continue;
          if (isList(found)) for (const finding of found) report(finding, node);
          else report(found, node);
        }
      };
      onBehalfOf(spectralRule.name, () => nodes?.[next]?.place, checkAll);
    };
  }

  function eachFault(jobs: readonly Job[]): void {
    const steppers = jobs.map(stepperOf);
    for (let start = 0; start < api.nodes.length; start += BATCH_SIZE)
      for (const stepTo of steppers) stepTo(start + BATCH_SIZE);
  }

  function addressesOf(name: string): Addresses {
    const addresses: Addresses = { at: new Set(), above: new Set() };
    const visit: Visit = ({ place }) => {
      addresses.at.add(addressOf(place));
      addresses.above.add(addressOf(place.parent));
    };
    const named = rules.filter(({ spectralRule }) => spectralRule.name === name);
    eachFault(named.map((active) => ({ active, visit })));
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
