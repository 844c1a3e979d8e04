import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";
import { projectFolder, REPOSITORY } from "../support/folders.ts";
import { blockFont } from "../support/font.ts";
import { installed } from "../support/installed.ts";
import { samples } from "../support/docs.ts";

it("compiles every TypeScript sample in the docs", () => {
  const files = samples("ts");
  const options =
    "--strict --noEmit --skipLibCheck --allowImportingTsExtensions --module nodenext --target es2022".split(
      " ",
    );
  const result = spawnSync(
    process.execPath,
    [join(REPOSITORY, "node_modules/typescript/bin/tsc"), ...options, ...Object.keys(files)],
    { cwd: installed(files).folder, encoding: "utf8" },
  );
  expect(Object.keys(files).length).toBeGreaterThan(10);
  expect(result).toMatchObject({ status: 0, stdout: "" });
});

it("finds no problem in the docs' scenes", () => {
  expect(
    projectFolder(
      // A registry's entries are files that the docs do not show.
      Object.fromEntries(
        Object.entries({ ...samples("yaml"), "fonts/pixel.woff2": blockFont() }).filter(
          ([path]) => !path.endsWith(".registry.yaml"),
        ),
      ),
    ).run("check"),
  ).toMatchObject({
    stderr: "",
    stdout: expect.stringMatching(/^Checked [1-9]\d* files: 0 errors/),
  });
});
