import { XmlElement } from "@rgrove/parse-xml";

type Json = Record<string, unknown>;

const LAYER_TYPES: Readonly<Record<string, string>> = {
  layer: "tilelayer",
  objectgroup: "objectgroup",
  imagelayer: "imagelayer",
  group: "group",
};

/** Elements that the JSON format has in a list, and the key of that list. */
const LISTS = new Map([
  ["tileset", "tilesets"],
  ["tile", "tiles"],
  ["object", "objects"],
  ["wangcolor", "colors"],
  ["wangtile", "wangtiles"],
]);

/** Elements that only hold a list, and the key of that list. */
const HOLDERS = new Map([
  ["properties", "properties"],
  ["wangsets", "wangsets"],
  ["terraintypes", "terrains"],
  ["animation", "animation"],
]);

const elementsIn = (element: XmlElement): XmlElement[] =>
  element.children.filter((child) => child instanceof XmlElement);

/** Turns Tiled's XML into its JSON format, in which numbers are still text. `offsets` gets the place of each part. */
export function fromXml(root: XmlElement, offsets: Map<object, number>): Json {
  function convert(element: XmlElement): Json {
    const json: Json = { ...element.attributes };
    offsets.set(json, element.start);
    const lists = new Map<string, Json[]>();
    const push = (key: string, item: Json): unknown => lists.get(key)?.push(item) ?? lists.set(key, [item]);
    for (const child of elementsIn(element)) {
      const { name, attributes } = child;
      if (element.name === "template" || (element.name === "tile" && name === "objectgroup"))
        json[name === "tileset" || name === "object" ? name : "objectgroup"] = convert(child);
      else if (Object.hasOwn(LAYER_TYPES, name))
        push("layers", Object.assign(convert(child), { type: LAYER_TYPES[name] }));
      else if (LISTS.has(name)) push(LISTS.get(name) as string, convert(child));
      else if (HOLDERS.has(name)) json[HOLDERS.get(name) as string] = elementsIn(child).map(convert);
      else if (name === "item") push("items", convert(child));
      else if (name === "data") Object.assign(json, attributes, dataOf(child));
      else if (name === "image") Object.assign(json, imageOf(child));
      else if (name === "polygon" || name === "polyline") json[name] = pointsOf(attributes.points ?? "");
      else if (name === "ellipse" || name === "point" || name === "capsule") json[name] = true;
      else if (name === "text") json.text = Object.assign(convert(child), { text: child.text });
      else if (name === "tileoffset" || name === "grid") json[name] = convert(child);
    }
    Object.assign(json, Object.fromEntries(lists));
    // Text of several lines is inside its element. With none, a property has the default of its type.
    if (element.name === "property" || element.name === "item")
      json.value ??= json.type === "class" || json.type === "list" ? undefined : element.text || undefined;
    return json;
  }

  function dataOf(data: XmlElement): Json {
    const children = elementsIn(data);
    const chunks = children
      .filter(({ name }) => name === "chunk")
      .map((chunk) => {
        const json = { ...chunk.attributes, ...dataOf(chunk) };
        offsets.set(json, chunk.start);
        return json;
      });
    if (chunks.length > 0) return { chunks };
    return {
      data: children.length > 0 ? children.map(({ attributes }) => Number(attributes.gid ?? 0)) : data.text,
    };
  }

  return Object.assign(convert(root), { type: root.name });
}

function imageOf(image: XmlElement): Json {
  const { source, width, height, trans, format } = image.attributes;
  return {
    image: source,
    imagewidth: width,
    imageheight: height,
    transparentcolor: trans,
    imageformat: format,
    imagedata: elementsIn(image)[0]?.text,
  };
}

function pointsOf(text: string): Json[] {
  return text
    .split(/\s+/)
    .filter(Boolean)
    .map((pair) => ({ x: pair.split(",")[0], y: pair.split(",")[1] }));
}
