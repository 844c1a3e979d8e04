import { describe, expect, it } from "vitest";
import { openApp } from "../support/app.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

/** Runs in the page. Edits a large world at random, and lists the steps after which the screen was wrong. */
async function editAtRandom(seed) {
  const { ColorRect, Control, Label, MultiSprite, Node2D, SceneTree, Sprite2D, SpriteLibrary, Texture2D } =
    toolmode;
  let state = seed;
  const below = (count) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * count);
  const any = (choices) => choices[below(choices.length)];
  const point = (reach) => ({ x: below(2 * reach) - reach, y: below(2 * reach) - reach });
  const color = () => any(["#ff0000", "#00ff00", "#4080ff", "#ffffff", "#ffff0080"]);

  const canvas = Object.assign(document.createElement("canvas"), { width: 32, height: 16 });
  Object.assign(canvas.getContext("2d"), { fillStyle: "#f80" }).fillRect(0, 0, 20, 12);
  const texture = Texture2D.from(pixi.Texture.from(canvas));
  const library = new SpriteLibrary({ textures: [["a", texture]] });
  class Drawn extends Node2D {
    onDraw(graphics) {
      graphics.rect(-150, 0, 300, 6).fill("#0ff");
    }
  }
  const make = (reach) =>
    any([
      () => new Sprite2D({ texture, position: point(reach), offset: point(200) }),
      () => new Sprite2D({ texture, position: point(reach) }),
      () => new ColorRect({ color: color(), position: point(reach), size: { x: 10 + below(300), y: 20 } }),
      () => new Drawn({ position: point(reach) }),
      () =>
        new MultiSprite({
          library,
          spriteId: "a",
          position: point(reach),
          positions: [point(400), point(400)],
        }),
      () =>
        below(8)
          ? new Node2D({ position: point(reach) })
          : new Label({ text: "Text", position: point(reach) }),
    ])();

  const world = root.addChild(new Node2D({ textureFilter: "nearest" }));
  const nodes = [];
  for (let i = 0; i < 1500; i++)
    nodes.push((i % 4 ? world : (any(nodes) ?? world)).addChild(make(i % 4 ? 1200 : 100)));
  const isInside = (node, top) => node === top || (node.parent && isInside(node.parent, top));
  const EDITS = [
    (node) => (node.position = point(600)),
    (node) =>
      node instanceof Control
        ? (node.size = { x: below(900), y: below(60) })
        : (node.rotation = (below(4) * Math.PI) / 2),
    (node) =>
      node instanceof Control
        ? (node.clipContents = !node.clipContents)
        : (node.scale = { x: any([0, 1, -1, 2]), y: any([1, 3]) }),
    (node) => (node.visible = !node.visible),
    (node) => (node.modulate = color()),
    (node) =>
      node instanceof Sprite2D &&
      Object.assign(node, { flipH: !node.flipH, texture: any([texture, texture, null]) }),
    (node) => nodes.push(node.addChild(make(100), { index: 0 })),
    () => nodes.push(world.addChild(make(300), { index: below(world.childCount) })),
    (node) => node.parent.moveChild(node, below(node.parent.childCount)),
    (node, other) => isInside(other, node) || node.reparent(other),
    (node) => node.free(),
  ];

  const other = new pixi.Application();
  await other.init({ width: 400, height: 300, autoStart: false });
  const pixelsOf = ({ renderer: { gl } }) => {
    const pixels = new Uint8Array(4 * 400 * 300);
    gl.readPixels(0, 0, 400, 300, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    return pixels;
  };
  const wrong = [];
  let lit = 0;
  app.stop();
  for (let step = 0; step < 30; step++) {
    if (step % 3 === 0) world.position = point(step % 2 ? 60 : 800);
    if (step % 5 === 0) mounted.container.position.copyFrom(point(200));
    for (let count = any([1, 5, 200]); count > 0; count--) {
      const alive = nodes.filter((node) => !node.isFreed);
      const near = alive.filter(
        ({ globalPosition: { x, y } }) => Math.abs(x - 200) < 400 && Math.abs(y - 150) < 300,
      );
      any(EDITS)(any(below(2) && near.length > 0 ? near : alive), any(alive));
    }
    app.render();
    const shown = pixelsOf(app);

    // A transform of its own makes it a frame that nothing is culled for.
    const fresh = new SceneTree();
    fresh.root.addChild(world.duplicate());
    const { container, unmount } = mount(fresh, other, { input: false });
    container.position.copyFrom(mounted.container.position);
    other.renderer.render({ container: other.stage, transform: new pixi.Matrix() });
    if (pixelsOf(other).some((value, i) => Math.abs(value - shown[i]) > 3)) wrong.push(step);
    if (shown.some((value, i) => i % 4 < 3 && value > 0)) lit++;
    unmount();
  }
  return { wrong, lit };
}

describe("the views of a large world", () => {
  it.each([1, 2].map((each) => each + Number(process.env.FUZZ_SEED ?? 0)))(
    "draw, after random edits, what a fresh tree does without culling (seed %i)",
    async (seed) => {
      const { page } = await openApp(await newPage());
      expect(await page.evaluate(editAtRandom, 7919 * seed)).toEqual({ wrong: [], lit: 30 });
    },
  );

  it("leave out what is off screen or clipped, except from a texture, and keep a display object's events", async () => {
    const { page } = await openApp(await newPage());
    const counts = await page.evaluate(() => {
      const { ColorRect, Node2D, ScrollContainer, VBoxContainer } = toolmode;
      const drawn = (object) =>
        object instanceof pixi.Sprite
          ? Number(!object.culled)
          : object.children.reduce((sum, child) => sum + drawn(child), 0);
      const world = root.addChild(new Node2D());
      for (let i = 0; i < 5000; i++)
        world.addChild(new ColorRect({ position: { x: 40 * i, y: 0 }, size: { x: 20, y: 20 } }));
      const count = () => (app.render(), drawn(app.stage));
      const atStart = count();
      world.position = { x: -100_000, y: 0 };
      const farAway = count();
      const frame = new pixi.Rectangle(40 * 10 - 100_000, 0, 1, 1);
      const [extracted] = app.renderer.extract.pixels({ target: mounted.container, frame }).pixels;
      const afterwards = count();
      world.free();
      const scroll = root.addChild(new ScrollContainer({ size: { x: 100, y: 50 } }));
      const list = scroll.addChild(new VBoxContainer({ separation: 0 }));
      for (let i = 0; i < 2000; i++) list.addChild(new ColorRect({ minSize: { x: 50, y: 10 } }));
      const scrolled = count();
      const button = new pixi.Graphics({ eventMode: "static" }).rect(200, 200, 50, 50).fill("red");
      root
        .addChild(new Node2D())
        .addChild(new Node2D())
        .addDisplayObject(button)
        .on("pointertap", () => (window.isTapped = true));
      app.render();
      return { drawn: [atStart, farAway, afterwards, scrolled], extracted };
    });
    expect([counts.extracted, counts.drawn.filter((count) => count < 5 || count > 25)]).toEqual([255, []]);
    const { x, y } = await page.locator("canvas").boundingBox();
    await page.mouse.click(x + 220, y + 220);
    expect(await page.evaluate(() => window.isTapped)).toBe(true);
  });
});
