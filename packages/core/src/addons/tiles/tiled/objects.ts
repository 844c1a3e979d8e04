import {
  fromSpelling,
  Label,
  Sprite2D,
  vec,
  type DeclaredProperty,
  type ReadonlyData,
  type Vec2,
} from "../../../public.ts";
import { MapObject } from "../map-object.ts";
import type { Item } from "./item.ts";
import { GID_BITS, isFlippedH, isFlippedV } from "./layer-data.ts";
import { modulateOf, type Made, type NodeClass, type Nodes } from "./nodes.ts";
import type { Opener } from "./open.ts";
import { customOf } from "./properties.ts";
import { pair, pointsOf, rotationOf, shapeOf, sizeOf } from "./shapes.ts";
import type { Stamp, TileSets } from "./tile-sets.ts";

/** What the objects of one map need. */
export interface MapParts {
  readonly nodes: Nodes;
  readonly opener: Opener;
  readonly tileSets: TileSets;
  readonly isIsometric: boolean;
  /** From Tiled's pixels, which on an isometric map run along the diamonds, to the layer's space. */
  project(point: Vec2): Vec2;
  /** The first gid of a tile set that a template names. */
  firstIdOf(reference: Item): Promise<number | undefined>;
}

const ALIGNMENTS = new Map([
  ["center", "center"],
  ["right", "end"],
  ["bottom", "end"],
]);

/** The values that make a sprite show a tile as Tiled does, from the object's position. */
function spriteProps(
  object: Item,
  gid: number,
  { tileSet, size, offset }: Stamp,
  isIsometric: boolean,
): { scale: Vec2; props: Record<string, unknown> } {
  const given = sizeOf(object);
  const box = given.x * given.y > 0 ? given : size;
  const fit = Math.min(box.x / size.x, box.y / size.y);
  const scale =
    tileSet.text("fillmode") === "preserve-aspect-fit"
      ? { x: fit, y: fit }
      : { x: box.x / size.x, y: box.y / size.y };
  const named = tileSet.text("objectalignment", "unspecified");
  const alignment = named === "unspecified" ? (isIsometric ? "bottom" : "bottomleft") : named;
  const anchor = {
    x: alignment.endsWith("left") ? 0 : alignment.endsWith("right") ? 1 : 0.5,
    y: alignment.startsWith("top") ? 0 : alignment.startsWith("bottom") ? 1 : 0.5,
  };
  const middle = { x: ((0.5 - anchor.x) * box.x) / scale.x, y: ((0.5 - anchor.y) * box.y) / scale.y };
  return {
    scale,
    props: {
      offset: pair(vec.add(middle, offset)),
      flipH: isFlippedH(gid) || undefined,
      flipV: isFlippedV(gid) || undefined,
    },
  };
}

function pictureOf(
  { nodes, tileSets, isIsometric }: MapParts,
  object: Item,
  gid: number,
  stamp: Stamp,
): Made {
  const { scale, props } = spriteProps(object, gid, stamp, isIsometric);
  const placed = { ...props, scale: scale.x === 1 && scale.y === 1 ? undefined : [scale.x, scale.y] };
  const frames = stamp.tile?.items("animation") ?? [];
  const animated = frames.length > 0 && nodes.builtIn("AnimatedSprite2D");
  if (!animated) return { name: "Tile", type: Sprite2D, props: { texture: stamp.texture, ...placed } };
  const animation = {
    fps: 1,
    frames: frames.map((frame) => tileSets.stampOf(stamp.firstId + frame.number("tileid"))?.texture ?? null),
    durations: frames.map((frame) => Math.max(1, frame.number("duration")) / 1000),
  };
  return {
    name: "Tile",
    type: animated,
    props: { spriteFrames: { props: { animations: { default: animation } } }, ...placed },
  };
}

function labelOf(text: Item, size: Vec2): Made {
  const props = {
    text: text.text("text"),
    size: pair(size),
    wrap: text.flag("wrap"),
    fontSize: Math.max(1, Math.min(1024, Math.round(text.number("pixelsize", 16)))),
    fontFamily: `${JSON.stringify(text.text("fontfamily", "sans-serif"))}, sans-serif`,
    fontColor: text.color("color") ?? "#000000",
    fontWeight: text.flag("bold") ? 700 : undefined,
    textAlignH: ALIGNMENTS.get(text.text("halign")) ?? "begin",
    textAlignV: ALIGNMENTS.get(text.text("valign")) ?? "begin",
  };
  return { name: "Text", type: Label, props };
}

