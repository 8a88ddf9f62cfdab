// What to do next, worked out from the findings. Each command runs as printed.

import glob from 'fast-glob';
import { sep } from 'node:path';
import { commandLine } from '../../functions/engine/baseline/command-line.js';
import { SETTINGS_KEY } from '../../functions/engine/contract/settings.js';
import { absolute, findFiles, isUrl } from '../files.js';
import { findingsOf, ruleRowsOf } from './counts.js';
import type { NextStep, ReportedApi, Survey } from './report.js';
import { amount } from './wording.js';

/** How the report was asked for. */
export interface Request {
  readonly patterns: readonly string[];
  readonly encoding: string | undefined;
}

/** The user's own patterns if they can be made to leave out the other files, or else each name. */
function argumentsFor(
  wanted: readonly ReportedApi[],
  { apis, unread }: Survey,
  { patterns }: Request,
): string[] {
  const unwanted = [...unread, ...apis.filter((api) => !wanted.includes(api))];
  const isUnwanted = (path: string): boolean =>
    unwanted.some(({ file }) => absolute(file) === absolute(path));
  const kept = patterns.filter((pattern) => !isUnwanted(pattern));
  const matched = findFiles(kept);
  const negations = unwanted
    .filter(({ file }) => matched.includes(absolute(file)))
    .map(({ file }) => `!${glob.escapePath(file.replaceAll(sep, '/'))}`);
  const narrowed = [...kept, ...negations];
  return findFiles(narrowed).some(isUnwanted) ? wanted.map(({ file }) => file) : narrowed;
}

/** Any other error of the parser would have kept the API out of the report. */
function quotingSteps({ apis }: Survey): NextStep[] {
  const { length: findings } = findingsOf(apis).filter(
    ({ rule }) => rule.id === 'parser' && rule.severity === 'error',
  );
  return [
    {
      kind: 'quote-keys',
      findings,
      text: `Put ${amount(findings, 'numeric key')} in quotes. Spectral's parser reports them, and no baseline hides that. For example:`,
      code: "'200':",
    },
  ];
}

function fixSteps(survey: Survey, request: Request): NextStep[] {
  const apis = survey.apis.filter(({ isFixable }) => isFixable);
  if (apis.length === 0) return [];
  const files = argumentsFor(apis, survey, request);
  const [safe = 0, unsafe = 0] = ['safe', 'unsafe'].map(
    (level) => findingsOf(apis).filter(({ fix }) => fix === level).length,
  );
  return [
    {
      kind: 'fix',
      findings: safe,
      text: `Fix about ${amount(safe, 'finding')}. The same requests and responses stay valid.`,
      code: commandLine('fix', files),
    },
    {
      kind: 'unsafe-fix',
      findings: unsafe,
      text: `If clients may break, fix about ${amount(unsafe, safe ? 'more finding' : 'finding')}. Read the diff, then run it without --diff.`,
      code: commandLine('fix', ['--unsafe', '--diff', ...files]),
    },
  ];
}

function titleSteps({ apis }: Survey): NextStep[] {
  return [false, true].map((isLocked) => {
    const own = apis.filter((api) => api.isLocked === isLocked);
    const titles = findingsOf(own).filter(({ isOptionalTitle }) => isOptionalTitle);
    const overlap = titles.some(({ fix }) => fix === 'safe')
      ? ' Decide before you run fix, which would add those titles.'
      : '';
    const where = isLocked
      ? 'The ruleset is locked, so its owners pass this to createRuleset.'
      : `Add this to the settings at the root of ${own.length === 1 ? 'the' : 'each'} API.`;
    return {
      kind: 'titles',
      findings: titles.every(({ isBaselined }) => isBaselined) ? 0 : titles.length,
      text: `Drop ${amount(titles.length, 'finding')}, if only named schemas need a title.${overlap} ${where}`,
      code: isLocked ? "titles: 'named-schemas'" : `${SETTINGS_KEY}: { titles: named-schemas }`,
    };
  });
}

/** The rule that leaves the most to a person, among the most severe that leave any. */
function explainSteps({ apis }: Survey): NextStep[] {
  // Of an API that fix refuses, we do not know what it would leave.
  const manual = apis
    .filter(({ isFixable }) => isFixable)
    .map((api) => ({
      ...api,
      findings: api.findings.filter(
        ({ fix, isBaselined, rule }) => !fix && !isBaselined && rule.explanation,
      ),
    }));
  return ruleRowsOf(manual)
    .slice(0, 1)
    .map(({ rule, counts: { findings } }) => ({
      kind: 'explain',
      findings,
      text: `Fix ${amount(findings, 'finding')} of ${rule.id} by hand. See what the rule asks for.`,
      code: `npx spectral-field-standards explain ${rule.id}`,
    }));
}

function baselineSteps(survey: Survey, request: Request): NextStep[] {
  const apis = survey.apis.filter(({ baseline }) => !isUrl(baseline?.file ?? ''));
  if (apis.length === 0) return [];
  const { length: findings } = findingsOf(apis).filter(
    ({ isBaselined, rule }) => rule.isRecordable && !isBaselined,
  );
  const encoding = request.encoding === undefined ? [] : ['--encoding', request.encoding];
  const setup = apis.every(({ baseline }) => baseline)
    ? ''
    : ' The command says which setting turns the baseline on.';
  return [
    {
      kind: 'baseline',
      findings,
      text: `Record what is left, so that lint shows only new findings.${setup}`,
      code: commandLine('baseline', [...encoding, ...argumentsFor(apis, survey, request)]),
    },
  ];
}

/** What blocks the others comes first, then what removes the most. */
export function nextSteps(survey: Survey, request: Request): NextStep[] {
  const removing = [...fixSteps(survey, request), ...titleSteps(survey)];
  // The count of the unsafe fixes is on top of the safe ones, so it cannot come before them.
  const rank = ({ kind, findings }: NextStep): number => (kind === 'unsafe-fix' ? 0 : findings);
  return [
    ...quotingSteps(survey),
    ...removing.sort((a, b) => rank(b) - rank(a)),
    ...explainSteps(survey),
    ...baselineSteps(survey, request),
  ].filter(({ findings }) => findings > 0);
}
