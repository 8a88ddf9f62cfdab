// Files that are reached in unusual ways, on each core.

import parsers from '@stoplight/spectral-parsers';
import resolvers from '@stoplight/spectral-ref-resolver';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import ruleset from '../ruleset.js';
import { apiWith, findingsOf, misnamed, writeFiles, yaml } from './support/documents.js';
import { CORES } from './support/editor.js';

/** A schema whose `$ref` Spectral follows, and whose property it does not. */
const besideRef = ($ref) => ({
  Base: { type: 'object' },
  Heir: { $ref: '#/components/schemas/Base', properties: { part: { $ref } } },
});
const sourcesOf = (rule, results) =>
  findingsOf(rule, results).map(({ source }) => basename(source));

/** Serves documents by their path and query, and notes each request. */
async function serve(documents) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    response.writeHead(url in documents ? 200 : 404).end(yaml(documents[url] ?? ''));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}

describe.each(CORES)('on $name', ({ engine }) => {
  function linterOf(folder, resolver = resolvers.createHttpAndFileResolver()) {
    const spectral = new engine.Spectral({ resolver });
    spectral.setRuleset(ruleset);
    return (name = 'openapi.yaml') => {
      const path = join(folder, name);
      return spectral.run(new engine.Document(readFileSync(path, 'utf8'), parsers.Yaml, path));
    };
  }
  const lint = (files, resolver) => linterOf(writeFiles(files), resolver)();

  function resolverWith(transformRef) {
    const { resolvers: readers } = resolvers.createHttpAndFileResolver();
    return new resolvers.Resolver({ resolvers: readers, transformRef });
  }

  describe('a resolver that transforms references', () => {
    it.each([
      ['that Spectral follows', { Party: { $ref: '@shared/party.yaml' } }],
      ['beside a $ref', besideRef('@shared/party.yaml')],
    ])('is obeyed for one %s', async (_, schemas) => {
      const results = await lint(
        {
          'openapi.yaml': apiWith(schemas),
          'vendor/party.yaml': { properties: { address: { $ref: 'address.yaml' } } },
          'vendor/address.yaml': misnamed(1),
        },
        resolverWith(
          ({ ref }) => ref && new ref.constructor(String(ref).replace('@shared', 'vendor')),
        ),
      );
      expect(sourcesOf('DEF-002', results)).toEqual(['address.yaml']);
      expect(findingsOf('unreadable-document', results)).toEqual([]);
    });

    it('is obeyed for a local pointer', async () => {
      const schemas = {
        Day: { type: 'string', format: 'date' },
        DueDay: { $ref: '#/definitions/Day', example: '2026-02-30' },
      };
      const results = await lint(
        { 'openapi.yaml': apiWith(schemas) },
        resolverWith(({ ref }) =>
          ref?.fragment(ref.fragment().replace('definitions', 'components/schemas')),
        ),
      );
      expect(findingsOf('FPB-027', results)).toHaveLength(1);
    });

    it('has a reference that it declines named, and not read', async () => {
      const results = await lint(
        { 'openapi.yaml': apiWith({ Party: { $ref: 'party.yaml' } }), 'party.yaml': misnamed(1) },
        resolverWith(() => undefined),
      );
      expect(findingsOf('DEF-002', results)).toEqual([]);
      expect(findingsOf('unreadable-document', results)[0].message).toContain('"party.yaml"');
    });
  });

  describe('a remote file', () => {
    it.each([
      ['/types/party.yaml?ref=release/2', 'address.yaml', '/types/address.yaml'],
      ['/types/party/', 'address.yaml', '/types/party/address.yaml'],
      ['/types/party.yaml', '../address.yaml?raw=true', '/address.yaml?raw=true'],
    ])('at %s has its reference %s followed', async (party, reference, address) => {
      const { origin, requests } = await serve({
        [party]: { properties: { address: { $ref: reference } } },
        [address]: misnamed(1),
      });
      const results = await lint({ 'openapi.yaml': apiWith({ Party: { $ref: origin + party } }) });
      expect(findingsOf('DEF-002', results).map(({ source }) => source)).toEqual([
        origin + address,
      ]);
      expect(requests).toEqual([party, address]);
    });

    it('is asked for once, and reported once, if it is missing', async () => {
      const { origin, requests } = await serve({});
      const results = await lint({ 'openapi.yaml': apiWith({ Party: { $ref: `${origin}/a` } }) });
      expect(findingsOf('invalid-ref', results)).toHaveLength(1);
      expect(findingsOf('unreadable-document', results)).toEqual([]);
      expect(requests).toEqual(['/a']);
    });

    it('is named, and not fetched, if only a mapping refers to it', async () => {
      const { origin, requests } = await serve({ '/card': misnamed(1) });
      const Payment = { discriminator: { mapping: { card: `${origin}/card` } } };
      const before = await lint({ 'openapi.yaml': apiWith({ Payment }) });
      expect(findingsOf('unreadable-document', before)).toHaveLength(1);
      expect(requests).toEqual([]);

      const Card = { $ref: `${origin}/card` };
      const after = await lint({ 'openapi.yaml': apiWith({ Payment, Card }) });
      expect(findingsOf('unreadable-document', after)).toEqual([]);
      expect(findingsOf('DEF-002', after)).toHaveLength(1);
    });
  });

  describe('a file that Spectral passes over', () => {
    const api = apiWith(besideRef('part.yaml'));

    it('is read afresh on each run', async () => {
      const folder = writeFiles({ 'openapi.yaml': api, 'part.yaml': misnamed(1) });
      const lintAgain = linterOf(folder);
      expect(findingsOf('DEF-002', await lintAgain())).toHaveLength(1);
      writeFiles({ 'part.yaml': misnamed(2) }, folder);
      expect(findingsOf('DEF-002', await lintAgain())).toHaveLength(2);
    });

    it('has its syntax errors named', async () => {
      const results = await lint({ 'openapi.yaml': api, 'part.yaml': 'a:\n  b: 1\n c: 2\n' });
      expect(findingsOf('unreadable-document', results)).toMatchObject([
        { source: expect.stringContaining('part.yaml'), range: { start: { line: 2 } } },
      ]);
    });
  });

  it('lints a shared file for each API, and after it was linted by itself', async () => {
    const api = apiWith({ Party: { $ref: 'party.yaml' } });
    const lintFile = linterOf(
      writeFiles({ 'a.yaml': api, 'b.yaml': api, 'party.yaml': misnamed(1) }),
    );
    await lintFile('party.yaml');
    expect(sourcesOf('DEF-002', await lintFile('a.yaml'))).toEqual(['party.yaml']);
    expect(sourcesOf('DEF-002', await lintFile('b.yaml'))).toEqual(['party.yaml']);
  });

  it.each([
    ['', '\n'],
    ['\uFEFF', '\r\n'],
  ])('marks a name in a referenced JSON file on its own line (%j, %j)', async (mark, lineEnd) => {
    const lines = ['{', '"properties":', '{', '  "Bad_Name":', '{', '"enum": [', '"A_B"]}}}'];
    const results = await lint({
      'openapi.yaml': apiWith({ Party: { $ref: 'party.json' } }),
      'party.json': mark + lines.join(lineEnd),
    });
    expect(findingsOf('DEF-002', results)[0].range).toEqual({
      start: { line: 3, character: 2 },
      end: { line: 3, character: 12 },
    });
    expect(findingsOf('ENM-001', results)[0].range.start).toEqual({ line: 6, character: 0 });
  });

  it('takes a description in a Markdown file for text', async () => {
    const results = await lint({
      'openapi.yaml': apiWith({ Party: { description: { $ref: 'party.md' } } }),
      'party.md': 'Whoever pays,\n\ttodo\n',
    });
    expect(sourcesOf('DEF-006', results)).toEqual(['party.md']);
    expect(findingsOf('unreadable-document', results)).toEqual([]);
  });
});
