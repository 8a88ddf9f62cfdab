// What the page says of a rule, above its findings.

import { fixText, type Explanation } from '../../explain/explanation.js';
import { isUrl } from '../../files.js';
import type { ReportedRule } from '../report.js';
import { markup, type Markup } from './markup.js';

/** Our texts contain Markdown's code spans. */
export function prose(text: string): Markup {
  const parts = text.split(/`([^`]+)`/);
  return markup`${parts.map((part, index) => (index % 2 ? markup`<code>${part}</code>` : part))}`;
}

function example(heading: string, files: readonly string[]): Markup | false {
  const blocks = files.map((text) => markup`<pre>${text}</pre>`);
  return files.length > 0 && markup`<div><h3>${heading}</h3>${blocks}</div>`;
}

function reasoning(explanation: Explanation): Markup {
  const { why, guess, allows, bad, good } = explanation;
  const allowed = allows.map((phrase) => markup`<li>${prose(phrase)}</li>`);
  return markup`<p>${prose(why)}</p>
    <p class="muted">
      Fix: ${prose(fixText(explanation))}. ${guess && 'The rule guesses from names and texts.'}
    </p>
    <details>
      <summary>${allows.length > 0 ? 'What it allows, and examples' : 'Examples'}</summary>
      ${allows.length > 0 && markup`<ul>${allowed}</ul>`}
      <div class="examples">${example('Reported', bad)}${example('Allowed', good)}</div>
    </details>`;
}

export function explanationTemplate(rule: ReportedRule, index: number): Markup {
  const { description, explanation, documentationUrl: url = '' } = rule;
  return markup`<template id="rule-${index}">
    <p><strong>${prose(description)}</strong></p>
    ${explanation ? reasoning(explanation) : markup`<p>This rule is not from this package.</p>`}
    ${isUrl(url) && markup`<p><a href="${url}" rel="noreferrer">Read more online</a></p>`}
  </template>`;
}
