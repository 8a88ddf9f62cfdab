import { referencePage } from './docs/reference.js';
import { ISO_CODES_FILE, isoCodesModule } from './iso-codes.js';
import { LEXICON_FILE, lexiconModule } from './lexicon.js';
import { ruleGroups } from './rule-groups.js';

/** The committed files that are made from other sources, by path. A test keeps them current. */
export async function generatedFiles(): Promise<Map<string, string>> {
  const files = new Map([
    [ISO_CODES_FILE, isoCodesModule()],
    [LEXICON_FILE, lexiconModule()],
  ]);
  for (const group of await ruleGroups())
    files.set(`docs/rules/${group.name}.md`, await referencePage(group));
  return files;
}
