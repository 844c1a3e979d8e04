import { ref, TileMapLayer, type Rect, type TileCells, type Vec2 } from "#core/index.js";
import type { Editor, Preview } from "../../public.ts";
import type { Layer } from "./cell-shapes.ts";
import {
  boundsOf,
  middleOf,
  scattered,
  shifted,
  stamped,
  stampOfCells,
  tiled,
  turned,
  type Stamp,
  type Turning,
} from "./stamp.ts";
import { foreignFileOf } from "./tile-set-editing.ts";

/** What the tools paint with, and the cells that are selected. */
export class Painter {
  readonly editor: Editor;
  readonly preview: Preview;
  readonly stamp = ref<Stamp>([]);
  /** While it has a name, the tools paint that terrain in place of the stamp. */
  readonly terrain = ref<string | undefined>(undefined);
  readonly isScattering = ref(false);
  /** The percentage of cells that scattering gives a tile. */
  readonly density = ref(100);
  readonly selection = ref<Rect | undefined>(undefined);
  /** The cells under the pointer, or that the picker is dragged over. */
  readonly cursor = ref<Rect | undefined>(undefined);
  isStroking = false;
  /** Another for each stroke, but the same within it, so that a rectangle does not flicker as it is dragged. */
  #seed = Math.random();

  constructor(editor: Editor) {
    this.editor = editor;
    this.preview = editor.beginPreview();
  }

  /** The one node that is selected, if that is a layer. */
  get node(): TileMapLayer | undefined {
    const [first, second] = this.editor.selection;
    return first instanceof TileMapLayer && !second ? first : undefined;
  }

  /** The map of another program that the layer comes from. Painting would override all its cells, and hide what is done there. */
  get foreignMap(): string | undefined {
    const tileSet = this.node?.tileSet;
    const home = foreignFileOf(this.editor, tileSet);
    // A tile set that is a file by itself belongs to no map.
    return home === tileSet?.resourcePath ? undefined : home;
  }

  /** That node, if it can be painted. */
  get layer(): Layer | undefined {
    const { node } = this;
    return node?.tileSet && !this.foreignMap ? (node as Layer) : undefined;
  }

  /** The terrain that the tools paint, if the tile set has it and has tiles for it. */
  get activeTerrain(): string | undefined {
    const { terrains = [], tiles } = this.layer?.tileSet ?? {};
    const number = terrains.findIndex(({ name }) => name === this.terrain.value) + 1;
    return number > 0 && [...(tiles?.values() ?? [])].some(({ terrain }) => terrain.includes(number))
      ? this.terrain.value
      : undefined;
  }

  useStamp(stamp: Stamp): void {
    this.stamp.value = stamp;
    this.terrain.value = undefined;
    this.#takeBrush();
  }

  useTerrain(name: string): void {
    this.terrain.value = name;
    this.#takeBrush();
  }

  reseed(): void {
    this.#seed = Math.random();
  }

  /** With `start`, the stamp is repeated over the places from there. Without, all of it goes at each. */
  painted(layer: Layer, cells: TileCells, places: readonly Vec2[], start?: Vec2): TileCells {
    const [stamp, terrain] = [this.stamp.value, this.activeTerrain];
    if (terrain !== undefined) return layer.tileSet.withTerrain(cells, places, terrain);
    const chanceAt = ({ x, y }: Vec2): number =>
      Math.abs(Math.sin(x * 12.37 + y * 71.93 + this.#seed * 100) * 45_901.7) % 1;
    if (this.isScattering.value)
      return scattered(layer, cells, stamp, places, this.density.value / 100, chanceAt);
    return start
      ? tiled(cells, stamp, places, start)
      : places.reduce((all, place) => stamped(layer, all, stamp, place), cells);
  }

  /** With a terrain chosen, the tiles around are fitted to the gap. */
  erased(layer: Layer, cells: TileCells, places: readonly Vec2[]): TileCells {
    return this.activeTerrain === undefined
      ? places.reduce((all, place) => all.with(place, null), cells)
      : layer.tileSet.withTerrain(cells, places, null);
  }

  /** Flips or turns the selected cells, or else the stamp. */
  turn(turning: Turning): void {
    const { layer, selection } = this;
    const area = selection.value;
    if (!layer) return;
    if (!area) return void (this.stamp.value = turned(layer, this.stamp.value, turning));
    const cells = this.preview.authored(layer as TileMapLayer, "cells");
    const stamp = turned(layer, stampOfCells(layer, cells, area), turning);
    const corners = [0, 1].map((far): Stamp[number] => [
      shifted(
        layer,
        { x: area.x + far * (area.width - 1), y: area.y + far * (area.height - 1) },
        middleOf(area),
        { x: 0, y: 0 },
      ),
      { tile: 0, flipH: false, flipV: false, turns: 0 },
    ]);
    // The top left of the selection stays where it is.
    const box = boundsOf(turned(layer, corners, turning).map(([place]) => place));
    const at = { x: area.x - box.x, y: area.y - box.y };
    this.#write(
      turning === "turn" ? "Turn cells" : "Flip cells",
      stamped(layer, emptied(cells, area), stamp, at),
    );
    selection.value = { ...box, x: area.x, y: area.y };
  }

  copySelection(): void {
    const { layer, selection } = this;
    if (layer && selection.value)
      this.stamp.value = stampOfCells(
        layer,
        this.preview.authored(layer as TileMapLayer, "cells"),
        selection.value,
      );
  }

  deleteSelection(): void {
    const { layer, selection } = this;
    if (layer && selection.value)
      this.#write(
        "Delete cells",
        emptied(this.preview.authored(layer as TileMapLayer, "cells"), selection.value),
      );
  }

  #write(label: string, cells: TileCells): void {
    this.editor.edit(label, (edit) => edit.set(this.node as TileMapLayer, "cells", cells));
  }

  #takeBrush(): void {
    if (this.layer && !/^tile-(?:line|rectangle|bucket)$/.test(this.editor.tool ?? ""))
      this.editor.tool = "tile-brush";
  }
}

export function emptied(cells: TileCells, area: Rect): TileCells {
  return cells.entries(area).reduce((all, [cell]) => all.with(cell, null), cells);
}
