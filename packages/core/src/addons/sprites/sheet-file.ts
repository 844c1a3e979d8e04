import { defineFileType } from "../../public.ts";

/** The JSON that Aseprite and TexturePacker write beside a sheet. */
export const spriteSheetFile = defineFileType({
  name: "sprite sheet",
  extensions: [".json"],
  loadsAs: "resource",
  maxBytes: 10_000_000,
  // Not by parsing, so that a sheet with a slip in it gets an error that says where.
  matches: ({ text }) =>
    ["frames", "frame", "image", "meta"].every((key) => new RegExp(`"${key}"\\s*:`).test(text)),
  // A game that can open projects then fetches the parser only if it meets a sheet that no build has read.
  parse: async (file, context) => (await import("./parse-sheet.ts")).parseSheet(file, context),
});
