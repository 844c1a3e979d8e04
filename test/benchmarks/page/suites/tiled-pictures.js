import { MemoryStore, Project, SceneTree, TileMapLayer } from "toolmode";
import { yamlCodec } from "toolmode/data";
import { mount } from "toolmode/pixi";
import { pause, startPixi } from "../measure.js";

const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

/** Tiled's picture of an infinite map begins at the first chunk that has cells. */
function cornerOf(layers) {
  const first = (axis) => 16 * Math.floor(Math.min(...layers.map(({ usedRect }) => usedRect[axis])) / 16);
  const [
    {
      tileSet: { tileSize },
    },
  ] = layers;
  const { x, y } = layers[0].mapToLocal({ x: first("x"), y: first("y") });
  return { x: x - tileSize.x / 2, y: y - tileSize.y / 2 };
}

/** Gives the page a function that draws a map on black, and gives the picture and the map's problems. */
export async function run() {
  const app = await startPixi({ background: "black", preserveDrawingBuffer: true });
  let store;
  window.useFiles = (files) =>
    void (store = new MemoryStore(Object.fromEntries(files.map(([path, text]) => [path, bytesOf(text)]))));
  window.drawMap = async ({ path, width, height, isInfinite }) => {
    const [project, tree] = [new Project({ store, codec: yamlCodec }), new SceneTree()];
    project.diagnosed.connect(() => {});
    const map = tree.root.addChild((await project.load(path)).instantiate());
    const { x, y } = isInfinite
      ? cornerOf(map.children.filter((node) => node instanceof TileMapLayer))
      : map.position;
    Object.assign(map, { textureFilter: "nearest", position: { x: -x, y: -y } });
    app.renderer.resize(width, height);
    const { unmount } = mount(tree, app);
    // The first frame starts the decoding of images.
    app.render();
    await pause(600);
    app.render();
    const picture = app.canvas.toDataURL().split(",")[1];
    unmount();
    return { picture, problems: project.diagnostics.map(({ message }) => message) };
  };
}
