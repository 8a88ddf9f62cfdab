// Writes dist/. docs/package.md says what each file is for.

import { bundleCommand, bundleRuleset } from './build/bundle.js';
import { writeDist, type Files } from './build/dist.js';
import { entryFiles, sharedTypes } from './build/entries.js';
import { notices, NOTICES_FILE } from './build/notices.js';
import { settingsSchema } from './build/settings-schema.js';
import { studioFiles } from './build/studio.js';
import { PRESET_NAMES } from './presets.js';

const DEFAULT_ENTRY = "import ruleset from './ruleset.js';";

function presetEntry(name: string): string {
  return `
    import { toRuleset } from './rules/preset.js';
    import { preset } from './rules/presets/${name}.js';
    const ruleset = toRuleset(preset);`;
}

async function rulesetFiles(name: string, entry: string): Promise<Files> {
  const { esm, cjs } = await bundleRuleset(entry);
  return { [`${name}.mjs`]: esm, [`${name}.cjs`]: cjs, ...entryFiles(name) };
}

const licences = await notices();
const parts = await Promise.all([
  rulesetFiles('ruleset', DEFAULT_ENTRY),
  ...PRESET_NAMES.map((name) => rulesetFiles(name, presetEntry(name))),
  ...PRESET_NAMES.map((name) => studioFiles(name, licences)),
]);

writeDist({
  ...Object.fromEntries(parts.flatMap((files) => Object.entries(files))),
  ...sharedTypes(),
  'cli.mjs': await bundleCommand(),
  'settings.schema.json': settingsSchema(),
  [NOTICES_FILE]: licences,
});
