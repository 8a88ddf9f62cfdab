// What tells a resource from an action or a view, in paths and schemas.

import { list, set } from './notation.js';

/** A segment that starts with one of these does something, rather than names something. */
export const ACTIONS = set(`
  get list find fetch retrieve search query lookup create add update set edit modify delete remove
  cancel check validate verify download upload export import generate send start stop enable disable
`);

/** Segments that pick or show a resource which another segment names. */
export const VIEWS = set(`
  me my self current latest default all id ids name slug detail details info view show item api rest
`);

/** The properties in which a response wraps its resource. */
export const PAYLOAD_NAMES = set('data result response payload item entity resource value');

/** Words by which a POST says that it makes a resource. */
export const CREATING = set('create creates add adds insert inserts new register');

export const IDENTIFYING = set('id uuid guid crn href');

/** Properties that say that a resource no longer exists. */
export const DELETION_MARKERS = list(
  'deleted isDeleted deletedAt deletedOn removed isRemoved removedAt gone exists tombstone',
);

/** What people know a resource by, where it has no `name`. */
export const DISPLAY_NAMES = list('displayName fullName title label username login nickname');
