import { list, set } from './notation.js';

export const PAGING_PARAMETERS = list(`
  limit offset page pageSize pageNumber pageNum pageIndex pageLimit pageOffset perPage itemsPerPage
  resultsPerPage maxResults maxItems maxRecords maxPageSize startIndex skip top take
`);

export const SORTING_PARAMETERS = list(
  'sort sortBy sortOrder sortDirection sortDir sortField sortKey orderBy ordering',
);

/** A boolean that starts with one of these is a switch rather than a filter. */
export const OPTION_VERBS = set(
  'include exclude with expand show hide force skip ignore allow use dry',
);