/** An object with its template, and its gid in the map's tile sets. */
async function completed(parts: MapParts, given: Item): Promise<{ object: Item; gid: number }> {
  const template = await parts.opener.include(given, "template", "template");
  const base = template?.item("object");
  const object = base ? given.over(base) : given;
  const gid = object.number("gid") >>> 0;
  const reference = gid !== 0 && !given.hasOwn("gid") ? template?.item("tileset") : undefined;
  const firstId = reference && (await parts.firstIdOf(reference));
  return {
    object,
    gid: reference ? (firstId === undefined ? 0 : gid + firstId - reference.number("firstgid", 1)) : gid,
  };
}

export async function objectNode(parts: MapParts, given: Item): Promise<Made> {
  const { nodes, tileSets, project } = parts;
  const { object, gid } = await completed(parts, given);
  const stamp = gid ? tileSets.stampOf(gid & GID_BITS) : undefined;
  if (gid && !stamp)
    object.report(
      `The object ${object.text("id")} has the tile ${gid & GID_BITS}, which no tile set has. Give it another in Tiled.`,
      "warning",
    );
  const className = object.className || (stamp?.tile?.className ?? "");
  const custom = customOf(stamp?.tile, object);
  const path = custom.get("scene")?.value;
  const component = nodes.classNamed(className);
  const scene =
    typeof path === "string" &&
    /\.(?:scene\.ya?ml|tm[xj])$/i.test(path) &&
    !(component && nodes.declaredBy(component).has("scene"))
      ? path
      : undefined;
  if (scene) custom.delete("scene");

  const text = object.item("text");
  const [size, shape] = [sizeOf(object), shapeOf(object)];
  const isSkewed = parts.isIsometric && !gid && !text && shape === "rectangle" && size.x * size.y > 0;
  const corners = isSkewed
    ? [{ x: 0, y: 0 }, { x: size.x, y: 0 }, size, { x: 0, y: size.y }]
    : pointsOf(object);
  const points =
    corners.length > 0
      ? corners.map((point) => pair(vec.subtract(project(point), project({ x: 0, y: 0 }))))
      : undefined;
  const placement = {
    position: pair(project({ x: object.number("x"), y: object.number("y") })),
    rotation: rotationOf(object) || undefined,
    visible: object.flag("visible", true) ? undefined : false,
    modulate: modulateOf(undefined, object.number("opacity", 1)),
  };
  const picture = stamp && pictureOf(parts, object, gid, stamp);
  const outline = { size: size.x + size.y > 0 ? pair(size) : undefined, points };
  const made: Made = {
    name: object.text("name") || className || "Object",
    groups: className ? [className] : undefined,
    props: {},
  };
  if (scene) Object.assign(made, { scene }, { props: placement });
  else if (component)
    fitComponent(nodes, made, component, { ...placement, ...outline, polygon: points }, picture);
  else {
    Object.assign(made, { type: MapObject, children: picture ? [picture] : text && [labelOf(text, size)] });
    Object.assign(made.props, placement, outline, {
      shape: isSkewed ? "polygon" : shape === "rectangle" && !outline.size ? "point" : shape,
    });
  }
  nodes.giveCustom(made, custom, !!(scene ?? component));
  return nodes.make(given, made, "object");
}

function fits({ declaration }: DeclaredProperty, spelling: unknown): boolean {
  try {
    fromSpelling(declaration, spelling as ReadonlyData);
    return true;
  } catch {
    return false;
  }
}

/** A component gets those of the object's values that it has a property for. A sprite gets the tile too. */
function fitComponent(
  nodes: Nodes,
  made: Made,
  type: NodeClass,
  values: Record<string, unknown>,
  picture: Made | undefined,
): void {
  const declared = nodes.declaredBy(type);
  made.type = type;
  for (const [name, value] of Object.entries(values)) {
    const property = value === undefined ? undefined : declared.get(name);
    // A path's points have handles too.
    const ways =
      name === "points" && property
        ? [value, (value as unknown[]).map((position) => ({ position }))]
        : [value];
    if (property) made.props[name] = ways.find((way) => fits(property, way));
  }
  if (picture?.type && (type === picture.type || type.prototype instanceof picture.type))
    Object.assign(made.props, picture.props);
}
