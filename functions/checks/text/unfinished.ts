import { LITERAL_VALUE, TASK_NOUN, TODO_MEANING_ALL } from '../../data/markers.js';
import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { ownExamplesOf } from '../../model/examples.js';
import { isString } from '../../model/json.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { scalarsWithin } from '../../model/place.js';

export interface MarkerOptions {
  /** Plain words. */
  readonly markers: readonly string[];
}

const markerFinderOf = perObject(({ markers }: MarkerOptions) => {
  const anywhere = new RegExp(markers.join('|'), 'i');
  // `\b` would find `todo` in `método`.
  const asWord = `(?<![\\p{L}\\d]_?)(?:${markers.join('|')})(?!_?[\\p{L}\\d])`;
  return (text: unknown): string | undefined =>
    isString(text) && anywhere.test(text)
      ? new RegExp(asWord, 'iu').exec(
          text.replace(TODO_MEANING_ALL, '').replace(LITERAL_VALUE, ' '),
        )?.[0]
      : undefined;
});

export function noUnfinishedDescription(node: ApiNode, options: MarkerOptions): Findings {
  const marker = markerFinderOf(options)(node.data.description);
  if (marker === undefined) return undefined;
  return atKeyword(node, 'description', () =>
    TASK_NOUN.written.test(marker)
      ? `Finish the description, or write "${TASK_NOUN.respelled}" if it means a task: ${quote(marker)} marks unfinished text.`
      : `Write the description without ${quote(marker)}: readers take the word for unfinished text.`,
  );
}

export function noUnfinishedExample(node: ApiNode, options: MarkerOptions): Findings {
  const markerIn = markerFinderOf(options);
  return ownExamplesOf(node)
    .flatMap((example) => scalarsWithin(example, (value) => markerIn(value) !== undefined))
    .map((place) => ({
      place,
      advise: () =>
        `Choose an example without ${quote(markerIn(place.value))}: readers take the word for a placeholder.`,
    }));
}
