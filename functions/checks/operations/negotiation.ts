// Representations that the URL chooses, where the Accept header should.

import {
  ABOUT_ACCEPT_HEADER,
  ABOUT_OTHER_CONTENT,
  ABOUT_RESPONSE_FORMAT,
  ABOUT_THE_RESPONSE,
  DOCUMENT_REPRESENTATIONS,
  MAY_NAME_A_FORMAT,
  NAMES_A_FORMAT,
  REPRESENTATIONS,
  SENT_ELSEWHERE,
} from '../../data/media-types.js';
import { atEntry, atName, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { wordsOf } from '../../language/words.js';
import { bodySchemasOf, isJson, jsonSchemasOf, mediaTypesOf } from '../../model/bodies.js';
import { keywordOf } from '../../model/inheritance.js';
import { listOf, textOf } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { pathRoutesOf, routesAt, type PathRoute } from '../../model/paths.js';
import { lineageOf } from '../../model/properties.js';
import { successResponsesOf } from '../../model/routes.js';
import { samplesOf } from '../../model/samples.js';
import { groupBy } from '../../model/tree.js';
import { valueSchemaOf } from '../../recognize/evidence.js';
import {
  fileExtensionOf,
  parameterInSegment,
  segmentsOf,
  withoutExtension,
} from '../../syntax/path.js';

const REMEDY = 'let the Accept header choose the representation: a resource has one URL';

function representationsIn(text: string): Set<string> {
  const words = text.toLowerCase().split(/[^a-z\d]+/);
  return new Set(words.filter((word) => REPRESENTATIONS.has(word)));
}

function choosesRepresentation(parameter: ApiNode): boolean {
  const name = wordsOf(parameter).join(' ');
  const isSure = NAMES_A_FORMAT.test(name);
  const schema = isSure || MAY_NAME_A_FORMAT.test(name) ? valueSchemaOf(parameter) : undefined;
  const description = schema ? descriptionOf(parameter) : '';
  if (!schema || ABOUT_OTHER_CONTENT.test(description)) return false;
  // A list of other values, such as OAuth's `response_type: code`, overrules any wording.
  const listed = listOf(keywordOf(schema, 'enum') ?? [keywordOf(schema, 'const')]).join(' ');
  if (listed !== '' && representationsIn(listed).size === 0) return false;
  const values = lineageOf(schema)
    .flatMap(samplesOf)
    .map(({ value }) => textOf(value))
    .join(' ');
  const offered = representationsIn(isSure ? `${values} ${description}` : values);
  if (isSure) return offered.size > 0 || ABOUT_RESPONSE_FORMAT.test(description);
  return offered.size > 1 && (offered.has('json') || ABOUT_THE_RESPONSE.test(description));
}

/** Where the response is always JSON, a choice of `png` or `svg` is about something in it. */
function choosesPartOfResponse(parameter: ApiNode, route: PathRoute): boolean {
  const listed = listOf(keywordOf(valueSchemaOf(parameter) ?? parameter, 'enum')).join(' ');
  if (listed === '' || representationsIn(listed).has('json')) return false;
  const served = successResponsesOf(route).flatMap(bodySchemasOf).flatMap(mediaTypesOf);
  return served.length > 0 && served.every(isJson);
}

/** The same for `/boats/{id}.json` and `/boats/{boat_id}`. */
function resourcePathOf(path: string): string {
  return segmentsOf(withoutExtension(path))
    .join('/')
    .replace(/\{[^{}]*\}/g, '{}');
}

const isRead = ({ method }: PathRoute): boolean => method === 'get';

const routesByResource = perApi((api) =>
  groupBy(pathRoutesOf(api).filter(isRead), ({ path }) => resourcePathOf(path)),
);

/** Two paths that serve JSON of different named schemas are two resources. */
function isOtherResource(route: PathRoute, other: PathRoute): boolean {
  const [own, theirs] = [route, other].map(
    (each) => successResponsesOf(each).flatMap(jsonSchemasOf)[0]?.target,
  );
  return own !== undefined && theirs !== undefined && own !== theirs;
}

/** A lone `/openapi.json` is the name of a file, and offers no choice. */
function isChosenByExtension(route: PathRoute, extension: string): boolean {
  const { path, operation } = route;
  if (parameterInSegment(extension) !== undefined) return true;
  if (!REPRESENTATIONS.has(extension.toLowerCase())) return false;
  const resource = resourcePathOf(path);
  const variants = routesByResource(operation.api).get(resource) ?? [];
  const isViewOfItem =
    resource.endsWith('/{}') && DOCUMENT_REPRESENTATIONS.has(extension.toLowerCase());
  const isTaken = variants.some(
    (other) => fileExtensionOf(other.path) === undefined && isOtherResource(route, other),
  );
  return (
    !isTaken &&
    (isViewOfItem || variants.some((other) => fileExtensionOf(other.path) !== extension))
  );
}

/** Takes an entry of `paths`. */
export function preferContentNegotiation(pathItem: ApiNode): Findings {
  // In a write, the format is mostly that of an upload, or of a file that is fetched later.
  const route = routesAt(pathItem).find(isRead);
  if (!route) return undefined;
  const { path, operation, parameters } = route;
  const extension = fileExtensionOf(path);
  const said = textOf(operation.data.description);
  const findings = (ABOUT_ACCEPT_HEADER.test(said) || SENT_ELSEWHERE.test(said) ? [] : parameters)
    .filter((each) => choosesRepresentation(each) && !choosesPartOfResponse(each, route))
    .filter(
      ({ data }) =>
        data.in === 'query' || (data.in === 'path' && data.name !== parameterInSegment(extension)),
    )
    .map((parameter) => atName(parameter, () => `Remove ${label(parameter)} and ${REMEDY}.`));
  if (extension === undefined || !isChosenByExtension(route, extension)) return findings;
  const advise = (): string =>
    `Remove ${quote(`.${extension}`)} from ${quote(path)} and ${REMEDY}.`;
  return [...findings, atEntry(pathItem, advise)];
}
