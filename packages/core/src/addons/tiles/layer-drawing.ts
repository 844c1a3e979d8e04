import {
  computed,
  effect,
  everyFrame,
  hook,
  Node2D,
  ref,
  shownArea,
  untracked,
  watch,
  type Paint,
  type Rect,
} from "../../public.ts";
import { ROUNDING } from "../shared/rounding.ts";
import { covers, padded } from "./areas.ts";
import { batchOf, blocksIn, linesIn, type Batch } from "./batches.ts";
import type { PlacedBlock } from "./regions.ts";
import { REGIONS } from "./tile-cells.ts";
import type { TileMapLayer } from "./tile-map-layer.ts";
import { TABLE } from "./tile-set.ts";
import type { TileTable } from "./tile-table.ts";

// A layer draws only a window of cells around what is on the screen, so its size does not matter. The window is cut into
// bands from top to bottom, and a change makes only its own bands again.

/** A layer with no more cells is drawn whole. It then costs nothing as the camera moves, and a `Parallax2D` can repeat it. */
const FEW_CELLS = 8192;
/** About how many cells a band has room for. */
const BAND_CELLS = 32_768;
/** As a share of the screen, on each side. */
const MARGIN = 0.2;

/** A batch, and the height that it is y-sorted at. */
interface Part extends Batch {
  readonly y: number;
}

interface Band {
  readonly blocks: readonly PlacedBlock[];
  readonly parts: readonly Part[];
}

/** The cells of a y-sorting layer that stand at one height. */
class Strip extends Node2D {
  readonly paints = ref<() => readonly Paint[]>(() => []);

  override [hook.paint](): readonly Paint[] {
    return this.paints.value();
  }

  override [hook.hitTest](): boolean {
    return false;
  }
}

