// Runs in a Web Worker: Spectral's own browser loader and engine, as a host like Studio has them.

import { Document, Spectral } from '@stoplight/spectral-core';
import { Yaml } from '@stoplight/spectral-parsers';
import { bundleAndLoadRuleset } from '@stoplight/spectral-ruleset-bundler/with-loader';

async function lint({ files, api }) {
  const fs = { promises: { readFile: async (path) => files[path.replace('/guide/', '')] } };
  const spectral = new Spectral();
  spectral.setRuleset(
    await bundleAndLoadRuleset('/guide/.spectral.yaml', { fs, fetch: (address) => fetch(address) }),
  );
  const text = await (await fetch(api)).text();
  return spectral.run(new Document(text, Yaml, api));
}

self.onmessage = ({ data }) =>
  lint(data).then(
    (results) => self.postMessage({ results }),
    (error) => self.postMessage({ error: error.stack }),
  );
