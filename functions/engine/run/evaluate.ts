// One run from start to end: walk, settings, checks, ignores, baseline, audits, cap.

import type { IFunctionResult, RulesetFunctionContext } from '@stoplight/spectral-core';
import type { Api } from '../../model/node.js';
import type { Key } from '../../model/place.js';
import { placeOfResolvedPath } from '../../model/reference.js';
import { walk } from '../../model/walk.js';
import { entryOf, knownTest } from '../baseline/entry.js';
import { loadBaseline, NO_BASELINE } from '../baseline/load.js';
import { adviceOf, type Finding } from '../contract/finding.js';
import type { RunRecord } from '../rule.js';
import { OFF, severityAt, type ActiveRule, type SpectralRule } from './active-rule.js';
import { DEFAULT_MAX_PER_RULE, limitPerRule, Shortlist } from './cap.js';
import { checkerOf, type Checker } from './checking.js';
import { configurationOf, type Configuration } from './configuration.js';
import { filesOf, type Files } from './documents.js';
import { ignoresOf, type IgnoreEntry, type Ignores } from './ignores.js';
import { namingOf } from './naming.js';
import { placementOf, type Placement } from './placement.js';
import { repeatTest } from './repeats.js';
import { lineOf, tapOf, type TappedFinding } from './tap.js';

export interface Outcome {
  readonly results: ReadonlyMap<SpectralRule, IFunctionResult[]>;
  /** Whether one of these rules finds a fault at about this path of the document. */
  readonly isFaulted: (ruleNames: readonly string[], path: readonly Key[]) => boolean;
}

interface Evaluation {
  readonly api: Api;
  readonly files: Files;
  readonly placement: Placement;
  readonly configuration: Configuration;
  readonly checker: Checker;
  readonly ignores: Ignores;
}

type Take = (finding: Finding, severity: number) => void;

/** Each fault of a guide's rule that no other rule, setting, ignore or override hides, once. */
function eachShown(
  { api, files, placement, configuration, checker, ignores }: Evaluation,
  enlisted: ActiveRule,
  take: Take,
): void {
  const { rule, spectralRule } = enlisted;
  const rivals = 'yieldsTo' in rule ? rule.yieldsTo : undefined;
  const allowedNames = new Set(configuration.settings.allowedNames);
  const isRepeat = repeatTest(api, placement);
  checker.eachFault(enlisted, (finding, checked) => {
    const { name, place } = finding;
    if (rivals && checker.isFaulted(rivals, place)) return;
    if (name !== undefined && allowedNames.has(name)) return;
    if (!configuration.locked && ignores.hide(spectralRule.name, place)) return;
    const severity = severityAt(files, spectralRule, place);
    if (severity !== OFF && !isRepeat(finding, checked)) take(finding, severity);
  });
}

function eachAudited(
  { api, files, placement }: Evaluation,
  { rule, spectralRule }: ActiveRule,
  record: RunRecord,
  take: Take,
): void {
  const isRepeat = repeatTest(api, placement);
  for (const finding of 'audit' in rule ? rule.audit(record) : []) {
    const severity = severityAt(files, spectralRule, finding.place);
    if (severity !== OFF && !isRepeat(finding)) take(finding, severity);
  }
}

function idleIgnoresOf(
  { files, ignores }: Evaluation,
  checked: readonly ActiveRule[],
): IgnoreEntry[] {
  const rulesByName = new Map(checked.map(({ spectralRule }) => [spectralRule.name, spectralRule]));
  return ignores.idle().filter(({ rule, place }) => {
    const spectralRule = rulesByName.get(rule);
    return spectralRule !== undefined && severityAt(files, spectralRule, place) !== OFF;
  });
}

export async function evaluate(
  rules: readonly ActiveRule[],
  context: RulesetFunctionContext,
): Promise<Outcome> {
  const files = filesOf(context);
  const api = walk(files);
  const placement = placementOf(context, files);
  const configuration = configurationOf(api, rules);
  const checker = checkerOf(api, configuration.settings, rules);
  const ignores = ignoresOf(api, (place) => placement.identify({ place, onEntry: true }));
  const evaluation: Evaluation = { api, files, placement, configuration, checker, ignores };

  const request = configuration.baseline;
  const baseline = request
    ? await loadBaseline(request, files.root.source, files.readText)
    : NO_BASELINE;
  const tap = tapOf(context.document);
  const tapped: TappedFinding[] = [];
  const naming = namingOf(api, configuration.settings, rules);
  const wanted = configuration.settings.maxFindingsPerRule ?? DEFAULT_MAX_PER_RULE;
  const entries = rules.map((enlisted) => ({ ...enlisted, shortlist: new Shortlist(wanted) }));

  const checked = entries.filter(({ rule }) => 'check' in rule);
  for (const entry of checked) {
    const { name } = entry.spectralRule;
    const isKnown = knownTest(baseline.entries[name] ?? [], files.root);
    eachShown(evaluation, entry, (finding, severity) => {
      if (tap)
        tapped.push({
          rule: name,
          severity,
          place: finding.place,
          line: () => lineOf(context, placement.toResult(finding, '')),
          entry: entryOf(finding, files.root),
          isBaselined: isKnown(finding),
          advice: () => adviceOf(finding, naming),
        });
      else if (!isKnown(finding)) entry.shortlist.add(finding, severity);
    });
  }
  tap?.({
    isApi: api.version !== undefined,
    rules: checked.map(({ spectralRule }) => spectralRule.name),
    findings: tapped,
    sources: files,
    pathOf: (file) => files.documentOf(file)?.source ?? file.source,
    locked: configuration.locked,
    baseline: request && {
      path: request.path,
      writtenIn: request.place.parent && request.place.file.source,
      found: baseline.source,
    },
  });

  const record: RunRecord = {
    api,
    locked: configuration.locked,
    idleIgnores: idleIgnoresOf(evaluation, checked),
    settingsFaults: [...configuration.faults, ...(tap ? [] : baseline.faults)],
  };
  for (const entry of entries.filter(({ rule }) => 'audit' in rule)) {
    eachAudited(evaluation, entry, record, (finding, severity) => {
      entry.shortlist.add(finding, severity);
    });
  }

  const limit = limitPerRule(
    entries.map(({ shortlist }) => shortlist.total),
    wanted,
  );
  return {
    results: new Map(
      entries.map(({ spectralRule, shortlist }) => [
        spectralRule,
        shortlist
          .upTo(limit)
          .map((finding) => placement.toResult(finding, adviceOf(finding, naming).message)),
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
