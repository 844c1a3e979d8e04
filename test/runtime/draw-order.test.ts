import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { openApp } from "../support/app.ts";
import { centerOf, findColor, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();
const CASES = JSON.parse(readFileSync(new URL("fixtures/drawing.json", import.meta.url), "utf8"));

async function open() {
  const opened = await openApp(await newPage());
  await opened.page.evaluate(() => {
    app.stop();
    window.pixelsOf = (source) => {
      const pen = new OffscreenCanvas(source.width, source.height).getContext("2d");
      pen.drawImage(source, 0, 0);
      return pen.getImageData(0, 0, source.width, source.height).data;
    };
    window.frame = () => (tree.process(0), app.render(), pixelsOf(app.canvas));
    window.colorAt = (x, y, pixels = frame()) =>
      `#${[0, 1, 2].map((i) => pixels[4 * (y * app.canvas.width + x) + i].toString(16).padStart(2, "0")).join("")}`;
    window.box = (color, x, y, more) =>
      new toolmode.ColorRect({
        color,
        position: { x, y },
        size: { x: 40, y: 40 },
        pointerMode: "catch",
        ...more,
      });
  });
  return opened;
}

it("draws all 59 scenes as Godot does", async () => {
  const { page, warnings } = await open();
  const shares = await page.evaluate(async (cases) => {
    app.renderer.resize(128, 128);
    const results = [];
    for (const { root: top, png } of cases) {
      const store = new toolmode.MemoryStore({ "a.scene.yaml": JSON.stringify({ format: 1, root: top }) });
      const scene = root.addChild(
        (await new toolmode.Project({ store, codec: yamlCodec }).load("a.scene.yaml")).instantiate(),
      );
      const theirs = pixelsOf(
        await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob()),
      );
      const ours = frame();
      let same = 0;
      for (let i = 0; i < ours.length; i += 4)
        same += [0, 1, 2].every((c) => Math.abs(ours[i + c] - theirs[i + c]) <= 10);
      results.push(same / 128 / 128);
      scene.free();
    }
    return results;
  }, CASES);
  const misses = CASES.flatMap(({ group }, i) =>
    shares[i] >= (group === "controls" ? 0.96 : 0.99) ? [] : `${i} ${group} ${shares[i]}`,
  );
  expect([shares.length, misses, warnings]).toEqual([59, [], []]);
});

