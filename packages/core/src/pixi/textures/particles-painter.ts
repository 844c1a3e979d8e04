import { Matrix, ParticleContainer, Rectangle, Texture, type IParticle } from "pixi.js";
import type { ParticlesPaint } from "../../resources/paint.ts";
import { FRAME } from "../../resources/texture-frame.ts";
import type { Painter } from "../painter.ts";
import { textureFor } from "./frame-textures.ts";

export function particlesPainter(): Painter<ParticlesPaint> {
  const object = new ParticleContainer({
    dynamicProperties: { vertex: true, position: true, rotation: true, color: true },
  });
  /** How many places of the buffer have the texture's coordinates, which are all that does not change. */
  let filled = 0;
  return {
    key: "particles",
    object,
    apply({ texture: given, particles, area, matrix = [1, 0, 0, 1, 0, 0] }, { filter }) {
      const texture = given[FRAME].value.image ? textureFor(given, filter, "clamped") : Texture.WHITE;
      object.particleChildren = particles as IParticle[];
      for (const particle of object.particleChildren) particle.texture = texture;
      if (texture !== object.texture || particles.length > filled) {
        object.texture = texture;
        filled = particles.length;
        object.update();
      }
      object.visible = texture !== Texture.EMPTY && particles.length > 0;
      object.boundsArea = new Rectangle(area.x, area.y, area.width, area.height);
      object.setFromMatrix(new Matrix(...matrix));
    },
  };
}
