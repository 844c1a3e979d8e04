import type { Vec2 } from "../properties/geometry.ts";

/** What browsers give an image that says nothing of its size. */
const DEFAULT_SIZE: Vec2 = { x: 300, y: 150 };

const PIXELS_PER_UNIT: Readonly<Record<string, number>> = {
  "": 1,
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 96 / 72,
  pc: 16,
  em: 16,
  rem: 16,
  ex: 8,
};

/** A comment, an instruction or the start of a declaration, or else the root's tag with its attributes. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<\?[^>]*|<!(?:"[^"]*"|'[^']*'|[^<>"']+)*|<(?:[\w-]+:)?svg\b((?:"[^"]*"|'[^']*'|[^<>"']+)*)/g;

function lengthOf(text = ""): number | undefined {
  const [, number, unit = ""] = /^([\d.+]+(?:e[+-]?\d+)?)([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
  const length = Number(number) * Number(PIXELS_PER_UNIT[unit]);
  return length >= 0 ? length : undefined;
}

/**
 * The size that Pixi gives an SVG in Chromium, worked out from its text so that it is the same everywhere. With only a
 * `viewBox`, that is the largest of its shape within 300 × 150. Undefined if the text has no `svg` tag.
 */
export function svgSize(bytes: Uint8Array): Vec2 | undefined {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes);
  for (const [, tag] of text.matchAll(MARKUP)) {
    if (tag === undefined) continue;
    const pairs = tag.matchAll(/\s([\w:-]+)\s*=\s*(["'])([^]*?)\2/g);
    const given = new Map(Array.from(pairs, ([, name, , value]) => [name, value]));
    const [, , across = 0, down = 0] = (given.get("viewBox") ?? "")
      .trim()
      .split(/[\s,]+/)
      .map(Number);
    const ratio = across > 0 && down > 0 && given.get("preserveAspectRatio") !== "none" ? across / down : 0;
    const [width, height] = [lengthOf(given.get("width")), lengthOf(given.get("height"))];
    const x =
      width ??
      (!ratio
        ? DEFAULT_SIZE.x
        : height === undefined
          ? Math.min(DEFAULT_SIZE.x, DEFAULT_SIZE.y * ratio)
          : height * ratio);
    const y = height ?? (ratio ? x / ratio : DEFAULT_SIZE.y);
    return Number.isFinite(x * y) ? { x: Math.round(x), y: Math.round(y) } : DEFAULT_SIZE;
  }
  return undefined;
}
