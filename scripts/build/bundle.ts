import { build, type BuildOptions, type Plugin } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../presets.js';
import { packed, type ModuleFormat } from './pack.js';
import { shakeUnused } from './shake.js';

const BANNER =
  '/*! spectral-field-standards, MIT licence. THIRD-PARTY-NOTICES.txt covers what it bundles. */';

/** The CLI, VS Code and browser hosts all supply Spectral's own packages to a ruleset. */
const SUPPLIED_BY_HOSTS = ['@stoplight/spectral-*'];

const COMMAND = 'cli/main.ts';

/** The command runs only in Node, where the package's dependencies are beside it. */
const INSTALLED = Object.keys(
  (JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')) as { dependencies: object })
    .dependencies,
);

/** Hosts bundle a ruleset again with Rollup 2, and some run it in a browser. */
const FOR_EVERY_HOST = {
  platform: 'neutral',
  mainFields: ['module', 'main'],
  target: 'es2019',
  minify: true,
  legalComments: 'none',
  banner: { js: BANNER },
} satisfies BuildOptions;

/** A style guide names the formats in its YAML, so its function need not import them. */
const withoutFormats: Plugin = {
  name: 'without-formats',
  setup(build) {
    const namespace = 'absent';
    build.onResolve({ filter: /^@stoplight\/spectral-formats$/ }, ({ path }) => ({
      path,
      namespace,
    }));
    build.onLoad({ filter: /./, namespace }, () => ({ contents: 'module.exports = {};' }));
  },
};

async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    ...options,
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

function from(contents: string): BuildOptions {
  return { stdin: { contents, resolveDir: ROOT } };
}

/** `entry` is source text that declares `ruleset`. */
export async function bundleRuleset(entry: string): Promise<Record<ModuleFormat, string>> {
  const module = await bundle({
    ...FOR_EVERY_HOST,
    ...from(`${entry} export default ruleset;`),
    format: 'esm',
    external: SUPPLIED_BY_HOSTS,
    plugins: [shakeUnused],
  });
  return { esm: `${BANNER}\n${packed(module, 'esm')}`, cjs: `${BANNER}\n${packed(module, 'cjs')}` };
}

export function bundleStudioFunction(entry: string): Promise<string> {
  return bundle({
    ...FOR_EVERY_HOST,
    ...from(entry),
    format: 'esm',
    external: SUPPLIED_BY_HOSTS,
    plugins: [withoutFormats, shakeUnused],
  });
}

export function bundleCommand(): Promise<string> {
  return bundle({
    entryPoints: [COMMAND],
    platform: 'node',
    target: 'node20',
    format: 'esm',
    banner: { js: `#!/usr/bin/env node\n${BANNER}` },
    external: [...INSTALLED, 'fast-glob'],
    plugins: [shakeUnused],
  });
}

/** The folders of the packages that the presets and the command import, at any remove. */
export async function bundledPackages(): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: ['rules/presets/*.ts', COMMAND],
    absWorkingDir: ROOT,
    outdir: 'dist',
    platform: 'node',
    format: 'esm',
    external: [...INSTALLED, 'fast-glob'],
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  return Object.keys(metafile.inputs).flatMap(
    (input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
}
