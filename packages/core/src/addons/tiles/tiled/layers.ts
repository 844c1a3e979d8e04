import { Sprite2D, vec, type Vec2 } from "../../../public.ts";
import { shown } from "../../shared/arguments.ts";
import { spellRegions } from "../cells-spelling.ts";
import { MapObject } from "../map-object.ts";
import { TileMapLayer } from "../tile-map-layer.ts";
import type { Pictures } from "./images.ts";
import type { Item } from "./item.ts";
import { regionsOf } from "./layer-data.ts";
import { modulateOf, type Made, type NodeClass } from "./nodes.ts";
import { objectNode, type MapParts } from "./objects.ts";
import { customOf } from "./properties.ts";
import { pair } from "./shapes.ts";

export interface LayerParts extends MapParts {
  readonly map: Item;
  readonly pictures: Pictures;
  /** Where the box of cell 0, 0 is. */
  readonly cellOrigin: Vec2;
  /** The map's tile set for one layer: in place the first time, and by reference after that. */
  tileSet(): unknown;
}

/** What the groups above a layer add up to. */
interface Above {
  readonly parallax: Vec2;
  readonly offset: Vec2;
}

const ZERO = { x: 0, y: 0 };
const BLEND_MODES = ["add", "multiply", "screen"];

/** The classes that a layer's own class can be: the one that it would have, and those that extend that. */
function classFor({ nodes }: LayerParts, layer: Item, usual: NodeClass): NodeClass {
  const named = nodes.classNamed(layer.text("class"));
  const fits =
    named &&
    (usual === MapObject ? nodes.declaredBy(named).has("position") : named.prototype instanceof usual);
  return fits ? named : usual;
}

async function contentOf(
  parts: LayerParts,
  layer: Item,
  above: Above,
): Promise<Pick<Made, "props" | "children"> & { type: NodeClass; period?: Vec2 }> {
  const { map } = parts;
  const type = layer.text("type");
  if (type === "tilelayer") {
    const isSquare = map.text("orientation") === "orthogonal";
    const order = map.text("renderorder").replace(/-./, (dashed) => dashed.slice(1).toUpperCase());
    const cells = spellRegions(regionsOf(layer, map.text("orientation") === "hexagonal"));
    return {
      type: TileMapLayer,
      props: {
        tileSet: parts.tileSet(),
        cells,
        renderOrder: isSquare && order && order !== "rightDown" ? order : undefined,
      },
    };
  }
  if (type === "imagelayer") {
    const picture = await parts.pictures.of(layer);
    const period = picture && {
      x: layer.flag("repeatx") ? picture.size.x : 0,
      y: layer.flag("repeaty") ? picture.size.y : 0,
    };
    return { type: Sprite2D, props: { texture: picture?.path, centered: false }, period };
  }
  if (type === "group")
    return { type: MapObject, props: {}, children: await layerNodes(parts, layer, above) };
  const objects = layer.items("objects");
  if (layer.text("draworder") !== "index") objects.sort((a, b) => a.number("y") - b.number("y"));
  const children: Made[] = [];
  for (const object of objects) children.push(await objectNode(parts, object));
  return { type: MapObject, props: {}, children };
}

async function layerNode(parts: LayerParts, layer: Item, above: Above): Promise<Made> {
  const { nodes, map } = parts;
  const type = layer.text("type");
  const isOld = type === "imagelayer" && !layer.hasOwn("offsetx");
  const offset = {
    x: layer.number(isOld ? "x" : "offsetx"),
    y: layer.number(isOld && !layer.hasOwn("offsety") ? "y" : "offsety"),
  };
  const parallax = vec.scale(above.parallax, {
    x: layer.number("parallaxx", 1),
    y: layer.number("parallaxy", 1),
  });
  const { period = ZERO, ...content } = await contentOf(parts, layer, {
    parallax,
    offset: vec.add(above.offset, offset),
  });
  const mode = layer.text("mode", "normal");
  if (mode !== "normal" && !BLEND_MODES.includes(mode))
    layer.report(
      `The blend mode ${shown(mode)} is drawn as normal. Choose one of ${BLEND_MODES.join(", ")} in Tiled.`,
      "warning",
    );
  const scrolls = type !== "group" && (parallax.x !== 1 || parallax.y !== 1 || period.x > 0 || period.y > 0);
  const position = pair(vec.add(scrolls ? ZERO : offset, type === "tilelayer" ? parts.cellOrigin : ZERO));
  const made: Made = {
    ...content,
    name: layer.text("name") || "Layer",
    type: classFor(parts, layer, content.type),
    groups: layer.text("class") ? [layer.text("class")] : undefined,
    props: {
      position: position.some(Boolean) ? position : undefined,
      visible: layer.flag("visible", true) ? undefined : false,
      modulate: modulateOf(layer.color("tintcolor"), layer.number("opacity", 1)),
      blendMode: BLEND_MODES.includes(mode) ? mode : undefined,
      ...content.props,
    },
  };
  nodes.giveCustom(made, customOf(layer), true);
  nodes.make(layer, made, "layer");
  if (!scrolls) return made;
  // In Tiled, a layer is at its own place while the middle of the view is at the map's parallax origin.
  const origin = vec.subtract(
    { x: map.number("parallaxoriginx"), y: map.number("parallaxoriginy") },
    above.offset,
  );
  const props = {
    position: pair(vec.subtract(offset, vec.scale(origin, vec.subtract({ x: 1, y: 1 }, parallax)))),
    scrollScale: pair(parallax),
    screenAnchor: [0.5, 0.5],
    repeatSize: pair(period),
  };
  return nodes.make(layer, {
    name: `${made.name} Parallax`,
    type: nodes.builtIn("Parallax2D"),
    props,
    children: [made],
  });
}

export async function layerNodes(
  parts: LayerParts,
  holder: Item,
  above: Above = { parallax: { x: 1, y: 1 }, offset: ZERO },
): Promise<Made[]> {
  const made: Made[] = [];
  for (const layer of holder.items("layers")) {
    if (["tilelayer", "objectgroup", "imagelayer", "group"].includes(layer.text("type")))
      made.push(await layerNode(parts, layer, above));
    else
      layer.report(
        `A layer of the type ${shown(layer.text("type"))} is left out. Remove it in Tiled.`,
        "warning",
      );
  }
  return made;
}
