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
import { capped, DEFAULT_MAX_PER_RULE, limitPerRule, shortlistOf, type Shortlist } from './cap.js';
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
  checked: readonly Enlisted[],
): IgnoreEntry[] {
  const rulesByName = new Map(checked.map(({ spectralRule }) => [spectralRule.name, spectralRule]));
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
  const wanted = configuration.settings.maxFindingsPerRule ?? DEFAULT_MAX_PER_RULE;

  // The baseline command takes the findings in place of Spectral, and is there to mend the baseline.
  const recorder = recorderOf(context.document);
  const recorded = new Map<string, readonly Finding[]>();
  const shortlists = new Map<SpectralRule, Shortlist>();
  const checked = rules.filter(({ rule }) => 'check' in rule);
  for (const enlisted of checked) {
    const { spectralRule } = enlisted;
    const findings = placement.distinct(shownFaultsOf(evaluation, enlisted));
    if (recorder) recorded.set(spectralRule.name, findings);
    const fresh = recorder
      ? []
      : withoutKnown(findings, baseline.entries[spectralRule.name] ?? [], files.root);
    shortlists.set(spectralRule, shortlistOf(files, spectralRule, fresh, wanted));
  }
  recorder?.(recordingOf(api, recorded, configuration.baseline, baseline));

  const record: RunRecord = {
    api,
    locked: configuration.locked,
    idleIgnores: idleIgnoresOf(evaluation, checked),
    settingsFaults: [...configuration.faults, ...(recorder ? [] : baseline.faults)],
  };
  for (const { rule, spectralRule } of rules) {
    const findings = 'audit' in rule && placement.distinct(rule.audit(record));
    if (findings) shortlists.set(spectralRule, shortlistOf(files, spectralRule, findings, wanted));
  }

  const limit = limitPerRule(
    [...shortlists.values()].map(({ total }) => total),
    wanted,
  );
  return {
    results: new Map(
      [...shortlists].map(([rule, list]) => [
        rule,
        capped(list, limit, wanted).map(placement.toResult),
      ]),
    ),
    isFaulted(ruleNames, path) {
      // A result about a missing keyword has a path that ends in nothing.
      const place =
        placeOfResolvedPath(files, path) ?? placeOfResolvedPath(files, path.slice(0, -1));
      return place !== undefined && checker.isFaulted(ruleNames, place);
    },
  };
}
