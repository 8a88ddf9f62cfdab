// Writes dist/. docs/package.md says what each file is for.

import { bundleCommand, bundleForHosts, bundleReportPage } from './build/bundle.js';
import { writeDist, type Files } from './build/dist.js';
import { hostFile, plainModule, readModule } from './build/forms.js';
import { notices, NOTICES_FILE } from './build/notices.js';
import { settingsSchema } from './build/settings-schema.js';
import { studioFiles } from './build/studio.js';
import { entryTypes, sharedTypes } from './build/types.js';
import { explanationsOf } from './docs/explanations.js';
import { PRESET_NAMES, presetSource } from './presets.js';
import { ruleGroups } from './rule-groups.js';

/** `source` declares `ruleset`. */
async function rulesetFiles(name: string, source: string): Promise<Files> {
  const module = readModule(await bundleForHosts(`${source} export default ruleset;`));
  return {
    [`${name}.mjs`]: hostFile(module, name, 'mjs'),
    [`${name}.cjs`]: hostFile(module, name, 'cjs'),
    [`import/${name}.mjs`]: plainModule(module),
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
  'report/page.css': await bundleReportPage('page.css'),
  'report/page.js': await bundleReportPage('page.ts'),
  'settings.schema.json': settingsSchema(),
  [NOTICES_FILE]: licences,
});
