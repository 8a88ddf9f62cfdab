// The parts of the page that need no script. A button with `data-rule` or `data-api` opens findings.

import { groupBy } from '../../../functions/model/tree.js';
import { SEVERITIES, type Report, type ReportedApi, type RuleRow } from '../report.js';
import {
  amount,
  COUNT_HEADINGS,
  countCells,
  figure,
  notesOn,
  omissionsOf,
  ruleLabel,
  SEVERITY_NOUNS,
} from '../wording.js';
import { prose } from './html-explanation.js';
import { markup, type Markup } from './markup.js';

function section(id: string, heading: string, body: Markup): Markup {
  return markup`<section id="${id}" aria-labelledby="${id}-heading">
    <h2 id="${id}-heading">${heading}</h2>
    ${body}
  </section>`;
}

export function totals({ counts }: Report): Markup {
  const tile = (label: string, count: number, kind = ''): Markup =>
    markup`<div class="${kind}"><dt>${label}</dt><dd>${figure(count)}</dd></div>`;
  return markup`<dl class="totals">
    ${SEVERITIES.map((name) => tile(`${SEVERITY_NOUNS[name]}s`, counts.bySeverity[name], name))}
    ${tile('baselined', counts.baselined)}
    ${tile('safe fixes', counts.safeFixes)}
    ${tile('unsafe fixes', counts.unsafeFixes)}
  </dl>`;
}

export function omissions(report: Report, kind: 'unread' | 'skipped'): Markup[] {
  return omissionsOf({ unread: [], skipped: [], [kind]: report[kind] }).map(
    ({ heading, files }) => {
      const entries = files.map(
        ({ file, reasons }) =>
          markup`<dt>${file}</dt>${reasons.map((reason) => markup`<dd>${reason}</dd>`)}`,
      );
      return section(kind, heading, markup`<dl>${entries}</dl>`);
    },
  );
}

function bar({ counts: { findings, safeFixes, unsafeFixes } }: RuleRow, most: number): Markup {
  const parts = {
    safe: safeFixes,
    unsafe: unsafeFixes,
    manual: findings - safeFixes - unsafeFixes,
  };
  const segments = Object.entries(parts).map(
    ([kind, count]) => count > 0 && markup`<i class="${kind}" style="flex:${count}"></i>`,
  );
  return markup`<span class="bar" style="width:${((100 * findings) / most).toFixed(1)}%">${segments}</span>`;
}

export function ruleBars(report: Report): Markup {
  const { rules } = report;
  const most = Math.max(...rules.map(({ counts }) => counts.findings));
  const rows = rules.map(
    (row, index) => markup`<tr>
      <th scope="row"><button data-rule="${index}">${ruleLabel(row)}</button></th>
      <td><span class="badge ${row.rule.severity}">${row.rule.severity}</span></td>
      <td class="about">${prose(row.rule.description)}${bar(row, most)}</td>
      ${[figure(row.apis), ...countCells(row.counts)].map((text) => markup`<td class="number">${text}</td>`)}
    </tr>`,
  );
  return section(
    'rules',
    'By rule',
    markup`<p class="legend" aria-hidden="true">
      <i class="safe"></i>Safe fix <i class="unsafe"></i>Unsafe fix <i class="manual"></i>No fix
    </p>
    <div class="scroller"><table aria-labelledby="rules-heading">
      <thead><tr>
        <th scope="col">Rule</th><th scope="col">Severity</th><th scope="col">What it asks for</th>
        ${['APIs', ...COUNT_HEADINGS].map((text) => markup`<th scope="col" class="number">${text}</th>`)}
      </tr></thead>
      <tbody>${rows}</tbody>
    </table></div>
    ${notesOn(report).map((note) => markup`<p class="muted">${note}</p>`)}`,
  );
}

function gridRow(api: ReportedApi, apiIndex: number, rules: readonly RuleRow[]): Markup {
  const byRule = groupBy(api.findings, ({ rule }) => rule);
  const cells = rules.map(({ rule }, index) => {
    const count = byRule.get(rule)?.length;
    if (count === undefined) return markup`<td></td>`;
    const label = `${amount(count, SEVERITY_NOUNS[rule.severity])} of ${rule.id} in ${api.file}`;
    const shade = Math.min(String(count).length, 4);
    return markup`<td class="${rule.severity} shade-${shade}"><button tabindex="-1" data-api="${apiIndex}" data-rule="${index}" aria-label="${label}">${figure(count)}</button></td>`;
  });
  return markup`<tr>
    <th scope="row"><button tabindex="-1" data-api="${apiIndex}">${api.file}</button><small>${api.title}</small></th>
    <td class="sum">${figure(api.counts.findings)}</td>${cells}
  </tr>`;
}

export function grid({ apis, unread, rules }: Report): Markup {
  const headings = rules.map(
    (row, index) =>
      markup`<th scope="col" class="${row.rule.severity}"><button tabindex="-1" data-rule="${index}" title="${row.rule.severity}: ${row.rule.description}">${ruleLabel(row)}</button></th>`,
  );
  const unreadRows = unread.map(
    ({ file }) =>
      markup`<tr><th scope="row">${file}</th><td class="unread" colspan="${rules.length + 1}">Not read</td></tr>`,
  );
  return section(
    'apis',
    'By API',
    markup`<p class="legend" id="grid-help">${amount(rules.length, 'rule')}, the most severe at the left. Arrow keys move. Enter or a click lists the findings.</p>
    <div class="scroller" tabindex="-1"><table role="grid" id="grid" aria-labelledby="apis-heading" aria-describedby="grid-help">
      <thead><tr><th scope="col">API</th><th scope="col" class="sum">All</th>${headings}</tr></thead>
      <tbody>${unreadRows}${apis.map((api, index) => gridRow(api, index, rules))}</tbody>
    </table></div>`,
  );
}

export function stepList({ steps }: Report): Markup | false {
  const items = steps.map(({ text, code }) => markup`<li>${text}<pre>${code}</pre></li>`);
  return steps.length > 0 && section('steps', 'Next steps', markup`<ol>${items}</ol>`);
}

/** The script fills it in. */
export const FINDINGS_DIALOG = markup`<dialog id="findings" aria-labelledby="findings-heading">
  <form method="dialog" class="top"><h2 id="findings-heading"></h2><button id="close" class="control">Close</button></form>
  <div id="explanation"></div>
  <div class="controls">
    <label>Filter <input id="filter" type="search" placeholder="Rule, file or message"></label>
    <label><input id="only-new" type="checkbox"> Hide baselined</label>
    <span id="status" role="status"></span>
    <button id="previous" class="control">Previous</button>
    <button id="next" class="control">Next</button>
  </div>
  <table aria-labelledby="findings-heading">
    <thead><tr><th scope="col">Rule</th><th scope="col">File and line</th><th scope="col">Message</th><th scope="col">Fix</th></tr></thead>
    <tbody id="rows"></tbody>
  </table>
</dialog>`;
