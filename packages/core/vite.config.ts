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
    license: { fileName: "licenses.md" },
    // The packages that Tiled's parser uses are joined too, since Node's way to them leads to code that no browser runs.
    rolldownOptions: {
      external: /^(?!dist\/|[a-z]:|@rgrove\/|fflate|fzstd|fast-png|iobuffer)[a-z@]/i,
      treeshake: false,
      output: { keepNames: true },
    },
  },
});
