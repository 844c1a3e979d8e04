/** The key of the filters that `setFilters` has given to a node. */
export const FILTERS = Symbol("filters");
