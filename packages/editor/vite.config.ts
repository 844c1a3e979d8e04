import { defineConfig } from "vite";

// The editor is bundled with Preact and its icons, so that they never meet an application's own JSX settings.
// The core is not: the editor, components and game must all share one copy of it.
export default defineConfig({
  logLevel: "warn",
  build: {
    lib: {
      entry: {
        index: "src/index.ts",
        page: "src/page.ts",
        play: "src/play.ts",
        live: "src/live.ts",
        shipped: "src/shipped.ts",
        vite: "src/vite.ts",
        cli: "src/cli/main.ts",
        compile: "src/cli/compile.ts",
      },
      formats: ["es"],
    },
    minify: false,
    sourcemap: true,
    rolldownOptions: {
      external: [/^#core\//, /^node:/, "vite", "pixi.js", "immer", "magic-string", "globals"],
      output: { paths: (id) => id.replace("#core/", "../../core/dist/") },
    },
  },
});
