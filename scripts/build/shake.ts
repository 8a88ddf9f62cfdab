// Lets esbuild drop every rule, check, word list and library that a bundle does not use.

import type { Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import ts from 'typescript';
import { remember } from '../../functions/model/memo.js';
import { ROOT } from '../presets.js';

/** Text to put in place of the source from `start` to `end`. */
type Edit = readonly [start: number, end: number, text: string];

/** Wraps the value of each top-level constant, so that spreads and nested calls count as pure too. */
function markedPure(file: ts.SourceFile): Edit[] {
  return file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .flatMap(({ initializer }) => initializer ?? [])
    .filter((value) => !ts.isLiteralExpression(value) && !ts.isFunctionLike(value))
    .flatMap(({ pos, end }): Edit[] => [
      [pos, pos, '/* @__PURE__ */ (() => ('],
      [end, end, '))()'],
    ]);
}

/** A declaration's `why` is only for the rule reference. */
function withoutReasons(node: ts.Node): Edit[] {
  if (ts.isPropertyAssignment(node) && ts.isIdentifier(node.name) && node.name.text === 'why')
    return [[node.initializer.pos, node.initializer.end, "''"]];
  const edits: Edit[] = [];
  ts.forEachChild(node, (child) => void edits.push(...withoutReasons(child)));
  return edits;
}

const shaken = new Map<string, string>();

function shake(path: string, isDeclarations: boolean): string {
  const source = readFileSync(path, 'utf8');
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest);
  return [...markedPure(file), ...(isDeclarations ? withoutReasons(file) : [])]
    .sort(([a], [b]) => b - a)
    .reduce((text, [start, end, added]) => text.slice(0, start) + added + text.slice(end), source);
}

export const shakeUnused: Plugin = {
  name: 'shake-unused',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const [folder] = relative(ROOT, path).split(/[\\/]/);
      if (folder !== 'rules' && folder !== 'functions') return undefined;
      return {
        contents: remember(shaken, path, () => shake(path, folder === 'rules')),
        loader: 'ts',
      };
    });

    // A CommonJS library cannot say that importing it does nothing.
    build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, importer, resolveDir }) => {
      if (!importer.endsWith('.ts')) return undefined;
      const { errors, ...library } = await build.resolve(path, { kind, resolveDir });
      return {
        errors,
        path: library.path,
        external: library.external,
        namespace: library.namespace,
        sideEffects: false,
      };
    });
  },
};
