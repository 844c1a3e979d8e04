import type { FileContent, ParseContext, ParsedResource, ParsedScene, Vec2 } from "../../../public.ts";
import { shown } from "../../shared/arguments.ts";
import { Grid, type GridOptions } from "../grid.ts";
import { MapObject } from "../map-object.ts";
import { TileSet } from "../tile-set.ts";
import { Pictures } from "./images.ts";
import type { Item } from "./item.ts";
import { cellCountOf, partsOf } from "./layer-data.ts";
import { layerNodes, type LayerParts } from "./layers.ts";
import { Nodes, type Made } from "./nodes.ts";
import { open, Opener } from "./open.ts";
import { customOf } from "./properties.ts";
import { pair } from "./shapes.ts";
import { TileSets } from "./tile-sets.ts";

/** In all layers together, empty ones too. */
const MOST_CELLS = 10_000_000;
const MOST_OBJECTS = 100_000;
const MOST_GROUP_LEVELS = 100;
/** Tile sets that only templates name get ids from here on, this far apart. */
const [SPARE_IDS, SPARE_GAP] = [9_000_000, 10_000];

const SHAPES: Readonly<Record<string, GridOptions["shape"]>> = {
  orthogonal: "square",
  isometric: "isometric",
  staggered: "staggered",
  hexagonal: "hexagonal",
};

/** By what the file says of itself, before anything is unpacked. */
function refuseIfTooLarge(map: Item): void {
  let [cells, objects] = [0, 0];
  const waiting = map.items("layers").map((layer): [Item, number] => [layer, 1]);
  for (const [layer, level] of waiting) {
    for (const part of partsOf(layer)) cells += cellCountOf(part);
    objects += layer.items("objects").length;
    const excess =
      cells > MOST_CELLS
        ? `${MOST_CELLS.toLocaleString("en")} cells`
        : objects > MOST_OBJECTS
          ? `${MOST_OBJECTS.toLocaleString("en")} objects`
          : level > MOST_GROUP_LEVELS && `${MOST_GROUP_LEVELS} levels of groups`;
    if (excess)
      layer.refuse(
        `With the layer ${shown(layer.text("name"))}, the map has over ${excess}. Split it into several maps.`,
      );
    for (const inner of layer.items("layers")) waiting.push([inner, level + 1]);
  }
}

function sizeIn(item: Item, width: string, height: string): Vec2 {
  const size = { x: item.number(width), y: item.number(height) };
  if (![size.x, size.y].every((length) => Number.isInteger(length) && length >= 1 && length <= 8192))
    item.refuse(`"${width}" and "${height}" must be whole numbers from 1 to 8,192. Set them in Tiled.`);
  return size;
}

function gridOf(map: Item): GridOptions {
  const orientation = map.text("orientation");
  if (!Object.hasOwn(SHAPES, orientation))
    map.refuse(
      `A map cannot be ${shown(orientation)} here. In Tiled, choose one of ${Object.keys(SHAPES).join(", ")}.`,
    );
  const hexSide = Math.max(0, map.number("hexsidelength"));
  const shape =
    orientation === "hexagonal" && hexSide === 0
      ? "staggered"
      : (SHAPES[orientation] as GridOptions["shape"]);
  const staggerAxis = map.text("staggeraxis") === "x" ? "x" : "y";
  const size = sizeIn(map, "tilewidth", "tileheight");
  // Tiled rounds the slanted parts of these shapes down to whole pixels.
  const rounded = (axis: keyof Vec2): number =>
    Math.max(
      1,
      size[axis] - ((size[axis] - (shape === "hexagonal" && axis === staggerAxis ? hexSide : 0)) & 1),
    );
  const tileSize = shape === "square" || shape === "isometric" ? size : { x: rounded("x"), y: rounded("y") };
  return {
    shape,
    tileSize,
    staggerAxis,
    staggerIndex: map.text("staggerindex") === "even" ? "even" : "odd",
    hexSide,
  };
}

function tileSetProps(
  { atlases, terrains, tiles }: TileSets,
  grid: Partial<GridOptions> & Pick<GridOptions, "tileSize">,
): ParsedResource["props"] {
  return { ...grid, tileSize: pair(grid.tileSize), atlases, terrains, tiles };
}