it("gives the pointer to what it draws on top, through any changes of order, clipping, layers and camera", async () => {
  const { page, warnings } = await open();
  const { faults, hits } = await page.evaluate(() => {
    const { Camera2D, CanvasLayer, controlAt, Node, Node2D } = toolmode;
    let [seed, count, hitCount] = [7, 0, 0];
    const random = (n) => Math.floor(((seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647) * n);
    const any = (list) => list[random(list.length)];
    const point = () => ({ x: 10 * random(9) - 20, y: 10 * random(9) - 20 });
    const found = [];
    for (let round = 0; round < 40; round++) {
      const top = root.addChild(new Node2D({ position: { x: 60, y: 60 } }));
      let nodes = [top];
      const make = () => {
        const color = `#${(0x10_00_00 + 4099 * ++count).toString(16).padStart(6, "0").slice(-6)}`;
        const kind = random(round < 20 ? 10 : 12);
        const made =
          kind < 6 ? box(color, 0, 0) : new [Node2D, Node2D, Node2D, Node, CanvasLayer, Camera2D][kind - 6]();
        if ("position" in made) made.position = point();
        nodes.push(any([...nodes, root]).addChild(made));
      };
      const changes = [
        make,
        (node) => "position" in node && (node.position = point()),
        (node) => "position" in node && (node.position = point()),
        (node) => "zIndex" in node && (node.zIndex = random(4) - 1),
        (node) => "zIndex" in node && (node.zAsRelative = !!random(3)),
        (node) => "ySort" in node && (node.ySort = !node.ySort),
        (node) => "ySort" in node && (node.showBehindParent = !node.showBehindParent),
        (node) => "ySort" in node && (node.visible = !!random(4)),
        (node) => "clipContents" in node && (node.clipContents = !node.clipContents),
        (node) => "clipContents" in node && (node.rotation = (random(4) * Math.PI) / 2),
        (node) => "layer" in node && (node.layer = random(4) - 2),
        (node) => "ySort" in node && setFilters(node, random(2) ? [new pixi.AlphaFilter()] : []),
        (node) => node.parent.moveChild(node, 0),
        (node) => node !== top && node.reparent(any([top, root])),
        (node) => node !== top && !random(3) && node.free(),
      ];
      for (let i = 0; i < 14; i++) make();
      for (let step = 0; step < 30; step++) {
        for (let i = random(3); i >= 0; i--) {
          any(changes)(any(nodes));
          nodes = nodes.filter((node) => !node.isFreed);
        }
        const pixels = frame();
        for (let i = 0; i < 900; i++) {
          const [x, y] = [5 + 10 * (i % 30), 5 + 10 * Math.floor(i / 30)];
          const [drawn, hit] = [colorAt(x, y, pixels), controlAt(tree, { x, y })?.color ?? "#000000"];
          hitCount += hit !== "#000000";
          if (drawn !== hit && found.length < 5) found.push({ round, step, x, y, drawn, hit });
        }
      }
      for (const node of root.children) node.free();
    }
    return { faults: found, hits: hitCount };
  });
  expect([faults, hits > 10_000, warnings]).toEqual([[], true, []]);
});

it("sorts a world that is large enough to be culled, as the camera and a walker move through it", async () => {
  const { page } = await open();
  const colors = await page.evaluate(() => {
    const world = root.addChild(new toolmode.Node2D({ ySort: true }));
    for (let i = 0; i < 3000; i++) world.addChild(box("#00ff00", 100 * (i % 60), 100 * Math.floor(i / 60)));
    const walker = world.addChild(box("#ff0000", 0, 0));
    walker.addChild(new toolmode.Camera2D());
    return [
      [10, -10],
      [10, 10],
      [3010, 1990],
      [3010, 2010],
      [10, -10],
    ].map(([x, y]) => {
      walker.position = { x, y };
      tree.flush();
      return colorAt(215, 165);
    });
  });
  expect(colors).toEqual(["#00ff00", "#ff0000", "#00ff00", "#ff0000", "#00ff00"]);
});

it("loses nothing of a large world, whatever changes off the screen and wherever the camera goes", async () => {
  const { page } = await open();
  const { faults, hits } = await page.evaluate(() => {
    const { Camera2D, controlAt, Node2D } = toolmode;
    let [seed, hitCount] = [11, 0];
    const random = (n) => Math.floor(((seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647) * n);
    const point = (reach) => ({ x: 10 * (random(reach) - reach / 2), y: 10 * (random(reach) - reach / 2) });
    const [world, camera, nodes, found] = [
      root.addChild(new Node2D()),
      root.addChild(new Camera2D()),
      [],
      [],
    ];
    const colored = (reach) =>
      box(`#${(0x10_00_00 + 4099 * nodes.length).toString(16).padStart(6, "0")}`, 0, 0, {
        position: point(reach),
      });
    for (let i = 0; i < 1200; i++) {
      const top = world.addChild(i % 3 ? colored(200) : new Node2D({ position: point(200) }));
      nodes.push(top);
      if (i % 3 === 0) nodes.push(top.addChild(colored(6)));
    }
    for (let step = 0; step < 90; step++) {
      for (let i = 0; i < 25; i++) nodes[random(nodes.length)].position = point(200);
      for (let i = 0; i < 9; i++) nodes[random(nodes.length)].visible = !!random(3);
      if (step % 3 === 0) camera.position = point(step % 2 ? 200 : 30);
      if (step % 20 === 19) world.moveChild(nodes[0], random(1000));
      if (step === 30) world.ySort = true;
      if (step === 60) nodes[1].zIndex = 1;
      const pixels = frame();
      for (let i = 0; i < 60; i++) {
        const [x, y] = [15 + 40 * (i % 10), 25 + 50 * Math.floor(i / 10)];
        const [drawn, hit] = [colorAt(x, y, pixels), controlAt(tree, { x, y })?.color ?? "#000000"];
        hitCount += hit !== "#000000";
        if (drawn !== hit && found.length < 5) found.push({ step, x, y, drawn, hit });
      }
    }
    return { faults: found, hits: hitCount };
  });
  expect([faults, hits > 500]).toEqual([[], true]);
});

it("takes clicks and text where a camera and a turn have put a control, and opens popups over every layer", async () => {
  const { page, warnings } = await open();
  await page.evaluate(() => {
    const { Camera2D, CanvasLayer, LineEdit, OptionButton } = toolmode;
    app.start();
    root.addChild(new Camera2D({ position: { x: 1050, y: 1050 }, zoom: { x: 1.5, y: 1.5 } }));
    window.field = root.addChild(
      new LineEdit({ position: { x: 900, y: 1030 }, size: { x: 120, y: 0 }, rotation: Math.PI / 2 }),
    );
    window.choice = root.addChild(
      new OptionButton({ position: { x: 1040, y: 970 }, options: ["Axe", "Bow"], accessibleName: "Weapon" }),
    );
    root
      .addChild(new CanvasLayer({ layer: 99 }))
      .addChild(box("#ff0000", 170, 90, { size: { x: 200, y: 100 }, zIndex: 4096 }));
  });
  const input = page.getByRole("textbox").first();
  await expect.poll(async () => Math.round((await input.boundingBox())?.height)).toBeGreaterThan(140);
  const click = async (locator) => page.mouse.click(...Object.values(await centerOf(locator)));
  await click(input);
  await page.keyboard.type("hi");
  await click(page.getByLabel("Weapon"));
  await expect.poll(async () => (await findColor(page, "#ff0000")).count).toBeLessThan(19_000);
  await click(page.getByRole("menu").getByLabel("Bow"));
  expect([await page.evaluate(() => [field.text, choice.selected]), warnings]).toEqual([["hi", 1], []]);
});
