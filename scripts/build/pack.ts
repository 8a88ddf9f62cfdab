// Hosts run Rollup over a ruleset on every start. Its parser, written in JavaScript, takes about a
// third of a second and 25 MB for one of ours, and next to nothing for a string. So a preset's code is
// shipped as a string, which the engine compiles as Spectral's own loaders compile the result.

import { parse, type ExportNamedDeclaration, type ImportDeclaration } from 'acorn';

export type ModuleFormat = 'esm' | 'cjs';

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
    .map((binding) => binding.join(format === 'esm' ? ' as ' : ': '))
    .join(', ');
  return format === 'esm'
    ? `import { ${names} } from '${source}';`
    : `const { ${names} } = require('${source}');`;
}

/** Takes an ES module that has only named imports and a default export. */
export function packed(module: string, format: ModuleFormat): string {
  const { body } = parse(module, { ecmaVersion: 2019, sourceType: 'module' });
  const imports = body.filter((node) => node.type === 'ImportDeclaration').map(importOf);
  const statements = body.map((node) => {
    if (node.type === 'ExportNamedDeclaration') return `return ${defaultExportOf(node)};`;
    return node.type === 'ImportDeclaration' ? '' : module.slice(node.start, node.end);
  });
  const code = `"use strict";${statements.join('')}\n//# sourceURL=spectral-field-standards.js`;
  const locals = imports.flatMap(({ bindings }) => bindings.map(([, local]) => local)).join(', ');
  return [
    ...imports.map((declaration) => importStatement(declaration, format)),
    '// The code is a string because hosts parse a ruleset file again on every start, and slowly.',
    `const code = ${JSON.stringify(code)};`,
    `const ruleset = new Function('${locals}', code)(${locals});`,
    // Spectral takes the whole of `module.exports` for the ruleset.
    format === 'esm' ? 'export { ruleset as default };\n' : 'module.exports = ruleset;\n',
  ].join('\n');
}
