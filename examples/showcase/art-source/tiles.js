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
