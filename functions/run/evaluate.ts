// One run from start to end: walk, settings, checks, ignores, baseline, audits, cap.

import type { IFunctionResult, RulesetFunctionContext } from '@stoplight/spectral-core';
import { withoutKnown } from '../baseline/entry.js';
import { loadBaseline, NO_BASELINE } from '../baseline/load.js';
import { recorderOf, recordingOf } from '../baseline/recorder.js';
import type { Finding } from '../check.js';
import { placeOfResolvedPath } from '../model/reference.js';
import type { Key } from '../model/place.js';
import { walk } from '../model/walk.js';
import type { RunRecord } from '../rule.js';
import { capped } from './cap.js';
import { checkerOf, type Checker } from './checking.js';
import { configurationOf, type Configuration } from './configuration.js';
import { filesOf, type Files } from './documents.js';
import { OFF, severityAt, type Enlisted, type SpectralRule } from './enlisted.js';
import { ignoresOf, type IgnoreEntry, type Ignores } from './ignores.js';
import { placementOf } from './placement.js';

export interface Outcome {
  readonly results: ReadonlyMap<SpectralRule, IFunctionResult[]>;
  /** Whether one of these rules finds a fault at about this path of the document. */
  readonly isFaulted: (ruleNames: readonly string[], path: readonly Key[]) => boolean;
}

interface Evaluation {
  readonly files: Files;
  readonly configuration: Configuration;
  readonly checker: Checker;
  readonly ignores: Ignores;
}

/** The faults of a rule that no other rule, setting, ignore or override hides. */
function shownFaultsOf(
  { files, configuration, checker, ignores }: Evaluation,
  enlisted: Enlisted,
): Finding[] {
  const { rule, spectralRule } = enlisted;
  const allowedNames = new Set(configuration.settings.allowedNames);
  const rivals = 'yieldsTo' in rule ? rule.yieldsTo : undefined;
  return checker
    .faultsOf(enlisted)
    .filter(
      ({ name, place }) =>
        !(rivals && checker.isFaulted(rivals, place)) &&
        (name === undefined || !allowedNames.has(name)) &&
        (configuration.locked || !ignores.hide(spectralRule.name, place)) &&
        severityAt(files, spectralRule, place) !== OFF,
    );
}

function idleIgnoresOf(
  { files, ignores }: Evaluation,
  checked: readonly SpectralRule[],
): IgnoreEntry[] {
  const rulesByName = new Map(checked.map((rule) => [rule.name, rule]));
  return ignores.idle().filter(({ rule, place }) => {
    const spectralRule = rulesByName.get(rule);
    return spectralRule !== undefined && severityAt(files, spectralRule, place) !== OFF;
  });
}

export async function evaluate(
  rules: readonly Enlisted[],
  context: RulesetFunctionContext,
): Promise<Outcome> {
  const files = filesOf(context);
  const api = walk(files);
  const placement = placementOf(context, files);
  const configuration = configurationOf(api, rules);
  const baseline = configuration.baseline
    ? await loadBaseline(configuration.baseline, files.root.source, files.readText)
    : NO_BASELINE;
  const checker = checkerOf(api, configuration, rules);
  const ignores = ignoresOf(api, (place) => placement.identify({ place, onEntry: true }));
  const evaluation: Evaluation = { files, configuration, checker, ignores };

  const findings = new Map<SpectralRule, readonly Finding[]>();
  for (const enlisted of rules.filter(({ rule }) => 'check' in rule)) {
    findings.set(enlisted.spectralRule, placement.distinct(shownFaultsOf(evaluation, enlisted)));
  }

  // The baseline command takes the findings, and is there to mend a missing baseline.
  const recorder = recorderOf(context.document);
  recorder?.(recordingOf(api, findings, configuration.baseline, baseline));
  for (const [rule, all] of findings) {
    findings.set(
      rule,
      recorder ? [] : withoutKnown(all, baseline.entries[rule.name] ?? [], files.root),
    );
  }

  const record: RunRecord = {
    api,
    locked: configuration.locked,
    idleIgnores: idleIgnoresOf(evaluation, [...findings.keys()]),
    settingsFaults: [...configuration.faults, ...(recorder ? [] : baseline.faults)],
  };
  for (const { rule, spectralRule } of rules) {
    if ('audit' in rule) findings.set(spectralRule, placement.distinct(rule.audit(record)));
  }

  const shown = capped(files, findings, configuration.settings.maxFindingsPerRule);
  return {
    results: new Map([...shown].map(([rule, own]) => [rule, own.map(placement.toResult)])),
    isFaulted(ruleNames, path) {
      // A result about a missing keyword has a path that ends in nothing.
      const place =
        placeOfResolvedPath(files, path) ?? placeOfResolvedPath(files, path.slice(0, -1));
      return place !== undefined && checker.isFaulted(ruleNames, place);
    },
  };
}
