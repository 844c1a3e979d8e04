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

/** A ring, 28 pixels across. `colorAt` gets the distance from its middle, and how much a pixel faces the light. */
function ring(colorAt) {
  return paint(28, 28, (x, y) => {
    const distance = Math.hypot(x - 13.5, y - 13.5);
    return colorAt(distance, (27 - x - y) / distance);
  });
}

export const ui = {
  dial: ring((distance) =>
    distance > 14 || distance < 6.5 ? "." : distance > 12.8 || distance < 7.7 ? "1" : "x",
  ),
  // The fills are grey, to be tinted.
  "dial-fill": ring((distance, light) => {
    if (distance > 12.8 || distance < 7.7) return ".";
    return distance > 11.6 ? (light > 0 ? "9" : "7") : "8";
  }),
  gauge: frame(10, ["11", "xx"], () => "x"),
  "gauge-fill": paint(10, 10, (x, y) =>
    Math.min(x, y, 9 - x, 9 - y) < 2 ? "." : y === 2 ? "9" : y === 7 ? "7" : "8",
  ),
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
