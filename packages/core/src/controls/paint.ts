/**
 * Functions that help to write `hook.paint`.
 *
 * @example
 * return [...paint.style(this.buttonStyle, area), ...paint.text(this, this.text, area), ...paint.focus(this)];
 */
export * as paint from "./paint-functions.ts";
