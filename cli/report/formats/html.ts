// One page, with its style, script and data inside it.

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { remember } from '../../../functions/model/memo.js';
import { printable } from '../../wording.js';
import type { PageData, PageFinding } from '../page-data.js';
import type { Report } from '../report.js';
import { headline } from '../wording.js';
import { explanationTemplate } from './html-explanation.js';
import { FINDINGS_DIALOG, grid, omissions, ruleBars, stepList, totals } from './html-sections.js';
import { inertJson } from './json.js';
import { markup, type Markup } from './markup.js';

/** The build makes these from ../page/. */
function builtAsset(name: string): Markup {
  const require = createRequire(import.meta.url);
  const path = require.resolve(`spectral-field-standards/dist/report/${name}`);
  return { source: readFileSync(path, 'utf8') };
}

function pageDataOf({ apis, rules }: Report): PageData {
  const ruleIndexes = new Map(rules.map(({ rule }, index) => [rule, index]));
  const fileIndexes = new Map<string, number>();
  const findings = apis.flatMap((api, apiIndex) =>
    api.findings.flatMap(({ rule, listing, fix, isBaselined }): PageFinding[] => {
      if (!listing) return [];
      const file = remember(fileIndexes, listing.file, () => fileIndexes.size);
      const message = printable(listing.message);
      const ruleIndex = ruleIndexes.get(rule) ?? 0;
      return [[apiIndex, ruleIndex, file, listing.line, message, fix ?? 'none', isBaselined]];
    }),
  );
  return {
    apis: apis.map(({ file }) => printable(file)),
    rules: rules.map(({ rule: { id, severity } }) => ({ id: printable(id), severity })),
    files: [...fileIndexes.keys()].map(printable),
    findings: findings.sort((a, b) => a[0] - b[0] || a[2] - b[2] || a[3] - b[3]),
  };
}

export function asHtml(report: Report): string {
  const script = builtAsset('page.js');
  const hash = createHash('sha256').update(script.source).digest('base64');
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'`;
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${policy}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Field standards report</title>
      <style>${builtAsset('page.css')}</style>
    </head>
    <body>
      <main>
        <header>
          <div><h1>Field standards report</h1><p class="muted">${headline(report)}</p></div>
          <nav aria-label="Sections">
            <a href="#apis">By API</a> <a href="#rules">By rule</a>
            ${report.steps.length > 0 && markup`<a href="#steps">Next steps</a>`}
          </nav>
        </header>
        <noscript><p>The lists of findings need JavaScript, which is off here.</p></noscript>
        ${totals(report)}
        ${omissions(report, 'unread')}
        ${grid(report)}
        ${ruleBars(report)}
        ${omissions(report, 'skipped')}
        ${stepList(report)}
      </main>
      ${FINDINGS_DIALOG}
      ${report.rules.map(({ rule }, index) => explanationTemplate(rule, index))}
      <script id="data" type="application/json">${{ source: inertJson(pageDataOf(report)) }}</script>
      <script type="module">${script}</script>
    </body>
    </html>`.source;
}
