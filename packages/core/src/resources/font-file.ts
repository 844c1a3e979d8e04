import { COPY_FROM, Resource } from "./resource.ts";

export const FONT_BYTES = Symbol("fontBytes");

/**
 * A `.ttf`, `.otf`, `.woff` or `.woff2` file of the project. Give it to a control's `font`, or to a theme's `fontFiles`.
 * The project settings can also give it a name for `fontFamily`.
 */
export class FontFile extends Resource {
  /** Undefined while the file is missing. */
  [FONT_BYTES]: Uint8Array | undefined;

  override [COPY_FROM](original: this): void {
    this[FONT_BYTES] = original[FONT_BYTES];
  }
}
