import pluralize from 'pluralize';

/** Plural, and not merely uncountable. */
export function isPlural(word: string): boolean {
  // The library takes `uris` and `skus` for Latin singulars.
  return (
    pluralize.singular(word) !== word ||
    /^(?:uri|api|kpi|poi|sku|cpu|gpu|menu|emoji|wiki)s$/.test(word)
  );
}

/** `data` and `media` stay as they are, and so do `dns` and `sms`. */
export function singular(word: string): string {
  return /a$|^[^aeiouy]+$/.test(word) ? word : pluralize.singular(word);
}
