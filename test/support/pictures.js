// Runs in the page that `openApp` opens: draws a tree and bare Pixi in the same renderer, and compares their pixels.

export function canvasOf(width, height, paint) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  paint(canvas.getContext("2d"));
  return canvas;
}

export function fill(context, fillStyle, ...area) {
  Object.assign(context, { fillStyle }).fillRect(...area);
}

/** A picture whose pixels all differ, within transparent margins. It has no blue, which is for its neighbours. */
export function pictureOf(width, height, { left = 0, top = 0, right = 0, bottom = 0 } = {}) {
  return canvasOf(width, height, (context) => {
    for (let x = left; x < width - right; x++)
      for (let y = top; y < height - bottom; y++)
        fill(context, `rgb(${40 + ((x * 67) % 200)} ${40 + ((y * 91 + x * 13) % 200)} 0)`, x, y, 1, 1);
  });
}

/** A Pixi texture with a source of its own. */
export function bareTexture(resource, scaleMode = "linear") {
  return new pixi.Texture({ source: new pixi.CanvasSource({ resource, scaleMode }) });
}

export async function openStudio(options = {}) {
  const [width, height] = [96, 80];
  const app = new pixi.Application();
  await app.init({ width, height, autoStart: false, background: "#000000", ...options });
  const tree = new toolmode.SceneTree();
  const errors = [];
  tree.errored.connect(({ error }) => errors.push(error.message));
  mount(tree, app, { input: false });
  const reader = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });

  function pixels(container = app.stage) {
    app.renderer.render({ container });
    reader.drawImage(app.canvas, 0, 0);
    return reader.getImageData(0, 0, width, height).data;
  }

  /** The largest difference in any channel between the tree and a Pixi object, which must show something. */
  function differenceFrom(object) {
    const [ours, theirs] = [pixels(), pixels(new pixi.Container({ children: [object] }))];
    if (!theirs.some((value, i) => i % 4 < 3 && value > 0)) throw new Error("Pixi drew nothing.");
    return ours.reduce((most, value, i) => Math.max(most, Math.abs(value - theirs[i])), 0);
  }

  return {
    app,
    tree,
    errors,
    pixels,
    differenceFrom,
    colorAt: (x, y) => Array.from(pixels().subarray(4 * (y * width + x), 4 * (y * width + x) + 3)),
    /** Shows a node in place of the last. */
    show(node) {
      for (const child of tree.root.children) child.free();
      return tree.root.addChild(node);
    },
    async until(isDone) {
      for (let tries = 0; tries < 1000; tries++) {
        tree.flush();
        if (isDone()) return;
        await new Promise((resolve) => setTimeout(resolve, 10));
      }
      throw new Error(`Never true: ${isDone}`);
    },
  };
}
