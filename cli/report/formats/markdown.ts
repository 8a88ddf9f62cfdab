// GitHub's Markdown, for the summary of a CI job or a comment on a pull request.

import { printable } from '../../wording.js';
import type { NextStep, Report } from '../report.js';
import { headline, notesOn, omissionsOf, tablesOf, type Omission, type Table } from '../wording.js';

/** What would make markup, a table's column, a link, a formula or an emoji. */
const ACTIVE = /[\\`*_[\]<>|~&#@$]|:(?=\S)|(?<=www)\./gi;

function escaped(text: string): string {
  return printable(text).replace(ACTIVE, '\\$&');
}

function fenceFor(code: string, least: number): string {
  const longest = Math.max(0, ...(code.match(/`+/g) ?? []).map(({ length }) => length));
  return '`'.repeat(Math.max(least, longest + 1));
}

/** GitHub turns `@name` and `#1` into links even when they are escaped, but not in code. */
function codeSpan(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 ? ' ' : '';
  return `${fence}${padding}${printable(text)}${padding}${fence}`;
}

function tableText({ rows: [heading = [], ...body], wordColumns }: Table): string {
  const alignment = heading.map((_, column) => (column < wordColumns ? '---' : '--:'));
  return [heading, alignment, ...body.map((row) => row.map(escaped))]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

function omissionText({ heading, files }: Omission): string {
  const lines = files.flatMap(({ file, reasons }) => [
    `- ${codeSpan(file)}`,
    ...reasons.map((reason) => `  - ${codeSpan(reason)}`),
  ]);
  return `### ${heading}\n\n${lines.join('\n')}`;
}

function stepText({ text, code }: NextStep, index: number): string {
  const fence = fenceFor(code, 3);
  return [`${index + 1}. ${escaped(text)}`, fence, printable(code), fence].join('\n   ');
}

export function asMarkdown(report: Report): string {
  const { steps } = report;
  return [
    '## Field standards report',
    escaped(headline(report)),
    ...tablesOf(report).map(tableText),
    ...notesOn(report).map(escaped),
    ...omissionsOf(report).map(omissionText),
    ...(steps.length > 0 ? ['### Next steps', steps.map(stepText).join('\n')] : []),
  ].join('\n\n');
}
