// Word lists are written as text: it reads well, and hosts parse one string far faster than many.

/** Words with white space between them. A phrase is written in camelCase. */
export function list(text: string): readonly string[] {
  return text.trim().split(/\s+/);
}

export function set(text: string): ReadonlySet<string> {
  return new Set(list(text));
}

/** Entries such as `txn,trx=transaction`: one or more words, and what to write in their place. */
export function replacements(text: string): Readonly<Record<string, string>> {
  const byWord: Record<string, string> = {};
  for (const entry of list(text)) {
    const end = entry.indexOf('=');
    for (const word of entry.slice(0, end).split(',')) byWord[word] = entry.slice(end + 1);
  }
  return byWord;
}

/** Entries such as `lastName,surname`: words that mean the same. */
export function groups(text: string): readonly (readonly string[])[] {
  return list(text).map((entry) => entry.split(','));
}
