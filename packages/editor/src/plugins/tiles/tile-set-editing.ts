import {
  ref,
  Texture2D,
  TileAtlas,
  TileSet,
  type Edit,
  type Tile,
  type TileMapLayer,
  type TileSettings,
} from "#core/index.js";
import type { Editor } from "../../public.ts";

export type Page = "Paint" | "Terrains" | "Collision" | "Tile" | "Atlas";

/** A new atlas leaves room for this many tiles each way, so that its image can grow and no id changes. */
const ROOM = 100;

/** The file that has a tile set, if another program writes that file. */
export function foreignFileOf(editor: Editor, tileSet: TileSet | null | undefined): string | undefined {
  const home = tileSet && editor.fileOf(tileSet);
  return home && !/\.ya?ml$/i.test(home) ? home : undefined;
}

/** The tile set that a panel shows, and which of its tiles are selected. */
export class TileSetEditing {
  readonly editor: Editor;
  readonly page = ref<Page>("Paint");
  readonly selectedIds = ref<readonly number[]>([]);
  /** The terrain that marking tiles gives them, counted from 1. */
  readonly terrain = ref(1);
  readonly #tileSetOf: () => TileSet | null | undefined;
  readonly #layerOf: () => TileMapLayer | undefined;

  constructor(
    editor: Editor,
    tileSetOf: () => TileSet | null | undefined,
    layerOf: () => TileMapLayer | undefined = () => undefined,
  ) {
    this.editor = editor;
    this.#tileSetOf = tileSetOf;
    this.#layerOf = layerOf;
  }

  /** An edit may replace it, so do not keep it. */
  get tileSet(): TileSet | undefined {
    return this.#tileSetOf() ?? undefined;
  }

  /** Whether another program's file has it. */
  get isReadOnly(): boolean {
    return foreignFileOf(this.editor, this.tileSet) !== undefined;
  }

  get selected(): Tile[] {
    return this.selectedIds.value.flatMap((id) => this.tileSet?.getTile(id) ?? []);
  }

  get atlas(): TileAtlas | undefined {
    return this.selected[0]?.atlas ?? this.tileSet?.atlases.findLast((atlas) => atlas !== null) ?? undefined;
  }

  /** Changes the settings of some tiles. A tile that is left with none loses its entry. */
  change(edit: Edit, tiles: readonly Tile[], changeOf: (tile: Tile) => Partial<TileSettings>): void {
    const tileSet = this.tileSet as TileSet;
    const entries = tiles.map(
      (tile) => [tile.id, { ...tileSet.tiles.get(tile.id), ...changeOf(tile) }] as const,
    );
    const checked = new TileSet({ tiles: entries }).tiles;
    const plain = JSON.stringify(new TileSet({ tiles: [[0, {}]] }).tiles.get(0));
    const all = new Map(tileSet.tiles);
    for (const [id] of entries) {
      if (JSON.stringify(checked.get(id)) === plain) all.delete(id);
      else all.set(id, checked.get(id) as TileSettings);
    }
    edit.set(tileSet, "tiles", new Map([...all].sort(([a], [b]) => a - b)));
  }

  /** Adds an atlas for an image, and makes a tile set if the layer has none. */
  addAtlas(edit: Edit, texture: Texture2D): void {
    const { tileSet } = this;
    const tileSize = tileSet?.tileSize ?? guessedSize(texture);
    const last = (tileSet?.atlases ?? []).flatMap((atlas) =>
      atlas ? [atlas.firstId, tileSet?.tilesOf(atlas).at(-1)?.id ?? 0] : [],
    );
    const firstId = last.length > 0 ? (Math.floor(Math.max(...last) / ROOM ** 2) + 1) * ROOM ** 2 : undefined;
    const atlas = new TileAtlas({
      texture,
      firstId,
      columns: Math.ceil(texture.size.x / tileSize.x / ROOM) * ROOM || ROOM,
    });
    if (tileSet) edit.set(tileSet, "atlases", [...tileSet.atlases, atlas]);
    else edit.set(this.#layerOf() as TileMapLayer, "tileSet", new TileSet({ tileSize, atlases: [atlas] }));
    this.selectedIds.value = [firstId ?? 0];
    this.page.value = "Atlas";
  }

  /** Takes dropped images as atlases, and a dropped tile set as the layer's. */
  async drop(event: DragEvent): Promise<void> {
    for (const path of await this.editor.droppedFiles(event)) {
      const [resource, layer] = [await this.editor.load(path), this.#layerOf()];
      if (resource instanceof Texture2D)
        this.editor.edit("Add atlas", (edit) => this.addAtlas(edit, resource));
      else if (resource instanceof TileSet && layer)
        this.editor.edit("Set tile set", (edit) => edit.set(layer, "tileSet", resource));
      else throw new Error(`${path} is neither an image nor a tile set.`);
    }
  }
}

/** The usual size that an image's sides are multiples of. A large image more likely has large tiles. */
function guessedSize({ size: { x, y } }: Texture2D): { x: number; y: number } {
  const sizes = Math.max(x, y) > 512 ? [64, 32, 48, 16] : [16, 24, 18, 20, 8];
  const side = sizes.find((each) => x % each === 0 && y % each === 0) ?? 16;
  return { x: side, y: side };
}
