import { grid, paint, sprite } from "./picture.js";

/** A square with clipped corners. Each ring is a top-left and a bottom-right colour, outermost first. */
function frame(size, rings, inside) {
  return paint(size, size, (x, y) => {
    const [dx, dy] = [Math.min(x, size - 1 - x), Math.min(y, size - 1 - y)];
    if (dx + dy === 0) return ".";
    const ring = rings[Math.min(dx, dy)];
    return ring ? ring[x + y < size - 1 ? 0 : 1] : inside(x, y);
  });
}

const moulding = frame(22, ["oo", "tn", "ox"], (x, y) => (Math.hypot(x - 10.5, y - 10) < 8 ? "2" : "1"));
const corner = grid(".oooo oYYYy oYyoo oYo.. oyo..");
const portrait = paint(22, 22, (x, y) => {
  const color = corner.at(Math.min(x, 21 - x), Math.min(y, 21 - y));
  return color === "." ? moulding.at(x, y) : color;
});

const up = sprite(
  `
    .....Yy.....
    ....YwYy....
    ...YwYyyy...
    ..YYYyyyyy..
    .YYyyyyyyya.
    yyaaaaaaaaaa
  `,
  14,
  8,
);

const down = sprite(
  `
    YYwwYYYYYYyy
    .YYYyyyyyya.
    ..Yyyyyyaa..
    ...yyyyaa...
    ....yyaa....
    .....aa.....
  `,
  14,
  8,
);

export const ui = {
  slot: frame(20, ["11", "xX"], () => "#1a1b2f"),
  portrait,
  "arrow-up": up,
  "arrow-down": down,
  // Swapping the axes keeps the light at the top left.
  "arrow-left": paint(8, 14, (x, y) => up.at(y, x)),
  "arrow-right": paint(8, 14, (x, y) => down.at(y, x)),
  heart: sprite(
    `
      .RR.Rr.
      RwRRrrm
      RRrrrrm
      .rrrrm.
      ..rrm..
      ...m...
    `,
    9,
    8,
  ),
};
