import { build } from 'esbuild';
import { ROOT } from './presets.js';

await build({
  entryPoints: ['ruleset.ts'],
  absWorkingDir: ROOT,
  outfile: 'dist/ruleset.mjs',
  bundle: true,
  format: 'esm',
  target: 'es2019',
  minify: true,
  external: ['@stoplight/*'],
});
