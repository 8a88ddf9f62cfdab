// Left out: 239-binary, 144-no-uuid-format and 127-between, which contradict Finastra;
// 169-date-format and 169-no-numeric-timestamp, which repeat DEF-028 and PEF-010.

import { variantOf } from '../declare.js';
import * as formats from '../zalando/formats.js';
import * as identifiers from '../zalando/identifiers.js';
import * as media from '../zalando/media.js';
import * as missingFormats from '../zalando/missing-formats.js';
import * as time from '../zalando/time.js';

export { FORMAT_MISSING } from '../zalando/missing-formats.js';
export { STANDARD_MEDIA_TYPE } from '../zalando/media.js';
export { DURATION, HTTP_DATE } from '../zalando/time.js';

const DICTIONARY = ['DEF-025', 'PPM-009'];
const DATES = ['DEF-028', 'PEF-010'];
const CODES = ['FPB-028', 'FPB-029'];

export const FORMAT_TYPE = variantOf(formats.FORMAT_TYPE, { yieldsTo: [...DATES, ...CODES] });
export const FORMAT_SPELLING = variantOf(formats.FORMAT_SPELLING, {
  yieldsTo: [...DATES, ...DICTIONARY, 'FPB-022', 'FPB-026'],
});
export const FORMAT_VALUE = variantOf(formats.FORMAT_VALUE, { yieldsTo: ['FPB-027', ...CODES] });
export const NUMBER_FORMAT = variantOf(formats.NUMBER_FORMAT, { yieldsTo: ['DEF-014', 'PEF-007'] });
export const CODE_FORMAT = variantOf(missingFormats.CODE_FORMAT, { yieldsTo: DICTIONARY });
export const STRING_ID = variantOf(identifiers.STRING_ID, { yieldsTo: ['FPB-013', ...DICTIONARY] });
export const CONTENT_NEGOTIATION = variantOf(media.CONTENT_NEGOTIATION, {
  yieldsTo: ['belgif-no-file-extension'],
});
export const UPPER_CASE = variantOf(time.UPPER_CASE, { yieldsTo: ['FPB-027'] });
export const UTC = variantOf(time.UTC, { yieldsTo: ['FPB-025'] });
export const INTERVAL_NAME = variantOf(time.INTERVAL_NAME, {
  description: 'A property that contains a period is named `<x>Interval`.',
  options: { suffix: 'Interval' },
});
