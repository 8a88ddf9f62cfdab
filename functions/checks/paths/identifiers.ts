import {
  IDENTIFIER_NOUNS,
  ISSUED_ELSEWHERE,
  NATURAL_KEYS,
  NOT_ONLY_ISSUED_KEYS,
  ON_A_BLOCKCHAIN,
  PATTERN_OF_A_REGISTER,
  SCHEME_NOUNS,
  UUID,
  VALUE_OF_OTHER_SCHEME,
} from '../../data/identifiers.js';
import { atSchema, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { isWord } from '../../language/lexicon.js';
import { singular } from '../../language/plural.js';
import { lastOf, splitWords } from '../../language/words.js';
import type { ApiNode } from '../../model/node.js';
import { routeOf } from '../../model/routes.js';
import { isOfBlockchain } from '../../recognize/blockchain.js';
import { evidenceOf, type Evidence } from '../../recognize/evidence.js';
import { isIdentifier } from '../../recognize/identifier.js';
import { parameterInSegment, segmentsOf } from '../../syntax/path.js';

const UUID_VALUE = /^\{?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\}?$/i;
const UUID_PATTERN = /\{8\}.*\{12\}/;

function isUuid({ node, type, format, pattern, texts, words }: Evidence): boolean {
  return (
    type === 'string' &&
    (UUID_PATTERN.test(pattern) ||
      texts.some((text) => UUID_VALUE.test(text)) ||
      UUID.test(`${format} ${words.join(' ')} ${descriptionOf(node)}`))
  );
}

/** Somebody chose `ZoneA` or `summer-sale`. An example such as `yourZoneId` only marks a place. */
function isChosenKey(example: string): boolean {
  const words = splitWords(example);
  return (
    !/\d/.test(example) &&
    !words.some((word) => IDENTIFIER_NOUNS.has(word)) &&
    words.some((word) => word.length > 3 && isWord(word))
  );
}

/** `nameOrId`, "The slug of ...", or "... or use `latest`". */
function takesOtherKeys({ words, opening, texts }: Evidence): boolean {
  return (
    [...words, ...opening.subject].includes('or') ||
    NATURAL_KEYS.has(opening.head) ||
    NOT_ONLY_ISSUED_KEYS.test(opening.start) ||
    texts.some((text) => VALUE_OF_OTHER_SCHEME.test(text) || isChosenKey(text))
  );
}

function isIssuedElsewhere({ node, words, opening, pattern }: Evidence, segment = ''): boolean {
  const before = splitWords(segment);
  const resources = [lastOf(words, 2), lastOf(before)].map((word) => singular(word));
  return (
    PATTERN_OF_A_REGISTER.test(pattern) ||
    // `tokens-by-device-id` looks tokens up by the key of something else.
    before.slice(0, -2).includes('by') ||
    (segment.startsWith('{') && SCHEME_NOUNS.has(lastOf(before))) ||
    [...words, ...opening.subject].some((word) => ISSUED_ELSEWHERE.has(word)) ||
    (resources.some((resource) => ON_A_BLOCKCHAIN.has(resource)) && isOfBlockchain(node.api))
  );
}

export function preferUuidInPath(operation: ApiNode): Findings {
  const route = routeOf(operation);
  const [last, before] = segmentsOf(route?.path ?? '').reverse();
  const name = parameterInSegment(last);
  const parameter = route?.parameters.find(({ data }) => data.in === 'path' && data.name === name);
  const evidence = parameter && isIdentifier(parameter) ? evidenceOf(parameter) : undefined;
  if (evidence?.type === undefined || evidence.isList || evidence.hasEnum) return undefined;
  if (isUuid(evidence) || takesOtherKeys(evidence) || isIssuedElsewhere(evidence, before))
    return undefined;
  const { node } = evidence;
  const reason = 'a resource is identified by a UUID';
  return atSchema(node, () => `Make ${label(node)} a string with format uuid: ${reason}.`);
}
