// The forms in which a preset ships, each made from one ES module that has only named imports and a
// default export.

import { parse, type ExportNamedDeclaration, type ImportDeclaration } from 'acorn';
import { camelCase } from 'change-case';
import { BANNER } from './bundle.js';

/** The lines that `new Function` puts before the code. */
const FUNCTION_HEAD = 2;

interface Module {
  readonly imports: readonly Import[];
  /** All but the imports and the export. */
  readonly code: string;
  /** The name of what it exports. */
  readonly ruleset: string;
}

interface Import {
  readonly source: string;
  readonly bindings: readonly (readonly [imported: string, local: string])[];
}

function importOf({ source, specifiers }: ImportDeclaration): Import {
  const bindings = specifiers.map((specifier) => {
    if (specifier.type !== 'ImportSpecifier' || specifier.imported.type !== 'Identifier')
      throw new Error(`Hosts supply only the named exports of ${String(source.value)}.`);
    return [specifier.imported.name, specifier.local.name] as const;
  });
  return { source: String(source.value), bindings };
}

function defaultExportOf(exports: readonly ExportNamedDeclaration[]): string {
  const [only, ...others] = exports.flatMap(({ specifiers }) => specifiers);
  if (only?.local.type !== 'Identifier' || others.length > 0)
    throw new Error('A ruleset has one export.');
  return only.local.name;
}

export function readModule(text: string): Module {
  const { body } = parse(text, { ecmaVersion: 2019, sourceType: 'module' });
  const imports = body.filter((node) => node.type === 'ImportDeclaration');
  const exports = body.filter((node) => node.type === 'ExportNamedDeclaration');
  const code = [...imports, ...exports].reduceRight(
    (rest, { start, end }) => rest.slice(0, start) + rest.slice(end).replace(/^\n/, ''),
    text,
  );
  return { imports: imports.map(importOf), code, ruleset: defaultExportOf(exports) };
}

function namesOf({ bindings }: Import, separator: string): string {
  return `{ ${bindings.map((binding) => [...new Set(binding)].join(separator)).join(', ')} }`;
}

/** For Node's `import`. Spectral loads a file only if it has one export, so only this has two. */
export function plainModule({ imports, code, ruleset }: Module): string {
  const statements = imports.flatMap((declaration, index) => {
    const namespace = camelCase(declaration.source) + String(index);
    return [
      `import * as ${namespace} from '${declaration.source}';`,
      `const ${namesOf(declaration, ': ')} = exportsOf(${namespace});`,
    ];
  });
  return [
    BANNER,
    "// Node cannot see the names that older versions of Spectral's CommonJS packages export.",
    'const exportsOf = (namespace) => namespace.default || namespace;',
    ...statements,
    '',
    code,
    `export default ${ruleset};`,
    `export const { createRuleset } = ${ruleset};\n`,
  ].join('\n');
}

/**
 * Hosts run Rollup over a ruleset on every start. Its parser, written in JavaScript, takes most of a
 * second for one of ours, and little for a string. So the code goes line for line into a template
 * literal, and is compiled as Spectral's own loaders compile what Rollup gives them.
 */
export function hostFile(
  { imports, code, ruleset }: Module,
  name: string,
  format: 'mjs' | 'cjs',
): string {
  const locals = imports.flatMap(({ bindings }) => bindings.map(([, local]) => local)).join(', ');
  const head = [
    BANNER,
    ...imports.map((declaration) =>
      format === 'mjs'
        ? `import ${namesOf(declaration, ' as ')} from '${declaration.source}';`
        : `const ${namesOf(declaration, ': ')} = require('${declaration.source}');`,
    ),
    '',
    '// The code is a string because hosts parse a ruleset file again on every start, and slowly.',
    `// import/${name}.mjs has the same code as a plain module.`,
  ];
  return [
    ...head,
    "const code = `'use strict';",
    `${code.replace(/[\\`]|\$(?=\{)/g, '\\$&')}return ${ruleset};\n\`;`,
    '',
    '// A stack trace has the name and the line numbers of this file.',
    `const sourceUrl = '//# sourceURL=spectral-field-standards/dist/${name}.${format}';`,
    `const body = '\\n'.repeat(${head.length - FUNCTION_HEAD}) + code + sourceUrl;`,
    `const ruleset = new Function('${locals}', body)(${locals});`,
    // Spectral takes the whole of `module.exports` for the ruleset.
    format === 'mjs' ? 'export { ruleset as default };\n' : 'module.exports = ruleset;\n',
  ].join('\n');
}
