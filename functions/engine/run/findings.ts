// Which findings of a rule count, once settings, ignores and overrides have had their say.

import type { RulesetFunctionContext } from '@stoplight/spectral-core';
import type { Api } from '../../model/node.js';
import type { Place } from '../../model/place.js';
import { entryNaming } from '../../model/roles.js';
import { adviceOf, type Advice, type Finding } from '../contract/finding.js';
import type { Naming } from '../contract/naming.js';
import type { RunRecord } from '../rule.js';
import { OFF, severityAt, type ActiveRule } from './active-rule.js';
import { checkerOf, type Checker, type Job } from './checking.js';
import { configurationOf, type Configuration } from './configuration.js';
import type { Files } from './documents.js';
import { onBehalfOf } from './failure.js';
import { ignoresOf, type IgnoreEntry, type Ignores } from './ignores.js';
import { namingOf } from './naming.js';
import { placementOf, type Placement } from './placement.js';
import { readApi } from './reading.js';
import { repeatTest } from './repeats.js';

/** What the rules of one run share. */
export interface Evaluation {
  readonly api: Api;
  readonly files: Files;
  readonly placement: Placement;
  readonly configuration: Configuration;
  readonly checker: Checker;
  readonly ignores: Ignores;
  readonly naming: Naming;
}

type Take = (finding: Finding, severity: number) => void;

export async function evaluationOf(
  rules: readonly ActiveRule[],
  context: RulesetFunctionContext,
): Promise<Evaluation> {
  const { files, api } = await readApi(context);
  const placement = placementOf(context, files);
  const configuration = configurationOf(api, files, rules);
  const checker = checkerOf(api, configuration.settings, rules);
  return {
    api,
    files,
    placement,
    configuration,
    checker,
    ignores: ignoresOf(api, (place) => placement.identify({ place, onEntry: true })),
    naming: namingOf(api, configuration.settings, rules, checker),
  };
}

/** A component that is a whole file has no key there, so a fault in its name is on its entry. */
function atNamingEntry(api: Api, finding: Finding): Finding {
  const { place, onEntry } = finding;
  const node = onEntry && !place.parent && api.nodeOf.get(place.value);
  return node ? { ...finding, place: entryNaming(node).place } : finding;
}

/**
 * Takes each fault of a guide's rule that no other rule or setting excuses, once. Those that an
 * ignore or an override hides go to `takeHidden`.
 */
export function jobOf(
  { api, files, placement, configuration, checker, ignores }: Evaluation,
  active: ActiveRule,
  take: Take,
  takeHidden?: (finding: Finding) => void,
): Job {
  const { rule, spectralRule } = active;
  const rivals = 'yieldsTo' in rule ? rule.yieldsTo : undefined;
  const allowedNames = new Set(configuration.settings.allowedNames);
  const isRepeat = repeatTest(api, placement);
  const visit: Job['visit'] = (found, checked) => {
    const finding = atNamingEntry(api, found);
    const { name, place } = finding;
    if (name !== undefined && allowedNames.has(name)) return;
    if (rivals && checker.isFaulted(rivals, place)) return;
    const isIgnored = !configuration.locked && ignores.hide(spectralRule.name, place);
    const severity = isIgnored ? OFF : severityAt(files, spectralRule, place);
    if (severity === OFF) takeHidden?.(finding);
    else if (!isRepeat(finding, checked)) take(finding, severity);
  };
  return { active, visit };
}

export function eachAudited(
  { api, files, placement }: Evaluation,
  { rule, spectralRule }: ActiveRule,
  record: RunRecord,
  take: Take,
): void {
  if (!('audit' in rule)) return;
  const isRepeat = repeatTest(api, placement);
  const findings = onBehalfOf(
    spectralRule.name,
    () => undefined,
    () => rule.audit(record),
  );
  for (const finding of findings) {
    const severity = severityAt(files, spectralRule, finding.place);
    if (severity !== OFF && !isRepeat(finding)) take(finding, severity);
  }
}

/** Where a rule of either kind finds faults, the hidden ones included. */
export function placesFoundBy(
  evaluation: Evaluation,
  active: ActiveRule,
  record: RunRecord,
): Place[] {
  const places: Place[] = [];
  const take = ({ place }: Finding): number => places.push(place);
  evaluation.checker.eachFault([{ active, visit: take }]);
  eachAudited(evaluation, active, record, take);
  return places;
}

export function idleIgnoresOf(
  { files, ignores }: Evaluation,
  checked: readonly ActiveRule[],
): IgnoreEntry[] {
  const rulesByName = new Map(checked.map(({ spectralRule }) => [spectralRule.name, spectralRule]));
  return ignores.idle().filter(({ rule, place }) => {
    const spectralRule = rulesByName.get(rule);
    return spectralRule !== undefined && severityAt(files, spectralRule, place) !== OFF;
  });
}

export function adviceFor(
  { naming }: Evaluation,
  { spectralRule }: ActiveRule,
  finding: Finding,
): Advice {
  return onBehalfOf(
    spectralRule.name,
    () => finding.place,
    () => adviceOf(finding, naming),
  );
}
