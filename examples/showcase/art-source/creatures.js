import { sprite } from "./picture.js";

export const creatures = {
  slime: sprite(`
    ..............
    ..............
    ..............
    ......lG......
    .....llGG.....
    ...llGGGGGg...
    ..lwwlGGGGGg..
    .llwlGGGGGGGg.
    .llGGoGGGoGGg.
    lGGGGoGGGoGGgg
    lGGGkGGoGGkGgg
    GGGGGGGGGGGggg
    gGGGGGGGGggGge
    .gggggggggeee.
  `),
  bat: sprite(`
    P............p
    PP..P....P..pp
    PpP.Pk..kp.pvp
    PpP.PPPPpp.pvp
    PppvPPPpppvvvp
    PpvvPwPpwpvvvp
    PpvvPoPpopvvvp
    P.vvPPppppvv.p
    P..vpwmmwpv..p
    .....pppp.....
    .....P..p.....
  `),
  fox: sprite(`
    .......f...f..
    .......fd.fd..
    .......fffffa.
    ww....fyffffa.
    wwS...ffoffoa.
    wSf...wfoffow.
    fyfa..wwwfwwwo
    fffa...Swwww..
    ffaa.ffawwS...
    .faafyffwwS...
    .aafffffawa...
    ..affaffafa...
    ...faaadada...
    ...ddd.d.d....
  `),
  dragon: sprite(`
    .......Y..Y...
    .......yRRy...
    .m.....RRRrr..
    mRm...RRwoRrrr
    mRkm..RRoorror
    mRkRm.Rrrrrrrm
    mkRkRm.rrmwmw.
    m.m.RmRrrY....
    ....RRRrYYy...
    R..RRRrrYYyrr.
    Rr.RRrrmYyy...
    rrrRrrrmyyy...
    .mmrrrmmyam...
    ...rrww.mmw...
  `),
};

export const runner = sprite(`
  .....w.ww4....
  ...wwwwwww44..
  ..wwwwwww4443.
  ..4ww4www4w43.
  ..4w44S4SS4S..
  ..34SsSoSSoS..
  ...3ssSoSSoS..
  rR..sSkSSSSs..
  .rRRRRRrrrm...
  ..m.BBbbbu....
  ..SSBbbbbuSs..
  ..SsnnYyndss..
  ....22.21.....
  ....NNn.Nnn...
`);

export const players = {
  body: sprite(`
    ....999988....
    ..9999988888..
    .999998888887.
    .999888888887.
    99988888888877
    9988o8888o8877
    9888o8888o8877
    8888o8888o8877
    88778888887776
    88888866888776
    .888888888776.
    .788888877766.
    ..7777777666..
    ..776....766..
  `),
  hand: sprite(".98. 9988 8887 .77.", 6, 6),
};
