import { CHROMIUM_PATH, NO_CHROMIUM } from '../../scripts/chromium.js';

export const hasChromium = CHROMIUM_PATH !== undefined;

if (!hasChromium) {
  if (process.env.REQUIRE_BROWSER) throw new Error(`A browser test cannot run: ${NO_CHROMIUM}.`);
  process.stderr.write(`\nSkipping a browser test: ${NO_CHROMIUM}.\n`);
}
