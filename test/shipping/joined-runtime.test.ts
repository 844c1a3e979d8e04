import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { REPOSITORY } from "../support/folders.ts";

const namesIn = async (path) =>
  Object.entries(await import(pathToFileURL(join(REPOSITORY, "packages/core/dist", path)).href))
    .map(([name, value]) => [name, typeof value === "function" ? value.name : typeof value])
    .toSorted();

// Nodes, theme keys and messages take their names from classes, which joining must not rename.
it.each(["index.js", "data.js", "inner/index.js"])(
  "gives a development server the exports of %s under the same names",
  async (entry) => {
    expect(await namesIn(`joined/${entry}`)).toEqual(await namesIn(entry));
  },
);
