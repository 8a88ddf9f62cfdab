import { quote, series } from '../../functions/engine/contract/message.js';
import { parseArguments, type Command } from '../command.js';
import { allExplanations, type Explanation } from './explanation.js';
import { idsLike } from './lookup.js';
import { explanationText } from './text.js';

const HELP = `Usage: spectral-field-standards explain [options] <rule>...

Prints a rule's reason, what it allows, its fix level, its options and its examples.
It needs no ruleset and no network.

Arguments:
  rule                  an ID as "spectral lint" prints it, in any letter case

Options:
  -p, --preset <name>   only this preset's rule, where two editions use one ID

Exit status: 0, or 2 if there is no such rule.`;

const DIVIDER = `\n\n${'-'.repeat(80)}\n\n`;

function rulesOfPreset(preset: string | undefined): readonly Explanation[] {
  const all = allExplanations();
  if (preset === undefined) return all;
  const names = [...new Set(all.flatMap(({ presets }) => presets))];
  if (!names.includes(preset))
    throw new Error(`Unknown preset ${quote(preset)}. Name ${series(names, 'or', names.length)}.`);
  return all.filter(({ presets }) => presets.includes(preset));
}

function unknownRule(typed: string, rules: readonly Explanation[], owner: string): Error {
  const meant = idsLike(typed, [...new Set(rules.map(({ id }) => id))]);
  const hint =
    meant.length > 0
      ? `Did you mean ${series(meant, 'or')}?`
      : "The package's docs/rules folder lists them all.";
  return new Error(`${owner} has no rule ${quote(typed)}. ${hint}`);
}

function run(args: string[]): number {
  const { values, positionals } = parseArguments(args, { preset: { type: 'string', short: 'p' } });
  if (positionals.length === 0)
    throw new Error('Name a rule, as in "spectral-field-standards explain DEF-002".');

  const rules = rulesOfPreset(values.preset);
  const texts = positionals.map((typed) => {
    const editions = rules.filter(({ id }) => id.toLowerCase() === typed.toLowerCase());
    const [first, second] = editions;
    if (!first)
      throw unknownRule(
        typed,
        rules,
        values.preset ? `The preset ${values.preset}` : 'This package',
      );
    const presets = series(editions.flatMap(({ presets }) => presets.slice(0, 1)));
    const note = second ? [`${first.id} is a different rule in ${presets}. Each follows.`] : [];
    return [...note, ...editions.map(explanationText)].join(DIVIDER);
  });
  console.log(texts.join(DIVIDER));
  return 0;
}

export const explain: Command = { summary: 'show what a rule asks for, and why', help: HELP, run };
