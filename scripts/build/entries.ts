// The types of the package, and the modules that give `import` a named `createRuleset`.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../presets.js';
import type { Files } from './dist.js';

const RULESET_TYPE = `
export type Ruleset = RulesetDefinition & {
  readonly rules: Readonly<Record<string, RuleDefinition>>;
  /** The same preset with a team's settings. It throws if a setting is unknown or wrong. */
  readonly createRuleset: (settings?: Settings) => Ruleset;
};
`;

const COMMONJS_TYPES = `import type * as types from './types.cjs';

declare const ruleset: types.Ruleset;
declare namespace ruleset {
  export type Ruleset = types.Ruleset;
  export type Settings = types.Settings;
  export type Term = types.Term;
}
export = ruleset;
`;

function moduleTypes(types: string): string {
  return `import type { Ruleset } from '${types}';

export type { Ruleset, Settings, Term } from '${types}';
declare const ruleset: Ruleset;
export default ruleset;
`;
}

export function sharedTypes(): Files {
  const source = readFileSync(join(ROOT, 'functions/engine/contract/settings.ts'), 'utf8');
  const settings = ts
    .createSourceFile('settings.ts', source, ts.ScriptTarget.Latest)
    .statements.filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .map(({ pos, end }) => source.slice(pos, end))
    .join('');
  const imports =
    "import type { RuleDefinition, RulesetDefinition } from '@stoplight/spectral-core';";
  return { 'types.d.cts': `${imports}\n\n${settings}\n${RULESET_TYPE}` };
}

/** Spectral loads a ruleset file only if it has one export, so the second lives in a wrapper. */
export function entryFiles(name: string): Files {
  return {
    [`${name}.d.cts`]: COMMONJS_TYPES,
    [`${name}.d.mts`]: moduleTypes('./types.cjs'),
    [`import/${name}.mjs`]: `import ruleset from '../${name}.cjs';

export default ruleset;
export const { createRuleset } = ruleset;
`,
    [`import/${name}.d.mts`]: `${moduleTypes('../types.cjs')}export declare const createRuleset: Ruleset['createRuleset'];\n`,
  };
}
