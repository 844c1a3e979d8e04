import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { REPOSITORY } from "../support/folders.ts";
import { installed } from "../support/installed.ts";

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });

it("has exact types that a user's declarations can name", () => {
  const { folder } = installed({
    "editor.ts":
      'import type { Editor } from "toolmode/editor";\nexport const rename = (editor: Editor): string | undefined => editor.root?.name;\n// @ts-expect-error The types are not `any`.\nexport const wrong = (editor: Editor): number | undefined => editor.root?.name;',
  });
  cpSync(join(import.meta.dirname, "public-types.ts"), join(folder, "public-types.ts"));
  const options =
    "--strict --noImplicitOverride --skipLibCheck --declaration --emitDeclarationOnly --module nodenext --target es2022".split(
      " ",
    );
  expect(
    node(
      folder,
      join(REPOSITORY, "node_modules/typescript/bin/tsc"),
      ...options,
      "public-types.ts",
      "editor.ts",
    ),
  ).toMatchObject({ status: 0, stdout: "" });
});

it("runs from plain JavaScript in Node, with no Pixi and no DOM", () => {
  const script = `import { Control, SceneTree, prop } from "toolmode";
    await Promise.all([import("toolmode/data"), import("toolmode/node"), import("toolmode/vite")]);
    class Wall extends Control.exporting({ columns: prop.int(4) }) { onUpdate() { this.minSize = { x: this.columns * 16, y: 1 }; } }
    const wall = new SceneTree().root.addChild(new Wall({ columns: 8 }));
    await wall.ready;
    console.log(wall.rect.width);`;
  expect(node(installed({ "main.js": script }).folder, "main.js")).toMatchObject({
    status: 0,
    stdout: "128\n",
    stderr: "",
  });
});
