// Loads the user's ruleset and resolver as "spectral lint" does.

import core, { type IConstructorOpts, type Ruleset } from '@stoplight/spectral-core';
import { builtins } from '@stoplight/spectral-ruleset-bundler/plugins/builtins';
import { commonjs } from '@stoplight/spectral-ruleset-bundler/plugins/commonjs';
import { bundleAndLoadRuleset } from '@stoplight/spectral-ruleset-bundler/with-loader';
import resolvers from '@stoplight/spectral-ref-resolver';
import runtime from '@stoplight/spectral-runtime';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { absolute, isUrl } from './files.js';

export type Resolver = NonNullable<IConstructorOpts['resolver']>;

type Encoding = Parameters<typeof runtime.readFile>[1]['encoding'];

export interface Project {
  readonly rulesetFile: string;
  readonly ruleset: Ruleset;
  readonly resolver: Resolver;
  /** Of the root files. Spectral reads referenced files as UTF-8. */
  readonly encoding: Encoding;
}

interface ProjectOptions {
  readonly ruleset?: string | undefined;
  readonly resolver?: string | undefined;
  readonly encoding?: string | undefined;
}

function findRuleset(given: string | undefined): string {
  const file = given ?? fs.readdirSync('.').find((name) => core.Ruleset.isDefaultRulesetFile(name));
  if (file === undefined)
    throw new Error(
      'No ruleset found. Add a .spectral.yaml that extends spectral-field-standards, or pass --ruleset.',
    );
  if (!isUrl(file) && !fs.existsSync(file)) throw new Error(`The ruleset ${file} does not exist.`);
  return absolute(file);
}

function loadResolver(file: string | undefined): Resolver {
  if (file === undefined) return resolvers.createHttpAndFileResolver();
  if (!fs.existsSync(file)) throw new Error(`The resolver ${file} does not exist.`);
  const resolver = createRequire(import.meta.url)(absolute(file)) as Partial<Resolver> | null;
  if (typeof resolver?.resolve === 'function') return resolver as Resolver;
  throw new Error(`${file} exports no resolver. Write "module.exports = new Resolver(...)".`);
}

export async function loadProject(options: ProjectOptions): Promise<Project> {
  const { encoding = 'utf8' } = options;
  if (!Buffer.isEncoding(encoding))
    throw new Error(`Unknown encoding "${encoding}". Try utf8, utf16le or latin1.`);
  const rulesetFile = findRuleset(options.ruleset);
  const resolver = loadResolver(options.resolver);
  const io = { fs, fetch: runtime.fetch };
  const ruleset = await bundleAndLoadRuleset(rulesetFile, io, [builtins(), commonjs()]);
  return { rulesetFile, ruleset, resolver, encoding: encoding as Encoding };
}
