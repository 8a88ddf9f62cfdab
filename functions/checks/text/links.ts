import { set } from '../../data/notation.js';
import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { quoteSuggestion } from '../../engine/contract/message.js';
import { isSet, ownValue, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { documentOf } from '../../model/routes.js';
import { nodesOfKind } from '../../model/tree.js';

const ADDRESS = /https?:\/\/[^\s"'<>()[\]`]+/g;
const TEXT_BEFORE = /\[([^[\]]*)\]\($|([^.\n[\]()]*)[(<]?$/;
const TEXT_AFTER = /^["'][^<>]*>([^<]*)/;
const CONTEXT_LENGTH = 80;

const SAYS_DOCUMENTATION =
  /\b(?:documentation|docs|(?:user|developer'?s?|api|integration|started|start) (?:guide|manual)|api reference|getting started|tutorials?)\b/i;

const SAYS_OWN = /\b(?:our|api|full|complete|more) (?:documentation|docs|guide|reference)\b/i;
/** An image, the API itself, or this very description in another form. */
const NOT_FURTHER =
  /\.(?:png|jpe?g|gif|svg)$|swagger|openapi|redoc|api[_-]reference|#reference|\/\/api\.[^/]+\/?$/i;
const SAYS_OTHER = /\b(?:documentation for\s*$|also (?:want to )?check)/i;

const HOST = /(?:^|\/\/|@)([\w.-]+)/g;
const COMMON_LABELS = set('www api apis app com org net gov edu fgov dev docs http https github');

/** The parts of a host's name that tell whose it is. */
function ownersIn(address: string): string[] {
  return [...address.toLowerCase().matchAll(HOST)]
    .flatMap(([, host = '']) => host.split('.').slice(0, -1))
    .filter((part) => part.length > 2 && !COMMON_LABELS.has(part));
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

/** As "Signals API docs" does in the description of a "Checks API". */
function namesOtherApi({ data }: ApiNode, text: string): boolean {
  const [, name] =
    /\b(?!(?:The|Our|Full|Complete|Official|Rest|Web) )([A-Z][a-z]+) API\b/.exec(text) ?? [];
  return name !== undefined && !textOf(data.title).toLowerCase().includes(name.toLowerCase());
}

/** A description also links to the documentation of standards and tools, which is not the API's. */
function documentationLinkIn(info: ApiNode): string | undefined {
  const description = textOf(info.data.description);
  const owners = new Set(ownersOf(info));
  const link = [...description.matchAll(ADDRESS)].find(({ 0: address, index }) => {
    const text = textOfLink(description, index, index + address.length);
    if (
      NOT_FURTHER.test(address.replace(/[.,;]$/, '')) ||
      SAYS_OTHER.test(description.slice(Math.max(0, index - CONTEXT_LENGTH), index)) ||
      namesOtherApi(info, text) ||
      !SAYS_DOCUMENTATION.test(text)
    )
      return false;
    return SAYS_OWN.test(text) || ownersIn(address).some((owner) => owners.has(owner));
  });
  return link?.[0].replace(/[.,;]$/, '');
}

export function documentationIsInExternalDocs(info: ApiNode): Findings {
  if (isSet(documentOf(info.api)?.data.externalDocs)) return undefined;
  const link = documentationLinkIn(info);
  if (link === undefined) return undefined;
  return atKeyword(
    info,
    'description',
    () =>
      `Add externalDocs to the document, for ${quoteSuggestion(link)}: tools look for further documentation there, not in the description.`,
  );
}
