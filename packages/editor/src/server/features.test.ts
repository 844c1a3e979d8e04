import { describe, expect, it } from "vitest";
import { featuresFor, withoutLabels } from "./features.ts";

const on = (...texts) => Object.keys(featuresFor(texts)).filter((name) => featuresFor(texts)[name]);

describe("a build's features", () => {
  it("are those that its code or files mention", () => {
    expect(on('/** The Project. */ const store = 1; import { Label } from "toolmode";')).toEqual([]);
    expect(on('label.tooltipText = "Hi"', '{"expose":{}}', "art/a.PNG")).toEqual([
      "HAS_EXPOSING",
      "HAS_SCENE_LINKS",
      "HAS_TEXTURES",
      "HAS_TOOLTIPS",
    ]);
  });

  it.each([
    'import { Label,\n Project as P } from "toolmode"',
    "import{store,load}from'toolmode/project'",
    'import { parseYaml } from "toolmode/data"',
    'import "toolmode/editor"',
    'import * as all from "toolmode"',
    'export * from "toolmode"',
    'await import("toolmode/project")',
  ])("are all there, with the documents, after %s", (code) => expect(featuresFor([code])).toBeUndefined());

  it("leave labels out without moving any code", () => {
    const code = 'const A = Symbol("a"); int(1, { group: "Layout", min: 0, description:\n "Its size." });';
    expect([withoutLabels(code).length, withoutLabels(code).replaceAll(/\s+/g, " ")]).toEqual([
      code.length,
      "const A = Symbol( ); int(1, { min: 0, });",
    ]);
  });
});
