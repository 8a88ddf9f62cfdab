import * as names from '../ibm/names.js';
import * as references from '../ibm/references.js';
import * as resources from '../ibm/resources.js';
import * as structure from '../ibm/structure.js';
import * as text from '../ibm/text.js';
import { rulesIn, type Preset } from '../preset.js';

export const preset: Preset = {
  description: "The chapter on schemas of IBM Cloud's API Handbook.",
  rules: rulesIn(names, resources, structure, references, text),
};
