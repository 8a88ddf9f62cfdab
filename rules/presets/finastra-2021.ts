import * as edition from '../finastra-2021/edition.js';
import * as unchanged from '../finastra-2021/unchanged.js';
import { rulesIn, type Preset } from '../preset.js';

export const preset: Preset = {
  description: "The 2021 edition of Finastra's Open API standard for fields and parameters.",
  rules: rulesIn(edition, unchanged),
};
