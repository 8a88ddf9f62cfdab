import { toRuleset } from './rules/preset.js';
import { preset } from './rules/presets/finastra.js';

export default toRuleset(preset);
