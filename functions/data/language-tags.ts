// BCP 47 keeps the codes that ISO has withdrawn, and some that it only reserves.

import { set } from './notation.js';

export const OTHER_LANGUAGES = set('bh in iw ji jw mo sh');

export const OTHER_REGIONS = set('AC AN BU CP CQ CS DD DG EA EU EZ FX IC NT SU TA TP UN YD YU ZR');
