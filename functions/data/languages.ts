import { set } from './notation.js';

export interface Language {
  /** Its commonest words, but those that English texts have too. */
  readonly commonWords: ReadonlySet<string>;
  /** Nearly all its plurals end in s or x. */
  readonly hasPluralInS: boolean;
}

export const ENGLISH: Language = {
  commonWords: set('the of and to is for this that with be are or if by it from which when'),
  hasPluralInS: true,
};

/** Related languages are one entry, as nothing depends on which of them a text is in. */
export const LANGUAGES_OF_TEXTS: readonly Language[] = [
  ENGLISH,
  {
    // French, Portuguese and Spanish.
    commonWords: set(`
      de le la les du des un une et est pour dans sur au aux par qui que ou avec ce cette
      el los las del y en una uno para por con es se su o da das dos um uma em na ao com e seu sua não é
    `),
    hasPluralInS: true,
  },
  {
    // Dutch, German and the Scandinavian languages.
    commonWords: set(`
      der die das des dem den ein eine einer eines einem einen und oder ist sind wird werden mit von
      vom zu zum zur für fuer auf im bei nicht nach aus
      de het een van en voor op te wordt zijn niet naar bij deze dit
      och og att av af på för er är det som til till med ett
    `),
    hasPluralInS: false,
  },
  {
    // Italian.
    commonWords: set(
      'di il lo la le gli del della dei delle dello che un una e è con nel nella da',
    ),
    hasPluralInS: false,
  },
  {
    // Czech, Finnish, Indonesian, Polish and Turkish.
    commonWords: set(`
      je se na pro nebo ja tai yang dan untuk dari dengan w z się jest dla lub oraz nie ve bir bu için ile
    `),
    hasPluralInS: false,
  },
];
