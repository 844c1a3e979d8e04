import { prop, type DeclareKind, type ReadonlyData, type Vec2 } from "../../public.ts";

/** What a tile set says of one tile. */
export interface TileSettings {
  /** For your own code. */
  readonly data: Readonly<Record<string, ReadonlyData>>;
  /** Polygons, in pixels from the top left of its picture. */
  readonly collision: readonly (readonly Vec2[])[];
  /** Whether its collision stops only what comes from above. */
  readonly oneWay: boolean;
  /** Nine numbers, for a 3 × 3 pattern row by row: the terrain in each part, counted from 1, or 0 for none. */
  readonly terrain: readonly number[];
  /** How often it is chosen, among tiles that fit as well. */
  readonly probability: number;
  /** The tiles that it shows in turn, each for some seconds. */
  readonly frames: readonly { readonly tile: number; readonly duration: number }[];
  /** How many columns and rows of its atlas it covers. */
  readonly span: Vec2;
  /** Moves its picture, on top of its atlas's offset. */
  readonly offset: Vec2;
  /** How far below the middle of its cell it counts as standing, for y-sorting. */
  readonly ySortOrigin: number;
}

export const PLAIN_TILE: TileSettings = {
  data: {},
  collision: [],
  oneWay: false,
  terrain: [],
  probability: 1,
  frames: [],
  span: { x: 1, y: 1 },
  offset: { x: 0, y: 0 },
  ySortOrigin: 0,
};

export const tileSettings: DeclareKind<TileSettings, Partial<TileSettings>> = /* @__PURE__ */ prop.kind({
  name: "tileSettings",
  spelling: {
    data: prop.data<Record<string, ReadonlyData>>(),
    collision: [[prop.vec2()]],
    oneWay: prop.bool(),
    terrain: [prop.int(0, { min: 0 })],
    probability: prop.float(1, { min: 0, max: 1e6 }),
    frames: [{ tile: prop.int(0, { min: 0 }), duration: prop.float(0.1, { min: 0.001, max: 1e6 }) }],
    span: prop.vec2(PLAIN_TILE.span, { min: 1, max: 256, whole: true }),
    offset: prop.vec2(),
    ySortOrigin: prop.float(),
  },
  optional: Object.keys(PLAIN_TILE),
  check(settings) {
    if (![0, 9].includes(settings.terrain.length))
      throw new Error("its terrain needs nine numbers, for a 3 × 3 pattern");
    if (settings.data?.constructor !== Object)
      throw new Error("its data must be a mapping, such as { solid: true }");
    return settings;
  },
}) as never;
