import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { projectFolder, REPOSITORY } from "../support/folders.ts";
import { installed } from "../support/installed.ts";

const PAGES = [
  "README.md",
  ...readdirSync(join(REPOSITORY, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** A sample whose first line is a comment with a path is that file. */
function samples(language) {
  const blocks = PAGES.flatMap((page) =>
    [
      ...readFileSync(join(REPOSITORY, page), "utf8").matchAll(
        new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"),
      ),
    ].map(([, code], i) => ({ code, name: `${page.replaceAll(/\W/g, "-")}-${i}.${language}` })),
  );
  return Object.fromEntries(
    blocks.map(({ code, name }) => [/^(?:\/\/|#) (\S+\.\w+)\n/.exec(code)?.[1] ?? name, code]),
  );
}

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
        Object.entries(samples("yaml")).filter(([path]) => !path.endsWith(".registry.yaml")),
      ),
    ).run("check"),
  ).toMatchObject({
    stderr: "",
    stdout: expect.stringMatching(/^Checked [1-9]\d* files: 0 errors/),
  });
});
