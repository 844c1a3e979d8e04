import { BrowserStore, type Store } from "toolmode";
import { createEditor, type EditorPlugin } from "toolmode/editor";

// The showcase and its editor as a static site. What a visitor saves stays in their browser.

const FOLDER = "../showcase/";
const urls = import.meta.glob<string>("../showcase/**/*.{yaml,soda,png}", {
  eager: true,
  query: "?url",
  import: "default",
});
const components = import.meta.glob<object>(["../showcase/components/*.ts", "!**/*.editor.ts"], {
  eager: true,
});
const plugins = import.meta.glob<EditorPlugin>("../showcase/components/*.editor.ts", {
  eager: true,
  import: "default",
});

const shipped: Store = {
  list: async () => Object.keys(urls).map((path) => path.slice(FOLDER.length)),
  async read(path) {
    const url = urls[FOLDER + path];
    return url === undefined ? undefined : new Uint8Array(await (await fetch(url)).arrayBuffer());
  },
};

void createEditor(document.body, {
  store: new BrowserStore("toolmode-showcase", { fallback: shipped }),
  classes: Object.assign({}, ...Object.values(components)),
  plugins: Object.values(plugins),
  open: new URLSearchParams(location.search).get("open") ?? "inventory.scene.yaml",
});
