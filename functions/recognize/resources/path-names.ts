// The name that a path gives to its canonical schema.

import { ONE_IN_THE_PLURAL, PAYLOAD_NAMES } from '../../data/resources.js';
import { ROOT_SEGMENT } from '../../data/paths.js';
import { isParticiple, isWord } from '../../language/lexicon.js';
import { lastOf } from '../../language/words.js';
import { perApi } from '../../model/memo.js';
import { isProperty } from '../../model/roles.js';
import { closest, groupBy } from '../../model/tree.js';
import { hasNounOf } from './contents.js';
import { namedSchemaOf, referrersOfNamed, schemaNameOf, upperCamel } from './definitions.js';
import { endpointsOf, returnedBy } from './endpoints.js';
import { homesByAddress, type Home } from './homes.js';
import { shapeOf } from './shape.js';
import {
  endsInPlural,
  hasForeignId,
  hasOwnParameter,
  nounsOf,
  singularKey,
  spellsOut,
  type Step,
} from './steps.js';

/** Up to this length, a word that is not English is an abbreviation, such as `vm` or `acl`. */
const LONGEST_ABBREVIATION = 4;

/** The steps of a path that are resources here. A version, or a tenant that no path serves, is not. */
function ancestryOf({ steps, canonical }: Home): Step[] {
  const isHome = ({ address }: Step): boolean => homesByAddress(canonical.api).has(address);
  // Between two resources, an item is one too, even if its GET returns a file.
  const first = steps.findIndex(isHome);
  return steps.slice(first).filter((step) => isHome(step) || step.parameters.length > 0);
}

/** Whether the canonical schema is named for this path. Ancestors above the parent are optional. */
export function isNamedForPath(home: Home): boolean {
  const name = schemaNameOf(home.canonical);
  const ancestry = ancestryOf(home);
  return [ancestry.slice(-2), ancestry].some((needed) => spellsOut(name, home.steps, needed));
}

/** A path runs words together (`timezones`), so they are spelled as the schemas spell them. */
function asSpelledIn(name: string, word: string): string | undefined {
  const start = name.toLowerCase().indexOf(word);
  if (start >= 0) return name.slice(start, start + word.length);
  return isWord(word) || word.length <= LONGEST_ABBREVIATION ? word : undefined;
}

/**
 * In `/payment/state/{id}`, the last segment only qualifies the one before it. A plural may too,
 * unless the schema is named for it.
 */
function endsInQualifier({ steps, last, canonical }: Home): boolean {
  const previous = steps[steps.length - 2];
  const isCollection =
    endsInPlural(last) && last.parameters.length > 0 && hasNounOf(last, canonical);
  return (
    !isCollection &&
    previous?.parameters.length === 0 &&
    !ROOT_SEGMENT.test(lastOf(previous.address.split('/')))
  );
}

/** The `contacts` of `/contacts/imports/{id}` stays in a name that has it already. */
function isQualifier({ key, parameters }: Step, { canonical }: Home): boolean {
  const at = singularKey(schemaNameOf(canonical)).indexOf(key);
  return parameters.length === 0 && (ROOT_SEGMENT.test(key) ? at === 0 : at >= 0);
}

const gettersBySchema = perApi((api) =>
  groupBy(
    endpointsOf(api).filter(({ route }) => route.method === 'get'),
    ({ route }) => {
      const returned = returnedBy(route);
      return returned && namedSchemaOf(shapeOf(returned).items[0] ?? returned);
    },
  ),
);

/** The schema also stands for other things, or for this thing below other parents. */
function servesOthers(home: Home): boolean {
  const { canonical, last } = home;
  const getters = gettersBySchema(canonical.api).get(canonical) ?? [];
  if (hasNounOf(last, canonical)) {
    const items = getters.filter((other) => other.last.parameters.length > 0);
    const parents = new Set(items.map(({ steps }) => steps[steps.length - 2]?.address));
    return ancestryOf(home).length > 1 && parents.size > 1;
  }
  const properties = referrersOfNamed(canonical).flatMap((use) => closest(use, isProperty) ?? []);
  return (
    properties
      .map(({ key }) => singularKey(String(key)))
      .some((key) => !key.includes(last.noun) && !PAYLOAD_NAMES.has(key)) ||
    getters.some((other) => other.last.noun !== last.noun)
  );
}

/** `/auth/{reference_number}` names an area of the API, and no kind of thing. */
function isLookup(step: Step): boolean {
  return step.parameters.length > 0 && !endsInPlural(step) && !hasOwnParameter(step);
}

/** None unless a name made from this path is sure to suit the schema. */
export function nameFromPath(home: Home): string | undefined {
  const { canonical, last } = home;
  const isPoorName =
    last.parameters.length > 1 ||
    isParticiple(last.noun) ||
    hasForeignId(last) ||
    isLookup(last) ||
    endsInQualifier(home);
  if (isPoorName || servesOthers(home)) return undefined;
  const ancestry = ancestryOf(home);
  const nouns = nounsOf(
    home.steps.filter((step) => ancestry.includes(step) || isQualifier(step, home)),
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
