/** The key of the image that a texture shows, with the part of it. The renderer reads it without importing the class. */
export const FRAME = Symbol("frame");
