import { printable, textTable } from '../../wording.js';
import type { NextStep, Report } from '../report.js';
import { headline, notesOn, omissionsOf, tablesOf, type Omission, type Table } from '../wording.js';

const WIDTH = 88;

function wrapped(text: string, indent = ''): string {
  const lines = printable(text).match(new RegExp(`\\S(?:.{0,${WIDTH}}|\\S*)(?= |$)`, 'g')) ?? [];
  return lines.join(`\n${indent}`);
}

function tableText({ rows, wordColumns }: Table): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = Array.from({ length: wordColumns }, (_, column) =>
    Math.max(...cells.map((row) => row[column]?.length ?? 0)),
  );
  const joined = cells.map((row) => [
    widths.map((width, column) => row[column]?.padEnd(width)).join('   '),
    ...row.slice(wordColumns),
  ]);
  return textTable(joined).replace(/ +$/gm, '');
}

export function omissionText({ heading, files }: Omission): string {
  const lines = files.flatMap(({ file, reasons }) => [
    `  ${file}`,
    ...reasons.map((reason) => `    ${reason}`),
  ]);
  return [`${heading}:`, ...lines.map(printable)].join('\n');
}

function stepText({ text, code }: NextStep, index: number): string {
  return `${index + 1}. ${wrapped(text, '   ')}\n     ${printable(code)}`;
}

export function asText(report: Report): string {
  const { steps } = report;
  return [
    ...tablesOf(report).map(tableText),
    wrapped(headline(report)),
    ...notesOn(report).map((note) => wrapped(note)),
    ...omissionsOf(report).map(omissionText),
    ...(steps.length > 0 ? [['Next steps:', ...steps.map(stepText)].join('\n')] : []),
  ].join('\n\n');
}
