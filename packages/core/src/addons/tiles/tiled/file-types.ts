import { defineFileType, type FileContent } from "../../../public.ts";

// A game that can open projects fetches the parser only if it meets a file that no build has read.

const hasKeys = (text: string, keys: readonly string[]): boolean =>
  keys.every((key) => new RegExp(`"${key}"\\s*:`).test(text));
const isJson = ({ path }: FileContent): boolean => /\.json$/i.test(path);

/** A map that Tiled has saved, as XML or as JSON. */
export const tiledMapFile = defineFileType({
  name: "Tiled map",
  extensions: [".tmx", ".tmj", ".json"],
  loadsAs: "scene",
  // Not by parsing, so that a map with a slip in it gets an error that says where.
  matches: (file) => !isJson(file) || hasKeys(file.text, ["layers", "tilesets", "tilewidth", "orientation"]),
  parse: async (file, context) => (await import("./parse.ts")).parseMap(file, context),
});

/** A tile set that Tiled has saved, as XML or as JSON. */
export const tiledTileSetFile = defineFileType({
  name: "Tiled tile set",
  extensions: [".tsx", ".tsj", ".json"],
  loadsAs: "resource",
  maxBytes: 20_000_000,
  matches: (file) =>
    isJson(file)
      ? /"type"\s*:\s*"tileset"/.test(file.text) &&
        hasKeys(file.text, ["tilewidth"]) &&
        !hasKeys(file.text, ["tilesets"])
      : !/\.tsx$/i.test(file.path) ||
        (/^\s*<(?:\?xml|tileset\s|!DOCTYPE|!--)/.test(file.text) && file.text.includes("tilewidth")),
  parse: async (file, context) => (await import("./parse.ts")).parseTileSet(file, context),
});
