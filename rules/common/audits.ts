// The rules that every preset has.

import {
  ignoresThatHideNothing,
  overridesOfTheLock,
  settingsFaults,
} from '../../functions/engine/audit/configuration.js';
import { unreadableParts } from '../../functions/engine/audit/readability.js';
import type { AuditRule } from '../../functions/engine/rule.js';
import { DOCUMENT } from '../given.js';

const EXTENSIONS = 'https://spec.openapis.org/oas/v3.1.0#specification-extensions';

export const UNREADABLE_DOCUMENT: AuditRule = {
  id: 'unreadable-document',
  severity: 'error',
  description: 'Every part of an API description can be read.',
  why: 'Spectral skips or misreads some files and parts of files, and still exits with 0, so their faults would go unseen.',
  allows: [
    'YAML and JSON files that are no API description',
    'A `$ref` that Spectral itself reports as `invalid-ref`',
    'Tabs in JSON and in text',
  ],
  documentationUrl: 'https://spec.openapis.org/oas/v3.1.0#format',
  given: DOCUMENT,
  anyDocument: true,
  audit: unreadableParts,
};

export const INVALID_SETTINGS: AuditRule = {
  id: 'invalid-settings',
  severity: 'error',
  description:
    'The settings in x-field-standards are in their place, known and valid, and the baseline can be read.',
  why: 'A mistyped setting would otherwise leave the default in force without a word.',
  documentationUrl: EXTENSIONS,
  given: DOCUMENT,
  audit: settingsFaults,
};

export const UNUSED_IGNORE: AuditRule = {
  id: 'unused-ignore',
  severity: 'info',
  description: 'Each rule that x-lint-ignore names has a finding there to hide.',
  why: 'An ignore that outlives its fault hides the next one.',
  allows: ['Names of rules that are off', "Names of other linters' rules"],
  documentationUrl: EXTENSIONS,
  given: DOCUMENT,
  audit: ignoresThatHideNothing,
};

export const LOCKED_SETTINGS: AuditRule = {
  id: 'locked-settings',
  severity: 'error',
  description: 'Under a locked ruleset, a document has no settings and ignores none of its rules.',
  why: 'With `locked: true` only the owners of the ruleset make exceptions. Without a finding, an author would not know why those in the document have no effect.',
  documentationUrl: EXTENSIONS,
  given: DOCUMENT,
  audit: overridesOfTheLock,
};
