// Writes the ISO code lists from their data packages, so that only the codes are shipped.

import currencies from 'currency-codes';
import { iso31661 } from 'iso-3166';
import languages from 'iso-639-1';

export const ISO_CODES_FILE = 'functions/data/iso-codes.ts';

/**
 * Amendments to ISO 4217 that the `currency-codes` package lacks: 176 (XCG for ANG), 178 (CUC),
 * 179 (XAD) and 180 (BGN).
 */
const ADDED_CURRENCIES = [
  { code: 'XAD', number: '396' },
  { code: 'XCG', number: '532' },
];
const WITHDRAWN_CURRENCIES = ['ANG', 'BGN', 'CUC'];

function constant(name: string, comment: string, codes: readonly string[]): string {
  const lines =
    [...new Set(codes)]
      .sort()
      .join(' ')
      .match(/\S.{0,95}(?= |$)/g) ?? [];
  return `/** ${comment} */\nexport const ${name} = set(\`\n  ${lines.join('\n  ')}\n\`);\n`;
}

export function isoCodesModule(): string {
  const current = [...currencies.data, ...ADDED_CURRENCIES].filter(
    ({ code }) => !WITHDRAWN_CURRENCIES.includes(code),
  );
  return [
    "// Written by `npm run generate`. Do not edit.\n\nimport { set } from './notation.js';\n",
    constant(
      'COUNTRIES_ALPHA_2',
      'ISO 3166-1 alpha-2.',
      iso31661.map(({ alpha2 }) => alpha2),
    ),
    constant(
      'COUNTRIES_ALPHA_3',
      'ISO 3166-1 alpha-3.',
      iso31661.map(({ alpha3 }) => alpha3),
    ),
    constant(
      'COUNTRIES_NUMERIC',
      'ISO 3166-1 numeric.',
      iso31661.map(({ numeric }) => numeric),
    ),
    constant(
      'CURRENCIES',
      'ISO 4217 alphabetic.',
      current.map(({ code }) => code),
    ),
    constant(
      'CURRENCIES_NUMERIC',
      'ISO 4217 numeric.',
      current.map(({ number }) => number),
    ),
    constant('LANGUAGES', 'ISO 639-1.', languages.getAllCodes()),
  ].join('\n');
}
