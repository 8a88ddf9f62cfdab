// Lints the descriptions that survive.ts sends, with every built preset and no remote references.

import core, { type RulesetDefinition } from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import resolvers from '@stoplight/spectral-ref-resolver';
import rulesets from '@stoplight/spectral-rulesets';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Ruleset } from '../../rules/preset.js';
import { PRESET_NAMES, ROOT } from '../presets.js';

export interface Job {
  readonly path: string;
  /** `floor` runs one trivial rule, to tell Spectral's own failures from ours. */
  readonly rules: 'ours' | 'floor';
}

export type Outcome = { readonly findings: number } | { readonly failure: string };

/** Our rules of all presets in one ruleset, so that Spectral reads each description once. */
async function allPresets(): Promise<RulesetDefinition> {
  const presets = PRESET_NAMES.map(async (name) => {
    const built = (await import(pathToFileURL(join(ROOT, `dist/${name}.mjs`)).href)) as {
      default: Ruleset;
    };
    const { aliases, rules } = built.default;
    return {
      aliases,
      rules: Object.fromEntries(
        Object.entries(rules)
          .filter(([id]) => !(id in rulesets.oas.rules))
          .map(([id, rule]) => [`${name}:${id}`, rule]),
      ),
    };
  });
  return { extends: await Promise.all(presets) };
}

const RULESETS = {
  ours: new core.Ruleset(await allPresets()),
  floor: new core.Ruleset({
    rules: { floor: { given: '$.info', then: { function: () => undefined } } },
  }),
};

async function lint({ path, rules }: Job): Promise<Outcome> {
  const file = { resolve: (reference: { path(): string }) => readFile(reference.path(), 'utf8') };
  const spectral = new core.Spectral({ resolver: new resolvers.Resolver({ resolvers: { file } }) });
  spectral.setRuleset(RULESETS[rules]);
  const results = await spectral.run(
    new core.Document(readFileSync(path, 'utf8'), parsers.Yaml, path),
  );
  return { findings: results.length };
}

process.on('message', (job: Job) => {
  void lint(job)
    .catch((error: unknown): Outcome => ({ failure: String(error) }))
    .then((outcome) => process.send?.(outcome));
});
