// Lints one API under the user's ruleset, with no cap.

import core, { type ISpectralDiagnostic } from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import runtime from '@stoplight/spectral-runtime';
import { SETTINGS_KEY } from '../functions/engine/contract/settings.js';
import { TAP, type Tap, type TappedRun } from '../functions/engine/run/tap.js';
import type { SourceFile } from '../functions/model/place.js';
import { absolute, shown } from './files.js';
import type { Project, Resolver } from './project.js';
import { printable } from './wording.js';

/** Texts to lint in place of what is on disk, by the path that `pathOf` gives. */
export type Overlay = ReadonlyMap<string, string>;

export interface LintedApi extends TappedRun {
  /** The path of the root file. */
  readonly file: string;
  /** The root file, then each file that its `$ref`s lead to. */
  readonly files: readonly SourceFile[];
  /** The names of the rules that are on for this file. */
  readonly rules: readonly string[];
  /** The results of the parser, of other rulesets, and of our rules about the run itself. */
  readonly otherResults: readonly ISpectralDiagnostic[];
}

/** With one of these errors the rules saw only a part of the API, or ran with the wrong settings. */
const BLOCKING_RULES = ['parser', 'invalid-ref', 'unreadable-document', 'invalid-settings'];
const AUDITS = [...BLOCKING_RULES, 'unused-ignore', 'locked-settings'];

const NO_PRESET = 'The ruleset runs no preset of spectral-field-standards';

/** A resolver with a cache of its own, as files change between runs. It notes what it reads. */
function overlaid(resolver: Resolver, overlay: Overlay, read: Set<string>): Resolver {
  const resolve: Resolver['resolve'] = (value, { parseResolveResult: parse, ...options } = {}) =>
    resolver.resolve(value, {
      ...options,
      ...({ uriCache: undefined } as object),
      ...(parse && {
        parseResolveResult(file) {
          const source = file.targetAuthority.href();
          read.add(source);
          const text = overlay.get(source);
          return parse(text === undefined ? file : Object.assign(file, { result: text }));
        },
      }),
    });
  return Object.assign(Object.create(resolver) as Resolver, { uriCache: {}, resolve });
}

/** `undefined` if no preset is on for this file. */
async function tryLint(
  { ruleset, resolver, encoding }: Project,
  file: string,
  overlay: Overlay,
): Promise<LintedApi | undefined> {
  const text = overlay.get(file) ?? (await runtime.readFile(file, { encoding }));
  const runs: TappedRun[] = [];
  const tap: Tap = (run) => runs.push(run);
  const document = Object.assign(new core.Document(text, parsers.Yaml, file), { [TAP]: tap });
  const read = new Set<string>();
  const spectral = new core.Spectral({ resolver: overlaid(resolver, overlay, read) });
  spectral.setRuleset(ruleset);
  const otherResults = await spectral.run(document, { ignoreUnknownFormat: true });

  const [run] = runs;
  if (!run) return undefined;
  const { root, find } = run.sources;
  const referenced = [...read].flatMap((source) => find(source) ?? []);
  const rules = Object.values(ruleset.fromSource(file).rules).filter(({ enabled }) => enabled);
  return {
    ...run,
    file,
    files: [...new Set([root, ...referenced])],
    rules: rules.map(({ name }) => name),
    otherResults,
  };
}

export async function lintApi(
  project: Project,
  file: string,
  overlay: Overlay = new Map(),
): Promise<LintedApi> {
  const api = await tryLint(project, file, overlay);
  if (!api) throw new Error(`${NO_PRESET} on ${shown(file)}.`);
  return api;
}

/** The baseline that the ruleset gives an API in the current folder, if it gives one. */
export async function baselineOfRuleset(project: Project): Promise<string | undefined> {
  const file = absolute('openapi.yaml');
  const api = await tryLint(project, file, new Map([[file, 'openapi: 3.0.3']]));
  return api?.baseline?.file;
}

