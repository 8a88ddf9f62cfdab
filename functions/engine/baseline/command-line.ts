import { relativeFrom } from '../../model/file-path.js';
import { argumentOf, workingFolder } from './host.js';
import { rulesetOnCommandLine } from './location.js';

/** In double quotes where they do, as those work in Windows's shells too. */
function shellWord(word: string): string {
  if (/^[\w./:=@+-]+$/.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replace(/'/g, "'\\''")}'` : `"${word}"`;
}

/** A command that runs as printed, under the ruleset and resolver of this run. */
export function commandLine(name: string, words: readonly string[]): string {
  const options = Object.entries({
    '--ruleset': rulesetOnCommandLine(),
    '--resolver': argumentOf('--resolver'),
  }).flatMap(([flag, value]) => (value === undefined ? [] : [flag, value]));
  return ['npx spectral-field-standards', name, ...[...options, ...words].map(shellWord)].join(' ');
}

export function baselineCommand(words: readonly string[]): string {
  return commandLine('baseline', words);
}

/** A path as the user would type it. */
export function typedPath(file: string): string {
  return relativeFrom(workingFolder(), file);
}
