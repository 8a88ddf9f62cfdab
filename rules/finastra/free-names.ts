import { isNamedByStandard } from '../../functions/recognize/standard-name.js';
import { chosenNames, except } from '../subjects.js';

/** The names whose words an author is free to change. */
export const freeNames = except(chosenNames, isNamedByStandard);

export const STANDARD_NAMES_ALLOWED =
  'names that another standard gives, such as URIs, `@type`, and those of SCIM or WebAuthn';
