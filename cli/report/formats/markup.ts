// HTML in which every value is text, unless it is markup itself.

import { printable } from '../../wording.js';

export interface Markup {
  readonly source: string;
}

type Content = Markup | string | number | false | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content === false || content === undefined) return '';
  if (typeof content === 'object')
    return 'source' in content ? content.source : content.map(sourceOf).join('');
  return String(content)
    .split('\n')
    .map(printable)
    .join('\n')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  const unindented = parts.map((part) => part.replace(/\n +/g, '\n'));
  return { source: unindented.map((part, index) => part + sourceOf(values[index])).join('') };
}
