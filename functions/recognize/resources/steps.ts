// A path as a line of nouns, each with the parameters that pick one of its kind.

import { BARE_IDENTIFIERS, NOT_PLURAL_ABBREVIATIONS } from '../../data/resources.js';
import { singular } from '../../language/plural.js';
import { lastOf, phraseKey, splitWords } from '../../language/words.js';
import {
  fileExtensionOf,
  parameterInSegment,
  segmentsOf,
  withoutExtension,
} from '../../syntax/path.js';

/** A fixed segment, with the parameters that follow it: `boats/{boat_id}`. */
export interface Step {
  readonly words: readonly string[];
  /** Its last word in the singular. */
  readonly noun: string;
  /** All its words, as `singularKey` gives them. */
  readonly key: string;
  readonly parameters: readonly string[];
  /** The path up to the end of this step, without the names of its parameters. */
  readonly address: string;
}

/** Paths and schemas are named for countable things, so `vms` and `sign_ups` are plurals here. */
function singularNoun(word: string): string {
  const isShortPlural =
    /^(?:[^aeiouy]{2,}|up|in|on)s$/.test(word) && !NOT_PLURAL_ABBREVIATIONS.has(word);
  return isShortPlural ? word.slice(0, -1) : singular(word);
}

/** How names are matched with paths: `api_keys`, `apikeys` and `ApiKey` are one. */
export function singularKey(name: string): string {
  return splitWords(name).map(singularNoun).join('');
}

/** None for a path that ends in an action or another file than JSON, or that mixes text and parameters in a segment. */
export function stepsOf(path: string): Step[] {
  const steps: Step[] = [];
  let address = '';
  let segment = '';
  const extension = fileExtensionOf(path) ?? 'json';
  if (!/^(?:json|\{.*)$/i.test(extension)) return [];
  for (const written of segmentsOf(withoutExtension(path))) {
    const parameter = parameterInSegment(written);
    address += `/${parameter === undefined ? written : '{}'}`;
    if (parameter === undefined) {
      segment = written;
      const words = splitWords(segment);
      const noun = singularNoun(lastOf(words));
      steps.push({ words, noun, key: singularKey(segment), parameters: [], address });
    } else {
      const step = steps.pop();
      if (step) steps.push({ ...step, parameters: [...step.parameters, parameter], address });
    }
  }
  return /[{:$(]/.test(segment) ? [] : steps;
}

export function endsInPlural({ words, noun }: Step): boolean {
  return lastOf(words) !== noun;
}

/** `/boats/{name}` and `/boat/{id}`, but not the filter `/invoices/{customer_id}` or `/auth/{ticket}`. */
export function picksMember(step: Step): boolean {
  if (step.parameters.length !== 1) return false;
  const parameter = singularKey(lastOf(step.parameters));
  if (parameter.includes(step.noun) || BARE_IDENTIFIERS.has(parameter)) return true;
  const [kind = '', ...rest] = splitWords(lastOf(step.parameters));
  return endsInPlural(step) && (step.key.includes(kind) || !BARE_IDENTIFIERS.has(lastOf(rest)));
}

/** The address of one member of the collection that a step names. */
export function itemAddressOf({ address }: Step): string {
  return `${address}/{}`;
}

/** The words that name one of the things at the end of these steps: `boat oar`. */
export function nounsOf(steps: readonly Step[]): string[] {
  return steps.reduce<string[]>((nouns, { words, noun }) => {
    const own = [...words.slice(0, -1), noun];
    // `/boats/{id}/boat_oars` and `/boats/{id}/boatoars` say `boat` once.
    const start = nouns.findIndex((_, from) => own.join('').startsWith(nouns.slice(from).join('')));
    return [...(start < 0 ? nouns : nouns.slice(0, start)), ...own];
  }, []);
}

/** Whether a name is made of a path's segments alone, and has the needed ones in their order. */
export function spellsOut(name: string, steps: readonly Step[], needed: readonly Step[]): boolean {
  const longestFirst = steps.map(({ key }) => key).sort((a, b) => b.length - a.length);
  // The words of `VPCDNSZone` cannot be told apart, so it is tried as it is too.
  return [singularKey(name), phraseKey(name)].some((text) => {
    if (text === singularKey(nounsOf(needed).join(' '))) return true;
    const positions = needed.map(({ key }) => text.lastIndexOf(key));
    const rest = longestFirst.reduce((left, key) => left.replace(key, ''), text);
    return rest === '' && positions.every((at, index) => at >= (positions[index - 1] ?? 0));
  });
}
