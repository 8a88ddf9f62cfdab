// Copies what a report needs out of a run, so that the run's memory is free for the next API.

import type { TappedFinding } from '../../functions/engine/run/tap.js';
import { perObject, remember } from '../../functions/model/memo.js';
import type { SourceFile } from '../../functions/model/place.js';
import { explanationOf } from '../explain/explanation.js';
import { shown } from '../files.js';
import { foreignResultsOf, type LintedApi } from '../lint.js';
import type { Project } from '../project.js';
import { forecastFor } from './forecast.js';
import { SEVERITIES, type ReportedFinding, type ReportedRule } from './report.js';

/** What the APIs of one report share. */
export interface Collector {
  readonly project: Project;
  readonly listsFindings: boolean;
  /** One object for each rule, whichever API has it. */
  readonly rules: Map<string, ReportedRule>;
}

interface RuleOrigin {
  readonly description?: string | null | undefined;
  readonly documentationUrl?: string | null | undefined;
}

function ruleOf(
  { rules }: Collector,
  id: string,
  severity: number,
  { description, documentationUrl }: RuleOrigin,
  kind: 'guide' | 'audit' | 'foreign',
): ReportedRule {
  return remember(rules, `${id} ${severity} ${description ?? ''}`, () => ({
    id,
    severity: SEVERITIES[severity] ?? 'hint',
    description: description ?? '',
    documentationUrl: documentationUrl ?? undefined,
    explanation: kind === 'foreign' ? undefined : explanationOf(id, description),
    isRecordable: kind === 'guide',
  }));
}

/** A missing title of a property, or of a parameter's schema. */
function isOptionalTitle({ declaration, place: { key, parent } }: TappedFinding): boolean {
  return (
    Object.values<unknown>(declaration.settings ?? {}).includes('titles') &&
    (parent?.key === 'properties' ||
      (key === 'schema' && parent?.key !== 'schemas' && parent?.key !== 'definitions'))
  );
}

function guideFindingsOf(
  collector: Collector,
  api: LintedApi,
  isFixable: boolean,
): ReportedFinding[] {
  const levelOf = isFixable ? forecastFor(api) : undefined;
  const nameOf = perObject((file: SourceFile) => shown(api.pathOf(file)));
  return api.findings.map((finding) => ({
    rule: ruleOf(collector, finding.rule, finding.severity, finding.declaration, 'guide'),
    isBaselined: finding.isBaselined,
    fix: levelOf?.(finding),
    isOptionalTitle: isOptionalTitle(finding),
    listing: collector.listsFindings
      ? {
          file: nameOf(finding.place.file),
          line: finding.line(),
          message: finding.advice().message,
        }
      : undefined,
  }));
}

function otherFindingsOf(collector: Collector, api: LintedApi): ReportedFinding[] {
  if (api.otherResults.length === 0) return [];
  const { rules } = collector.project.ruleset.fromSource(api.file);
  const foreign = new Set(foreignResultsOf(api));
  return api.otherResults.map((result) => {
    const { code, severity, source = api.file, range, message } = result;
    const kind = foreign.has(result) ? 'foreign' : 'audit';
    return {
      rule: ruleOf(collector, String(code), severity, rules[code] ?? {}, kind),
      isBaselined: false,
      fix: undefined,
      isOptionalTitle: false,
      listing: { file: shown(source), line: range.start.line + 1, message },
    };
  });
}

export function reportedFindingsOf(
  collector: Collector,
  api: LintedApi,
  isFixable: boolean,
): ReportedFinding[] {
  return [...guideFindingsOf(collector, api, isFixable), ...otherFindingsOf(collector, api)];
}
