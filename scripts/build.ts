// Writes dist/. docs/package.md says what each file is for.

import { BANNER, bundleCommand, bundleForHosts } from './build/bundle.js';
import { writeDist, type Files } from './build/dist.js';
import { notices, NOTICES_FILE } from './build/notices.js';
import { packed } from './build/pack.js';
import { settingsSchema } from './build/settings-schema.js';
import { studioFiles } from './build/studio.js';
import { entryTypes, sharedTypes } from './build/types.js';
import { explanationsOf } from './docs/explanations.js';
import { PRESET_NAMES, presetSource } from './presets.js';
import { ruleGroups } from './rule-groups.js';

/**
 * Spectral loads a ruleset file only if it has one export, so only Node's module has this one.
 * `entry_default` is esbuild's name for the ruleset.
 */
const SECOND_EXPORT = 'export const { createRuleset } = entry_default;\n';

/** `source` declares `ruleset`. */
async function rulesetFiles(name: string, source: string): Promise<Files> {
  const module = await bundleForHosts(`${source} export default ruleset;`);
  return {
    [`${name}.mjs`]: packed(module, name, 'mjs'),
    [`${name}.cjs`]: packed(module, name, 'cjs'),
    [`import/${name}.mjs`]: `${BANNER}\n${module}${SECOND_EXPORT}`,
    ...entryTypes(name),
  };
}

const licences = await notices();
const parts = await Promise.all([
  rulesetFiles('ruleset', "import ruleset from './ruleset.js';"),
  ...PRESET_NAMES.map((name) => rulesetFiles(name, presetSource(name))),
  ...PRESET_NAMES.map((name) => studioFiles(name, licences)),
]);
const explanations = await Promise.all((await ruleGroups()).map(explanationsOf));

writeDist({
  ...Object.fromEntries(parts.flatMap((files) => Object.entries(files))),
  ...sharedTypes(),
  'cli.mjs': await bundleCommand(),
  'explanations.json': `${JSON.stringify(explanations.flat(), null, 2)}\n`,
  'settings.schema.json': settingsSchema(),
  [NOTICES_FILE]: licences,
});
