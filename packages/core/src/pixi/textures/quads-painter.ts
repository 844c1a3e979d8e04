import { Bounds, Container, Mesh, MeshGeometry, Texture, type TextureSource } from "pixi.js";
import { ZERO } from "../../properties/geometry.ts";
import type { QuadsPaint } from "../../resources/paint.ts";
import type { Painter } from "../painter.ts";
import { textureFor } from "./frame-textures.ts";

/** Pictures that are drawn one after another from one source. */
interface Run {
  readonly source: TextureSource;
  readonly quads: number[];
}

/** With more runs than this, it is quicker to let Pixi batch them. */
const MOST_DRAW_CALLS = 16;

function runsOf({ choices, inAnyOrder }: QuadsPaint, textures: readonly Texture[]): Run[] {
  const sources = textures.map((texture) => (texture === Texture.EMPTY ? undefined : texture.source));
  const runs: Run[] = [];
  let run: Run | undefined;
  for (let i = 0; i < choices.length; i++) {
    const source = sources[choices[i] as number];
    if (!source) continue;
    if (source !== run?.source) {
      run = inAnyOrder ? runs.find((other) => other.source === source) : undefined;
      if (!run) runs.push((run = { source, quads: [] }));
    }
    run.quads.push(i);
  }
  return runs;
}

/** For each texture: the left, top, right and bottom of what has pixels, as shares of its size, and then its eight uvs. */
function layoutsOf(textures: readonly Texture[]): Float64Array {
  const layouts = new Float64Array(12 * textures.length);
  textures.forEach(({ orig: { width, height }, trim, uvs: { x0, y0, x1, y1, x2, y2, x3, y3 } }, i) => {
    const filled = trim
      ? [trim.left / width, trim.top / height, trim.right / width, trim.bottom / height]
      : [0, 0, 1, 1];
    layouts.set([...filled, x0, y0, x1, y1, x2, y2, x3, y3], 12 * i);
  });
  return layouts;
}

let allIndices = new Uint32Array();

function indicesFor(count: number): Uint32Array {
  if (allIndices.length < 6 * count) {
    const corners = [0, 1, 2, 0, 2, 3];
    allIndices = new Uint32Array(12 * count).map(
      (_, i) => 4 * Math.floor(i / 6) + (corners[i % 6] as number),
    );
  }
  return allIndices.subarray(0, 6 * count);
}

function fill(
  geometry: MeshGeometry,
  { quads }: Run,
  { choices, matrices }: QuadsPaint,
  layouts: Float64Array,
  bounds: Bounds,
): void {
  const [positions, uvs] = [new Float32Array(8 * quads.length), new Float32Array(8 * quads.length)];
  let { minX, minY, maxX, maxY } = bounds;
  let to = 0;
  for (const quad of quads) {
    const at = 6 * quad;
    const layout = 12 * (choices[quad] as number);
    for (let corner = 0; corner < 4; corner++, to += 2) {
      const across = layouts[layout + (corner === 1 || corner === 2 ? 2 : 0)] as number;
      const down = layouts[layout + (corner < 2 ? 1 : 3)] as number;
      const x =
        (matrices[at] as number) * across +
        (matrices[at + 2] as number) * down +
        (matrices[at + 4] as number);
      const y =
        (matrices[at + 1] as number) * across +
        (matrices[at + 3] as number) * down +
        (matrices[at + 5] as number);
      positions[to] = x;
      positions[to + 1] = y;
      uvs[to] = layouts[layout + 4 + 2 * corner] as number;
      uvs[to + 1] = layouts[layout + 5 + 2 * corner] as number;
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
  }
  bounds.set(minX, minY, maxX, maxY);
  Object.assign(geometry, { uvs, positions, indices: indicesFor(quads.length) });
}

function createMesh(): Mesh {
  const geometry = new MeshGeometry({});
  const mesh = new Mesh({ geometry, texture: Texture.EMPTY });
  // A mesh leaves its geometry to whoever made it.
  return mesh.once("destroyed", () => geometry.destroy(true));
}

export function quadsPainter(): Painter<QuadsPaint> {
  const object = new Container();
  const meshes: Mesh[] = [];
  const wholes = new WeakMap<TextureSource, Texture>();
  let last: (Pick<QuadsPaint, "choices" | "matrices"> & { readonly shown: readonly Texture[] }) | undefined;
  object.once("destroyed", () => meshes.forEach((mesh) => mesh.destroy()));
  return {
    key: "quads",
    object,
    apply(paint, { filter }) {
      const { choices, matrices, offset = ZERO } = paint;
      if (matrices?.length !== 6 * choices?.length)
        throw new TypeError(
          `A quads paint needs six numbers in matrices for each of its choices. It has ${matrices?.length ?? "none"} for ${choices?.length ?? "none"}.`,
        );
      const shown = paint.textures.map((texture) => textureFor(texture, filter, "sprite"));
      object.position.set(offset.x, offset.y);
      if (
        last?.matrices === matrices &&
        last.choices === choices &&
        shown.every((each, i) => each === last?.shown[i])
      )
        return;
      last = { choices, matrices, shown };
      const [runs, layouts, bounds] = [runsOf(paint, shown), layoutsOf(shown), new Bounds()];
      for (const surplus of meshes.splice(runs.length)) surplus.destroy();
      runs.forEach((run, i) => {
        const mesh = (meshes[i] ??= object.addChild(createMesh()));
        if (!wholes.has(run.source)) wholes.set(run.source, new Texture({ source: run.source }));
        mesh.geometry.batchMode = runs.length > MOST_DRAW_CALLS ? "batch" : "no-batch";
        mesh.texture = wholes.get(run.source) as Texture;
        fill(mesh.geometry, run, paint, layouts, bounds);
      });
      object.boundsArea = bounds.rectangle;
    },
  };
}
