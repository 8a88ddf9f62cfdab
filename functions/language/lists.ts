// Reads a list of values out of a description, be it in a sentence, in bullets or in a table.

import {
  BARE_VALUE,
  CODE_LIKE,
  MAY_INTRODUCE_VALUES,
  MEANING,
  NAMES_VALUES,
  SEPARATOR,
} from '../data/value-lists.js';

interface List {
  readonly values: readonly string[];
  /** Quotes, code marks or a meaning after each set the values off from the prose. */
  readonly isMarked: boolean;
  /** The values are offered as alternatives. */
  readonly hasOr: boolean;
  readonly after: string;
}

export interface WrittenList extends List {
  /** What leads to it: words such as "possible values", a line break, a colon or the like, or nothing. */
  readonly lead: (typeof LEADS)[number][0];
  readonly before: string;
}

/** From the surest to the least sure, each with how far into a text it counts. */
const LEADS = [
  ['announcement', NAMES_VALUES, 4000],
  ['lines', /(?=\n *[-*+•|] )|^(?=[-*] )|:(?=\s*\n *`)/g, 400],
  ['introduction', MAY_INTRODUCE_VALUES, 250],
  ['none', / (?=[`"']\w|[A-Z]+\b|[a-z]+_)|, /g, 150],
] as const;

const VALUE = `(?:${/`([^`\n]{1,50})`|"([^"\n]{0,50})"|'([^'\n]{1,50})'/.source}|${BARE_VALUE.source})`;
const IN_SENTENCE = new RegExp(`^${VALUE}(?: ?[(（][^()（）]*[)）])?`);
const ON_A_LINE = new RegExp(
  `^\\s*(?:(?:[-*+•|]|\\d+\\))\\s*)?${VALUE}(?:[,.;]? *$|\\s*[:=(|–—]|\\s+- |(?<=[\`"']),? )`,
);
/** Quotes or brackets may be all that parts the values. */
const ONLY_A_SPACE = /^ (?=[`"]|[A-Z]+ \()/;
const END_OF_LIST = /^ *(?:[.;\])\n]|$)/;
/** YAML's folded style puts all the bullets on one line. */
const FOLDED_LIST = /^.*[:-] [-*] /;
const FOLDED_BULLET = / \* | - (?=[`"']|[A-Z_]{3,}\b|\w*[a-z][A-Z_])/g;
const TABLE_HEAD = /^\s*\|.*\n *\|[-:| ]+\n/;

/** The text with HTML and Markdown reduced to backticks, bullets and line breaks. */
function plainText(text: string): string {
  if (!/[<*“‘\r]|``|\]\(|[:.-] - /.test(text)) return text;
  return (FOLDED_LIST.test(text) ? text.replace(FOLDED_BULLET, '\n- ') : text)
    .replace(/(?:<\/?(?:code|tt|b|strong|i|em)>|\*\*+|`)+/g, '`')
    .replace(/\s*<li>\s*/g, '\n- ')
    .replace(/<(?:br ?\/?|\/?p|\/ul)>/g, '\n')
    .replace(/<\/?(?:ul|li|a|span|div)\b[^<>]*>|\r|(?<=\])\([^()]*\)/g, '')
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'");
}

function valueOf([, ...groups]: RegExpExecArray): string {
  return groups
    .join('')
    .replace(/^["']|["']$/g, '')
    .trim();
}

function isQuoted(match: RegExpExecArray): boolean {
  return match[4] === undefined;
}

function listInSentence(text: string): List | undefined {
  const matches: RegExpExecArray[] = [];
  // One pair of quotes may be around the whole list.
  let after = text.replace(/^[\s[(]+/, '').replace(/^[`"]((?:[\w-]+, )+[\w-]+)[`"]/, '$1');
  let [separators, meanings] = ['', 0];
  for (let match = IN_SENTENCE.exec(after); match; match = IN_SENTENCE.exec(after)) {
    matches.push(match);
    after = after.slice(match[0].length);
    const isSetOff = isQuoted(match) || CODE_LIKE.test(valueOf(match)) || /^ ?=/.test(after);
    if (isSetOff && MEANING.test(after))
      [after, meanings] = [after.replace(MEANING, ''), meanings + 1];
    const [separator = ''] =
      SEPARATOR.exec(after) ?? (/[`")]$/.test(match[0]) ? ONLY_A_SPACE.exec(after) : null) ?? [];
    // After "a, b or c", a comma leads on to the rest of the sentence.
    const isOver = /or|and/.test(separators) && /^, *(?!or |and )\w/.test(after);
    if (separator === '' || isOver) {
      const isProse = !isOver && !isSetOff && !END_OF_LIST.test(after);
      // In "EUR/USD, GBP/USD" the slash is part of each value.
      if (isProse || (separators.includes('/') && /[^/\s]/.test(separators))) return undefined;
      const isLegend = meanings === matches.length - 1;
      const isMarked = isLegend || matches.every(isQuoted);
      const hasOr = isLegend || /or|[|/]/.test(separators);
      return { values: matches.map(valueOf), isMarked, hasOr, after };
    }
    separators += separator;
    after = after.slice(separator.length);
  }
  return undefined;
}

function listOnLines(text: string): List | undefined {
  if (!/^ *\n|^[-*] /.test(text)) return undefined;
  const lines = text
    .replace(TABLE_HEAD, '')
    .split('\n')
    .filter((line) => /\S/.test(line));
  const [bullet = ''] = /^\s*[-*+•|]/.exec(lines[0] ?? '') ?? [];
  const isPast = (line: string): boolean => !(bullet ? /^[-*+•|\s]/ : ON_A_LINE).test(line);
  const end = [...lines, '.'].findIndex(isPast);
  const matches = lines
    .slice(0, end)
    .filter((line) => line.trimStart().startsWith(bullet.trim()))
    .map((line) => ON_A_LINE.exec(line));
  if (!matches.every((match) => match !== null)) return undefined;
  const after = `\n${lines.slice(end).join('\n')}`;
  return { values: matches.map(valueOf), isMarked: matches.every(isQuoted), hasOr: false, after };
}

/** The list of two or more values that a description leads to most surely. */
export function listIn(description: string): WrittenList | undefined {
  const text = plainText(description.slice(0, LEADS[0][2]));
  for (const [lead, words, reach] of LEADS)
    for (const match of text.slice(0, reach).matchAll(words)) {
      const start = match.index + match[0].length;
      const rest = text.slice(start);
      const lists = [listInSentence(rest), listOnLines(rest)];
      const list = lists.find((each) => new Set(each?.values).size > 1);
      if (list) return { ...list, lead, before: text.slice(0, start) };
    }
  return undefined;
}
