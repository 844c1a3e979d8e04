import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { openApp } from "../support/app.ts";
import { useBrowser } from "../support/pages.ts";
import { openUi } from "../support/ui.ts";

const newPage = useBrowser(["--autoplay-policy=document-user-activation-required"]);
const tone = (name) => [
  ...readFileSync(new URL(`../../packages/core/src/addons/audio/fixtures/${name}`, import.meta.url)),
];

async function openWithSounds() {
  const opened = await openApp(await newPage());
  const files = Object.fromEntries(
    ["tone.wav", "tone.ogg", "tone.opus", "tone.mp3", "tone.flac"].map((name) => [name, tone(name)]),
  );
  return { ...opened, files };
}

it("produces the sound that players, places, buses, pauses and freeing call for", async () => {
  const { page, files, warnings } = await openWithSounds();
  const heard = await page.evaluate(async (given) => {
    const {
      audioBus,
      AudioStreamPlayer,
      AudioStreamPlayer2D,
      Camera2D,
      MemoryStore,
      Project,
      SceneTree,
      useAudioContext,
    } = toolmode;
    const store = new MemoryStore(
      Object.fromEntries(Object.entries(given).map(([name, bytes]) => [name, Uint8Array.from(bytes)])),
    );
    const project = new Project({ store, codec: yamlCodec });
    /** The loudness of each ear in each quarter of a second, as a share of the tone's, and the pitch of the first. */
    async function listen(init, actions = {}, Type = AudioStreamPlayer, name = "tone.wav") {
      const [context, game] = [
        new OfflineAudioContext(2, 48_000, 48_000),
        new SceneTree({ viewportSize: { x: 400, y: 300 } }),
      ];
      useAudioContext(game, context);
      const decode = context.decodeAudioData.bind(context);
      const decoded = new Promise(
        (resolve) =>
          (context.decodeAudioData = (bytes) => ((result) => (resolve(result), result))(decode(bytes))),
      );
      game.root.addChild(new Camera2D());
      const player = game.root.addChild(
        new Type({ stream: await project.load(name), autoplay: true, ...init }),
      );
      await decoded;
      await new Promise((resolve) => setTimeout(resolve));
      for (const [time, act] of Object.entries(actions))
        void context.suspend(Number(time)).then(() => (act(player, game), game.flush(), context.resume()));
      const sound = await context.startRendering();
      const part = (ear, quarter) =>
        sound.getChannelData(ear).subarray(12_000 * quarter + 4000, 12_000 * quarter + 10_000);
      const loudness = (samples) =>
        Math.round(
          (10 * Math.sqrt((2 * samples.reduce((sum, each) => sum + each * each, 0)) / samples.length)) /
            0.125,
        ) / 10;
      const [left, right] = [0, 1].map((ear) =>
        [0, 1, 2, 3].map((quarter) => loudness(part(ear, quarter))).join(" "),
      );
      const rises = part(0, 0).filter((each, i, all) => each >= 0 && all[i - 1] < 0).length;
      return `${left}${left === right ? "" : ` | ${right}`} at ${Math.round((8 * rises) / 55) * 55}`;
    }
    const formats = [];
    for (const name of Object.keys(given)) formats.push(await listen({}, {}, undefined, name));
    return {
      formats: [...new Set(formats.map((each) => each.replaceAll("0.9", "1")))],
      quiet: await listen({ volume: 0.5, pitchScale: 2 }),
      buses: await listen(
        { loop: true, bus: "Music" },
        {
          0.25: (player) => (audioBus(player, "Music").volume = 0.5),
          0.5: (player) => (audioBus(player).volume = 0.4),
          0.75: (player) => (audioBus(player).muted = true),
        },
      ),
      paused: await listen(
        {},
        { 0.25: (_, game) => (game.paused = true), 0.5: (_, game) => (game.paused = false) },
      ),
      menu: await listen({ processMode: "always" }, { 0.25: (_, game) => (game.paused = true) }),
      freed: await listen({ loop: true }, { 0.25: (player) => player.free() }),
      placed: await listen(
        { loop: true, maxDistance: 800 },
        {
          0.25: (player) => (player.position = { x: 0, y: 400 }),
          0.5: (player) => (player.position = { x: 400, y: 0 }),
          0.75: (player) => (player.position = { x: 900, y: 0 }),
        },
        AudioStreamPlayer2D,
      ),
    };
  }, files);
  expect([heard, warnings]).toEqual([
    {
      formats: ["1 1 0 0 at 440"],
      quiet: "0.5 0 0 0 at 880",
      buses: "1 0.5 0.2 0 at 440",
      paused: "1 0 1 0 at 440",
      menu: "1 1 0 0 at 440",
      freed: "1 0 0 0 at 440",
      placed: "1 0.5 0 0 | 1 0.5 1 0 at 440",
    },
    [],
  ]);
});

