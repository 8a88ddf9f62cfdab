// Lints one API under the user's ruleset, with no cap.

import core, { type ISpectralDiagnostic } from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import runtime from '@stoplight/spectral-runtime';
import { TAP, type Tap, type TappedRun } from '../functions/engine/run/tap.js';
import { decode, normalize, relativeFrom, resolveFrom } from '../functions/model/file-path.js';
import type { SourceFile } from '../functions/model/place.js';
import { shown } from './files.js';
import type { Project, Resolver } from './project.js';

/** Texts to lint in place of what is on disk, by the path that `pathOf` gives. */
export type Overlay = ReadonlyMap<string, string>;

export interface BaselineInForce {
  /** Where `spectral lint` looks for it. It may not exist yet. */
  readonly file: string;
  /** This API's key in its `apis`. */
  readonly key: string;
}

export interface LintedApi extends Omit<TappedRun, 'sources' | 'baseline'> {
  /** The path of the root file. */
  readonly file: string;
  /** The root file, then each file that its `$ref`s lead to. */
  readonly files: readonly SourceFile[];
  readonly baseline: BaselineInForce | undefined;
  /** The results of the parser, of other rulesets, and of our rules about the run itself. */
  readonly otherResults: readonly ISpectralDiagnostic[];
}

/** With one of these errors the rules saw only a part of the API, or ran with the wrong settings. */
const BLOCKING_RULES = ['parser', 'invalid-ref', 'unreadable-document', 'invalid-settings'];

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

export async function lintApi(
  { ruleset, rulesetFile, resolver }: Project,
  file: string,
  overlay: Overlay = new Map(),
): Promise<LintedApi> {
  const text = overlay.get(file) ?? (await runtime.readFile(file, { encoding: 'utf8' }));
  const runs: TappedRun[] = [];
  const tap: Tap = (run) => runs.push(run);
  const document = Object.assign(new core.Document(text, parsers.Yaml, file), { [TAP]: tap });
  const read = new Set<string>();
  const spectral = new core.Spectral({ resolver: overlaid(resolver, overlay, read) });
  spectral.setRuleset(ruleset);
  const otherResults = await spectral.run(document, { ignoreUnknownFormat: true });

  const [run] = runs;
  if (!run)
    throw new Error(`The ruleset runs no preset of spectral-field-standards on ${shown(file)}.`);
  const { sources, baseline, ...rest } = run;
  const referenced = [...read].flatMap((source) => sources.find(normalize(decode(source))) ?? []);
  const baselineFile =
    baseline && (baseline.found ?? resolveFrom(baseline.writtenIn ?? rulesetFile, baseline.path));
  return {
    ...rest,
    file,
    files: [...new Set([sources.root, ...referenced])],
    baseline:
      baselineFile === undefined
        ? undefined
        : { file: baselineFile, key: relativeFrom(baselineFile, file) },
    otherResults,
  };
}

/** The errors that make an API's findings incomplete. */
export function blockersOf({ otherResults }: LintedApi): ISpectralDiagnostic[] {
  return otherResults.filter(
    ({ code, severity }) => BLOCKING_RULES.includes(String(code)) && severity.valueOf() === 0,
  );
}

function blockedError(file: string, blockers: readonly ISpectralDiagnostic[]): Error {
  const lines = blockers
    .slice(0, 10)
    .map(
      ({ source = file, range, message }) =>
        `  ${shown(source)}:${range.start.line + 1} ${message}`,
    );
  return new Error(
    [`${shown(file)} cannot be linted whole. Fix these first:`, ...lines].join('\n'),
  );
}

/** Other YAML, such as Kubernetes manifests, need not parse as Spectral would have it. */
function looksLikeApi({ isApi, files, otherResults }: LintedApi): boolean {
  return (
    isApi ||
    otherResults.some(({ code }) => code === 'unreadable-document') ||
    /(?:^|[{,]\s*|^\s+(?="))["']?(?:openapi|swagger)["']?\s*:\s*["']?\d/m.test(files[0]?.text ?? '')
  );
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
  let apis = 0;
  for (const [index, file] of files.entries()) {
    if (files.length > 1) progress(`[${index + 1}/${files.length}] ${shown(file)}`);
    const api = await lintApi(project, file);
    const blockers = blockersOf(api);
    if (blockers.length > 0 && looksLikeApi(api)) throw blockedError(file, blockers);
    if (api.isApi) {
      apis += 1;
      yield api;
    } else progress(`Skipped ${shown(file)}: it is not an OpenAPI description.`);
  }
  if (apis === 0) throw new Error('None of the files is an OpenAPI description.');
}
