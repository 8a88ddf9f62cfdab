// An explanation as text for a terminal.

import { fixText, severityText, type Explanation } from './explanation.js';

const WIDTH = 80;

/** Breaks text into lines that align after `label`. A longer word, such as a URL, stays whole. */
function wrapped(text: string, label = ''): string {
  const line = new RegExp(`\\S.{0,${WIDTH - label.length - 1}}(?= |$)|\\S+`, 'g');
  return label + (text.match(line) ?? []).join(`\n${' '.repeat(label.length)}`);
}

function section(heading: string, parts: readonly string[], separator = '\n'): string[] {
  return parts.length > 0 ? [`${heading}:\n${parts.join(separator)}`] : [];
}

function example(heading: string, files: readonly string[]): string[] {
  return section(
    heading,
    files.map((yaml) => yaml.replace(/^(?=.)/gm, '  ')),
    '\n\n',
  );
}

export function explanationText(rule: Explanation): string {
  const facts = [
    `Severity: ${severityText(rule)}`,
    `Fix:      ${fixText(rule)}`,
    `Presets:  ${rule.presets.join(', ')}`,
    `Source:   ${rule.documentationUrl}`,
  ];
  const allowed = rule.allows.map((phrase) => wrapped(phrase, '  - '));
  const options = rule.options.map(({ name, value, setting }) =>
    wrapped(`${name}: ${value}${setting ? ` (setting \`${setting}\`)` : ''}`, '  - '),
  );
  return [
    wrapped(`${rule.id}: ${rule.description}`),
    facts.join('\n'),
    wrapped(rule.why),
    ...section('It allows', allowed),
    ...section('Options', options),
    ...example('Bad', rule.bad),
    ...example('Good', rule.good),
  ].join('\n\n');
}
