// Names for an inline schema, from the names around it.

import { VAGUE_HOLDERS } from '../data/titles.js';
import { isString, listOf, textOf } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { ownPropertiesOf } from '../model/properties.js';
import {
  isArrayItems,
  isField,
  isMapValue,
  isMember,
  ownerOf,
  rootSchemaOf,
} from '../model/roles.js';
import { operationsUsing, routeOf } from '../model/routes.js';
import { parameterInSegment, segmentsOf, withoutExtension } from '../syntax/path.js';
import { singular } from './plural.js';
import { nearestNameOf } from './title.js';
import { capitalize, lastOf, LONGEST_JUDGED_NAME, splitWords } from './words.js';

type Words = readonly string[];

const MAX_TITLE_WORDS_IN_NAME = 5;
const MAX_LENGTH = 48;
const TYPE_NAME = /^[A-Z][A-Za-z\d]*$/;

function inSingular(words: Words): Words {
  return [...words.slice(0, -1), singular(lastOf(words))];
}

/** Without saying twice what both say: `AccountType`, not `AccountAccountType`. */
function joined(outer: Words, inner: Words): Words {
  const shared = outer.findIndex((_, start) =>
    outer.slice(start).every((word, index) => inner[index] === word),
  );
  return [...(shared < 0 ? outer : outer.slice(0, shared)), ...inner];
}

/** What an operation's inline body is called: `PaymentRequest` under `/payments`. */
function wordsOfBody(body: ApiNode): Words {
  const side = body.kind === 'response' ? 'response' : 'request';
  if (body.parent?.kind !== 'operation' && /^[a-z]/i.test(textOf(body.key)))
    return joined(splitWords(textOf(body.key)), [side]);
  const [operation] = operationsUsing(body);
  const path = (operation && routeOf(operation)?.path) ?? '';
  const nouns = segmentsOf(path).filter((segment) => parameterInSegment(segment) === undefined);
  const isError = /^[45d]/.test(String(body.key));
  const noun = inSingular(splitWords(withoutExtension(lastOf(nouns))));
  return [...noun, isError ? 'error' : side];
}

/** What tells a member from the others: a value that only it allows, or its type. */
function wordsOfMember(member: ApiNode): Words {
  if (member.slot === 'allOf') return ['fields'];
  const [tag] = [...ownPropertiesOf(member).values()].flatMap(({ data }) => {
    const values = data.const === undefined ? listOf(data.enum) : [data.const];
    return values.length === 1 ? values.filter(isString) : [];
  });
  const [firstProperty] = ownPropertiesOf(member).keys();
  if (tag === undefined && firstProperty !== undefined)
    return ['with', ...splitWords(listOf(member.data.required).find(isString) ?? firstProperty)];
  return splitWords(tag ?? textOf(member.data.format ?? member.data.type));
}

/** The words for a schema itself, then those for each schema around it. */
function trailOfWords(schema: ApiNode): Words[] {
  const { parent } = schema;
  if (parent?.kind !== 'schema') {
    const name = nearestNameOf(schema);
    const owner = ownerOf(schema);
    return [
      owner && (name === '' || owner.data.in === 'body') ? wordsOfBody(owner) : splitWords(name),
    ];
  }
  const [near = [], ...far] = trailOfWords(parent);
  if (isField(schema)) return [splitWords(nearestNameOf(schema)), near, ...far];
  if (isMember(schema)) return [joined(near, wordsOfMember(schema)), ...far];
  if (isMapValue(schema)) return [joined(inSingular(near), ['value']), ...far];
  if (!isArrayItems(schema)) return [near, ...far];
  const isNamedArray = far.length === 0 && lastOf(inSingular(near)) === lastOf(near);
  return [isNamedArray ? [...near, 'item'] : inSingular(near), ...far];
}

/** `OBAccountData` sorts beside `OBAccount`, and `ObAccountData` does not. */
function keepingSpellingOf(root: string, name: string): string {
  const startsWithRoot = TYPE_NAME.test(root) && name.toLowerCase().startsWith(root.toLowerCase());
  return startsWithRoot ? root + name.slice(root.length) : name;
}

/**
 * Names for an inline schema, best first. One that several places share goes by its own words, and
 * any other lone word by that of its owner too.
 */
export function schemaNamesFor(schema: ApiNode, isShared: boolean): string[] {
  const [own = [], ...outer] = trailOfWords(schema);
  const isVague = (words: Words): boolean => VAGUE_HOLDERS.has(words.join(''));
  const owners = outer.filter((words) => !isVague(words));
  const longer = owners.map((_, index) =>
    owners.slice(0, index + 1).reduce((inner, owner) => joined(owner, inner), own),
  );
  const standsAlone = !isVague(own) && (isShared || own.length > 1);
  const title = splitWords(textOf(schema.data.title).slice(0, LONGEST_JUDGED_NAME));
  const hasOwnTitle = title.length <= MAX_TITLE_WORDS_IN_NAME && title.join() !== own.join();
  const choices = [
    ...(hasOwnTitle ? [title] : []),
    ...(standsAlone ? [own] : []),
    ...longer.slice(0, 1),
    joined(owners[owners.length - 1] ?? [], own),
    ...longer,
  ];
  const root = nearestNameOf(rootSchemaOf(schema));
  return [...choices.filter((words) => words.join('').length <= MAX_LENGTH), own]
    .map((words) => keepingSpellingOf(root, words.map(capitalize).join('')))
    .filter((name) => TYPE_NAME.test(name));
}
