// Follows the advice on one API in memory, and says what is wrong with the result.

import core, { type RulesetDefinition } from '@stoplight/spectral-core';
import resolvers from '@stoplight/spectral-ref-resolver';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fixInMemory } from '../../cli/fix/passes.js';
import type { Selection } from '../../cli/fix/candidates.js';
import {
  BRINGS,
  COLLIDES,
  FINDING_STAYS,
  NOT_EDITABLE,
  OUT_OF_PASSES,
} from '../../cli/fix/reasons.js';
import { dispositionsOf, type Disposition } from '../../cli/fix/summary.js';
import { lintApi, type LintedApi, type Overlay } from '../../cli/lint.js';
import type { Project } from '../../cli/project.js';
import type { TappedFinding } from '../../functions/engine/run/tap.js';
import { groupBy } from '../../functions/model/tree.js';

export interface Trial {
  readonly before: LintedApi;
  readonly after: LintedApi;
  /** The texts of the files after the fixes. */
  readonly overlay: Overlay;
  readonly dispositions: readonly Disposition[];
  /** Broken promises of the command. */
  readonly problems: readonly string[];
  /** Fixes that the command had to skip because they were wrong, each with its place. */
  readonly badFixes: readonly string[];
}

/** It reads local files only. */
export function projectWith(ruleset: RulesetDefinition, api: string): Project {
  const rulesetFile = join(dirname(api), '.spectral.mjs');
  const file = { resolve: (reference: { path(): string }) => readFile(reference.path(), 'utf8') };
  return {
    rulesetFile,
    ruleset: new core.Ruleset(ruleset, { source: rulesetFile }),
    resolver: new resolvers.Resolver({ resolvers: { file } }),
    encoding: 'utf8',
  };
}

/** By check, as an extraction moves a finding between rules that have the same one. */
function errorsOf({ findings, otherResults }: LintedApi): Map<unknown, { rule: string }[]> {
  const errors = [
    ...findings.map(({ rule, severity, declaration }) => ({
      rule,
      severity,
      kind: declaration.check,
    })),
    ...otherResults.map(({ code, severity }) => ({
      rule: String(code),
      severity: severity.valueOf(),
      kind: code,
    })),
  ].filter(({ severity }) => severity === 0);
  return groupBy(errors, ({ kind }): unknown => kind);
}

/** The rules that find more errors than they did. */
export function grownErrors(before: LintedApi, after: LintedApi): string[] {
  const known = errorsOf(before);
  return [...errorsOf(after)]
    .filter(([kind, errors]) => errors.length > (known.get(kind)?.length ?? 0))
    .map(([, errors]) => `more errors of ${errors[0]?.rule ?? ''}`);
}

/** A named schema must have more than an inline one, such as a description, so an extraction may wait. */
function isBad(finding: TappedFinding, reason: string): boolean {
  if (!reason.startsWith(BRINGS))
    return [COLLIDES, NOT_EDITABLE, FINDING_STAYS, OUT_OF_PASSES].includes(reason);
  const { fix } = finding.advice();
  return !(fix && 'edits' in fix && fix.edits.some(({ kind }) => kind === 'extract'));
}

export async function tryFixes(
  project: Project,
  file: string,
  selection: Selection,
  start: Overlay = new Map(),
): Promise<Trial> {
  const before = await lintApi(project, file, start);
  const outcome = await fixInMemory({ project, selection }, [before], start);
  const { overlay, apis } = outcome.last;
  const after = await lintApi(project, file, overlay);
  const again = (await fixInMemory({ project, selection }, [after], overlay)).last.overlay;
  const isSettled = [...again].every(([path, text]) => overlay.get(path) === text);

  const badFixes = (apis[0]?.tracked ?? []).flatMap(({ finding, history }) => {
    const reason = outcome.skipped.get(history);
    return finding && reason !== undefined && isBad(finding, reason)
      ? `${finding.rule} at ${finding.entry}: ${reason}`
      : [];
  });
  return {
    before,
    after,
    overlay,
    dispositions: dispositionsOf(outcome, selection),
    problems: [...grownErrors(before, after), ...(isSettled ? [] : ['a second run changes more'])],
    badFixes,
  };
}
