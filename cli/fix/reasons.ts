// Why the command skips a fix. Each reads on from "skipped, as".

export const COLLIDES = 'it collides with what is there';
export const ALTERS_ANCHOR = 'it would alter another user of a YAML anchor';
export const NOT_EDITABLE = 'the text there cannot be edited without changing more';
export const BREAKS_REFERENCE = 'a reference would be left pointing to nothing';
export const UNCOVERS = 'it would move a finding out from under its ignore or override';
export const FIXES_HIDDEN = 'it would also change a place where the rule is ignored or off';
export const NOT_FOR_ALL = 'another API that uses the file cannot take it';
export const LOSES_ENTRY = 'it would move a finding of a baseline that fix may not write';
export const REMOTE = 'it would edit a remote file';
export const IN_NODE_MODULES = 'it would edit a file in node_modules';
export const OUTSIDE = 'it would edit a file outside the current folder';
export const FINDING_STAYS = 'it does not remove the finding';
export const OUT_OF_PASSES = 'the run reached its limit of passes';

export const BRINGS = 'it would bring a finding of';

export function bringsFinding(rule: string): string {
  return `${BRINGS} ${rule} that this run cannot fix`;
}
