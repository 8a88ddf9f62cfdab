import type { RulesetDefinition } from '@stoplight/spectral-core';
import { oas } from '@stoplight/spectral-rulesets';
import * as belgif from '../combined/belgif.js';
import * as narrowed from '../combined/finastra.js';
import * as ibm from '../combined/ibm.js';
import { amendments } from '../combined/oas.js';
import * as zalando from '../combined/zalando.js';
import { rulesIn, type Preset } from '../preset.js';
import { preset as finastra } from './finastra.js';

export const preset: Preset = {
  description:
    "Spectral's own OpenAPI rules, Finastra's, and all of Belgif's, Zalando's and IBM's that agree with them.",
  extends: [oas as RulesetDefinition],
  amendments,
  rules: [
    ...finastra.rules.map((rule) => rulesIn(narrowed).find(({ id }) => id === rule.id) ?? rule),
    ...rulesIn(belgif, zalando, ibm),
  ],
};
