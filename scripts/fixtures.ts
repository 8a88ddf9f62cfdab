// Reads and lints fixtures, for the tests and for the rule reference. See docs/architecture.md.

import core, { type ISpectralDiagnostic, type RulesetDefinition } from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { parse } from 'yaml';
import type { Settings } from '../functions/engine/contract/settings.js';
import type { Ruleset } from '../rules/preset.js';
import { ROOT } from './presets.js';

export const FIXTURES = join(ROOT, 'fixtures');

export interface Expectation {
  readonly rule: string;
  /** Relative to the folder of the linted document. */
  readonly file: string;
  readonly line: number;
  /** The message of a finding. In an expectation, a part of it. */
  readonly message: string;
  /** Text that the message must not contain. */
  readonly never?: string | undefined;
}

export const EXPECT_COMMENT = /\s*# expect: (.*?)(?: says: (.*?))?(?: never: (.*))?$/;

/** The documents to lint in a folder. Its subfolders contain the files that they refer to. */
export function documentsIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      // A document that has to be named `openapi.yaml` gets a folder of its own.
      const path = join(folder, entry.name, entry.isDirectory() ? 'openapi.yaml' : '');
      return existsSync(path) && /\.(?:yaml|json)$/.test(path) ? [path] : [];
    })
    .sort();
}

/** A document and every local file that it refers to, at any remove. */
export function filesOf(document: string): string[] {
  const files = new Set([document]);
  for (const file of files) {
    for (const [, address = ''] of readFileSync(file, 'utf8').matchAll(
      /\$ref"?: ["']?([^#"'\n,}]+)/g,
    )) {
      const path = join(dirname(file), address.trim());
      if (statSync(path, { throwIfNoEntry: false })?.isFile()) files.add(path);
    }
  }
  return [...files];
}

/** The `# expect:` comments of a document and of the files that it refers to. */
export function expectationsOf(document: string): Expectation[] {
  return filesOf(document).flatMap((path) =>
    readFileSync(path, 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const [, rules, message = '', never] = EXPECT_COMMENT.exec(text) ?? [];
        const file = relative(dirname(document), path);
        return (
          rules?.split(', ').map((rule) => ({ rule, file, line: index + 1, message, never })) ?? []
        );
      }),
  );
}

/** The rules that a `# silent:` comment holds to finding nothing but what is expected. */
export function silentRulesOf(document: string): string[] {
  return /^# silent: (.*)$/m.exec(readFileSync(document, 'utf8'))?.[1]?.split(', ') ?? [];
}

/** The ruleset, with the settings that a `# createRuleset:` comment gives it. */
export function rulesetFor(ruleset: Ruleset, document: string): Ruleset {
  const settings = /^# createRuleset: (.*)$/m.exec(readFileSync(document, 'utf8'))?.[1];
  return settings === undefined ? ruleset : ruleset.createRuleset(parse(settings) as Settings);
}

/** The `pass` or `fail` document of a rule's folder, which the reference shows. */
export function exampleIn(folder: string, kind: 'pass' | 'fail'): string | undefined {
  return documentsIn(folder).find((path) => relative(folder, path).split(/[./\\]/)[0] === kind);
}

export function toExpectation(
  document: string,
  { code, source, range, message }: ISpectralDiagnostic,
): Expectation {
  return {
    rule: String(code),
    file: relative(dirname(document), source ?? document),
    line: range.start.line + 1,
    message,
  };
}

/** Lints a file as the CLI does, in this process. */
export async function lintFile(
  ruleset: RulesetDefinition,
  path: string,
  engine = core,
): Promise<ISpectralDiagnostic[]> {
  const spectral = new engine.Spectral();
  spectral.setRuleset(
    new engine.Ruleset(ruleset, { source: join(dirname(path), '.spectral.mjs') }),
  );
  return spectral.run(new engine.Document(readFileSync(path, 'utf8'), parsers.Yaml, path));
}
