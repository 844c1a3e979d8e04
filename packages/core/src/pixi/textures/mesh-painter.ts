import { Mesh, MeshGeometry, Texture } from "pixi.js";
import { ZERO, type Vec2 } from "../../properties/geometry.ts";
import { toHex } from "../../properties/kinds/color.ts";
import type { MeshPaint } from "../../resources/paint.ts";
import type { Painter } from "../painter.ts";
import { tint } from "../tint.ts";
import { textureFor } from "./frame-textures.ts";

/** The room that is left over repeats the first point, and so makes triangles with no area. */
function write(numbers: Float32Array, points: readonly Vec2[]): void {
  for (let i = 0; i < numbers.length / 2; i++) {
    const { x, y } = points[i] ?? points[0] ?? ZERO;
    numbers[2 * i] = x;
    numbers[2 * i + 1] = y;
  }
}

export function meshPainter(): Painter<MeshPaint> {
  const geometry = new MeshGeometry({});
  geometry.batchMode = "batch";
  const object = new Mesh({ geometry, texture: Texture.EMPTY });
  // A mesh leaves its geometry to whoever made it.
  object.once("destroyed", () => geometry.destroy(true));
  let room = 0;
  return {
    key: "mesh",
    object,
    apply({ texture, points, uvs, tint: color = "#ffffff" }, { filter }) {
      if (!Array.isArray(points) || points.length % 3 !== 0 || uvs?.length !== points.length)
        throw new TypeError(
          `A mesh paint needs three points for each triangle, and as many uvs. It has ${points?.length ?? "no"} points and ${uvs?.length ?? "no"} uvs.`,
        );
      object.texture = textureFor(texture, filter, "clamped");
      object.visible = object.texture !== Texture.EMPTY;
      // The buffers only grow, since Pixi makes all its batches again when their size changes.
      if (points.length > room) {
        room = points.length;
        geometry.uvs = new Float32Array(2 * room);
        geometry.positions = new Float32Array(2 * room);
        geometry.indices = Uint32Array.from(points.keys());
      }
      write(geometry.uvs, uvs);
      write(geometry.positions, points);
      for (const name of ["aUV", "aPosition"]) geometry.getBuffer(name).update();
      tint(object, toHex(color));
    },
  };
}
