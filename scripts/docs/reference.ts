// The rule reference, from the declarations and their fixtures.

import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Rule } from '../../functions/engine/rule.js';
import { isList, isObject, isString, ownValue } from '../../functions/model/json.js';
import { exampleIn, EXPECT_COMMENT, filesOf, FIXTURES, lintFile, rulesetFor } from '../fixtures.js';
import { DEFAULT_PRESET } from '../presets.js';
import type { RuleGroup } from '../rule-groups.js';
import { table } from './table.js';

const MAX_LISTED = 12;

function severityOf({ severity, guess }: Rule): string {
  return guess ? `${severity}, guess` : severity;
}

function summaryTable(rules: readonly Rule[], page: string): string {
  const rows = rules.map((rule) => [
    `[${rule.id}](${page}#${rule.id.toLowerCase()})`,
    severityOf(rule),
    rule.description,
  ]);
  return table(['Rule', 'Severity', 'What must hold'], rows);
}

/** An entry that is a record goes by its name. */
function entryText(entry: unknown): string {
  const name = ['standard', 'name', 'format', 'meaning']
    .map((key) => ownValue(entry, key))
    .find(isString);
  return `\`${name ?? String(entry)}\``;
}

function entriesOf(value: unknown): readonly unknown[] {
  if (value instanceof Map) return [...(value as Map<unknown, unknown>).keys()];
  if (isList(value)) return value;
  return isObject(value) && !('standard' in value) ? Object.keys(value) : [value];
}

function valueText(value: unknown): string {
  const entries = [...new Set(entriesOf(value).map(entryText))];
  const shown = entries.slice(0, MAX_LISTED).join(', ') || 'empty';
  return entries.length > MAX_LISTED ? `${shown} and ${entries.length - MAX_LISTED} more` : shown;
}

/** Options that are only words for the message tell a reader nothing that the example does not. */
function optionsTable(rule: Rule): string[] {
  const options = 'options' in rule && isObject(rule.options) ? Object.entries(rule.options) : [];
  const rows = options
    .filter(([, value]) => typeof value !== 'string' || !value.includes(' '))
    .map(([name, value]) => {
      const setting = 'settings' in rule ? ownValue(rule.settings, name) : undefined;
      return [
        `\`${name}\``,
        valueText(value),
        typeof setting === 'string' ? `[\`${setting}\`](../settings.md)` : '',
      ];
    });
  return rows.length > 0 ? [table(['Option', 'Value', 'Setting'], rows)] : [];
}

/** A fixture and the files it refers to, with each finding's real message above its line. */
async function example(
  { name, ruleset }: RuleGroup,
  rule: Rule,
  kind: 'pass' | 'fail',
): Promise<string[]> {
  const folder = join(FIXTURES, name, rule.id);
  const document = exampleIn(folder, kind);
  if (document === undefined) throw new Error(`${rule.id} has no ${kind} fixture in ${folder}`);
  const findings = (await lintFile(rulesetFor(ruleset, document), document)).filter(
    ({ code }) => code === rule.id,
  );
  const files = filesOf(document);

  return files.map((file) => {
    const lines = readFileSync(file, 'utf8')
      .trimEnd()
      .split('\n')
      .flatMap((line, index) => {
        const here = findings.filter(
          ({ source, range }) => source === file && range.start.line === index,
        );
        const indent = /^ */.exec(line)?.[0] ?? '';
        return line.startsWith('# silent:')
          ? []
          : [
              ...here.map(({ message }) => `${indent}# ${message}`),
              line.replace(EXPECT_COMMENT, ''),
            ];
      });
    const heading = file === document ? [] : [`# ${file.slice(dirname(document).length + 1)}`];
    return ['```yaml', ...heading, ...lines, '```'].join('\n');
  });
}

async function section(group: RuleGroup, rule: Rule): Promise<string[]> {
  return [
    `## ${rule.id}`,
    `**${rule.description}** (${severityOf(rule)}; [source](${rule.documentationUrl}))`,
    rule.why,
    ...(rule.allows ? ['It allows:', rule.allows.map((item) => `- ${item}`).join('\n')] : []),
    ...optionsTable(rule),
    'Bad:',
    ...(await example(group, rule, 'fail')),
    'Good:',
    ...(await example(group, rule, 'pass')),
  ];
}

export async function referencePage(group: RuleGroup): Promise<string> {
  const byId = (a: Rule, b: Rule): number => (a.id < b.id ? -1 : 1);
  const rules = [...group.rules].sort(byId);
  const borrowed = [...group.borrowed].sort(byId);
  const blocks = [
    '<!-- Written by `npm run generate` from rules/ and fixtures/. Do not edit. -->',
    `# Rules: ${group.name}`,
    `${group.description} Each example shows one rule, and may break others. [Choosing a preset](../presets.md) explains severities and guesses.`,
    summaryTable(rules, ''),
    ...(borrowed.length > 0
      ? [
          `These rules are the same as in \`${DEFAULT_PRESET}\`:`,
          summaryTable(borrowed, `${DEFAULT_PRESET}.md`),
        ]
      : []),
  ];
  for (const rule of rules) blocks.push(...(await section(group, rule)));
  return `${blocks.join('\n\n')}\n`;
}
