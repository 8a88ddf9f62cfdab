import type { Explanation } from '../cli/explain/explanation.js';
import { explanationsOf } from './docs/explanations.js';
import { referencePage } from './docs/reference.js';
import { ISO_CODES_FILE, isoCodesModule } from './iso-codes.js';
import { LEXICON_FILE, lexiconModule } from './lexicon.js';
import { DEFAULT_PRESET } from './presets.js';
import { ruleGroups } from './rule-groups.js';

/** The committed files that are made from other sources, by path. A test keeps them current. */
export async function generatedFiles(): Promise<Map<string, string>> {
  const files = new Map([
    [ISO_CODES_FILE, isoCodesModule()],
    [LEXICON_FILE, lexiconModule()],
  ]);
  let ofDefault: readonly Explanation[] = [];
  for (const group of await ruleGroups()) {
    const rules = await explanationsOf(group);
    if (group.name === DEFAULT_PRESET) ofDefault = rules;
    const borrowed = ofDefault.filter(({ id }) => group.borrowed.some((rule) => rule.id === id));
    files.set(`docs/rules/${group.name}.md`, referencePage(group, rules, borrowed));
  }
  return files;
}
