// What tells a resource from an action or a view, in paths and schemas.

import { list, set } from './notation.js';

/** The parts that a schema plays for a resource, as they end its name. */
export const ROLES = [
  'Collection',
  'Summary',
  'Prototype',
  'Patch',
  'Reference',
  'Identity',
] as const;

/** What ends the name of a variant for one place, as in `OarReferenceBoatContext`. */
export const CONTEXT = 'context';

/** A segment that starts with one of these does something, rather than names something. */
export const ACTIONS = set(`
  get list find fetch retrieve create add update set edit modify delete remove cancel check validate
  verify generate convert send start stop enable disable
`);

/** Whole segments that pick or show what another segment names. `upload_sessions` is a thing. */
export const VIEWS = set(`
  me my self current latest default all id ids name slug detail details info view show item api rest
  search query lookup download upload export import
`);

/** Abbreviations without a vowel whose `s` makes no plural, unlike that of `vms`. */
export const NOT_PLURAL_ABBREVIATIONS = set(
  'cms css dns gps https kms mms nfs rds rss sms sns sqs tls',
);

/** Plurals that name one resource. */
export const ONE_IN_THE_PLURAL = set(
  'details credentials financials statistics analytics earnings exists',
);

/** The properties in which a response wraps its resource. */
export const PAYLOAD_NAMES = set('data result response payload item entry entity resource value');

/** What an envelope says of the response, not of the resource, without case and separators. */
export const BOOKKEEPING = set(`
  meta metadata link links status code message messages success ok error errors warnings version
  timestamp requestid trackingid traceid correlationid
`);

/** Words in the name of a schema that tell of a message or a program, not of a resource. */
export const PACKAGING = set(`
  get fetch retrieve read response resp success body dto model object schema json of result wrapper vo
`);

/** Words by which a name tells a canonical schema from its summary. */
export const IN_FULL = set('detail details detailed extended full complete');

/** Properties that only a page of results has. */
export const PAGING_NAMES = list('nextPage totalPages totalItems');

/** Words by which a POST says that it makes a resource. */
export const CREATING = set('create add insert new register');

/** Words by which a PUT says that it stores what it is sent. */
export const STORING = set(`
  put patch replace update edit modify change set save store write overwrite upsert create add register
`);

/** What starts the name of a property that says how to change another. */
export const INSTRUCTING = set('add append insert remove delete clear set unset replace');

/** Words by which an operation says that it changes only what it is sent. */
export const IN_PART = /\bpartial|\b(?:left|remains?|stays?) (?:unchanged|untouched)/i;

/** A property that ends in one of these contains values for a resource, and points to none. */
export const COPIES = set(
  'settings defaults template templates preset presets snapshot draft detail details data payload embedded address',
);

/** Names for an identifier that say nothing of what it identifies. */
export const BARE_IDENTIFIERS = set('id uuid guid');

/** What ends the name of a property that tells one resource from another. */
export const IDENTIFYING = set('id uuid guid crn href');

/** What ends the name of a property by which a client may pick a resource. */
export const KEY_WORDS = set('id uuid guid crn href name key code number slug');

/** Properties that say that a resource no longer exists. */
export const DELETION_MARKERS = list(
  'deleted isDeleted deletedAt deletedOn removed isRemoved removedAt gone exists tombstone',
);

/** Properties that say which kind of resource a reference leads to. */
export const TYPE_MARKERS = list('resourceType');

/** What people know a resource by, where it has no `name`. */
export const DISPLAY_NAMES = list('displayName fullName title label username login nickname');

/** Handles that people read, which identify a resource as its ID does. */
export const READABLE_HANDLES = list('code slug key number version');

/** What ends the name of a property that no response should show. */
export const SECRETS = set('password passphrase secret pin');

/** Resources of its own kind under one of these names are the parts of a resource. */
export const OWN_PARTS = set('legs parts children components segments');

/** Words by which an object says that clients or the server add keys of their own. */
export const TAKES_FREE_KEYS =
  /\b(?:additional|other|extra|custom|arbitrary) (?:keys?|properties|fields|attributes)\b/i;
