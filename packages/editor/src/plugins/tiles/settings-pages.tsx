import type { VNode } from "preact";
import {
  prop,
  type Property,
  type Texture2D,
  type TileAtlas,
  type TileSet,
  type TileSettings,
} from "#core/index.js";
import { Filled } from "../shared/controls.tsx";
import { following } from "../shared/following.ts";
import type { TileSetEditing } from "./tile-set-editing.ts";

type Props = { readonly editing: TileSetEditing };

type TileData = TileSettings["data"];

const TILE_FIELDS = [
  ["data", "Data", prop.data({}, { description: "For your own code: layer.getTile(cell).data" })],
  [
    "probability",
    "Probability",
    prop.float(1, { min: 0, step: 0.1, description: "How often terrains and scattering choose it." }),
  ],
  [
    "span",
    "Span",
    prop.vec2(
      { x: 1, y: 1 },
      {
        min: 1,
        max: 256,
        whole: true,
        description: "The columns and rows of the atlas that it covers, up to the image's edge.",
      },
    ),
  ],
  ["offset", "Offset", prop.vec2()],
  [
    "ySortOrigin",
    "Y Sort Origin",
    prop.float(0, { description: "How far below the middle of its cell it stands." }),
  ],
] as const;
const FRAME_TIME = prop.float(0.2, { min: 0.001, step: 0.05, description: "Seconds for each frame." });
const IMAGE = prop.texture({ description: "Choose an image, or drop one on this panel." });

/** The field shows the first tile's data. The other tiles get the entries that have changed, and keep the rest of theirs. */
function withChanges(own: TileData, before: TileData, after: TileData): TileData {
  const isChanged = (key: string): boolean => JSON.stringify(before[key]) !== JSON.stringify(after[key]);
  return own === before
    ? after
    : Object.fromEntries([
        ...Object.entries(own).filter(([key]) => !isChanged(key) || Object.hasOwn(after, key)),
        ...Object.entries(after).filter(([key]) => isChanged(key)),
      ]);
}

export const TilePage = following(({ editing }: Props): VNode => {
  const { selected, editor } = editing;
  const [tile] = selected;
  if (!tile) return <p class="tm-hint">Select tiles, to give them data or to animate them.</p>;
  const animate = (frames: TileSettings["frames"]) => (): void =>
    editor.edit("Animate tile", (edit) => editing.change(edit, [tile], () => ({ frames })));
  return (
    <>
      <p>
        {selected.length === 1
          ? `Tile ${tile.id}`
          : `${selected.length} tiles. These are the first one's values.`}
      </p>
      {TILE_FIELDS.map(([name, label, property]) => (
        <Filled
          key={name}
          inputs={[]}
          fill={(element) =>
            editor.mountField(element, {
              label,
              property: property as Property<unknown>,
              get() {
                const first = editing.selected[0] ?? tile;
                return (editing.tileSet?.tiles.get(first.id) ?? first)[name];
              },
              set(value, edit) {
                const { data } = editing.selected[0] ?? tile;
                editing.change(edit, editing.selected, (each) => ({
                  [name]: name === "data" ? withChanges(each.data, data, value as TileData) : value,
                }));
              },
            })
          }
        />
      ))}
      {tile.frames.length > 0 && (
        <Filled
          inputs={[]}
          fill={(element) =>
            editor.mountField(element, {
              label: "Frame Time",
              property: FRAME_TIME,
              get: () => editing.selected[0]?.frames[0]?.duration ?? 0.2,
              set: (duration, edit) =>
                editing.change(edit, editing.selected, ({ frames }) => ({
                  frames: frames.map((frame) => ({ ...frame, duration })),
                })),
            })
          }
        />
      )}
      <div class="tm-tiles-buttons">
        {tile.frames.length > 0 ? (
          <button type="button" class="tm-button" onClick={animate([])}>
            Remove its {tile.frames.length} frames
          </button>
        ) : (
          <button
            type="button"
            class="tm-button"
            disabled={selected.length < 2}
            title="Select several tiles. The first then shows them all in turn."
            onClick={animate(selected.map(({ id }) => ({ tile: id, duration: 0.2 })))}
          >
            Animate
          </button>
        )}
      </div>
    </>
  );
});

export function ImageField({ editing }: Props): VNode {
  return (
    <Filled
      inputs={[]}
      fill={(element) =>
        editing.editor.mountField<Texture2D | null>(element, {
          label: "Add image",
          property: IMAGE,
          get: () => null,
          set: (texture, edit) => texture && editing.addAtlas(edit, texture),
        })
      }
    />
  );
}

export const AtlasPage = following(({ editing }: Props): VNode => {
  const { editor, atlas } = editing;
  const tileSet = editing.tileSet as TileSet;
  const rows = (targetOf: () => TileSet | TileAtlas | undefined, names: readonly string[]): VNode => (
    <Filled inputs={[]} fill={(element) => editor.mountInspector(element, targetOf, names)} />
  );
  const remove = (): void =>
    editor.edit("Remove atlas", (edit) =>
      edit.set(
        tileSet,
        "atlases",
        tileSet.atlases.filter((other) => other !== atlas),
      ),
    );
  return (
    <>
      {rows(() => editing.tileSet, ["shape", "tileSize", "staggerAxis", "staggerIndex", "hexSide"])}
      {rows(() => editing.atlas, ["texture", "tileSize", "margin", "spacing", "offset"])}
      <ImageField editing={editing} />
      <div class="tm-tiles-buttons">
        <button
          type="button"
          class="tm-button"
          disabled={!atlas}
          title="Cells that use its tiles are kept."
          onClick={remove}
        >
          Remove atlas
        </button>
      </div>
    </>
  );
});
