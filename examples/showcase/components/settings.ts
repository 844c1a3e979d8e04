import { prop, Resource } from "toolmode";

/** The settings screen has no code: sync nodes tie its controls to one of these. */
export class GameSettings extends Resource.exporting({
  playerName: prop.string("Wanderer"),
  volume: prop.int(80, { min: 0, max: 100 }),
  lives: prop.int(3, { min: 1, max: 9 }),
  difficulty: prop.int(1, { min: 0, max: 2 }),
  hasMusic: prop.bool(true),
  hasSubtitles: prop.bool(),
}) {}
