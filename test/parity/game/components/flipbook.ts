import { prop, Resource } from "toolmode";

const pages = prop.kind({
  name: "pages",
  spelling: [{ picture: prop.texture(), seconds: prop.float(2) }],
  interpolate: (from, to, weight) =>
    from.map((page, i) => ({ ...page, seconds: page.seconds + (to[i].seconds - page.seconds) * weight })),
});

const dice = prop.kind({
  name: "dice",
  spelling: prop.string("1d6"),
  read: (text) => text.split("d").map(Number),
  write: (value) => value.join("d"),
});

export class Flipbook extends Resource.exporting({ pages: pages(), roll: dice() }) {}
