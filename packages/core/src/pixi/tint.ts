import type { Container } from "pixi.js";

const WHITE = "#ffffff";

function channel(color: string, at: number): number {
  return Number.parseInt(color.slice(at, at + 2) || "ff", 16);
}

function product(color: string, other: string, at: number): number {
  return Math.round((channel(color, at) * channel(other, at)) / 255);
}

/** Sets tint and alpha to a colour, or to the product of two. Each is `#rrggbb` or `#rrggbbaa`. */
export function tint(object: Container, color: string, other = WHITE): void {
  const rgb =
    other === WHITE
      ? Number.parseInt(color.slice(1, 7), 16)
      : (product(color, other, 1) << 16) + (product(color, other, 3) << 8) + product(color, other, 5);
  if (object.tint !== rgb) object.tint = rgb;
  object.alpha = color.length + other.length > 14 ? product(color, other, 7) / 255 : 1;
}
