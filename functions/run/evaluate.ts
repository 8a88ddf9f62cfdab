// One run from start to end: walk, settings, checks, ignores, baseline, audits, cap.

import type {
  IFunctionResult,
  Rule as CoreRule,
  RulesetFunctionContext,
} from '@stoplight/spectral-core';
import { entryOf, withoutKnown } from '../baseline/entry.js';
import { loadBaseline, NO_BASELINE } from '../baseline/load.js';
import { RECORDER, type Recorder } from '../baseline/recorder.js';
import type { Finding } from '../check.js';
import { remember } from '../model/memo.js';
import type { Api, ApiNode } from '../model/node.js';
import { pathOf, type Key, type Place } from '../model/place.js';
import { walk } from '../model/walk.js';
import type { GuideRule, Rule, RunRecord } from '../rule.js';
import { applySettings } from '../settings/combine.js';
import type { Settings } from '../settings/settings.js';
import { capped, DEFAULT_MAX_PER_RULE, limitPerRule } from './cap.js';
import { configurationOf, type Configuration } from './configuration.js';
import { filesOf, type Files } from './documents.js';
import { ignoresOf, type Ignores } from './ignores.js';
import { placementOf, type Placement } from './placement.js';
import { scopeOf } from './scope.js';

/** What Spectral passes as `context.rule`, whose declared type leaves these members out. */
export type SpectralRule = RulesetFunctionContext['rule'] &
  Pick<CoreRule, 'name' | 'owner' | 'overrides' | 'getSeverityForSource'>;

/** A rule that is on for this document, and whose `given` matched. */
export interface Enlisted {
  readonly rule: Rule;
  readonly spectralRule: SpectralRule;
  readonly options: unknown;
  readonly settings: Settings;
  readonly roots: readonly (readonly Key[])[];
}

interface Evaluation {
  readonly api: Api;
  readonly files: Files;
  readonly placement: Placement;
  readonly configuration: Configuration;
  readonly ignores: Ignores;
  readonly scopes: Map<Enlisted['roots'], ReadonlySet<ApiNode>>;
}

const OFF = -1;

/** A rule's severity at a place, once `overrides` are applied. Errors have the lowest number. */
function severityAt(files: Files, rule: SpectralRule, place: Place): number {
  const source = rule.overrides ? files.documentOf(place.file)?.source : undefined;
  return source ? rule.getSeverityForSource(source, pathOf(place)) : rule.severity;
}

function runCheck(
  { api, scopes, configuration }: Evaluation,
  rule: GuideRule,
  enlisted: Enlisted,
): Finding[] {
  const scope = remember(scopes, enlisted.roots, (roots) => scopeOf(api, roots));
  const options = applySettings(enlisted.options, rule.settings, configuration.settings);
  return rule.on(api).flatMap((node) => (scope.has(node) ? (rule.check(node, options) ?? []) : []));
}

/** One finding for each fault, though several routes or YAML aliases lead to its text. */
function distinct(placement: Placement, findings: readonly Finding[]): Finding[] {
  const faults = new Map<string, Finding>();
  for (const finding of findings)
    remember(faults, `${placement.identify(finding)} ${finding.detail ?? ''}`, () => finding);
  return [...faults.values()];
}

/** The findings that no setting, ignore or override hides. */
function findingsOf(evaluation: Evaluation, rule: GuideRule, enlisted: Enlisted): Finding[] {
  const { files, placement, ignores, configuration } = evaluation;
  const { spectralRule } = enlisted;
  const allowedNames = new Set(configuration.settings.allowedNames);
  const shown = runCheck(evaluation, rule, enlisted).filter(
    ({ name, place }) =>
      (name === undefined || !allowedNames.has(name)) &&
      (configuration.locked || !ignores.hide(spectralRule.name, place)) &&
      severityAt(files, spectralRule, place) !== OFF,
  );
  return distinct(placement, shown);
}

function recordOf(
  { api, files, ignores, configuration }: Evaluation,
  checked: readonly SpectralRule[],
  faults: readonly Finding[],
): RunRecord {
  const { locked } = configuration;
  const rulesByName = new Map(checked.map((rule) => [rule.name, rule]));
  const idleIgnores = ignores.idle().filter(({ rule, place }) => {
    const spectralRule = rulesByName.get(rule);
    return spectralRule !== undefined && severityAt(files, spectralRule, place) !== OFF;
  });
  return { api, locked, idleIgnores, settingsFaults: [...configuration.faults, ...faults] };
}

/** Caps each rule, the most severe findings first, so that the cap cannot change the exit status. */
function toResults(
  { files, placement, configuration }: Evaluation,
  findings: ReadonlyMap<SpectralRule, readonly Finding[]>,
): Map<SpectralRule, IFunctionResult[]> {
  const wanted = configuration.settings.maxFindingsPerRule ?? DEFAULT_MAX_PER_RULE;
  const limit = limitPerRule(
    [...findings.values()].map(({ length }) => length),
    wanted,
  );
  const results = new Map<SpectralRule, IFunctionResult[]>();
  for (const [rule, all] of findings) {
    const at = (severity: number): Finding[] =>
      all.filter(({ place }) => severityAt(files, rule, place) === severity);
    const ranked = rule.overrides ? [0, 1, 2, 3].flatMap(at) : all;
    results.set(rule, capped(ranked, limit, wanted).map(placement.toResult));
  }
  return results;
}

export async function evaluate(
  rules: readonly Enlisted[],
  context: RulesetFunctionContext,
): Promise<ReadonlyMap<SpectralRule, IFunctionResult[]>> {
  const files = filesOf(context);
  const placement = placementOf(context, files);
  const api = walk(files);
  const { root } = api.sources;
  const rulesetFiles = new Set(
    rules.flatMap(({ spectralRule }) => spectralRule.owner.source ?? []),
  );
  const configuration = configurationOf(
    api,
    [...new Set(rules.map(({ settings }) => settings))],
    [...rulesetFiles],
  );
  const ignores = ignoresOf(api, (place) => placement.identify({ place, onEntry: true }));
  const evaluation: Evaluation = {
    api,
    files,
    placement,
    configuration,
    ignores,
    scopes: new Map(),
  };
  const request = configuration.baseline;
  const baseline = request ? await loadBaseline(request, root.source, files.readText) : NO_BASELINE;

  const findings = new Map<SpectralRule, readonly Finding[]>();
  for (const enlisted of rules) {
    if ('check' in enlisted.rule)
      findings.set(enlisted.spectralRule, findingsOf(evaluation, enlisted.rule, enlisted));
  }

  const recorder = (context.document as { [RECORDER]?: Recorder })[RECORDER];
  recorder?.({
    entries: Object.fromEntries(
      [...findings].map(([{ name }, all]) => [name, all.map((finding) => entryOf(finding, root))]),
    ),
    isApi: api.version !== undefined,
    baseline: request && {
      path: request.path,
      writtenIn: request.place.parent && request.place.file.source,
      found: baseline.source,
    },
  });

  const record = recordOf(evaluation, [...findings.keys()], recorder ? [] : baseline.faults);
  for (const [rule, all] of findings) {
    findings.set(rule, recorder ? [] : withoutKnown(all, baseline.entries[rule.name] ?? [], root));
  }
  for (const { rule, spectralRule } of rules) {
    if ('audit' in rule) findings.set(spectralRule, distinct(placement, rule.audit(record)));
  }
  return toResults(evaluation, findings);
}
