// The name that a path gives to its canonical schema.

import { ROOT_SEGMENT } from '../../data/paths.js';
import { ONE_IN_THE_PLURAL, PAYLOAD_NAMES } from '../../data/resources.js';
import { isWord } from '../../language/lexicon.js';
import { lastOf, splitWords } from '../../language/words.js';
import { isProperty } from '../../model/roles.js';
import { closest } from '../../model/tree.js';
import { hasNounOf } from './contents.js';
import { referrersOfNamed, schemaNameOf, upperCamel } from './definitions.js';
import { homesByAddress, type Home } from './homes.js';
import { endsInPlural, nounsOf, picksMember, singularKey, spellsOut, type Step } from './steps.js';

/** A short word that is not English, such as `vm` or `acl`. */
function isAbbreviation(word: string): boolean {
  return word.length <= 4 && !isWord(word);
}

/** The steps of a path that are resources here. A version, or a tenant that no path serves, is not. */
function ancestryOf({ steps, last, canonical }: Home): Step[] {
  const isHome = ({ address }: Step): boolean => homesByAddress(canonical.api).has(address);
  // The `partner` of `/partner/boats/{id}` says who calls, even if a GET returns it.
  const isParent = (step: Step): boolean =>
    step.parameters.length > 0 || (last.parameters.length === 0 && isHome(step));
  return steps.slice(steps.findIndex(isHome)).filter(isParent);
}

/** Whether the canonical schema is named for this path. Ancestors above the parent are optional. */
export function isNamedForPath(home: Home): boolean {
  const { noun } = home.last;
  const words = splitWords(schemaNameOf(home.canonical));
  // A path may cut short what the name spells out: `/orgs` and `Organization`.
  const isCutShort = lastOf(words).startsWith(noun) && lastOf(words).length > noun.length + 2;
  const name = (isCutShort ? [...words.slice(0, -1), noun] : words).join(' ');
  const ancestry = ancestryOf(home);
  return [ancestry.slice(-2), ancestry].some((needed) => spellsOut(name, home.steps, needed));
}

/** Whether the last segment says what the schema is, unlike the `state` of `/payment/state/{id}`. */
function endsInItsNoun({ steps, last, canonical }: Home): boolean {
  if (last.parameters.length > 0 && !picksMember(last)) return false;
  // The path `/{book_id}/settings` has no word for the owner.
  if (/^\/\{\}\/[^/]+$/.test(last.address)) return false;
  const isShared = hasNounOf(last, canonical);
  // The `sso` of `/sso/{id}` is a feature, and its `SsoConnection` the thing.
  if (last.parameters.length > 0 && !endsInPlural(last) && isAbbreviation(last.noun)) return false;
  if (isShared && last.parameters.length > 0 && endsInPlural(last)) return true;
  const previous = steps[steps.length - 2];
  if (previous?.parameters.length === 0 && !ROOT_SEGMENT.test(lastOf(previous.address.split('/'))))
    return false;
  // Under another name, the schema may also stand for other things.
  return (
    isShared ||
    referrersOfNamed(canonical)
      .flatMap((use) => closest(use, isProperty) ?? [])
      .map(({ key }) => singularKey(String(key)))
      .every((key) => key.includes(last.noun) || PAYLOAD_NAMES.has(key))
  );
}

/** A path runs words together (`timezones`), so they are spelled as the schemas spell them. */
function asSpelledIn(names: string, word: string): string | undefined {
  const start = names.toLowerCase().indexOf(word);
  const end = start + word.length;
  // The `DetailS` of `DetailSummary` is not `details`.
  if (start >= 0 && !/[A-Z][a-z]/.test(names.slice(end - 1, end + 1)))
    return names.slice(start, end);
  return isWord(word) || isAbbreviation(word) ? word : undefined;
}

/** None unless a name made from this path is sure to suit the schema. */
export function nameFromPath(home: Home): string | undefined {
  const { canonical, steps, last } = home;
  if (!endsInItsNoun(home)) return undefined;
  const ancestry = ancestryOf(home);
  // The `contacts` of `/contacts/imports/{id}` stays in a name that has it already.
  const isQualifier = ({ key, parameters }: Step): boolean => {
    const at = singularKey(schemaNameOf(canonical)).indexOf(key);
    return (
      parameters.length === 0 &&
      key !== last.key &&
      (ROOT_SEGMENT.test(key) ? at === 0 && !/\d/.test(key) : at >= 0)
    );
  };
  // A new name has the parent, even one that no GET returns.
  const isParent = (step: Step): boolean =>
    step === steps[steps.length - 2] && endsInPlural(step) && picksMember(step);
  const nouns = nounsOf(
    steps.filter((step) => ancestry.includes(step) || isParent(step) || isQualifier(step)),
  );
  const names = ancestry
    .flatMap(({ address }) => homesByAddress(canonical.api).get(address) ?? [])
    .map((ancestor) => schemaNameOf(ancestor.canonical))
    .join(' ');
  // A singleton such as `/settings` keeps its plural, as do the `details` of one thing.
  const isCounted = last.parameters.length > 0 && !ONE_IN_THE_PLURAL.has(lastOf(last.words));
  const words = isCounted ? nouns : [...nouns.slice(0, -1), lastOf(last.words)];
  const spelled = words.flatMap((word) => asSpelledIn(names, word) ?? []);
  return spelled.length === words.length ? upperCamel(spelled) : undefined;
}
