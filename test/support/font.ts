import { createRequire } from "node:module";

const opentype = createRequire(import.meta.url)("opentype.js");

/** A font whose "A" is a solid block, `ems` times as wide as the font is high. No font of the system could be taken for it. */
export function blockFont(ems = 2) {
  const width = 1000 * ems;
  const path = new opentype.Path();
  path.moveTo(0, 0);
  for (const [x, y] of [
    [width, 0],
    [width, 800],
    [0, 800],
  ])
    path.lineTo(x, y);
  path.close();
  const glyphs = [
    new opentype.Glyph({ name: ".notdef", advanceWidth: 500, path: new opentype.Path() }),
    new opentype.Glyph({ name: "A", unicode: 65, advanceWidth: width, path }),
  ];
  const font = new opentype.Font({
    familyName: "Blocks",
    styleName: "Regular",
    unitsPerEm: 1000,
    ascender: 800,
    descender: -200,
    glyphs,
  });
  return Buffer.from(font.toArrayBuffer());
}
