// Reads a new text back, with another parser than the one that it was edited by.

import core from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import { dataWithOwnKeysKept } from '../../functions/engine/run/yaml-merges.js';
import { yamlTreeOf } from '../../functions/engine/run/yaml-tree.js';
import type { SourceFile } from '../../functions/model/place.js';
import { differencesOf, isSameData } from './compare.js';
import type { Location } from './relocation.js';

/** `undefined` if the text is not JSON. */
function readJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

/** As a lint reads it; `undefined` if it has a syntax error. */
function readYaml(text: string): unknown {
  const document = new core.Document(text, parsers.Yaml);
  if (document.diagnostics.some(({ severity }) => severity.valueOf() === 0)) return undefined;
  const tree = yamlTreeOf(document);
  return (
    (tree && dataWithOwnKeysKept(tree, text, (input) => parsers.Yaml.parse(input).data)) ??
    document.data
  );
}

/** Where the new text of a file does not say what was intended. */
export function misreadingsOf(
  { source, text: old = '' }: SourceFile,
  text: string,
  intended: unknown,
): Location[] {
  const json = readJson(text);
  if (json === undefined && readJson(old) !== undefined) return [{ source, path: [] }];
  if (isSameData(intended, json)) return [];
  return differencesOf(intended, readYaml(text)).map((path) => ({ source, path }));
}
