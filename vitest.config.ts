import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      {
        // Unit tests run on the source of both packages, so that they need no build and share one copy of the core.
        resolve: {
          alias: [
            { find: /^#core\/(.*)\.js$/, replacement: `${import.meta.dirname}/packages/core/src/$1.ts` },
            { find: /^toolmode$/, replacement: `${import.meta.dirname}/packages/core/src/index.ts` },
          ],
        },
        test: {
          name: "unit",
          include: ["packages/*/src/**/*.test.ts", "examples/*/*.test.ts"],
          setupFiles: ["test/support/seed.ts"],
          // Tests prove that freed objects can be collected.
          execArgv: ["--expose-gc"],
          testTimeout: 60_000,
        },
      },
      {
        test: {
          name: "system",
          include: ["test/**/*.test.ts"],
          globalSetup: ["test/support/install-browsers.ts"],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 15_000 } },
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
