import { Texture2D, type ParsedResource, type Rect, type Vec2 } from "../../../public.ts";
import { MAX_TILE_ID } from "../cell-code.ts";
import { TileAtlas } from "../tile-atlas.ts";
import type { Picture, Pictures } from "./images.ts";
import { isJson, Item } from "./item.ts";
import { customOf, spelled } from "./properties.ts";
import { collisionOf, pair } from "./shapes.ts";

/** A tile, as an object needs it. */
export interface Stamp {
  readonly tileSet: Item;
  /** Its own element, if it has one. */
  readonly tile: Item | undefined;
  readonly firstId: number;
  readonly texture: string | ParsedResource;
  readonly size: Vec2;
  readonly offset: Vec2;
}

interface Added {
  readonly tileSet: Item;
  readonly firstId: number;
  readonly tiles: ReadonlyMap<number, Item>;
  /** The part of an image that each tile shows. */
  areaOf(id: number): { readonly picture: Picture; readonly area: Rect } | undefined;
}

/** Where each of a Wang id's numbers goes in a pattern. They run clockwise from the top. */
const WANG_SLOTS = [1, 2, 5, 8, 7, 6, 3, 0];
const CORNER_SLOTS = [0, 2, 6, 8];

function numbersIn(value: unknown): number[] {
  const text = String(value ?? "");
  // Before Tiled 1.5 it was one number, with a digit for each.
  if (text.startsWith("0x"))
    return [...text.slice(2).padStart(8, "0")].reverse().map((digit) => Number.parseInt(digit, 16));
  return text.split(",").map((part) => (part.trim() === "" ? -1 : Number(part)));
}

function tilesIn(tileSet: Item): Map<number, Item> {
  const old = tileSet.raw("tiles");
  // Before Tiled 1.2, JSON had them by id.
  return new Map(
    isJson(old)
      ? Object.entries(old).flatMap(([id, json]) =>
          isJson(json) ? [[Number(id), new Item(tileSet.source, json)] as const] : [],
        )
      : tileSet.items("tiles").map((tile) => [tile.number("id"), tile]),
  );
}

function offsetOf(tileSet: Item): Vec2 {
  const offset = tileSet.item("tileoffset");
  return { x: offset?.number("x") ?? 0, y: offset?.number("y") ?? 0 };
}

function textureOf({ path, size }: Picture, { x, y, width, height }: Rect): Stamp["texture"] {
  return width === size.x && height === size.y
    ? path
    : { type: Texture2D, props: { atlas: path, region: [x, y, width, height] } };
}

/** Joins Tiled's tile sets into the values of one `TileSet`. */
export class TileSets {
  readonly atlases: ParsedResource[] = [];
  readonly terrains: { readonly name: string; readonly color: string | undefined }[] = [];
  readonly tiles = new Map<number, Record<string, unknown>>();
  readonly #added: Added[] = [];
  /** For each name that a terrain has, the highest number that has been put after it. */
  readonly #terrainNames = new Map<string, number>();
  readonly #pictures: Pictures;
  readonly #cellSize: Vec2;

  constructor(pictures: Pictures, cellSize: Vec2) {
    this.#pictures = pictures;
    this.#cellSize = cellSize;
  }

  async add(tileSet: Item, firstId: number): Promise<void> {
    const tiles = new Map(
      [...tilesIn(tileSet)].filter(([id]) => Number.isInteger(id) && id >= 0 && firstId + id <= MAX_TILE_ID),
    );
    const hasImage = tileSet.text("image") !== "" || tileSet.hasOwn("imagedata");
    const areaOf = await (hasImage
      ? this.#addSheet(tileSet, firstId)
      : this.#addCollection(tileSet, firstId, tiles));
    const added = { tileSet, firstId, tiles, areaOf };
    this.#added.push(added);
    for (const [id, tile] of tiles) this.#addSettings(added, id, tile);
    this.#addTerrains(added);
  }

  stampOf(gid: number): Stamp | undefined {
    const added = this.#added.reduce<Added | undefined>(
      (best, each) => (each.firstId <= gid && each.firstId >= (best?.firstId ?? 0) ? each : best),
      undefined,
    );
    const found = added?.areaOf(gid - added.firstId);
    if (!added || !found) return undefined;
    const { tileSet, tiles, firstId } = added;
    const { picture, area } = found;
    return {
      tileSet,
      tile: tiles.get(gid - firstId),
      firstId,
      texture: textureOf(picture, area),
      size: { x: area.width, y: area.height },
      offset: offsetOf(tileSet),
    };
  }

