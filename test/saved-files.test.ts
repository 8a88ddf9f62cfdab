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
    ['CR alone', clean.replaceAll('\n', '\r')],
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

const causesIn = (results) =>
  findingsOf('unreadable-document', results).map(
    ({ source, range, message }) => `${basename(source)}:${range.start.line + 1} ${message}`,
  );
const causesOf = async (files) =>
  causesIn(await lintFile(ruleset, join(writeFiles(files), Object.keys(files)[0])));

describe.each([
  ['a tab', '\t', 'Indent with spaces'],
  ['a tab after spaces', '  \t', 'Indent with spaces'],
  ['no-break spaces', '\u00A0\u00A0', 'Replace the no-break spaces'],
])('indented with %s', (_, indent, advice) => {
  it('names the line of the root file', async () => {
    const text = `openapi: 3.0.3\ncomponents:\n${indent}schemas: {}\n`;
    expect(await causesOf({ 'openapi.yaml': text })).toEqual([
      expect.stringContaining(`openapi.yaml:3 ${advice}`),
    ]);
  });

  it.each([
    ['a referenced file', apiWith({ Payment: { $ref: 'part.yaml#/titles' } })],
    ['a settings file', apiWith({}, { 'x-field-standards': { $ref: 'part.yaml' } })],
  ])('names the line of %s', async (_, api) => {
    expect(
      await causesOf({ 'openapi.yaml': api, 'part.yaml': `titles:\n${indent}a: b\n` }),
    ).toEqual([expect.stringContaining(`part.yaml:2 ${advice}`)]);
  });
});

it.each([
  ['in UTF-16', utf16('titles: all\n'), 'Save this file as UTF-8'],
  ['with a no-break space', 'titles:\u00A0all\n', 'Replace the no-break spaces'],
])('gives only the cause for a settings file %s', async (_, content, advice) => {
  const folder = writeFiles({
    'openapi.yaml': apiWith({}, { 'x-field-standards': { $ref: 'settings.yaml' } }),
    'settings.yaml': content,
  });
  const results = await lintFile(ruleset, join(folder, 'openapi.yaml'));
  expect(causesIn(results)).toEqual([expect.stringContaining(`settings.yaml:1 ${advice}`)]);
  expect(findingsOf('invalid-settings', results)).toEqual([]);
});

it.each([
  ['JSON', JSON.stringify(parse(flawed), null, '\t')],
  [
    'a block of text',
    'openapi: 3.0.3\ninfo:\n  description: |\n    Run\n    \tlimit: 1\n    \u00A0a\n',
  ],
  ['a quoted text', 'openapi: 3.0.3\ninfo:\n  description: "Run\n    \tlimit: 1"\n'],
  [
    'a plain text',
    'openapi: 3.0.3\ninfo:\n  description: Run\n    \tit\n    \u00A0now\n  title: \u00A0A\n',
  ],
  ['a flow collection', 'openapi: 3.0.3\ninfo: {\n \ttitle: Loans }\n'],
  ['a comment or an empty line', 'openapi: 3.0.3\n\t# note: a\n\t\ninfo:\t{}\n'],
])('allows any white space in %s', async (_, text) => {
  expect(await causesOf({ 'openapi.yaml': text })).toEqual([]);
});

it.each([
  ['paths', { openapi: '3.0.3', paths: { $ref: 'part.yaml' } }],
  ['the root', { $ref: 'part.yaml' }],
])('names a UTF-16 file behind %s', async (_, root) => {
  expect(await causesOf({ 'api.yaml': root, 'part.yaml': utf16(flawed) })).toEqual([
    expect.stringContaining('part.yaml:1 Save this file as UTF-8'),
  ]);
});

describe('JSON in a legacy code page', () => {
  const legacy = (value) => Buffer.from(JSON.stringify(value, null, 1), 'latin1');
  const cause = (spot) => [expect.stringContaining(`${spot} Save this file as UTF-8, and type`)];

  it('is named where a name or value has lost a character', async () => {
    const api = { openapi: '3.0.3', info: { title: 'Caf\u00E9' } };
    expect(await causesOf({ 'openapi.json': legacy(api) })).toEqual(cause('openapi.json:4'));
  });

  it('is named where the second byte of a character reads as a backslash', async () => {
    const shiftJis = Buffer.from('{\n"info": {"title": "\x95\\"},\n"openapi": "3.0.3"}', 'latin1');
    expect(await causesOf({ 'api.json': shiftJis })).toEqual(cause('api.json:2'));
  });

  it('is named in a referenced file', async () => {
    const files = {
      'openapi.yaml': apiWith({ Menu: { $ref: 'menu.json' } }),
      'menu.json': legacy({ properties: { 'caf\u00E9': {} } }),
    };
    expect(await causesOf(files)).toEqual(cause('menu.json:3'));
  });

  it('is not what a UTF-8 file with one lost character is taken for', async () => {
    const api = { openapi: '3.0.3', info: { title: 'Caf\u00E9 \uFFFD' } };
    expect(await causesOf({ 'openapi.json': JSON.stringify(api) })).toEqual([]);
  });
});

describe('what a failed export leaves', () => {
  it.each([
    ['openapi.yaml', '', 'is empty'],
    ['swagger.json', '\n', 'is empty'],
    ['openapi.v2.yml', '# generated\n', 'is empty'],
    ['openapi.json', '{}', 'is empty'],
    ['openapi.json', utf16(''), 'is empty'],
    ['openapi.json', '{"message": "Unauthorized"}', 'contains something else'],
    ['swagger.yaml', '<html><body>Bad Gateway</body></html>', 'contains something else'],
  ])('is named: %s with %j', async (name, content, state) => {
    expect(await causesOf({ [name]: content })).toEqual([expect.stringContaining(state)]);
  });

  it.each([
    ['values.yaml', ''],
    ['openapi.yaml', 'name: Publish the description\non: push\n'],
    ['openapi.config.yaml', '- loans.yaml\n'],
  ])('is not suspected in %s with %j', async (name, content) => {
    expect(await causesOf({ [name]: content })).toEqual([]);
  });
});
