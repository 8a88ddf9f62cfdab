import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Preset } from '../rules/preset.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const DEFAULT_PRESET = 'finastra';

/** Each file of `rules/presets` is a preset, so none has to be registered anywhere. */
export const PRESET_NAMES = readdirSync(join(ROOT, 'rules/presets'))
  .map((file) => basename(file, '.ts'))
  .sort();

export async function loadPreset(name: string): Promise<Preset> {
  const module = (await import(`../rules/presets/${name}.ts`)) as { preset: Preset };
  return module.preset;
}

/** Source text that declares a preset's `ruleset`, for the entry of a bundle. */
export function presetSource(name: string): string {
  return `
    import { toRuleset } from './rules/preset.js';
    import { preset } from './rules/presets/${name}.js';
    const ruleset = toRuleset(preset);`;
}