  #addAtlas(tileSet: Item, size: Vec2, props: Record<string, unknown>): void {
    const cell = this.#cellSize;
    const fit = Math.min(cell.x / size.x, cell.y / size.y);
    const drawn =
      tileSet.text("tilerendersize") !== "grid"
        ? undefined
        : tileSet.text("fillmode") === "preserve-aspect-fit"
          ? { x: size.x * fit, y: size.y * fit }
          : cell;
    const { x, y } = offsetOf(tileSet);
    const offset = drawn
      ? {
          x: (x * drawn.x) / size.x + (cell.x - drawn.x) / 2,
          y: (y * drawn.y) / size.y - (cell.y - drawn.y) / 2,
        }
      : { x, y };
    this.atlases.push({
      type: TileAtlas,
      props: {
        ...props,
        tileSize: pair(size),
        offset: offset.x || offset.y ? pair(offset) : undefined,
        drawnSize: drawn && pair(drawn),
      },
    });
  }

  async #addSheet(tileSet: Item, firstId: number): Promise<Added["areaOf"]> {
    const picture = await this.#pictures.of(tileSet);
    const [width = 0, height = 0, margin = 0, spacing = 0] = [
      "tilewidth",
      "tileheight",
      "margin",
      "spacing",
    ].map((key) => Math.max(0, Math.round(tileSet.number(key))));
    if (width * height === 0)
      tileSet.report("The tile set's tiles have no size. Give it a tile width and height in Tiled.");
    if (!picture || width * height === 0) return () => undefined;
    this.#addAtlas(
      tileSet,
      { x: width, y: height },
      { texture: picture.path, firstId, margin: [margin, margin], spacing: [spacing, spacing] },
    );
    const columns = Math.floor((picture.size.x - margin + spacing) / (width + spacing));
    return (id) => {
      const area = {
        x: margin + (id % columns) * (width + spacing),
        y: margin + Math.floor(id / columns) * (height + spacing),
        width,
        height,
      };
      return area.y + height <= picture.size.y ? { picture, area } : undefined;
    };
  }

  /** Each image is an atlas of one tile. */
  async #addCollection(
    tileSet: Item,
    firstId: number,
    tiles: ReadonlyMap<number, Item>,
  ): Promise<Added["areaOf"]> {
    const pictures = await Promise.all([...tiles.values()].map((tile) => this.#pictures.of(tile)));
    const areas = new Map<number, ReturnType<Added["areaOf"]>>();
    [...tiles].forEach(([id, tile], i) => {
      const picture = pictures[i];
      if (!picture) return;
      const area = {
        x: tile.number("x"),
        y: tile.number("y"),
        width: tile.number("width") || picture.size.x,
        height: tile.number("height") || picture.size.y,
      };
      if (!(area.width > 0 && area.height > 0)) return;
      areas.set(id, { picture, area });
      this.#addAtlas(
        tileSet,
        { x: area.width, y: area.height },
        { texture: textureOf(picture, area), firstId: firstId + id },
      );
    });
    return (id) => areas.get(id);
  }

  #set(id: number, settings: Record<string, unknown>): void {
    const given = Object.entries(settings).filter(([, value]) => value !== undefined);
    if (given.length > 0) this.tiles.set(id, { ...Object.fromEntries(given), ...this.tiles.get(id) });
  }

  #addSettings({ tileSet, firstId, areaOf }: Added, id: number, tile: Item): void {
    const custom = [...customOf(tile)].map(([name, { value }]) => [name, spelled(value, Number)] as const);
    const data = new Map([...(tile.className ? [["class", tile.className] as const] : []), ...custom]);
    const shapes = tile.item("objectgroup")?.items("objects") ?? [];
    const grid = tileSet.item("grid");
    const [across, down] = [grid?.number("width") || 1, grid?.number("height") || 1];
    const { height = 0 } = areaOf(id)?.area ?? {};
    // An isometric tile's shapes lie on a diamond at its bottom.
    const project = ({ x, y }: Vec2): Vec2 =>
      grid?.text("orientation") === "isometric"
        ? {
            x: ((x - y) * across) / (2 * down) + across / 2 - offsetOf(tileSet).x,
            y: (x + y) / 2 + height - down - offsetOf(tileSet).y,
          }
        : { x, y };
    const collision = collisionOf(shapes, project);
    const frames = tile.items("animation").map((frame) => ({
      tile: firstId + frame.number("tileid"),
      duration: Math.max(1, frame.number("duration")) / 1000,
    }));
    const unlessEmpty = <Value>(list: Value[]): Value[] | undefined => (list.length > 0 ? list : undefined);
    this.#set(firstId + id, {
      data: data.size > 0 ? data : undefined,
      collision: unlessEmpty(collision),
      oneWay:
        data.get("oneWay") === true ||
        shapes.some((shape) => customOf(shape).get("oneWay")?.value === true) ||
        undefined,
      ySortOrigin: typeof data.get("ySortOrigin") === "number" ? data.get("ySortOrigin") : undefined,
      probability: tile.hasOwn("probability") ? Math.max(0, tile.number("probability")) : undefined,
      frames: unlessEmpty(frames),
    });
  }

  /** Returns the number that the first of them gets. */
  #addNames(items: readonly Item[]): number {
    const first = this.terrains.length + 1;
    for (const item of items) {
      const base = item.text("name") || "Terrain";
      let [name, number] = [base, this.#terrainNames.get(base) ?? 1];
      while (this.#terrainNames.has(name)) name = `${base} ${++number}`;
      this.#terrainNames.set(name, 1).set(base, number);
      this.terrains.push({ name, color: item.color("color") });
    }
    return first;
  }

  #addTerrains({ tileSet, firstId, tiles }: Added): void {
    const mark = (id: number, slots: readonly number[], indices: readonly number[], first: number): void => {
      const terrain = Array.from({ length: 9 }, () => 0);
      slots.forEach((slot, i) => {
        const index = indices[i] ?? -1;
        // The terrains of this set are the last so far.
        if (Number.isInteger(index) && index >= 0 && first + index <= this.terrains.length)
          terrain[slot] = first + index;
      });
      // Tiled gives a tile no middle. A road or a wall is usually listed after the ground that it lies on.
      if (terrain.some((value, slot) => value && slot % 2 === 1)) terrain[4] = Math.max(...terrain);
      if (terrain.some(Boolean) && Number.isInteger(id) && id >= 0 && firstId + id <= MAX_TILE_ID)
        this.#set(firstId + id, { terrain });
    };
    for (const wangSet of tileSet.items("wangsets").slice(0, 256)) {
      const colors = wangSet.items("colors").slice(0, 255);
      const first = this.#addNames(colors);
      for (const tile of colors.length > 0 ? wangSet.items("wangtiles") : [])
        mark(
          tile.number("tileid"),
          WANG_SLOTS,
          numbersIn(tile.raw("wangid")).map((number) => number - 1),
          first,
        );
    }
    const first = this.#addNames(tileSet.items("terrains").slice(0, 255));
    for (const [id, tile] of tiles)
      if (tile.hasOwn("terrain")) mark(id, CORNER_SLOTS, numbersIn(tile.raw("terrain")), first);
  }
}
