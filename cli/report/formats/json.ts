// docs/report.md describes this format. A change that breaks a reader needs a new version.

import { codePointOf } from '../../../functions/engine/contract/message.js';
import type { Report } from '../report.js';

const FORMAT_VERSION = 1;

/** JSON's own escapes leave out characters that a terminal, or a page around the JSON, acts on. */
export function inertJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(
    /[<\u2028\u2029]|(?!\n)[\p{Cc}\p{Cf}]/gu,
    (character) => character.replace(/./gs, (unit) => `\\u${codePointOf(unit)}`),
  );
}

export function asJson({ counts, rules, apis, unread, skipped, steps }: Report): string {
  const data = {
    formatVersion: FORMAT_VERSION,
    counts,
    rules: rules.map(({ rule, counts, apis }) => ({
      rule: rule.id,
      severity: rule.severity,
      description: rule.description,
      foreign: !rule.explanation,
      apis,
      counts,
    })),
    apis: apis.map(({ file, title = null, baseline = null, counts, findings }) => ({
      file,
      title,
      baseline: baseline && { file: baseline.file, missing: baseline.isMissing },
      counts,
      findings: findings.map(({ rule, listing, isBaselined, fix = null }) => ({
        rule: rule.id,
        severity: rule.severity,
        ...listing,
        baselined: isBaselined,
        fix,
      })),
    })),
    unread,
    skipped,
    nextSteps: steps,
  };
  return inertJson(data, 2);
}
