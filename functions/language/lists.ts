// Reads a list of values out of a description, be it in a sentence, in bullets or in a table.

import { BARE_VALUE, PURPOSE, SEPARATOR } from '../data/value-lists.js';

export interface WrittenList {
  readonly values: readonly string[];
  /** Quotes, code marks or `=` set every value off from the prose. */
  readonly isQuoted: boolean;
  /** The values are offered as alternatives. */
  readonly hasOr: boolean;
  /** The text after the list. */
  readonly rest: string;
}

const MAX_READ = 4000;
const QUOTED = /`([^`\n]{1,50})`|"([^"\n]{0,50})"|'([^'\n]{1,50})'/.source;
const GLOSS = /(?: ?\([^()]*\)| = [a-z][\w -]{0,40}?(?= or |[,.;)]|$))?/.source;

const IN_SENTENCE = new RegExp(`^(?:${QUOTED}|${BARE_VALUE.source})${GLOSS}`);
/** A bare word that runs on into a sentence is prose. */
const END_OF_LIST = /^ *(?:[.;\])\n]|$)/;

const ON_A_LINE = new RegExp(
  `^ *(?:(?:[-*+•|]|\\d+\\)) *)?(?:${QUOTED}|${BARE_VALUE.source})(?:[,.;]? *$| *[:=(|–—]| +- |(?<=[\`"']),? )`,
);
const TABLE_HEAD = /^\s*\|.*\n *\|[-:| ]+\n/;

/** The text with HTML and Markdown reduced to backticks, bullets and line breaks. */
export function plainText(description: string): string {
  const text = description.slice(0, MAX_READ);
  if (!/[<*“‘\r]|``/.test(text)) return text;
  return text
    .replace(/(?:<\/?(?:code|tt|b|strong|i|em)>|\*\*+|`)+/g, '`')
    .replace(/\s*<li>\s*/g, '\n- ')
    .replace(/<(?:br ?\/?|\/?p|\/ul)>/g, '\n')
    .replace(/<\/?(?:ul|li|a|span|div)\b[^<>]*>|\r/g, '')
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'");
}

function listOfMatches(
  matches: readonly RegExpExecArray[],
  hasOr: boolean,
  rest: string,
): WrittenList | undefined {
  const values = matches.map((match) =>
    match
      .slice(1)
      .join('')
      .replace(/^["']|["']$/g, ''),
  );
  // As in "0 = new, 1 = paid".
  const isLegend = matches.every(([entry]) => entry.includes(' = '));
  const isQuoted = isLegend || matches.every((match) => match[4] === undefined);
  return new Set(values).size > 1
    ? { values, isQuoted, hasOr: hasOr || isLegend, rest }
    : undefined;
}

function listInSentence(text: string): WrittenList | undefined {
  const matches: RegExpExecArray[] = [];
  let [rest, separators] = [text.replace(/^[\s[(]+/, ''), ''];
  for (let match = IN_SENTENCE.exec(rest); match; match = IN_SENTENCE.exec(rest)) {
    matches.push(match);
    rest = rest.slice(match[0].length).replace(PURPOSE, '');
    const [separator = ''] = SEPARATOR.exec(rest) ?? [];
    // After "a, b or c", a comma leads on to the rest of the sentence.
    const isOver = separators.includes('or') && /^, *(?!or )\w/.test(rest);
    if (separator === '' || isOver) {
      const isProse = !isOver && match[4] !== undefined && !END_OF_LIST.test(rest);
      // In "EUR/USD, GBP/USD" the slash is part of each value.
      const isMisread = separators.includes('/') && /[^/\s]/.test(separators);
      return isProse || isMisread
        ? undefined
        : listOfMatches(matches, /or|[|/]/.test(separators), rest);
    }
    separators += separator;
    rest = rest.slice(separator.length);
  }
  return undefined;
}

function listOnLines(text: string): WrittenList | undefined {
  const lines = text
    .replace(TABLE_HEAD, '')
    .split('\n')
    .filter((line) => /\S/.test(line));
  const bullet = /^ *(?:[-*+•|]|)/.exec(lines[0] ?? '')?.[0].trim() ?? '';
  const end = lines.findIndex((line) =>
    bullet ? !/^(?:\s|[-*+•|])/.test(line) : !ON_A_LINE.test(line),
  );
  const entries = (end < 0 ? lines : lines.slice(0, end)).filter((line) =>
    line.trimStart().startsWith(bullet),
  );
  const matches = entries.map((line) => ON_A_LINE.exec(line));
  return matches.every((match) => match !== null)
    ? listOfMatches(matches, false, end < 0 ? '' : `\n${lines.slice(end).join('\n')}`)
    : undefined;
}

/** The list of two or more values that a plain text starts with. */
export function listAtStartOf(text: string): WrittenList | undefined {
  return listInSentence(text) ?? (/^ *\n/.test(text) ? listOnLines(text) : undefined);
}