it("starts the music at the first click, and not the sounds that have ended before it", async () => {
  const page = await newPage();
  // Whatever a test runs in a page counts as a gesture, so all is set up before the page's own scripts.
  await page.addInitScript((bytes) => {
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (...args) {
      console.log(`started ${this.loop ? "music" : "effect"}`);
      start.apply(this, args);
    };
    const timer = setInterval(async () => {
      if (!window.mounted) return;
      clearInterval(timer);
      const store = new toolmode.MemoryStore({ "a.wav": Uint8Array.from(bytes) });
      const stream = await new toolmode.Project({ store, codec: yamlCodec }).load("a.wav");
      root.addChild(new toolmode.AudioStreamPlayer({ stream, autoplay: true, loop: true }));
      const effect = root.addChild(new toolmode.AudioStreamPlayer({ stream, autoplay: true }));
      effect.finished.connect(() => console.log("finished"));
      addEventListener("keydown", () => effect.play());
    });
  }, tone("tone.wav"));
  const log = [];
  page.on("console", (message) => message.type() === "log" && log.push(message.text()));
  await openApp(page, {}, "", () => expect.poll(() => log).toEqual(["finished"]));
  await page.mouse.click(50, 50);
  await expect.poll(() => log).toEqual(["finished", "started music"]);
  await page.keyboard.press("a");
  await expect.poll(() => log.slice(2)).toEqual(["started effect", "finished"]);
});

it("takes actions from real keys, mouse buttons and a gamepad, but not from typing", async () => {
  const { page, click, press, eventually } = await openUi(
    await newPage(),
    ({ Button, everyFrame, inputActions, LineEdit }, add) => {
      const [input, log] = [inputActions(tree), []];
      input.rebind("jump", ["Space", "MouseRight", "GamepadA"]);
      everyFrame(root, () => input.wasPressed("jump") && log.push("jump"));
      add(new LineEdit({ placeholder: "Chat" }));
      const buttons = ["One", "Two", "Three"].map((text) => add(new Button({ text })));
      for (const button of buttons) button.pressed.connect(() => log.push(button.text));
      document.body.style.height = "4000px";
      const pad = { index: 0, axes: [0, 0], buttons: [{ value: 0 }] };
      navigator.getGamepads = () => [null, pad];
      return { log, pad, buttons };
    },
  );
  await press("Space");
  await eventually(() => [log.length, scrollY]).toEqual([1, 0]);
  await click("textbox", "Chat");
  await press("Space");
  await page.mouse.move(350, 250);
  await page.mouse.down();
  await page.mouse.down({ button: "right" });
  await eventually(() => log.length).toBe(2);
  for (const button of ["right", "left"]) await page.mouse.up({ button });
  await page.evaluate(() => (dispatchEvent(new Event("gamepadconnected")), (pad.buttons[0].value = 1)));
  await eventually(() => log.length).toBe(3);
  await page.evaluate(() => (buttons[0].grabFocus(), (pad.buttons[0].value = 0), (pad.axes[1] = 1)));
  await eventually(() => buttons[2].hasFocus).toBe(true);
  await page.evaluate(() => (pad.buttons[0].value = 1));
  await page.evaluate(() => new Promise((resolve) => app.ticker.addOnce(resolve)));
  await page.evaluate(() => void (navigator.getGamepads = () => []));
  await eventually(() => log).toEqual(["jump", "jump", "jump", "Three"]);
});

