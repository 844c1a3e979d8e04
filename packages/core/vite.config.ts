import { defineConfig } from "vite";

// A development server gives a browser these few files, in place of the hundreds that they are joined from.
// Builds and Node use the separate modules.
export default defineConfig({
  logLevel: "warn",
  build: {
    outDir: "dist/joined",
    lib: {
      entry: Object.fromEntries(
        ["index", "pixi", "data", "inner/index", "inner/game"].map((name) => [name, `dist/${name}.js`]),
      ),
      formats: ["es"],
    },
    target: "esnext",
    minify: false,
    rolldownOptions: { external: /^(?!dist\/|[a-z]:)[a-z@]/i, treeshake: false, output: { keepNames: true } },
  },
});
