import { BrowserStore, MemoryStore } from "toolmode";
import { createEditor } from "toolmode/editor";
import { painting } from "./painting.ts";
import { TileLayer } from "./tile-layer.ts";

const urls = import.meta.glob<string>("../showcase/art/tiles/*.png", {
  eager: true,
  query: "?inline",
  import: "default",
});
const pictures = Object.fromEntries(
  Object.entries(urls).map(([path, url]) => [path.replace(/^.*\/|\.png$/g, ""), url]),
);

// What every visitor starts with. Their own changes go to the browser's storage, over it.
const starter = new MemoryStore({
  "tiles.res.yaml": `format: 1\ntype: SpriteLibrary\nprops:\n  textures:\n${Object.keys(pictures)
    .map((id) => `    ${id}: tiles/${id}.png\n`)
    .join("")}`,
  "level.scene.yaml":
    "format: 1\nroot:\n  name: Level\n  type: TileLayer\n  props:\n    textureFilter: nearest\n    library: tiles.res.yaml\n",
});
for (const [id, url] of Object.entries(pictures)) {
  await starter.write(`tiles/${id}.png`, new Uint8Array(await (await fetch(url)).arrayBuffer()));
}

const editor = await createEditor(document.body, {
  id: "level-editor",
  store: new BrowserStore("level-editor", { fallback: starter }),
  classes: { TileLayer },
  open: "level.scene.yaml",
  panels: ["inspector"],
  plugins: [painting(pictures)],
});
if (editor.root) editor.select([editor.root]);
