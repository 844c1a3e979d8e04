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
  LinePaint,
  PatchPaint,
  Paint,
  TextPaint,
  TilesPaint,
} from "../canvas/paint.ts";
import { lineHeight } from "../tree/text-measurer.ts";
import { SpritePainter } from "./sprite-painter.ts";
import type { TextQuality } from "./text-quality.ts";
import { TextureHolder, type Filter } from "./texture-lease.ts";
import { tint } from "./tint.ts";

/** What a paint takes from around its node. A change to either paints it again. */
export interface Surroundings {
  readonly filter: Filter;
  readonly text: TextQuality;
}

/** Keeps one Pixi object looking like one paint. */
export interface Painter<Kind extends Paint = Paint> {
  readonly kind: Kind["kind"];
  readonly object: Container;
  readonly holder?: TextureHolder | undefined;
  apply(paint: Kind, surroundings: Surroundings): void;
}

function boxPainter(): Painter<BoxPaint> {
  const object = new Graphics();
  return {
    kind: "box",
    object,
    apply({ area, color, borderColor, borderWidth, radius }) {
      object.clear().roundRect(area.x, area.y, area.width, area.height, radius).fill(color);
      if (borderWidth > 0) object.stroke({ color: borderColor, width: borderWidth, alignment: 1 });
    },
  };
}

function tilesPainter(): Painter<TilesPaint> {
  const object = new TilingSprite();
  const holder = new TextureHolder();
  return {
    kind: "tiles",
    object,
    holder,
    apply({ area, texture, scale }, { filter }) {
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
    kind: "patch",
    object,
    holder,
    apply({ area, texture, margins, scale, tint: color }, { filter }) {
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
      tint(object, color);
    },
  };
}

function linePainter(): Painter<LinePaint> {
  const object = new Graphics();
  return {
    kind: "line",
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
    kind: "text",
    object,
    apply({ text, font, color, position, align }, { text: quality }) {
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
      tint(object, color);
    },
  };
}

function copiesPainter(): Painter<CopiesPaint> {
  const object = new ParticleContainer({ dynamicProperties: { position: false } });
  const holder = new TextureHolder();
  return {
    kind: "copies",
    object,
    holder,
    apply({ texture, positions, offset }, { filter }) {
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

const PAINTERS: { readonly [Kind in Paint["kind"]]: () => Painter } = {
  fill: () => new SpritePainter("fill"),
  box: boxPainter,
  line: linePainter,
  text: textPainter,
  image: () => new SpritePainter("image"),
  tiles: tilesPainter,
  patch: patchPainter,
  copies: copiesPainter,
};

export function createPainter({ kind }: Paint): Painter {
  const painter: Painter = PAINTERS[kind]();
  painter.object.eventMode = "none";
  return painter;
}

export function destroyPainter({ object, holder }: Painter): void {
  if (!object.destroyed) object.destroy();
  holder?.release();
}