it("gives a tab that comes back one short frame, and no burst of fixed steps", async () => {
  const { page } = await openApp(await newPage());
  const [seconds, steps] = await page.evaluate(() => {
    const log = [0, 0];
    app.stop();
    root.addChild(
      Object.assign(new toolmode.Node(), {
        [toolmode.hook.process]: (time) => (log[0] += time),
        [toolmode.hook.fixedProcess]: () => log[1]++,
      }),
    );
    app.ticker.update(app.ticker.lastTime + 600_000);
    return log;
  });
  expect([seconds, steps]).toEqual([0.1, 6]);
});

it("draws shapes, particles, frames and a repeating parallax layer", async () => {
  const { page, areaOf, pixels, warnings } = await openUi(await newPage(), (toolmode) => {
    const {
      AnimatedSprite2D,
      Camera2D,
      ColorRect,
      Line2D,
      Parallax2D,
      Particles2D,
      Polygon2D,
      SpriteFrames,
      Texture2D,
    } = toolmode;
    const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
    tree.timeScale = 0;
    root.addChild(
      new Polygon2D({
        color: "red",
        polygon: points([0, 0], [40, 0], [40, 20], [20, 20], [20, 40], [0, 40]),
      }),
    );
    root.addChild(
      new Line2D({ color: "lime", width: 4, points: points([50, 10], [90, 10], [90, 10], [90, 50]) }),
    );
    const still = { spread: 0, direction: 0, speedMin: 100, speedMax: 100, gravity: { x: 0, y: 0 } };
    const emitter = root.addChild(
      new Particles2D({ ...still, position: { x: 10, y: 100 }, amount: 10, colors: ["blue"] }),
    );
    const atlas = new Texture2D({
      url: 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="20" height="10"><path d="M0 0h10v10H0z" fill="cyan"/><path d="M10 0h10v10H10z" fill="yellow"/></svg>',
    });
    const frames = [0, 10].map((x) => new Texture2D({ atlas, region: { x, y: 0, width: 10, height: 10 } }));
    root.addChild(
      new AnimatedSprite2D({
        position: { x: 200, y: 20 },
        spriteFrames: new SpriteFrames({ animations: [["a", { frames, fps: 2 }]] }),
      }),
    );
    root
      .addChild(new Parallax2D({ position: { x: 0, y: 200 }, repeatSize: { x: 50, y: 0 } }))
      .addChild(new ColorRect({ color: "magenta", size: { x: 10, y: 10 } }));
    return { emitter, camera: root.addChild(new Camera2D({ position: { x: 200, y: 150 } })) };
  });
  await pixels("#ff0000").toBe(1200);
  await areaOf("#00ff00").toMatchObject({ left: 50, top: 8, right: 92, bottom: 50, count: 320 });
  await pixels("#00ffff").toBe(100);
  await page.evaluate(
    () => (
      (tree.timeScale = 1),
      tree.process(0.55),
      (tree.timeScale = 0),
      void (emitter.position = { x: 300, y: 0 })
    ),
  );
  await pixels("#ffff00").toBe(100);
  await areaOf("#0000ff").toMatchObject({ left: 13, right: 67, top: 98, count: 6 * 16 });
  await page.evaluate(() => void (camera.position = { x: 5240, y: 150 }));
  await areaOf("#ff00ff").toMatchObject({ left: 30, count: 800 });
  expect(warnings).toEqual([]);
});
