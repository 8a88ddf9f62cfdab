// Loads a ruleset and lints as the Spectral extension for VS Code does.

import core from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import resolvers from '@stoplight/spectral-ref-resolver';
import { bundleRuleset } from '@stoplight/spectral-ruleset-bundler';
import { builtins } from '@stoplight/spectral-ruleset-bundler/plugins/builtins';
import { commonjs } from '@stoplight/spectral-ruleset-bundler/plugins/commonjs';
import { stdin } from '@stoplight/spectral-ruleset-bundler/plugins/stdin';
import { runtime } from '@stoplight/spectral-ruleset-bundler/presets/runtime';
import { migrateRuleset } from '@stoplight/spectral-ruleset-migrator';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import oldestCore from 'spectral-core-oldest';
import { findingsIn } from './project.js';

export const CORES = [
  { name: 'spectral-core 1.19.4', engine: oldestCore },
  { name: 'the current spectral-core', engine: core },
];

const offline = {
  fs,
  fetch: (address) => Promise.reject(new Error(`The ruleset needs the network: ${address}`)),
};

async function loadRuleset(file, engine) {
  const isYaml = file.endsWith('.yaml');
  const entry = isYaml ? join(dirname(file), '.spectral.js') : file;
  const code = await bundleRuleset(entry, {
    target: 'runtime',
    format: 'iife',
    plugins: [
      ...(isYaml ? [stdin(await migrateRuleset(file, { format: 'esm', ...offline }), entry)] : []),
      ...runtime(offline),
      builtins({ '@stoplight/spectral-core': engine }),
      commonjs(),
    ],
  });
  return new engine.Ruleset(Function(`return ${code}`)(), {
    severity: 'recommended',
    source: file,
  });
}

/** One Spectral and one loaded ruleset, which serve every later edit. */
export async function openEditor(folder, rulesetFile, engine) {
  const resolver = resolvers.createHttpAndFileResolver();
  const spectral = new engine.Spectral({ resolver });
  spectral.setRuleset(await loadRuleset(join(folder, rulesetFile), engine));
  const documents = [];

  return {
    /** `text` is what the editor shows, saved or not. */
    async lint(name, text = fs.readFileSync(join(folder, name), 'utf8')) {
      // Spectral's resolver would otherwise go on serving referenced files as it first read them.
      resolver.uriCache.purge();
      const document = new engine.Document(text, parsers.Yaml, join(folder, name));
      documents.push(new WeakRef(document), new WeakRef(document.data));
      return findingsIn(folder, await spectral.run(document));
    },
    retained: () => documents.filter((document) => document.deref()).length,
  };
}
