// What the package says of each rule. The build writes it from the data of the rule reference.

import { createRequire } from 'node:module';
import type { FixLevel } from '../../functions/engine/contract/edit.js';
import type { Severity } from '../../functions/engine/rule.js';

export interface OptionText {
  readonly name: string;
  /** The default, cut short if it is a long list. */
  readonly value: string;
  /** The setting that feeds it. */
  readonly setting?: string | undefined;
}

/** Texts may contain Markdown's code spans. */
export interface Explanation {
  readonly id: string;
  /** The presets that have the rule in this meaning. */
  readonly presets: readonly string[];
  readonly severity: Severity;
  readonly guess: boolean;
  readonly description: string;
  readonly why: string;
  readonly allows: readonly string[];
  readonly fix?: FixLevel | undefined;
  readonly documentationUrl: string;
  readonly options: readonly OptionText[];
  /** The YAML of each file of an example, with each finding as a comment above its line. */
  readonly bad: readonly string[];
  readonly good: readonly string[];
}

/** Every rule. Two editions of a guide may use one ID for different rules. */
export function allExplanations(): readonly Explanation[] {
  // By the package's own name, so that it is found from the source and from the bundle.
  const require = createRequire(import.meta.url);
  return require('spectral-field-standards/dist/explanations.json') as Explanation[];
}

/** The rule behind a finding; none if it is not ours. Its description tells editions apart. */
export function explanationOf(id: string, description?: string | null): Explanation | undefined {
  const editions = allExplanations().filter((rule) => rule.id === id);
  return editions.find((rule) => rule.description === description) ?? editions[0];
}

export function severityText({ severity, guess }: Explanation): string {
  return guess ? `${severity}, guess` : severity;
}

export function fixText({ fix }: Explanation): string {
  if (fix === 'safe') return 'safe, with `fix`';
  return fix === 'unsafe' ? 'unsafe, with `fix --unsafe`' : 'by hand';
}
