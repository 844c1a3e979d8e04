/**
 * Red, green, blue and alpha from 0 to 1 as `#rrggbbaa`. Pixi keeps them as 32-bit floats, so they are made that here
 * too, and every way to a colour rounds alike. The small amounts make up for a half that has become a little less.
 */
export function hexColor(parts: readonly number[]): string {
  const bytes = parts
    .map(Math.fround)
    .map((part, i) => Math.round(i < 3 ? 255 * part + 2e-5 : (255 * Math.round(1000 * part + 8e-5)) / 1000));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
