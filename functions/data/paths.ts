// Segments of paths that name no business resource.

/** What ends the root that some APIs repeat in each path. */
export const ROOT_SEGMENT =
  /^(?:api|rest|v?\d+(?:\.\d+)*(?:(?:alpha|beta)\d*)?|\{(?:api[-_]?)?version\})$/i;
