import { grid, paint } from "./picture.js";

const dirt = grid(`
  nnnnnnnnnnnnnnnn
  nnnNNnnnnnnnnnnn
  nnNNNdnnnnnnndnn
  nnnddnnnnnnnnnnn
  nnnnnnnnnnNnnnnn
  nnnnnnnnnnnnnnnn
  ndnnnnnnnnnnnnnn
  nnnnnnnddnnnnnnn
  nnnnnnnnnnnntNnn
  nnnnnnnnnnnNNNdn
  nnnNnnnnnnnnddnn
  nnnnnnnnnnnnnnnn
  nnnnnnNNnnnnnnnn
  nddnnnnddnnnnnnn
  nnnnnnnnnnnnndnn
  nnnnnnnnnnnnnnnn
`);

const turf = grid(`
  llllllllllllllll
  lGllGGlllGlGGllG
  GGGGGGGlGGGGGGGG
  GGgGGGGGGGgGGGGg
  gGggGGgGGgggGGgg
  ggdggGggGgdggggd
  dd.dggddgd.dgdd.
  ....dd..d...d...
`);

export const tiles = {
  brick: grid(`
    tsssssNdtssssNNd
    sNNNNNndsNNNNNnd
    NNNNNnndNNNnNnnd
    dddddddddddddddd
    ssNdtsssssNdssss
    NNndsNNNNNndNNNN
    NnndNNnNNnndNNNN
    dddddddddddddddd
    sssssNNdtsssssNd
    NNNNNNndsNNNNNnd
    NNnNNnndNNNNNnnd
    dddddddddddddddd
    ssNdsssssNNdtsss
    NNndNNNNNNndsNNN
    NnndNNNNNnndNNnN
    dddddddddddddddd
  `),
  stone: grid(`
    1344433321134431
    3433333332143332
    4333333332133332
    3333332322133322
    3333333322123221
    2333332222112211
    1222222221111111
    1111111111344331
    4332113111433333
    3333213211333333
    3333211111333233
    3333213443133333
    3332214332123333
    3322213322112222
    2222112221111222
    1111111111111111
  `),
  crate: grid(`
    tttttttttttttttn
    t4NNNNNNNNNNN4Nd
    tNddddddddddddNd
    tNdnnnnnnndttNNd
    tNdNNnNNNdttNnNd
    tNdNNnNNdttNndNd
    tNdNNnNdttNndnNd
    tNdNNndttNndNnNd
    tNdNNdttNndNNnNd
    tNdNdttNndnNNnNd
    tNddttNndNnNNnNd
    tNdttNndNNnNNnNd
    tNttNndnnnnnnnNd
    tNNttttttttttNNd
    t4NNNNNNNNNNN3Nd
    nddddddddddddddd
  `),
  dirt,
  grass: paint(16, 16, (x, y) => (turf.at(x, y) === "." ? dirt : turf).at(x, y)),
};

/** Earth that is open on some sides: grass where the top is, and a dark rim on the others. */
function earth(left, right, top, bottom) {
  return (x, y) => {
    const across = Math.min(left ? x : 16, right ? 15 - x : 16);
    const down = Math.min(top ? y : 16, bottom ? 15 - y : 16);
    if (across + down < 2) return ".";
    if (top && turf.at(x, y) !== ".") return across === 0 ? "g" : turf.at(x, y);
    if (across === 0 || down === 0 || across + down === 2) return "o";
    return across === 1 || down === 1 ? "d" : dirt.at(x, y);
  };
}

const water = (shift) => (x, y) => {
  const surface = 3 + Math.round(Math.sin(((x + shift) * Math.PI) / 8));
  return y < surface ? "." : y === surface ? "c" : y < surface + 3 ? "B" : "b";
};

/** Sixteen tiles of earth for a terrain, then blocks, then four frames of water. */
export const sheet = paint(96, 64, (x, y) => {
  const [column, row] = [x >> 4, y >> 4];
  const tile =
    column < 4
      ? earth(column % 3 === 0, column > 1, row % 3 === 0, row > 1)
      : column === 4
        ? [tiles.brick.at, tiles.stone.at, tiles.crate.at, () => "b"][row]
        : water(4 * row);
  return tile(x % 16, y % 16);
});
