import { join } from 'node:path';
import { it } from 'vitest';
import { DEF_014 } from '../rules/finastra/types.js';
import { FPB_027, FPB_028, FPB_029 } from '../rules/finastra/values.js';
import { toRuleset } from '../rules/preset.js';
import { FORMAT_VALUE, NUMBER_FORMAT } from '../rules/zalando/formats.js';
import { UPPER_CASE } from '../rules/zalando/time.js';
import { FIXTURES } from '../scripts/fixtures.js';
import { expectFixture } from './support/fixture.js';

it('leaves to other rules what they report, and no more', () => {
  const leaveTo = [FPB_027, FPB_028, FPB_029, DEF_014];
  const narrowed = [FORMAT_VALUE, UPPER_CASE, NUMBER_FORMAT].map((rule) => ({
    ...rule,
    options: { ...rule.options, leaveTo },
  }));
  return expectFixture(
    toRuleset({ description: 'Two guides at once.', rules: [...leaveTo, ...narrowed] }),
    join(FIXTURES, 'zalando/zalando-238-format-value/beside-finastra/values.yaml'),
  );
});
