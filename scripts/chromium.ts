// The Chromium of this machine, for tests and pictures.

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

export const NO_CHROMIUM = 'no Chromium is on PATH, and CHROMIUM_PATH is not set';

const FOLDERS = process.env.PATH?.split(delimiter) ?? [];

export const CHROMIUM_PATH =
  process.env.CHROMIUM_PATH ??
  ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => FOLDERS.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

export function launchChromium(): Promise<Browser> {
  if (CHROMIUM_PATH === undefined) throw new Error(`Cannot start a browser: ${NO_CHROMIUM}.`);
  return chromium.launch({
    executablePath: CHROMIUM_PATH,
    // No host name resolves, so whatever needed a CDN would fail.
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
