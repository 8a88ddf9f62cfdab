// One run from start to end: walk, settings, checks, ignores, baseline, audits, cap.

import type { IFunctionResult, RulesetFunctionContext } from '@stoplight/spectral-core';
import type { Place } from '../../model/place.js';
import type { Sources } from '../../model/reference.js';
import { baselinedTest } from '../baseline/entry.js';
import { loadBaseline, NO_BASELINE } from '../baseline/load.js';
import type { RunRecord } from '../rule.js';
import type { ActiveRule, SpectralRule } from './active-rule.js';
import { DEFAULT_MAX_PER_RULE, limitPerRule, Shortlist } from './cap.js';
import type { Job } from './checking.js';
import {
  adviceFor,
  eachAudited,
  jobOf,
  evaluationOf,
  idleIgnoresOf,
  placesFoundBy,
} from './findings.js';
import { resolverOf } from './resolver.js';
import { tapOf, tapRun } from './tap.js';

export interface Outcome {
  readonly results: ReadonlyMap<SpectralRule, IFunctionResult[]>;
  readonly sources: Sources;
  /** Where a rule finds faults, the hidden ones included. */
  readonly placesReportedBy: (ruleName: string) => Place[];
}

export async function evaluate(
  rules: readonly ActiveRule[],
  context: RulesetFunctionContext,
): Promise<Outcome> {
  const evaluation = await evaluationOf(rules, context);
  const { api, files, placement, configuration } = evaluation;
  const { settings, locked } = configuration;
  const baseline = configuration.baseline
    ? await loadBaseline(configuration.baseline, resolverOf(context))
    : NO_BASELINE;

  const wanted = settings.maxFindingsPerRule ?? DEFAULT_MAX_PER_RULE;
  const listed = rules.map((active) => ({ ...active, shortlist: new Shortlist(wanted, locked) }));
  const checked = listed.filter(({ rule }) => 'check' in rule);
  const tap = tapOf(context.document);
  const listingJobOf = (active: (typeof listed)[number]): Job => {
    const isBaselined = baselinedTest(baseline.entries[active.spectralRule.name], files.root);
    return jobOf(evaluation, active, (finding, severity) => {
      if (!isBaselined(finding)) active.shortlist.add(finding, severity);
    });
  };
  if (tap) tap(tapRun(evaluation, context, rules, baseline));
  else evaluation.checker.eachFault(checked.map(listingJobOf));

  const record: RunRecord = {
    api,
    locked,
    idleIgnores: idleIgnoresOf(evaluation, checked),
    // A command reads the baseline for itself, and may be there to create it.
    settingsFaults: [...configuration.faults, ...(tap ? [] : baseline.faults)],
  };
  for (const active of listed) {
    eachAudited(evaluation, active, record, (finding, severity) => {
      active.shortlist.add(finding, severity);
    });
  }

  const limit = limitPerRule(
    listed.map(({ shortlist }) => shortlist.total),
    wanted,
  );
  const resultsOf = (active: (typeof listed)[number]): IFunctionResult[] => {
    const showsValue = active.spectralRule.message?.includes('value');
    return active.shortlist
      .upTo(limit)
      .map((finding) =>
        placement.toResult(finding, adviceFor(evaluation, active, finding).message, showsValue),
      );
  };
  return {
    results: new Map(listed.map((active) => [active.spectralRule, resultsOf(active)])),
    sources: files,
    placesReportedBy: (ruleName) =>
      rules
        .filter(({ spectralRule }) => spectralRule.name === ruleName)
        .flatMap((active) => placesFoundBy(evaluation, active, record)),
  };
}
