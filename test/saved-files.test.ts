// Files as people save them give the clean file's findings, or a message that names the cause.

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import ruleset from '../ruleset.js';
import { FIXTURES, lintFile } from '../scripts/fixtures.js';
import { apiWith, findingsOf, writeFiles } from './support/documents.js';

const flawed = readFileSync(join(FIXTURES, 'examples/flawed/openapi.yaml'), 'utf8');
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const lint = (content, name = 'openapi.yaml') =>
  lintFile(ruleset, join(writeFiles({ [name]: content }), name));
const summary = (results) =>
  results.map(({ code, message, range }) => [code, message, range.start]);

describe.each([
  ['openapi.yaml', flawed],
  ['openapi.json', JSON.stringify(parse(flawed), null, 2)],
])('%s', (name, clean) => {
  it.each([
    ['a byte-order mark', `\uFEFF${clean}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['an unquoted version', clean.replace(/"?3\.0\.\d"?/, '3.0')],
  ])('with %s', async (_, variant) => {
    const expected = summary(await lint(clean, name));
    expect(expected).not.toEqual([]);
    expect(summary(await lint(variant, name))).toEqual(expected);
  });

  it.each([
    ['little-endian', utf16(clean)],
    ['big-endian', utf16(clean).swap16()],
    ['without a byte-order mark', Buffer.from(clean, 'utf16le')],
  ])('in UTF-16, %s', async (_, bytes) => {
    expect(
      findingsOf('unreadable-document', await lint(bytes, name)).map(({ message }) => message),
    ).toEqual([expect.stringContaining('Save this file as UTF-8: it is UTF-16')]);
  });
});

it('lints a description with the unquoted version swagger: 2.0', async () => {
  const results = await lint(
    'swagger: 2.0\ndefinitions:\n  Payment:\n    properties:\n      Bad_Name: {}\n',
  );
  expect(findingsOf('DEF-002', results)).toHaveLength(1);
});

it('leaves an unrelated UTF-16 file alone', async () => {
  expect(findingsOf('unreadable-document', await lint(utf16('name: build\n')))).toEqual([]);
});

it('names a referenced file that is UTF-16', async () => {
  const folder = writeFiles({
    'openapi.yaml': apiWith({ Payment: { $ref: 'types.yaml#/Payment' } }),
    'types.yaml': utf16('Payment:\n  type: object\n'),
  });
  const findings = findingsOf(
    'unreadable-document',
    await lintFile(ruleset, join(folder, 'openapi.yaml')),
  );
  expect(findings.map(({ source }) => basename(source))).toEqual(['types.yaml']);
});

it('says that a legacy code page is not UTF-8', async () => {
  const results = await lint(
    Buffer.from('openapi: 3.0.3\ninfo:\n  description: Caf\u00E9\n', 'latin1'),
  );
  expect(findingsOf('INF-005', results)[0].message).toContain('not saved as UTF-8');
});

it.each([
  ['Markdown fence', `\`\`\`yaml\n${flawed}\`\`\`\n`],
  ['comment at the top', `// exported\n${JSON.stringify(parse(flawed), null, 2)}`],
  ['no-break spaces', flawed.replace('openapi: ', 'openapi:\u00A0')],
])('names the cause of a syntax error: %s', async (cause, text) => {
  const findings = findingsOf('unreadable-document', await lint(text));
  expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
});
