/** The most that one file may hold. */
export const MAX_FILE_BYTES = 50_000_000;
/** The most nodes in one scene, counting those of its instances. */
export const MAX_NODES = 250_000;
/** The most levels of nodes in one scene, counting those of its instances. */
export const MAX_LEVELS = 128;
