import { Graphics } from "pixi.js";
import type {
  BoxPaint,
  GraphicsPaint,
  LinePaint,
  ObjectPaint,
  Paint,
  QuadsPaint,
} from "../resources/paint.ts";
import type { Painter } from "./painter.ts";
import { FillPainter } from "./sprite-painter.ts";
import { texturing } from "./textures/texture-painters.ts";
import { textPainter } from "./text-painter.ts";
import { FRAME } from "../resources/texture-frame.ts";
import { describeValue } from "../properties/property.ts";
import { untracked } from "../reactive/context.ts";

function boxPainter(): Painter<BoxPaint> {
  const object = new Graphics();
  return {
    key: "box",
    object,
    apply({ area, color, borderColor = color, borderWidth = 0, radius = 0 }) {
      object.clear().roundRect(area.x, area.y, area.width, area.height, radius).fill(color);
      if (borderWidth > 0) object.stroke({ color: borderColor, width: borderWidth, alignment: 1 });
    },
  };
}

function linePainter(): Painter<LinePaint> {
  const object = new Graphics();
  return {
    key: "line",
    object,
    apply: ({ points, color, width }) =>
      void object
        .clear()
        .poly([...points], false)
        .stroke({ color, width, cap: "round", join: "round" }),
  };
}

function graphicsPainter(): Painter<GraphicsPaint> {
  const object = new Graphics();
  return { key: "graphics", object, apply: (paint) => paint.draw(object.clear()) };
}

function objectPainter({ create }: ObjectPaint): Painter<ObjectPaint> {
  const object = untracked(create);
  if (typeof object?.removeFromParent !== "function")
    throw new TypeError(
      `paint.object needs a function that returns a Pixi object, not ${describeValue(object)}.`,
    );
  return { key: create, object, apply: (paint) => paint.update(object) };
}

/** The check comes first, since a build that has no `Texture2D` has no `texturing` either. */
function texturePainter({ kind, texture }: Extract<Paint, { texture: unknown }>): Painter {
  if (texture?.[FRAME]) return texturing[kind]();
  throw new TypeError(`The texture of a paint must be a Texture2D, not ${describeValue(texture)}.`);
}

const PAINTERS: { readonly [Kind in Paint["kind"]]: (paint: never) => Painter } = {
  fill: () => new FillPainter(),
  box: boxPainter,
  line: linePainter,
  text: textPainter,
  image: texturePainter,
  tiles: texturePainter,
  patch: texturePainter,
  mesh: texturePainter,
  copies: texturePainter,
  quads: ({ kind, textures }: QuadsPaint) => texturePainter({ kind, texture: textures?.[0] } as never),
  particles: texturePainter,
  graphics: graphicsPainter,
  object: objectPainter,
};

/** A painter is used again for a paint with the same key. */
export function keyOf(paint: Paint): unknown {
  return paint?.kind === "object" ? paint.create : paint?.kind;
}

export function createPainter(paint: Paint): Painter {
  if (!Object.hasOwn(PAINTERS, paint?.kind)) {
    const fix = Array.isArray(paint)
      ? "Spread the list, as in [...paint.style(style, area)]"
      : `Give a kind: ${Object.keys(PAINTERS).join(", ")}`;
    throw new TypeError(`hook.paint returned ${describeValue(paint)}, which is not a paint. ${fix}.`);
  }
  const painter = PAINTERS[paint.kind](paint as never);
  painter.object.eventMode = "none";
  return painter;
}

export function destroyPainter({ object, key }: Painter): void {
  if (!object.destroyed) object.destroy(typeof key === "string" ? undefined : { children: true });
}
