import {
  Graphics,
  NineSliceSprite,
  Particle,
  ParticleContainer,
  Rectangle,
  Text,
  Texture,
  TilingSprite,
  type Container,
} from "pixi.js";
import type {
  BoxPaint,
  CopiesPaint,
  GraphicsPaint,
  LinePaint,
  ObjectPaint,
  PatchPaint,
  Paint,
  TextPaint,
  TilesPaint,
} from "../resources/paint.ts";
import { lineHeight } from "../resources/text-measurer.ts";
import { SpritePainter } from "./sprite-painter.ts";
import type { TextQuality } from "./text-quality.ts";
import { TextureHolder, type Filter } from "./texture-lease.ts";
import { tint } from "./tint.ts";
import { ONE } from "../canvas/transform.ts";
import { ZERO } from "../properties/geometry.ts";
import { toHex } from "../properties/kinds/color.ts";
import { describeValue } from "../properties/property.ts";
import { untracked } from "../reactive/context.ts";

/** What a paint takes from around its node. A change to either paints it again. */
export interface Surroundings {
  readonly filter: Filter;
  readonly text: TextQuality;
}

/** Keeps one Pixi object looking like one paint. */
export interface Painter<Kind extends Paint = Paint> {
  /** Which paints it can take. See {@link keyOf}. */
  readonly key: unknown;
  readonly object: Container;
  readonly holder?: TextureHolder | undefined;
  apply(paint: Kind, surroundings: Surroundings): void;
}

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

function tilesPainter(): Painter<TilesPaint> {
  const object = new TilingSprite();
  const holder = new TextureHolder();
  return {
    key: "tiles",
    object,
    holder,
    apply({ area, texture, scale = ONE }, { filter }) {
      holder.hold(texture, { filter, repeats: true }, (held) => (object.texture = held));
      object.visible = object.texture !== Texture.EMPTY && area.width * area.height > 0;
      object.position.set(area.x, area.y);
      object.setSize(area.width, area.height);
      object.tileScale.set(scale.x, scale.y);
    },
  };
}

function patchPainter(): Painter<PatchPaint> {
  const object = new NineSliceSprite({ texture: Texture.EMPTY });
  const holder = new TextureHolder();
  return {
    key: "patch",
    object,
    holder,
    apply({ area, texture, margins, scale = 1, tint: color = "#ffffff" }, { filter }) {
      holder.hold(texture, { filter }, (held) => (object.texture = held));
      Object.assign(object, {
        leftWidth: margins.left,
        topHeight: margins.top,
        rightWidth: margins.right,
        bottomHeight: margins.bottom,
      });
      object.visible = object.texture !== Texture.EMPTY;
      object.position.set(area.x, area.y);
      object.scale.set(scale);
      object.setSize(area.width / scale, area.height / scale);
      tint(object, toHex(color));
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

function textPainter(): Painter<TextPaint> {
  // White, and coloured by tinting, so that a change of colour uploads no new texture.
  const object = new Text({ style: { fill: "#ffffff" }, roundPixels: true });
  let fontChanges = 0;
  return {
    key: "text",
    object,
    apply({ text, font, color, position, align = "left" }, { text: quality }) {
      const textResolution = quality.resolution.value;
      if (fontChanges !== quality.fontChanges.value) object.style.update();
      fontChanges = quality.fontChanges.value;
      const wanted = { fontFamily: font.family, fontSize: font.size, lineHeight: lineHeight(font), align };
      for (const [key, value] of Object.entries(wanted)) {
        if (Reflect.get(object.style, key) !== value) Reflect.set(object.style, key, value);
      }
      object.text = text;
      if (object.resolution !== textResolution) object.resolution = textResolution;
      object.position.set(position.x, position.y);
      tint(object, toHex(color));
    },
  };
}

function copiesPainter(): Painter<CopiesPaint> {
  const object = new ParticleContainer({ dynamicProperties: { position: false } });
  const holder = new TextureHolder();
  return {
    key: "copies",
    object,
    holder,
    apply({ texture, positions, offset = ZERO }, { filter }) {
      holder.hold(texture, { filter }, (held) => (object.texture = held));
      const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
      object.particleChildren = positions.map(({ x, y }) => {
        bounds.left = Math.min(bounds.left, x);
        bounds.top = Math.min(bounds.top, y);
        bounds.right = Math.max(bounds.right, x + object.texture.width);
        bounds.bottom = Math.max(bounds.bottom, y + object.texture.height);
        return new Particle({ texture: object.texture, x, y });
      });
      object.visible = positions.length > 0 && object.texture !== Texture.EMPTY;
      // A particle container does not work out its own bounds.
      if (object.visible)
        object.boundsArea = new Rectangle(
          bounds.left,
          bounds.top,
          bounds.right - bounds.left,
          bounds.bottom - bounds.top,
        );
      object.position.set(offset.x, offset.y);
      object.update();
    },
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

const PAINTERS: { readonly [Kind in Paint["kind"]]: (paint: never) => Painter } = {
  fill: () => new SpritePainter("fill"),
  box: boxPainter,
  line: linePainter,
  text: textPainter,
  image: () => new SpritePainter("image"),
  tiles: tilesPainter,
  patch: patchPainter,
  copies: copiesPainter,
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

export function destroyPainter({ object, holder, key }: Painter): void {
  if (!object.destroyed) object.destroy(typeof key === "string" ? undefined : { children: true });
  holder?.release();
}
