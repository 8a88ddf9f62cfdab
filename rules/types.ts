// The types that the package exports. The build has `tsc` declare this file.

import type { RuleDefinition, RulesetDefinition } from '@stoplight/spectral-core';
import type { Settings } from '../functions/engine/contract/settings.js';

export type { Settings, Term, WordMap } from '../functions/engine/contract/settings.js';

export type Ruleset = RulesetDefinition & {
  readonly rules: Readonly<Record<string, RuleDefinition>>;
  /** The same preset with a team's settings. It throws if a setting is unknown or wrong. */
  readonly createRuleset: (settings?: Settings) => Ruleset;
};
