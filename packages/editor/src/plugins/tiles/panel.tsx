import { ImagePlus, ZoomIn, ZoomOut } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Tile } from "#core/index.js";
import type { Cleanup } from "../../public.ts";
import { renderIn, ToolButton } from "../shared/controls.tsx";
import { following } from "../shared/following.ts";
import { HomeNote } from "../shared/home-note.tsx";
import { AtlasView, type AtlasViewProps } from "./atlas-view.tsx";
import { collisionMarks, CollisionPage } from "./collision-page.tsx";
import { PaintPage } from "./paint-page.tsx";
import type { Painter } from "./painter.ts";
import { AtlasPage, ImageField, TilePage } from "./settings-pages.tsx";
import { stampOfTiles } from "./stamp.ts";
import { terrainMarking } from "./terrain-marks.tsx";
import { TerrainPage } from "./terrain-page.tsx";
import type { Page, TileSetEditing } from "./tile-set-editing.ts";

interface Props {
  readonly editing: TileSetEditing;
  /** Missing for a tile set that is open by itself. */
  readonly painter: Painter | undefined;
}

const SET_PAGES = { Terrains: TerrainPage, Collision: CollisionPage, Tile: TilePage, Atlas: AtlasPage };
const ZOOMS = [0.125, 0.25, 0.5, 1, 2, 3, 4, 6, 8];

/** A dot on each tile that has data or frames. */
function settingsMark({ data, frames, region }: Tile): VNode | false {
  return (
    (frames.length > 0 || Object.keys(data).length > 0) && (
      <circle class="tm-tiles-dot" cx={region.width * 0.8} cy={region.width * 0.2} r={region.width / 9} />
    )
  );
}

function paletteFor({ editing, painter }: Props, page: Page): Partial<AtlasViewProps> {
  if (page === "Paint") return { onSelect: (tiles) => painter?.useStamp(stampOfTiles(tiles)) };
  return page === "Terrains"
    ? terrainMarking(editing)
    : page === "Atlas"
      ? {}
      : { marksOf: page === "Collision" ? collisionMarks : settingsMark };
}

const Editing = following(({ editing, painter }: Props) => {
  const [chosenZoom, setZoom] = useState<number | undefined>(undefined);
  const { tileSet, editor, isReadOnly } = editing;
  if (!tileSet) return undefined;
  const pages = [...(painter ? ["Paint"] : []), ...Object.keys(SET_PAGES)] as Page[];
  const page = pages.includes(editing.page.value) ? editing.page.value : "Atlas";
  const tileWidth = tileSet.atlases.reduce(
    (most, atlas) => Math.max(most, atlas?.tileSize.x ?? 0),
    tileSet.tileSize.x,
  );
  const zoom =
    chosenZoom ?? ZOOMS.findLast((each) => each * tileWidth <= 64 - 16 * Number(tileWidth < 32)) ?? 0.125;
  const zoomBy = (steps: number) => (): void => setZoom(ZOOMS[ZOOMS.indexOf(zoom) + steps] ?? zoom);
  const SetPage = page === "Paint" ? undefined : SET_PAGES[page];
  return (
    <>
      <div class="tm-tiles-bar">
        <div role="group" aria-label="Pages">
          {pages.map((each) => (
            <button
              key={each}
              type="button"
              class="tm-flat"
              aria-pressed={each === page}
              onClick={() => (editing.page.value = each)}
            >
              {each}
            </button>
          ))}
        </div>
        <ToolButton icon={ZoomOut} label="Zoom the palette out" onClick={zoomBy(-1)} />
        <ToolButton icon={ZoomIn} label="Zoom the palette in" onClick={zoomBy(1)} />
        {SetPage &&
          (isReadOnly ? (
            <span class="tm-hint">
              This tile set comes with {editor.fileOf(tileSet)}, and is read-only here.
            </span>
          ) : (
            <HomeNote editor={editor} resource={tileSet} />
          ))}
      </div>
      <div class="tm-tiles-body">
        <AtlasView editing={editing} zoom={zoom} {...paletteFor({ editing, painter }, page)} />
        <fieldset class="tm-tiles-side" aria-label={page} disabled={isReadOnly && !!SetPage}>
          {SetPage ? <SetPage editing={editing} /> : painter && <PaintPage painter={painter} />}
        </fieldset>
      </div>
    </>
  );
});

const Tiles = following(({ editing, painter }: Props): VNode => {
  const [failure, setFailure] = useState("");
  function onDrop(event: DragEvent): void {
    // A field inside the panel may have taken it.
    if (event.defaultPrevented) return;
    event.preventDefault();
    setFailure("");
    editing.drop(event).catch((error: unknown) => setFailure((error as Error).message));
  }
  return (
    <div class="tm-tiles" onDragOver={(event) => event.preventDefault()} onDrop={onDrop}>
      {failure && (
        <p class="tm-error-text" role="alert">
          {failure}
        </p>
      )}
      {editing.tileSet?.atlases.length ? (
        <Editing editing={editing} painter={painter} />
      ) : (
        <div class="tm-tiles-empty">
          <ImagePlus size={28} aria-hidden="true" />
          <p>Drop an image here to cut it into tiles{painter && ", or the file of a tile set"}.</p>
          <ImageField editing={editing} />
        </div>
      )}
    </div>
  );
});

export function mountTiles(element: HTMLElement, editing: TileSetEditing, painter?: Painter): Cleanup {
  return renderIn(element, <Tiles editing={editing} painter={painter} />);
}
