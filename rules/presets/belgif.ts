import * as decimals from '../belgif/decimals.js';
import * as enums from '../belgif/enums.js';
import * as files from '../belgif/files.js';
import * as names from '../belgif/names.js';
import * as operations from '../belgif/operations.js';
import * as paths from '../belgif/paths.js';
import * as types from '../belgif/types.js';
import { rulesIn, type Preset } from '../preset.js';

export const preset: Preset = {
  description: "Belgif's REST guidelines for API specifications and JSON data types.",
  rules: rulesIn(files, paths, operations, names, types, enums, decimals),
};
