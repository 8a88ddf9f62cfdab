// How the commands take a run's findings in place of Spectral. A command and a ruleset are separate
// bundles, so only plain data and closures cross.

import type { IFunctionResult, RulesetFunctionContext } from '@stoplight/spectral-core';
import type { Place, SourceFile } from '../../model/place.js';
import type { Sources } from '../../model/reference.js';
import { baselinedTest, entryOf } from '../baseline/entry.js';
import type { BaselineInForce, LoadedBaseline } from '../baseline/load.js';
import type { Advice } from '../contract/finding.js';
import type { GuideRule } from '../rule.js';
import type { ActiveRule } from './active-rule.js';
import { hostPathOf } from './configuration.js';
import { adviceFor, jobOf, type Evaluation } from './findings.js';

export interface HiddenFinding {
  readonly rule: string;
  readonly declaration: GuideRule;
  readonly place: Place;
  readonly detail: string | undefined;
}

export interface TappedFinding extends HiddenFinding {
  /** Once `overrides` are applied: 0 for an error, up to 3 for a hint. */
  readonly severity: number;
  /** The line that `spectral lint` prints, from 1. */
  readonly line: () => number;
  /** How a baseline names it. */
  readonly entry: string;
  /** The baseline in force hides it from `spectral lint`. */
  readonly isBaselined: boolean;
  readonly advice: () => Advice;
}

export interface TappedRun {
  /** False for a document that is not OpenAPI. */
  readonly isApi: boolean;
  /** Each finding of the guides' rules that no ignore or override hides. There is no cap. */
  readonly findings: readonly TappedFinding[];
  /** Those that an ignore or override does hide. */
  readonly hidden: readonly HiddenFinding[];
  readonly sources: Sources;
  /** The path that the host read a file from. */
  readonly pathOf: (file: SourceFile) => string;
  readonly locked: boolean;
  /** The baseline that the settings name, if they name one. */
  readonly baseline: BaselineInForce | undefined;
}

export type Tap = (run: TappedRun) => void;

/** A `Tap` under this key of a Spectral document receives that document's run. */
export const TAP: unique symbol = Symbol.for('spectral-field-standards.tap.1');

export function tapOf(document: object): Tap | undefined {
  return (document as { [TAP]?: Tap })[TAP];
}

/** Asks as Spectral does, so that the two agree. */
function lineOf(context: RulesetFunctionContext, { path = [] }: IFunctionResult): number {
  const item = context.documentInventory.findAssociatedItemForPath(path, true);
  return (item?.document.getRangeForJsonPath(item.path, true)?.start.line ?? 0) + 1;
}

export function tapRun(
  evaluation: Evaluation,
  context: RulesetFunctionContext,
  rules: readonly ActiveRule[],
  baseline: LoadedBaseline,
): TappedRun {
  const { api, files, placement, configuration } = evaluation;
  const findings: TappedFinding[] = [];
  const hidden: HiddenFinding[] = [];
  for (const active of rules) {
    const declaration = active.rule;
    if (!('check' in declaration)) continue;
    const rule = active.spectralRule.name;
    const isBaselined = baselinedTest(baseline.entries[rule], files.root);
    const job = jobOf(
      evaluation,
      active,
      (finding, severity) => {
        findings.push({
          rule,
          declaration,
          severity,
          place: finding.place,
          detail: finding.detail,
          line: () => lineOf(context, placement.toResult(finding, '')),
          get entry() {
            return entryOf(finding, files.root);
          },
          isBaselined: isBaselined(finding),
          advice: () => adviceFor(evaluation, active, finding),
        });
      },
      ({ place, detail }) => hidden.push({ rule, declaration, place, detail }),
    );
    // One at a time, so that the findings come by rule.
    evaluation.checker.eachFault([job]);
  }
  return {
    isApi: api.version !== undefined,
    findings,
    hidden,
    sources: files,
    pathOf: (file) => hostPathOf(files, file),
    locked: configuration.locked,
    baseline: baseline.inForce,
  };
}
