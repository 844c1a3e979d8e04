/** The address that the bytes of a file came from, where that is one that an image element can load too. */
export const downloadedFrom = new WeakMap<Uint8Array, string>();
