import parsers from '@stoplight/spectral-parsers';
import { placeAt } from '../../cli/fix/relocation.js';
import { revise } from '../../cli/fix/revision.js';

function pathOf(path) {
  return Array.isArray(path)
    ? path
    : path.split('.').map((key) => (/^\d$/.test(key) ? Number(key) : key));
}

export const set = (path, value) => ({ kind: 'set', path, value });
export const remove = (path) => ({ kind: 'remove', path });
export const rename = (path, key) => ({ kind: 'rename', path, key });
export const move = (path, to) => ({ kind: 'move', path, to });
export const extract = (path, to) => ({ kind: 'extract', path, to });

/** One pass over a text. Each fix is an edit or a list of edits, with paths such as `a.0.b`. */
export function revised(text, ...fixes) {
  const file = { source: '/api.yaml', text, data: parsers.Yaml.parse(text).data };
  const changes = fixes.map((fix) => ({
    edits: [fix].flat().map(({ path, to, ...edit }) => ({
      ...edit,
      place: placeAt(file, pathOf(path)),
      ...(to && { to: placeAt(file, pathOf(to)) }),
    })),
  }));
  const { made, skipped, texts, misreadings } = revise(
    changes,
    new Map([[file.source, { file, sources: { root: file, find: () => file } }]]),
  );
  return {
    text: texts.get(file) ?? text,
    outcomes: changes.map(
      (change) => skipped.get(change) ?? (made.includes(change) ? 'made' : 'waits'),
    ),
    misreadings: misreadings.map(({ path }) => path),
  };
}
