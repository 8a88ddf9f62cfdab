// Representations that the URL chooses, where the Accept header should.

import { REPRESENTATIONS } from '../../data/media-types.js';
import { atEntry, atName, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { wordsOf } from '../../language/words.js';
import { textOf } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { lineageOf } from '../../model/properties.js';
import { routesOf, type Route } from '../../model/routes.js';
import { samplesOf } from '../../model/samples.js';
import { groupBy } from '../../model/tree.js';
import { valueSchemaOf } from '../../recognize/evidence.js';
import { fileExtensionOf, parameterInSegment, segmentsOf } from '../../syntax/path.js';

const NAMES_A_FORMAT =
  /^(?:(?:response|output|export|download|result|return|render) ?(?:format|type)|format|fmt|output|alt)$/;

/** Under these names, only a list of representations shows that one is being chosen. */
const MAY_NAME_A_FORMAT = /^(?:type|f|ext|extension|(?:file|image|data|report) ?(?:format|type))$/;
const NOT_THE_RESPONSE =
  /\b(?:filter\w*|import\w*|upload\w*|input|source|search for|only (?:return|show|include)s?)\b/i;

const MEND = 'let the Accept header choose the representation';

function representationsIn(text: string): Set<string> {
  return new Set(
    text
      .toLowerCase()
      .split(/[^a-z\d]+/)
      .filter((word) => REPRESENTATIONS.has(word)),
  );
}

function choosesRepresentation(parameter: ApiNode): boolean {
  const name = wordsOf(parameter).join(' ');
  const isSure = NAMES_A_FORMAT.test(name);
  const schema = isSure || MAY_NAME_A_FORMAT.test(name) ? valueSchemaOf(parameter) : undefined;
  const description = schema ? descriptionOf(parameter) : '';
  if (!schema || NOT_THE_RESPONSE.test(description)) return false;
  const values = lineageOf(schema)
    .flatMap(samplesOf)
    .map(({ value }) => textOf(value))
    .join(' ');
  if (isSure && /\b(?:response|output) format|format of the (?:response|output)/i.test(description))
    return true;
  if (isSure) return representationsIn(`${values} ${description}`).size > 0;
  const offered = representationsIn(values);
  return (
    offered.size > 1 && (offered.has('json') || /\b(?:response|output|return)/i.test(description))
  );
}

function stemOf(path: string): string {
  const extension = fileExtensionOf(path);
  const whole = segmentsOf(path).join('/');
  return (extension ? whole.slice(0, -extension.length - 1) : whole).replace(/\{[^{}]*\}/g, '{}');
}

const routesByPathItem = perApi((api) => groupBy(routesOf(api), ({ pathItem }) => pathItem));
const routesByStem = perApi((api) =>
  groupBy(routesOf(api), ({ method, path = '' }) => `${method} ${stemOf(path)}`),
);

/** A lone `/openapi.json` is the name of a file, and offers no choice. */
function isChosenByExtension({ method, path = '', operation }: Route, extension: string): boolean {
  if (parameterInSegment(extension) !== undefined) return true;
  if (!REPRESENTATIONS.has(extension.toLowerCase())) return false;
  const stem = stemOf(path);
  const variants = routesByStem(operation.api).get(`${method} ${stem}`) ?? [];
  const isViewOfItem =
    method === 'get' && stem.endsWith('/{}') && /^(?:pdf|csv|html|xlsx?|txt)$/i.test(extension);
  return isViewOfItem || variants.some((other) => fileExtensionOf(other.path ?? '') !== extension);
}

/** Takes an entry of `paths`. */
export function representationIsNegotiated(pathItem: ApiNode): Findings {
  const routes = routesByPathItem(pathItem.api).get(pathItem) ?? [];
  const path = routes[0]?.path;
  if (path === undefined) return undefined;
  const extension = fileExtensionOf(path);
  const findings = routes
    // After a write, the parameter is mostly about a file that is made and fetched later.
    .filter(({ method }) => method === 'get')
    .flatMap(({ parameters }) => parameters)
    .filter(
      ({ data }) =>
        data.in === 'query' || (data.in === 'path' && data.name !== parameterInSegment(extension)),
    )
    .filter(choosesRepresentation)
    .map((parameter) =>
      atName(parameter, () => `Remove ${label(parameter)} and ${MEND}: a resource has one URL.`),
    );
  if (extension === undefined || !routes.some((route) => isChosenByExtension(route, extension)))
    return findings;
  const mend = `Remove ${quote(`.${extension}`)} from ${quote(path)} and ${MEND}`;
  return [...findings, atEntry(pathItem, () => `${mend}: a resource has one URL.`)];
}