export class LayerDrawing {
  readonly #layer: TileMapLayer;
  readonly #table = computed(() => this.#layer.tileSet?.[TABLE]);
  /** The box around all cells. */
  readonly #whole = computed(() => {
    const { cells } = this.#layer;
    return { box: this.#table.value?.grid.boxOf(cells.bounds), isFew: cells.size <= FEW_CELLS };
  });
  readonly #window = computed(() => (this.#kept = this.#windowNow()));
  readonly #parts = computed(() => this.#partsNow());
  #kept: Rect | undefined;
  #bands: { readonly of: readonly unknown[]; readonly byTop: ReadonlyMap<number, Band> } | undefined;
  /** The seconds that its tiles have been animated for. It is updated only when one of them changes. */
  readonly #shownTime = ref(0);
  #time = 0;
  #nextChange = 0;

  constructor(layer: TileMapLayer) {
    this.#layer = layer;
    this.#followStrips();
    this.#followTime();
  }

  /** What the layer itself shows. While it y-sorts, its strips show the cells. */
  get paints(): Paint[] {
    return this.#layer.ySort ? [] : this.#parts.value.map((part) => this.#paintOf(part, 0));
  }

  #paintOf({ tiles, choices, matrices }: Part, y: number): Paint {
    const table = this.#table.value;
    const textures = tiles.map(
      (tile) =>
        (tile.frames.length > 0
          ? (table?.get(table.frameAt(tile, this.#shownTime.value + ROUNDING).tile) ?? tile)
          : tile
        ).texture,
    );
    return {
      kind: "quads",
      textures,
      choices,
      matrices,
      offset: { x: 0, y: -y },
      inAnyOrder: table?.grid.shape === "square" && table.overhang <= 0,
    };
  }

  /** Where the boxes of the cells to draw begin. It stays the same for as long as it serves. */
  #windowNow(): Rect | undefined {
    const [table, shown] = [this.#table.value, this.#isShown.value];
    const { box, isFew } = (shown && table && this.#whole.value) || {};
    if (!table || !box) return undefined;
    const { width, height } = table.grid;
    const need = isFew
      ? box
      : clipped(padded(shownArea(this.#layer) ?? box, table.overhang + width, table.overhang + height), box);
    const kept = this.#kept;
    if (
      kept &&
      covers(kept, need) &&
      (isFew || kept.width * kept.height < 4 * (need.width + 16 * width) * (need.height + 16 * height))
    )
      return kept;
    return padded(need, MARGIN * need.width + width, MARGIN * need.height + height);
  }

  readonly #isShown = computed(() => this.#layer.isVisibleInTree && shownArea(this.#layer) !== undefined);

  #partsNow(): readonly Part[] {
    const [window, table] = [this.#window.value, this.#table.value as TileTable];
    if (!window) return [];
    const { cells, ySort, renderOrder } = this.#layer;
    const of = [window, table, ySort, renderOrder];
    const before = this.#bands?.of.every((each, i) => each === of[i]) ? this.#bands.byTop : undefined;
    const { width, height } = table.grid;
    const bandHeight = height * Math.max(16, Math.floor((BAND_CELLS * width) / window.width));
    const [isLeftward, isUpward] = [renderOrder.startsWith("left"), renderOrder.endsWith("Up")];
    const all = blocksIn(cells[REGIONS], table, window);
    const byTop = new Map<number, Band>();
    for (const [top, blocks] of inBands(all, table, window, bandHeight)) {
      const known = before?.get(top);
      if (
        known?.blocks.length === blocks.length &&
        known.blocks.every(({ block }, i) => block === blocks[i]?.block)
      ) {
        byTop.set(top, known);
        continue;
      }
      const lines = linesIn(
        blocks,
        table,
        { ...window, y: top, height: Math.min(bandHeight, window.y + window.height - top) },
        ySort,
      );
      const groups = ySort
        ? lines.map((line) => [line])
        : lines.length > 0
          ? [isUpward ? lines.reverse() : lines]
          : [];
      byTop.set(top, {
        blocks,
        parts: groups.map((group) => ({ ...batchOf(group, isLeftward), y: group[0]?.y ?? 0 })),
      });
    }
    this.#bands = { of, byTop };
    const parts = [...byTop.values()].flatMap((band) => band.parts);
    return isUpward ? parts.reverse() : parts;
  }

  #followStrips(): void {
    const layer = this.#layer;
    const strips: Strip[] = [];
    effect(
      () => {
        const parts = layer.ySort ? this.#parts.value : [];
        const { selfModulate } = layer;
        untracked(() => {
          for (const surplus of strips.splice(parts.length)) surplus.free();
          parts.forEach((part, i) => {
            const strip = (strips[i] ??= layer.addChild(new Strip(), { internal: true }));
            Object.assign(strip, { position: { x: 0, y: part.y }, selfModulate });
            strip.paints.value = () => [this.#paintOf(part, part.y)];
          });
        });
      },
      { owner: layer },
    );
  }

  #followTime(): void {
    const layer = this.#layer;
    const animated = computed(() => {
      const table = this.#table.value;
      this.#nextChange = 0;
      return [...(table?.settings ?? [])].flatMap(
        ([id, { frames }]) => (frames.length > 1 && table?.get(id)) || [],
      );
    });
    const tick = (seconds: number): void => {
      const [tiles, table] = [animated.value, this.#table.value];
      const time = (this.#time += Number.isFinite(seconds) ? Math.max(0, seconds) : 0);
      if (time + ROUNDING < this.#nextChange || !table) return;
      this.#shownTime.value = time;
      this.#nextChange =
        time +
        tiles.reduce((least, tile) => Math.min(least, table.frameAt(tile, time + ROUNDING).left), Infinity);
    };
    // A game always gives it frames, so that its layers keep in step. The editor can rest when no tile on show moves.
    everyFrame(layer, (seconds) => layer.isEditorHint || tick(seconds));
    let stop: (() => void) | undefined;
    watch(
      () =>
        layer.isEditorHint &&
        this.#parts.value.some(({ tiles }) => tiles.some(({ frames }) => frames.length > 1)),
      (moves) => (stop?.(), (stop = moves ? everyFrame(layer, tick, { inEditor: true }) : undefined)),
      { owner: layer },
    );
  }
}

/** The part of `area` that is in `box`, or the nearest point of the box. */
function clipped(area: Rect, box: Rect): Rect {
  const along = (value: number, from: number, length: number): number =>
    Math.min(Math.max(value || 0, from), from + length);
  const [x, y] = [along(area.x, box.x, box.width), along(area.y, box.y, box.height)];
  return {
    x,
    y,
    width: along(area.x + area.width, box.x, box.width) - x,
    height: along(area.y + area.height, box.y, box.height) - y,
  };
}

/** The blocks that reach into each band that has any, by the band's top, from the top down. */
function inBands(
  blocks: readonly PlacedBlock[],
  { grid }: TileTable,
  window: Rect,
  bandHeight: number,
): [number, PlacedBlock[]][] {
  const bands = new Map<number, PlacedBlock[]>();
  const last = Math.ceil(window.height / bandHeight) - 1;
  for (const block of blocks) {
    const top = grid.topOf(block.x, block.y) - window.y;
    const [first, end] = [top - grid.height, top + 16 * grid.height].map((y) =>
      Math.floor(y / bandHeight),
    ) as [number, number];
    for (let i = Math.max(0, first); i <= Math.min(last, end); i++)
      if (!bands.get(i)?.push(block)) bands.set(i, [block]);
  }
  return [...bands].sort(([a], [b]) => a - b).map(([i, own]) => [window.y + i * bandHeight, own]);
}
