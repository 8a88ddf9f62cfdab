type StandIns = readonly (readonly [characters: RegExp, standIn: string])[];

/** What editors and word processors put in. The stand-in reads the same wherever it is. */
export const TYPOGRAPHY: StandIns = [
  [/[\u2018-\u201B\u2032\u00B4\u02BC]/, "'"],
  [/[\u201C-\u201F\u2033\u00AB\u00BB]/, '"'],
  [/[\u2010-\u2015\u2212\u2022\u00B7\u25CF]/, '-'],
  [/[\u00AD\u200B-\u200F\u2060\uFEFF]/, ''],
  [/\u2192/, '->'],
  [/\u2190/, '<-'],
  [/\u2264/, '<='],
  [/\u2265/, '>='],
  [/\u2260/, '!='],
  [/\u00B1/, '+/-'],
  [/\u00D7/, 'x'],
  [/\u2026/, '...'],
  [/\u00A9/, '(c)'],
  [/\u00AE/, '(R)'],
  [/\u2122/, '(TM)'],
  [/[\u00A0\u2000-\u200A\u202F\u205F\u3000]/, ' '],
];

/** The sentence around these may have to change too. */
export const SYMBOLS_AND_LETTERS: StandIns = [
  [/\u00B0/, 'degrees'],
  [/\u00A7/, 'section'],
  [/\u20AC/, 'EUR'],
  [/\u00A3/, 'GBP'],
  [/\u00A5/, 'JPY'],
  [/\u00DF/, 'ss'],
  [/[\u00E4\u00E6]/, 'ae'],
  [/[\u00F6\u00F8\u0153]/, 'oe'],
  [/\u00FC/, 'ue'],
  [/\u00E5/, 'aa'],
  [/[\u00C4\u00C6]/, 'Ae'],
  [/[\u00D6\u00D8\u0152]/, 'Oe'],
  [/\u00DC/, 'Ue'],
  [/\u00C5/, 'Aa'],
  [/\u0142/, 'l'],
  [/\u0141/, 'L'],
  [/\u00B2/, '^2'],
  [/\u00B3/, '^3'],
  [/\u2248/, '~'],
  [/\u00F7/, '/'],
  [/[\u00B5\u03BC]/, 'u'],
];
