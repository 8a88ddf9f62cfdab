// Takes docs/report.png: the HTML report on the example APIs, under the built default preset.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium } from './chromium.js';
import { ROOT } from './presets.js';

/** The examples are made up, so the picture names them for their subjects and not for a guide. */
const EXAMPLES = {
  permits: 'belgif',
  fleet: 'ibm',
  returns: 'zalando',
  transfers: 'flawed',
  payments: 'payments',
};

function reportOnExamples(): string {
  const cwd = mkdtempSync(join(tmpdir(), 'field-standards-'));
  try {
    for (const [name, example] of Object.entries(EXAMPLES))
      cpSync(join(ROOT, 'fixtures/examples', example), join(cwd, name), { recursive: true });
    const options = ['--format', 'html', '--ruleset', join(ROOT, 'dist/ruleset.mjs')];
    const args = [join(ROOT, 'dist/cli.mjs'), 'report', ...options, '*/openapi.yaml'];
    return execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const html = reportOnExamples();
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 880 } });
  await page.setContent(html);
  await page.screenshot({ path: join(ROOT, 'docs/report.png') });
} finally {
  await browser.close();
}
