// The pages of the rule reference.

import { fixText, severityText, type Explanation } from '../../cli/explain/explanation.js';
import { DEFAULT_PRESET } from '../presets.js';
import type { RuleGroup } from '../rule-groups.js';
import { table } from './table.js';

const HOW_TO_READ = `Each example shows one rule, and may break others. [Choosing a preset](../presets.md) explains
severities and guesses, and [Fixing](../fix.md) the safe and unsafe fixes. To change an option, use its
[setting](../settings.md), or [declare the rule again](../package.md#changing-a-rule).`;

function summaryTable(rules: readonly Explanation[], page: string): string {
  const rows = rules.map((rule) => [
    `[${rule.id}](${page}#${rule.id.toLowerCase()})`,
    severityText(rule),
    rule.fix ?? '',
    rule.description,
  ]);
  return table(['Rule', 'Severity', 'Fix', 'What it asks'], rows);
}

function optionsTable({ options }: Explanation): string[] {
  const rows = options.map(({ name, value, setting }) => [
    `\`${name}\``,
    value,
    setting ? `[\`${setting}\`](../settings.md)` : '',
  ]);
  const header = ['[Option](../package.md#changing-a-rule)', 'Default', 'Setting'];
  return rows.length > 0 ? [table(header, rows)] : [];
}

function section(rule: Explanation): string[] {
  const fenced = (yaml: string): string => ['```yaml', yaml, '```'].join('\n');
  const allowed = rule.allows.map((phrase) => `- ${phrase}`).join('\n');
  return [
    `## ${rule.id}`,
    `**${rule.description}**`,
    `Severity: ${severityText(rule)}. Fix: ${fixText(rule)}. [Source](${rule.documentationUrl}).`,
    rule.why,
    ...(allowed ? ['It allows:', allowed] : []),
    ...optionsTable(rule),
    'Bad:',
    ...rule.bad.map(fenced),
    'Good:',
    ...rule.good.map(fenced),
  ];
}

/** `borrowed` are the rules that the page of the default preset explains. */
export function referencePage(
  { name, description }: RuleGroup,
  rules: readonly Explanation[],
  borrowed: readonly Explanation[],
): string {
  const blocks = [
    '<!-- Written by `npm run generate` from rules/ and fixtures/. Do not edit. -->',
    `# Rules: ${name}`,
    description,
    HOW_TO_READ,
    summaryTable(rules, ''),
    ...(borrowed.length > 0
      ? [
          `These rules are the same as in \`${DEFAULT_PRESET}\`:`,
          summaryTable(borrowed, `${DEFAULT_PRESET}.md`),
        ]
      : []),
    ...rules.flatMap(section),
  ];
  return `${blocks.join('\n\n')}\n`;
}
