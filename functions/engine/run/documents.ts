// The files of a run, taken from Spectral's document inventory.

import type { RulesetFunctionContext } from '@stoplight/spectral-core';
import { decode, fileNameOf, normalize } from '../../model/file-path.js';
import { isString, ownValue } from '../../model/json.js';
import { perObject, remember } from '../../model/memo.js';
import type { SourceFile } from '../../model/place.js';
import type { Sources } from '../../model/reference.js';

export type SpectralDocument = RulesetFunctionContext['document'];

interface Inventory {
  readonly referencedDocuments?: Readonly<Record<string, SpectralDocument>>;
  readonly resolver?: { resolve(value: unknown, options: object): Promise<{ result: unknown }> };
}

interface Reparsable {
  readonly parser?: { parse(text: string): { data: unknown } };
}

export interface Files extends Sources {
  readonly documentOf: (file: SourceFile) => SpectralDocument | undefined;
  /** Reads a file afresh with the host's own resolver, so it works wherever `$ref`s do. */
  readonly readText: (source: string) => Promise<string | undefined>;
}

interface LintedFile {
  readonly document: SpectralDocument;
  /** The referenced document of the same file when it was linted. Any other is newer. */
  readonly replaced: SpectralDocument | undefined;
}

/**
 * A resolver that has linted a file answers later `$ref`s to it from its cache, and does not list it
 * among the referenced documents. This holds those files for exactly as long as that cache does.
 */
const lintedBefore = perObject<object, Map<string, LintedFile>>(() => new Map());

function canonical(source: string | null): string {
  return normalize(decode(source ?? ''));
}

function open(document: SpectralDocument): SourceFile {
  const text = [ownValue(document, 'input')].find(isString);
  // Spectral's resolver overwrites the `$ref`s of an object that has a key named `__proto__`.
  const intact = text?.includes('__proto__')
    ? (document as Reparsable).parser?.parse(text)
    : undefined;
  return { source: canonical(document.source), data: (intact ?? document).data, text };
}

export function filesOf({ document: root, documentInventory }: RulesetFunctionContext): Files {
  const { referencedDocuments = {}, resolver } = documentInventory as Inventory;
  const referenced = new Map(
    Object.entries(referencedDocuments).map(([source, document]) => [canonical(source), document]),
  );
  const linted = lintedBefore(referencedDocuments);
  linted.set(canonical(root.source), {
    document: root,
    replaced: referenced.get(canonical(root.source)),
  });

  const files = new Map<SpectralDocument, SourceFile>();
  const documents = new Map<SourceFile, SpectralDocument>();
  const fileOf = (document: SpectralDocument): SourceFile => {
    const file = remember(files, document, open);
    documents.set(file, document);
    return file;
  };

  return {
    root: fileOf(root),
    find(source) {
      const earlier = linted.get(source);
      const latest = referenced.get(source);
      const document = earlier && earlier.replaced === latest ? earlier.document : latest;
      return document && fileOf(document);
    },
    documentOf: (file) => documents.get(file),
    async readText(source) {
      // The resolver takes even an absolute path as relative, so the `$ref` comes from a neighbour.
      const options = { uriCache: undefined, baseUri: `${source}.neighbour` };
      const read = await resolver?.resolve({ $ref: `./${fileNameOf(source)}` }, options);
      return [read?.result].find(isString);
    },
  };
}
