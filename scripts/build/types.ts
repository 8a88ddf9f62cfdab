// The types of the package: what `tsc` declares of rules/types.ts, and a file for each entry point.

import { join, relative } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../presets.js';
import type { Files } from './dist.js';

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
  const files: Record<string, string> = {
    'types.d.cts': "export * from './types/rules/types.js';\n",
    // Both kinds of module can import CommonJS types.
    'types/package.json': '{ "type": "commonjs" }\n',
  };
  const program = ts.createProgram([join(ROOT, 'rules/types.ts')], {
    module: ts.ModuleKind.NodeNext,
    declaration: true,
    emitDeclarationOnly: true,
    // `npm run typecheck` does that.
    noCheck: true,
    lib: ['lib.es5.d.ts'],
    types: [],
  });
  const { emitSkipped } = program.emit(undefined, (path, text) => {
    files[join('types', relative(ROOT, path))] = text;
  });
  if (emitSkipped) throw new Error('tsc could not declare rules/types.ts.');
  return files;
}

export function entryTypes(name: string): Files {
  return {
    [`${name}.d.cts`]: COMMONJS_TYPES,
    [`${name}.d.mts`]: moduleTypes('./types.cjs'),
    [`import/${name}.d.mts`]: `${moduleTypes('../types.cjs')}export declare const createRuleset: Ruleset['createRuleset'];\n`,
  };
}
