import * as ascii from '../finastra/ascii.js';
import * as dates from '../finastra/dates.js';
import * as names from '../finastra/names.js';
import * as nulls from '../finastra/nulls.js';
import * as numbers from '../finastra/numbers.js';
import * as parameters from '../finastra/parameters.js';
import * as structure from '../finastra/structure.js';
import * as terminology from '../finastra/terminology.js';
import * as text from '../finastra/text.js';
import * as types from '../finastra/types.js';
import * as values from '../finastra/values.js';
import { rulesIn, type Preset } from '../preset.js';

export const preset: Preset = {
  description: "Finastra's Open API standard for fields and parameters.",
  rules: rulesIn(
    structure,
    names,
    terminology,
    text,
    ascii,
    types,
    numbers,
    nulls,
    dates,
    values,
    parameters,
  ),
};
