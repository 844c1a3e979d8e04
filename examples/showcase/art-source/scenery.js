import { grid, paint, sprite } from "./picture.js";

/** Rows of leaves: round clumps `[x, y, radius]`, back to front, each lit from the top left. */
function foliage(width, height, clumps) {
  const leaves = paint(width, height, (x, y) => {
    const clump = clumps.findLast(([cx, cy, radius]) => Math.hypot(x - cx, y - cy) <= radius);
    if (!clump) return ".";
    const [cx, cy, radius] = clump;
    const ruffle = [0.1, 0.1, -0.1, -0.1][(x + y * 2) % 4];
    const shade = Math.hypot((x - cx) / radius + 0.35, (y - cy) / radius + 0.55) + ruffle + y / height / 3;
    return "lGge"[[0.5, 1.1, 1.6].filter((limit) => shade > limit).length];
  });
  const row = (y) => Array.from({ length: width }, (_, x) => leaves.at(x, y)).join("");
  return Array.from({ length: height }, (_, y) => row(y)).join("\n");
}

const crown = foliage(18, 16, [
  [8.5, 11, 4.9],
  [8.5, 4.5, 5.2],
  [13, 7, 4.2],
  [4, 7, 4.2],
  [13.5, 11.5, 3.9],
  [3.5, 11.5, 3.9],
  [8.5, 9.5, 3.9],
]);

export const forest = {
  pine: sprite(
    `
      ......lg......
      ......Gg......
      .....lGgg.....
      .....GGge.....
      ....lGGgge....
      ...lGGgGgge...
      ....egeege....
      ....GGggee....
      ...lGGGggge...
      ..lGGGgGggge..
      .lGGgGggegeee.
      ...egeegeee...
      ...GGgggggee..
      ..lGGGGgggge..
      .lGGGgGGgggee.
      lGGgGGgggeggee
      GgegGgeggeegee
      ..e.eeeeeee...
      ......dd......
      ......nd......
      ......Nn......
      .....Nnnd.....
    `,
    16,
    24,
  ),
  oak: sprite(
    `${crown}
      ......dddddd......
      .......nndd.......
      .......Nnnd.......
      .......Nndd.......
      ......NNnnd.......
      .....Nnndndd......
    `,
    20,
    24,
  ),
  rock: sprite(
    `
      ..4443..
      .4w4332.
      .4433322
      43333222
      lG332221
      Ggg22111
    `,
    10,
    8,
  ),
  flower: grid(".wwk.. wwYkk. wYyRk. .kkR.. ..g.lG .GgGg."),
};

export const bush = sprite(
  foliage(22, 10, [
    [10, 5, 5.4],
    [15, 6, 4.3],
    [4, 7, 4.4],
    [18, 8, 3.6],
    [10.5, 9, 3.8],
  ]),
  24,
  12,
);

export const flag = sprite(
  `
    .Yy...........
    Ywya..........
    Yyya..........
    .aa...........
    .43RRRr.......
    .43RRRRrrm..Rr
    .43YYYRrrmrRRr
    .43RRRYyymrYY.
    .43RRRRrrayr..
    .43YYYRrrmr...
    .43RRRYyymrr..
    .43rrrrrrayyy.
    .43mmmrrrmrrrm
    .43...mmmm..mm
    ${".43...........\n".repeat(13)}
    .32...........
    Yyya..........
    yaaa..........
  `,
  16,
  32,
);
