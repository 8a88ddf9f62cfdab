// Hosts run Rollup over a ruleset on every start. Its parser, written in JavaScript, takes most of
// a second for one of ours, and next to nothing for a string. So a preset's code is shipped line for
// line in a template literal, and compiled as Spectral's own loaders compile what Rollup gives them.

import { parse, type ExportNamedDeclaration, type ImportDeclaration } from 'acorn';
import { BANNER } from './bundle.js';

type ModuleFormat = 'mjs' | 'cjs';

/** The lines that `new Function` puts before the code. */
const FUNCTION_HEAD = 2;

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

function defaultExportOf({ specifiers: [only, ...others] }: ExportNamedDeclaration): string {
  if (only?.local.type !== 'Identifier' || others.length > 0)
    throw new Error('A ruleset has one export.');
  return only.local.name;
}

function importStatement({ source, bindings }: Import, format: ModuleFormat): string {
  const names = bindings
    .map((binding) => [...new Set(binding)].join(format === 'mjs' ? ' as ' : ': '))
    .join(', ');
  return format === 'mjs'
    ? `import { ${names} } from '${source}';`
    : `const { ${names} } = require('${source}');`;
}

/** Takes an ES module that has only named imports and a default export. */
export function packed(module: string, name: string, format: ModuleFormat): string {
  const { body } = parse(module, { ecmaVersion: 2019, sourceType: 'module' });
  const imports = body.filter((node) => node.type === 'ImportDeclaration').map(importOf);
  const locals = imports.flatMap(({ bindings }) => bindings.map(([, local]) => local)).join(', ');
  const code = body.reduceRight((text, node) => {
    const [before, after] = [text.slice(0, node.start), text.slice(node.end)];
    if (node.type === 'ImportDeclaration') return before + after.replace(/^\n/, '');
    if (node.type !== 'ExportNamedDeclaration') return text;
    return `${before}return ${defaultExportOf(node)};${after}`;
  }, module);

  const head = [
    BANNER,
    ...imports.map((declaration) => importStatement(declaration, format)),
    '',
    '// The code is a string because hosts parse a ruleset file again on every start, and slowly.',
    `// import/${name}.mjs has the same code as a plain module.`,
  ];
  return [
    ...head,
    "const code = `'use strict';",
    `${code.replace(/[\\`]|\$(?=\{)/g, '\\$&')}\`;`,
    '',
    '// A stack trace has the name and the line numbers of this file.',
    `const sourceUrl = '//# sourceURL=spectral-field-standards/dist/${name}.${format}';`,
    `const body = '\\n'.repeat(${head.length - FUNCTION_HEAD}) + code + sourceUrl;`,
    `const ruleset = new Function('${locals}', body)(${locals});`,
    // Spectral takes the whole of `module.exports` for the ruleset.
    format === 'mjs' ? 'export { ruleset as default };\n' : 'module.exports = ruleset;\n',
  ].join('\n');
}
