// What tells a resource from an action or a view, in paths and schemas.

import { list, set } from './notation.js';

/** A segment that starts with one of these does something, rather than names something. */
export const ACTIONS = set(`
  convert
  get list find fetch retrieve create add update set edit modify delete remove cancel check validate
  verify generate send start stop enable disable
`);

/** Whole segments that pick or show what another segment names. `upload_sessions` is a thing. */
export const VIEWS = set(`
  me my self current latest default all id ids name slug detail details info view show item api rest
  search query lookup download upload export import
`);

/** The properties in which a response wraps its resource. */
export const PAYLOAD_NAMES = set('data result response payload item entity resource value');

/** Words by which a POST says that it makes a resource. */
export const CREATING = set('create creates add adds insert inserts new register');

/** A property that ends in one of these holds values for a resource, and points to none. */
export const COPIES = set('settings defaults template snapshot draft');

export const IDENTIFYING = set('id uuid guid crn href');

/** Properties that say that a resource no longer exists. */
export const DELETION_MARKERS = list(
  'deleted isDeleted deletedAt deletedOn removed isRemoved removedAt gone exists tombstone',
);

/** What people know a resource by, where it has no `name`. */
export const DISPLAY_NAMES = list('displayName fullName title label username login nickname');
