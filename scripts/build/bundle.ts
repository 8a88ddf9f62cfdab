// esbuild joins the modules, and leaves out those that an entry does not use. Nothing is minified.

import { build, type BuildOptions } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codePointOf } from '../../functions/engine/contract/message.js';
import { ROOT } from '../presets.js';

export const BANNER =
  '/*! spectral-field-standards, MIT licence. THIRD-PARTY-NOTICES.txt covers what it bundles. */';

const COMMAND = 'cli/main.ts';

/** The command runs only in Node, where the package's dependencies are beside it. */
const INSTALLED = Object.keys(
  (JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as { dependencies: object })
    .dependencies,
);

const SHARED = { absWorkingDir: ROOT, bundle: true, write: false, format: 'esm' } as const;

async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({ ...options, ...SHARED });
  return outputFiles.map(({ text }) => text).join('');
}

/** An ES module for every host. Each bundles it again with Rollup 2, and some run it in a browser. */
export async function bundleForHosts(entry: string): Promise<string> {
  const code = await bundle({
    stdin: { contents: entry, resolveDir: ROOT, sourcefile: 'entry.js' },
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'es2019',
    legalComments: 'none',
    // The CLI, VS Code and browser hosts all supply Spectral's own packages to a ruleset.
    external: ['@stoplight/spectral-*'],
  });
  // esbuild leaves these in regular expressions, and one makes each copy of the code twice as large.
  return code.replace(/[^\0-\x7F]/g, (unit) => `\\u${codePointOf(unit)}`);
}

export function bundleCommand(): Promise<string> {
  return bundle({
    entryPoints: [COMMAND],
    platform: 'node',
    target: 'node20',
    banner: { js: `#!/usr/bin/env node\n${BANNER}` },
    external: INSTALLED,
  });
}

/** The script or the style sheet that `report` puts inside its HTML page. */
export function bundleReportPage(file: 'page.ts' | 'page.css'): Promise<string> {
  return bundle({ entryPoints: [`cli/report/page/${file}`], target: 'es2022' });
}

/** The folders of the packages that the presets and the command import, at any remove. */
export async function bundledPackages(): Promise<string[]> {
  const { metafile } = await build({
    ...SHARED,
    entryPoints: ['rules/presets/*.ts', COMMAND],
    outdir: 'dist',
    platform: 'node',
    external: INSTALLED,
    metafile: true,
    logLevel: 'error',
  });
  return Object.keys(metafile.inputs).flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
}
