import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY } from "./folders.ts";

const PAGES = [
  "README.md",
  ...readdirSync(join(REPOSITORY, "docs"))
    // That one is a project of its own, with a test of its own.
    .filter((name) => name.endsWith(".md") && name !== "first-game.md")
    .map((name) => `docs/${name}`),
];

/** A sample whose first line is a comment with a path is that file. */
export function samples(language, pages = PAGES) {
  const blocks = pages.flatMap((page) =>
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
