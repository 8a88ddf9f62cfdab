import {
  API_QUALIFIERS,
  COMMON_HOST_LABELS,
  NO_FURTHER_DOCUMENTATION,
  SAYS_DOCUMENTATION,
  SAYS_OWN_DOCUMENTATION,
} from '../../data/documentation.js';
import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { quoteSuggestion } from '../../engine/contract/message.js';
import { isSet, ownValue, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { below } from '../../model/place.js';
import { documentOf } from '../../model/routes.js';
import { nodesOfKind } from '../../model/tree.js';

const ADDRESS = /https?:\/\/[^\s"'<>()[\]`]+/g;
const TEXT_BEFORE = /\[([^[\]]*)\]\($|([^.\n[\]()]*)[(<]?$/;
const TEXT_AFTER = /^["'][^<>]*>([^<]*)/;
const CONTEXT_LENGTH = 80;

const HOST = /(?:^|\/\/|@)([\w.-]+)/g;

/** The parts of a host's name that tell whose it is. */
function ownersIn(address: string): string[] {
  return [...address.toLowerCase().matchAll(HOST)]
    .flatMap(([, host = '']) => host.split('.').slice(0, -1))
    .filter((part) => part.length > 2 && !COMMON_HOST_LABELS.has(part));
}

/** The names in the addresses that a document gives for the API and its makers. */
function ownersOf(info: ApiNode): string[] {
  const { api, data } = info;
  return [
    documentOf(api)?.data.host,
    ...nodesOfKind(api, 'server').map((server) => server.data.url),
    ownValue(data.contact, 'url'),
    ownValue(data.contact, 'email'),
    data.termsOfService,
  ].flatMap((address) => ownersIn(textOf(address)));
}

/** The text of the link at this place of a description, or else the words that lead up to it. */
function textOfLink(description: string, start: number, end: number): string {
  const anchor = TEXT_AFTER.exec(description.slice(end, end + CONTEXT_LENGTH * 2))?.[1];
  const [, label, lead] =
    TEXT_BEFORE.exec(description.slice(Math.max(0, start - CONTEXT_LENGTH), start)) ?? [];
  return anchor ?? label ?? lead ?? '';
}

/** Whether a text speaks of an API by a name that the title does not have. */
function namesOtherApi({ data }: ApiNode, text: string): boolean {
  const name = /\b([A-Z][a-z]+) API\b/.exec(text)?.[1]?.toLowerCase() ?? '';
  return !API_QUALIFIERS.has(name) && !textOf(data.title).toLowerCase().includes(name);
}

/** A description also links to the documentation of standards and tools, which is not the API's. */
function documentationLinkIn(info: ApiNode): string | undefined {
  const description = textOf(info.data.description);
  const owners = new Set(ownersOf(info));
  return [...description.matchAll(ADDRESS)]
    .map(({ 0: address, index }) => ({
      url: address.replace(/[.,;]$/, ''),
      text: textOfLink(description, index, index + address.length),
    }))
    .filter(({ url, text }) => SAYS_DOCUMENTATION.test(text) && !NO_FURTHER_DOCUMENTATION.test(url))
    .filter(({ text }) => !namesOtherApi(info, text))
    .find(
      ({ url, text }) =>
        SAYS_OWN_DOCUMENTATION.test(text) || ownersIn(url).some((owner) => owners.has(owner)),
    )?.url;
}

export function preferExternalDocs(info: ApiNode): Findings {
  const externalDocs = below((documentOf(info.api) ?? info).place, 'externalDocs');
  const url = isSet(externalDocs.value) ? undefined : documentationLinkIn(info);
  if (url === undefined) return undefined;
  return atKeyword(info, 'description', () => ({
    message: `Add externalDocs to the document, for ${quoteSuggestion(url)}: tools look for further documentation there, not in the description.`,
    fix: { level: 'unsafe', edits: [{ kind: 'set', place: externalDocs, value: { url } }] },
  }));
}