/** The setting may be a `$ref` to the baseline, which the commands read for themselves. */
function isAboutBaseline({ source, path }: ISpectralDiagnostic, { baseline }: LintedApi): boolean {
  return (
    baseline !== undefined &&
    (source === baseline.file || path.join('/') === `${SETTINGS_KEY}/baseline/$ref`)
  );
}

/** An unquoted `200:` is an error to Spectral's parser, which still reads the whole text. */
function isUnquotedKey({ message }: ISpectralDiagnostic): boolean {
  return message.endsWith('string scalar rather than number');
}

/** The errors that make an API's findings incomplete. */
export function blockersOf(api: LintedApi): ISpectralDiagnostic[] {
  return api.otherResults.filter(
    (result) =>
      BLOCKING_RULES.includes(String(result.code)) &&
      result.severity.valueOf() === 0 &&
      !isUnquotedKey(result) &&
      !isAboutBaseline(result, api),
  );
}

/** The results of other rulesets. */
export function foreignResultsOf({ otherResults }: LintedApi): ISpectralDiagnostic[] {
  return otherResults.filter(({ code }) => !AUDITS.includes(String(code)));
}

/** Such as UTF-16, of which the parser reports only the effects. */
function namesTheCause({ code }: ISpectralDiagnostic): boolean {
  return code === 'unreadable-document';
}

const NAMES_A_VERSION = /^["']?(?:openapi|swagger)["']?\s*:/m;
const JSON_NAMES_A_VERSION = /^\s*\{[^]*"(?:openapi|swagger)"\s*:\s*"\d/;

/** Other YAML, such as a Kubernetes manifest, need not parse as Spectral would have it. */
function isMeantAsApi({ isApi, sources, otherResults }: LintedApi): boolean {
  return (
    isApi ||
    otherResults.some(namesTheCause) ||
    [NAMES_A_VERSION, JSON_NAMES_A_VERSION].some((sign) => sign.test(sources.root.text ?? ''))
  );
}

type Attempt =
  | { readonly api: LintedApi }
  /** Why the file is not for us, such as that it contains only schemas. */
  | { readonly skipped: string }
  /** The first errors of an API that cannot be linted whole, each with its file and line. */
  | { readonly problems: readonly string[] };

export async function attemptLint(project: Project, file: string): Promise<Attempt> {
  const api = await tryLint(project, file, new Map());
  if (!api) return { skipped: `${NO_PRESET} on it.` };
  const problems = (isMeantAsApi(api) ? blockersOf(api) : [])
    .sort((a, b) => Number(namesTheCause(b)) - Number(namesTheCause(a)))
    .slice(0, 10)
    .map(
      ({ source = file, range, message }) => `${shown(source)}:${range.start.line + 1} ${message}`,
    );
  if (problems.length > 0) return { problems };
  return api.isApi ? { api } : { skipped: 'It is not an OpenAPI description.' };
}

/**
 * Lints the files one at a time, and skips those that are no API description, such as one that
 * contains only schemas. It throws at an API that cannot be linted whole.
 */
export async function* lintEach(
  project: Project,
  files: readonly string[],
  progress: (line: string) => void,
): AsyncGenerator<LintedApi> {
  const skipped: string[] = [];
  for (const [index, file] of files.entries()) {
    if (files.length > 1) progress(`[${index + 1}/${files.length}] ${shown(file)}`);
    const attempt = await attemptLint(project, file);
    if ('problems' in attempt) {
      const heading = `${shown(file)} cannot be linted whole. Fix these first:`;
      throw new Error([heading, ...attempt.problems.map(printable)].join('\n  '));
    }
    if ('api' in attempt) {
      yield attempt.api;
    } else {
      const line = `Skipped ${shown(file)}. ${attempt.skipped}`;
      skipped.push(line);
      if (skipped.length < files.length) progress(line);
    }
  }
  if (files.length > 0 && skipped.length === files.length)
    throw new Error(['None of the files can be linted.', ...skipped.slice(0, 10)].join('\n  '));
}
