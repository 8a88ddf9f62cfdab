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
  return Object.fromEntries(
    list(text).flatMap((entry) => {
      const [words = '', replacement = ''] = entry.split('=');
      return words.split(',').map((word) => [word, replacement]);
    }),
  );
}

/** Entries such as `lastName,surname`: words that mean the same. */
export function groups(text: string): readonly (readonly string[])[] {
  return list(text).map((entry) => entry.split(','));
}
