// The ruleset in a Web Worker of real headless Chromium.

import { build } from 'esbuild';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { PRESET_NAMES, ROOT } from '../../scripts/presets.js';
import { hasChromium } from '../support/chromium.js';
import {
  cliFindings,
  comparable,
  INSTALLED,
  packedProject,
  PAYMENTS,
  write,
} from '../support/project.js';
import { styleGuideFiles } from '../support/style-guide.js';

const project = hasChromium && (await packedProject());

/** Spectral imports these Node modules, and uses neither with the worker's resolver. */
const withoutNode = {
  name: 'without-node',
  setup(bundler) {
    bundler.onResolve({ filter: /^(?:fs|buffer)$/ }, ({ path }) => ({ path, namespace: 'empty' }));
    bundler.onLoad({ filter: /./, namespace: 'empty' }, () => ({
      contents: 'module.exports = {};',
    }));
  },
};

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.mjs': 'text/javascript' };

describe.skipIf(!hasChromium)('in a Web Worker', () => {
  const server = createServer(({ url }, response) => {
    const path = join(project, url);
    response.writeHead(existsSync(path) ? 200 : 404, {
      'content-type': TYPES[extname(path)] ?? 'text/plain',
    });
    response.end(existsSync(path) ? readFileSync(path) : '');
  });
  let browser, page, origin;

  beforeAll(async () => {
    await build({
      entryPoints: [join(ROOT, 'test/support/worker.ts')],
      outfile: join(project, 'worker.js'),
      bundle: true,
      platform: 'browser',
      mainFields: ['browser', 'module', 'main'],
      plugins: [withoutNode],
    });
    write(project, { 'index.html': '<!doctype html><title>Host</title>' });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;

    browser = await launchChromium();
    page = await browser.newPage();
    await page.goto(`${origin}/index.html`);
  });

  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  async function workerFindings(files) {
    const { results, error } = await page.evaluate(
      (task) =>
        new Promise((resolve) => {
          const worker = new Worker('/worker.js');
          worker.onerror = ({ message }) => resolve({ error: message });
          worker.onmessage = ({ data }) => {
            worker.terminate();
            resolve(data);
          };
          worker.postMessage(task);
        }),
      { files, api: `/${PAYMENTS}` },
    );
    expect(error).toBeUndefined();
    return comparable(results, (source) => source.slice(1));
  }

  it.each(PRESET_NAMES)(
    "%s gives the CLI's findings, from its zip and when hosted",
    async (name) => {
      const expected = await cliFindings(project, '-r', `${INSTALLED}/dist/${name}.mjs`, PAYMENTS);
      expect(expected).not.toEqual([]);
      expect(await workerFindings(styleGuideFiles(project, name))).toEqual(expected);

      const hosted = readFileSync(
        join(project, INSTALLED, `dist/studio/${name}.hosted.yaml`),
        'utf8',
      )
        .replace('https://example.com', `${origin}/node_modules`)
        .replace(`standards/${name}`, `standards/dist/${name}`);
      expect(await workerFindings({ '.spectral.yaml': hosted })).toEqual(expected);
    },
  );
});
