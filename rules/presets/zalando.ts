import { rulesIn, type Preset } from '../preset.js';
import * as formats from '../zalando/formats.js';
import * as identifiers from '../zalando/identifiers.js';
import * as media from '../zalando/media.js';
import * as missingFormats from '../zalando/missing-formats.js';
import * as time from '../zalando/time.js';

export const preset: Preset = {
  description: "Zalando's RESTful API guidelines for data formats.",
  rules: rulesIn(formats, missingFormats, time, media, identifiers),
};
