// A colour property always reads back as `#rrggbb`, or as `#rrggbbaa` if it is not opaque.

function toChannels(color: string): number[] {
  return [1, 3, 5, 7].map((start) => parseInt(color.slice(start, start + 2) || "ff", 16));
}

function toHex([red = 0, green = 0, blue = 0, alpha = 255]: readonly number[]): string {
  const channels = Math.round(alpha) === 255 ? [red, green, blue] : [red, green, blue, alpha];
  return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`;
}

/** The colour that is `weight` of the way from one colour to another. */
export function mixColors(from: string, to: string, weight: number): string {
  const target = toChannels(to);
  const part = Math.min(1, Math.max(0, weight));
  return toHex(toChannels(from).map((channel, i) => channel + (target[i]! - channel) * part));
}

/** The brightest colour that has a hue, in degrees, and a saturation from 0 to 1. */
export function hueToHex(hue: number, saturation: number): string {
  return toHex(
    [0, 120, 240].map((primary) => {
      const degreesAway = Math.abs(((hue - primary + 540) % 360) - 180);
      return 255 * (1 - saturation * Math.min(1, Math.max(0, degreesAway / 60 - 1)));
    }),
  );
}