export async function parseTileSet(file: FileContent, context: ParseContext): Promise<ParsedResource> {
  const tileSet = open(file, context, "tileset");
  const grid = tileSet.item("grid");
  const isIsometric = grid?.text("orientation") === "isometric";
  const tileSize =
    grid && isIsometric
      ? sizeIn(grid, "width", "height")
      : { x: Math.max(1, tileSet.number("tilewidth")), y: Math.max(1, tileSet.number("tileheight")) };
  const tileSets = new TileSets(new Pictures(), tileSize);
  await tileSets.add(tileSet, 0);
  return {
    type: TileSet,
    props: tileSetProps(tileSets, { shape: isIsometric ? "isometric" : "square", tileSize }),
  };
}

export async function parseMap(file: FileContent, context: ParseContext): Promise<ParsedScene> {
  const map = open(file, context, "map");
  const grid = gridOf(map);
  refuseIfTooLarge(map);
  const [opener, pictures, nodes] = [new Opener(), new Pictures(), new Nodes(context)];
  const tileSets = new TileSets(pictures, grid.tileSize);
  const firstIds = new Map<Item, number>();
  for (const reference of map.items("tilesets")) {
    const tileSet = reference.hasOwn("source")
      ? await opener.include(reference, "source", "tileset")
      : reference;
    const firstId = Math.round(reference.number("firstgid", 1));
    if (firstId < 1 || firstId >= SPARE_IDS)
      reference.report(
        `"firstgid" must be from 1 to ${SPARE_IDS.toLocaleString("en")}. Save the map in Tiled again.`,
      );
    else if (tileSet) await tileSets.add(tileSet, firstIds.set(tileSet, firstId).get(tileSet) as number);
  }

  const { x: width, y: height } = grid.tileSize;
  const [columns, rows] = [Math.max(1, map.number("width")), Math.max(1, map.number("height"))];
  const isIsometric = grid.shape === "isometric";
  const cellOrigin = { x: isIsometric ? ((rows - 1) * width) / 2 : 0, y: 0 };
  let isTileSetPlaced = false;
  const parts: LayerParts = {
    map,
    nodes,
    opener,
    pictures,
    tileSets,
    isIsometric,
    cellOrigin,
    project: ({ x, y }) =>
      isIsometric ? { x: ((x - y) * width) / (2 * height) + (rows * width) / 2, y: (x + y) / 2 } : { x, y },
    async firstIdOf(reference) {
      const tileSet = await opener.open(reference, "source", "tileset");
      if (tileSet && !firstIds.has(tileSet))
        await tileSets.add(
          tileSet,
          firstIds.set(tileSet, SPARE_IDS + SPARE_GAP * (firstIds.size % 99)).get(tileSet) as number,
        );
      return tileSet && firstIds.get(tileSet);
    },
    tileSet() {
      if (isTileSetPlaced) return { ref: "tiles" };
      isTileSetPlaced = true;
      return { id: "tiles", type: TileSet, props: tileSetProps(tileSets, grid) };
    },
  };
  const box = new Grid(grid).boxOf({ x: 0, y: 0, width: columns, height: rows });
  const named = nodes.classNamed(map.text("class"));
  const type = named ?? MapObject;
  const declared = nodes.declaredBy(type);
  const root: Made = {
    name: file.path.replace(/^.*[/:]|\.[^.]*$/g, ""),
    type,
    props: {
      shape: named ? undefined : "rectangle",
      size: declared.get("size")?.kind === "vec2" ? [box.width, box.height] : undefined,
    },
    children: await layerNodes(parts, map),
  };
  const [custom, background] = [customOf(map), map.color("backgroundcolor")];
  if (
    background &&
    (declared.has("data") || declared.has("backgroundColor")) &&
    !custom.has("backgroundColor")
  )
    custom.set("backgroundColor", { value: background, item: map });
  nodes.giveCustom(root, custom, true);
  return { root: nodes.finish(nodes.make(map, root)) };
}
