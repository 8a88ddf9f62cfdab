import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../scripts/presets.js';

/** The code block of a page in docs/ whose first line is a comment that names this file. */
export function documentedFile(page, name) {
  const text = readFileSync(join(ROOT, 'docs', page), 'utf8');
  const block = [...text.matchAll(/^```\w+\n((?:#|\/\/) (\S+)\n[^]*?)^```/gm)].find(
    (match) => match[2] === name,
  );
  if (!block) throw new Error(`docs/${page} does not show ${name}.`);
  return block[1];
}

/** The shell blocks of a page in docs/, in order. */
export function documentedCommands(page) {
  return readFileSync(join(ROOT, 'docs', page), 'utf8').match(/(?<=^```sh\n)[^]*?(?=^```)/gm);
}

/** The links of the README and docs/ in a folder that lead to no file or heading there. */
export function brokenLinks(folder) {
  const read = (page) => readFileSync(join(folder, page), 'utf8');
  const pages = [
    'README.md',
    ...readdirSync(join(folder, 'docs'), { recursive: true })
      .filter((file) => file.endsWith('.md'))
      .map((file) => `docs/${file}`),
  ];
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const anchors = new Map(pages.map((page) => [page, anchorsOf(page)]));
  return pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```[^]*?```|`[^`]*`/g, '')
        .matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g),
    ]
      .filter(([, path, anchor]) => {
        const target = path === '' ? page : join(dirname(page), path);
        return (
          !existsSync(join(folder, target)) ||
          (anchor !== '' && !anchors.get(target)?.includes(anchor))
        );
      })
      .map(([link]) => `${page}: ${link}`),
  );
}
