// A preset as a Stoplight style guide: the ruleset that the CLI loads, written as YAML.

import formats from '@stoplight/spectral-formats';
import rulesets from '@stoplight/spectral-rulesets';
import { camelCase } from 'change-case';
import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { ownValue } from '../../functions/model/json.js';
import { toRuleset, type Ruleset } from '../../rules/preset.js';
import { loadPreset, presetSource, ROOT } from '../presets.js';
import { BANNER, bundleForHosts } from './bundle.js';
import type { Files } from './dist.js';
import { NOTICES_FILE } from './notices.js';

/** What a YAML ruleset calls the things that a JavaScript one imports. */
const YAML_NAMES = new Map<unknown, string>([
  [formats.oas2, 'oas2'],
  [formats.oas3, 'oas3'],
  [rulesets.oas, 'spectral:oas'],
]);

const FUNCTIONS_FOLDER = 'functions';

/** Fixed, so that the same source always gives the same zip. */
const ZIP_DATE = '2000-01-01T12:00';

function named(key: unknown, value: unknown): unknown {
  const name = YAML_NAMES.get(value);
  if (name === undefined && typeof value === 'function')
    throw new Error(`A style guide has no name for the function at "${String(key)}".`);
  return name ?? value;
}

function styleGuide({ rules, ...rest }: Ruleset, functionName: string): string {
  const declared = Object.entries(rules).map(([id, rule]) => {
    const then = {
      field: ownValue(ownValue(rule, 'then'), 'field'),
      function: functionName,
      functionOptions: { rule: id },
    };
    return [id, Object.assign({}, rule, { then })] as const;
  });
  const guide = {
    ...rest,
    functionsDir: FUNCTIONS_FOLDER,
    functions: [functionName],
    rules: Object.fromEntries(declared),
  };
  return stringify(guide, named, { aliasDuplicateObjects: false, lineWidth: 0 });
}

function hostedGuide(name: string): string {
  return `# Host dist/${name}.mjs where Studio can fetch it, and put its address here.
extends:
  - https://example.com/spectral-field-standards/${name}.mjs
`;
}

export async function studioFiles(name: string, licences: string): Promise<Files> {
  const functionName = camelCase(`field-standards-${name}`, { mergeAmbiguousCharacters: true });
  const code = await bundleForHosts(`${presetSource(name)}
    import { studioFunction } from './scripts/build/studio-function.js';
    export default studioFunction(ruleset);`);
  const contents = {
    '.spectral.yaml': strToU8(styleGuide(toRuleset(await loadPreset(name)), functionName)),
    [`${FUNCTIONS_FOLDER}/${functionName}.js`]: strToU8(`${BANNER}\n${code}`),
    LICENSE: readFileSync(join(ROOT, 'LICENSE')),
    [NOTICES_FILE]: strToU8(licences),
  };
  return {
    [`studio/${name}.zip`]: zipSync(contents, { mtime: ZIP_DATE }),
    [`studio/${name}.hosted.yaml`]: hostedGuide(name),
  };
}
