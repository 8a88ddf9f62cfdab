// Runs in a Web Worker: Spectral's own browser loader and engine, as a host like Studio has them.

import { Document, Spectral } from '@stoplight/spectral-core';
import { Yaml } from '@stoplight/spectral-parsers';
import { Resolver } from '@stoplight/spectral-ref-resolver';
import { bundleAndLoadRuleset } from '@stoplight/spectral-ruleset-bundler/with-loader';

/** The page's server stands in for the project's file system. */
const readFile = async (path) => (await fetch(path)).text();

async function lint({ files, api }) {
  const fs = { promises: { readFile: async (path) => files[path.replace('/guide/', '')] } };
  const file = { resolve: (address) => readFile(address.path()) };
  const spectral = new Spectral({ resolver: new Resolver({ resolvers: { file } }) });
  spectral.setRuleset(
    await bundleAndLoadRuleset('/guide/.spectral.yaml', { fs, fetch: (address) => fetch(address) }),
  );
  return spectral.run(new Document(await readFile(api), Yaml, api));
}

self.onmessage = ({ data }) =>
  lint(data).then(
    (results) => self.postMessage({ results }),
    (error) => self.postMessage({ error: error.stack }),
  );
