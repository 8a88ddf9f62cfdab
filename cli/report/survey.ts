// Lints each file. One that cannot be read is noted, and does not stop the others.

import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import { isString, ownValue } from '../../functions/model/json.js';
import { readBaseline } from '../baseline-file.js';
import { isUrl, shown } from '../files.js';
import { obstacleAt } from '../fix/editable.js';
import { attemptLint, type LintedApi } from '../lint.js';
import { countsOf, worstFirst } from './counts.js';
import { reportedFindingsOf, type Collector } from './findings.js';
import type { LeftOut, ReportedApi, Survey } from './report.js';

/** Throws at a damaged baseline, under which every finding would seem new. */
function baselineOf({ baseline }: LintedApi): ReportedApi['baseline'] {
  if (!baseline) return undefined;
  const { file } = baseline;
  if (!isUrl(file)) readBaseline(file);
  return { file: shown(file), isMissing: !isUrl(file) && !existsSync(file) };
}

function reportedApi(collector: Collector, api: LintedApi): ReportedApi {
  const title = ownValue(ownValue(api.sources.root.data, 'info'), 'title');
  const isFixable = obstacleAt(api.file) === undefined && isUtf8(readFileSync(api.file));
  const findings = reportedFindingsOf(collector, api, isFixable);
  return {
    file: shown(api.file),
    title: isString(title) ? title : undefined,
    isLocked: api.locked,
    isFixable,
    baseline: baselineOf(api),
    findings,
    counts: countsOf(findings),
  };
}

export async function surveyApis(
  collector: Collector,
  files: readonly string[],
  progress: (line: string) => void,
): Promise<Survey> {
  const apis: ReportedApi[] = [];
  const unread: LeftOut[] = [];
  const skipped: LeftOut[] = [];
  for (const [index, path] of files.entries()) {
    const file = shown(path);
    progress(`[${index + 1}/${files.length}] ${file}`);
    try {
      const attempt = await attemptLint(collector.project, path);
      if ('api' in attempt) apis.push(reportedApi(collector, attempt.api));
      else if ('skipped' in attempt) skipped.push({ file, reasons: [attempt.skipped] });
      else unread.push({ file, reasons: attempt.problems });
    } catch (error) {
      unread.push({ file, reasons: [error instanceof Error ? error.message : String(error)] });
    }
  }
  return { apis: apis.sort(worstFirst), unread, skipped };
}
