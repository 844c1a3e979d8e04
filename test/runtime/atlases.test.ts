import { describe, expect, it } from "vitest";
import { useBrowser } from "../support/pages.ts";
import { openPictures } from "../support/studio.ts";

const newPage = useBrowser();

/** Runs in the page. Draws each way of storing a picture with each paint, and lists those that differ from the original. */
async function compareWithOriginals(antialias) {
  const { Control, hook, Node2D, paint, ShaderMaterial, prop, Texture2D, TextureStyleBox } = toolmode;
  const studio = await openStudio({ antialias });
  const margins = { left: 2, top: 1, right: 3, bottom: 2 };
  const [plain, spaced] = [pictureOf(12, 10), pictureOf(12, 10, margins)];
  // Each is packed tightly among blue pixels.
  const canvas = canvasOf(48, 32, (context) => {
    fill(context, "#00f", 0, 0, 48, 32);
    context.drawImage(plain, 1, 1);
    context.drawImage(spaced, 2, 1, 7, 7, 14, 1, 7, 7);
    context.setTransform(0, 1, -1, 0, 32, 1);
    context.drawImage(plain, 0, 0);
    context.setTransform(0, -1, 1, 0, 1, 22);
    context.drawImage(spaced, 2, 1, 7, 7, 0, 0, 7, 7);
    context.setTransform(0, 1, -1, 0, 21, 15);
    context.drawImage(spaced, 2, 1, 7, 7, 0, 0, 7, 7);
  });
  const area = (x, y, width, height) => ({ x, y, width, height });
  const atlas = new Texture2D({ url: canvas.toDataURL() });
  const cut = (from, region, more) => new Texture2D({ atlas: from, region: area(...region), ...more });
  const packed = (x, y, w, h, rotated, trimmed) => ({
    frame: { x, y, w, h },
    rotated,
    trimmed,
    sourceSize: { w: 12, h: 10 },
    spriteSourceSize: { x: 2, y: 1, w, h },
  });
  const frames = { turned: packed(22, 1, 12, 10, true, false), both: packed(14, 15, 7, 7, true, true) };
  const sheet = await new pixi.Spritesheet(bareTexture(canvas), { frames, meta: { scale: 1 } }).parse();
  const part = canvasOf(8, 6, (context) => context.drawImage(spaced, -1, -3));
  const stored = {
    whole: [plain, new Texture2D({ url: plain.toDataURL() })],
    region: [plain, cut(atlas, [1, 1, 12, 10])],
    trimmed: [spaced, cut(atlas, [14, 1, 7, 7], { trimMargins: margins })],
    turned: [plain, cut(atlas, [22, 1, 10, 12], { regionTurn: "clockwise" })],
    both: [spaced, cut(atlas, [1, 15, 7, 7], { regionTurn: "counterclockwise", trimMargins: margins })],
    "region of a turned region": [
      plain,
      cut(cut(atlas, [20, 0, 14, 15], { regionTurn: "clockwise" }), [1, 2, 12, 10]),
    ],
    "Pixi's turned": [plain, Texture2D.from(sheet.turned)],
    "Pixi's trimmed and turned": [spaced, Texture2D.from(sheet.both)],
    "region of Pixi's": [part, cut(Texture2D.from(sheet.both), [1, 3, 8, 6])],
  };

  class Pattern extends ShaderMaterial.exporting({
    picture: prop.texture(),
    code: prop.string("vec4 effect(vec2 uv) { return texture(picture, uv * 1.37); }"),
  }) {}
  const createMesh = () => new pixi.MeshPlane({ texture: pixi.Texture.EMPTY });
  const sides = { left: 3, top: 2, right: 2, bottom: 3 };
  const patch = (texture) =>
    new pixi.NineSliceSprite({
      texture,
      leftWidth: 3,
      topHeight: 2,
      rightWidth: 2,
      bottomHeight: 3,
      width: 21,
      height: 17,
    });
  const cropped = (texture, crop) =>
    new pixi.Texture({ source: texture.source, frame: new pixi.Rectangle(...Object.values(crop)) });
  // For each: our paint, and the same in bare Pixi with the original picture.
  const PAINTS = {
    image: [
      (texture, whole) => ({ kind: "image", texture, area: whole }),
      (texture) => new pixi.Sprite(texture),
    ],
    flipped: [
      (texture, whole) => ({ kind: "image", texture, area: whole, flipH: true, flipV: true }),
      (texture) => new pixi.Sprite({ texture, anchor: 1, scale: -1 }),
    ],
    crop: [
      (texture) => ({ kind: "image", texture, area: area(0, 0, 5, 4), crop: area(1, 2, 5, 4) }),
      ({ source }) =>
        new pixi.Sprite(
          bareTexture(
            canvasOf(5, 4, (context) => context.drawImage(source.resource, -1, -2)),
            source.scaleMode,
          ),
        ),
    ],
    cover: [
      (texture) => ({ kind: "image", texture, area: area(0, 0, 6.5, 6), crop: area(0.75, 0, 6.5, 6) }),
      (texture) => new pixi.Sprite(cropped(texture, area(0.75, 0, 6.5, 6))),
    ],
    tiles: [
      (texture) => ({ kind: "tiles", texture, area: area(0, 0, 29, 23) }),
      (texture) => new pixi.TilingSprite({ texture, width: 29, height: 23 }),
    ],
    patch: [(texture) => ({ kind: "patch", texture, area: area(0, 0, 21, 17), margins: sides }), patch],
    style: [
      (texture) => paint.style(new TextureStyleBox({ texture, patchMargins: sides }), area(0, 0, 21, 17))[0],
      patch,
    ],
    copies: [
      (texture) => ({
        kind: "copies",
        texture,
        positions: [
          { x: 0, y: 0 },
          { x: 12, y: 0 },
        ],
      }),
      (texture) => new pixi.Container({ children: [0, 12].map((x) => new pixi.Sprite({ texture, x })) }),
    ],
    mesh: [
      (texture) => paint.object(createMesh, (mesh) => (mesh.texture = pixiTexture(texture))),
      (texture) => new pixi.MeshPlane({ texture }),
    ],
  };
  // In sixteenths, to which the GPU rounds corners, and never with the middle of a pixel on an edge.
  const PLACES = [
    { position: { x: 4, y: 4 }, scale: { x: 1, y: 1 }, rotation: 0 },
    { position: { x: 3.3125, y: 2.6875 }, scale: { x: 3.125, y: 2.75 }, rotation: 0 },
    { position: { x: 20.6875, y: 9.1875 }, scale: { x: 0.625, y: 0.625 }, rotation: Math.PI / 2 },
  ];

  const wrong = [];
  let count = 0;
  for (const [name, [original, texture]] of Object.entries(stored)) {
    studio.show(new toolmode.Sprite2D({ texture }));
    await studio.until(() => studio.pixels().some((value, i) => i % 4 === 0 && value > 0));
    if (texture.size.x !== original.width || texture.size.y !== original.height)
      wrong.push(`size of ${name}`);
    const whole = area(0, 0, original.width, original.height);
    for (const textureFilter of ["nearest", "linear"]) {
      for (const [kind, [ours, theirs]] of Object.entries(PAINTS)) {
        const node = studio.show(
          Object.assign(new Node2D({ textureFilter }), { [hook.paint]: () => [ours(texture, whole)] }),
        );
        const bare = new pixi.Container({ children: [theirs(bareTexture(original, textureFilter))] });
        for (const [i, place] of PLACES.entries()) {
          Object.assign(node, place);
          const difference = studio.differenceFrom(Object.assign(bare, place));
          if (difference > 2) wrong.push(`${name}, ${kind}, ${textureFilter}, place ${i}: ${difference}`);
          count++;
        }
      }
      const [shaded, expected] = [texture, Texture2D.from(bareTexture(original))].map((picture) => {
        const node = new Control({ textureFilter, shaderMaterial: new Pattern({ picture }) });
        studio.show(node).addChild(new toolmode.ColorRect({ size: { x: 61, y: 53 } }));
        return studio.pixels();
      });
      if (
        !shaded.some((value, i) => i % 4 === 0 && value > 0) ||
        shaded.some((value, i) => Math.abs(value - expected[i]) > 2)
      )
        wrong.push(`${name}, uniform, ${textureFilter}`);
    }
  }
  return { wrong, count, errors: studio.errors };
}

describe("a picture in an atlas", () => {
  it.each([false, true])(
    "is drawn as Pixi draws the original, however it is stored, painted, filtered and placed (antialias: %s)",
    async (antialias) => {
      const { page, warnings } = await openPictures(await newPage());
      expect(await page.evaluate(compareWithOriginals, antialias)).toEqual({
        wrong: [],
        count: 486,
        errors: [],
      });
      expect(warnings).toEqual([]);
    },
  );

  it("shows no seam between sprites, keeps them in one batch, and keeps few pages for a region that moves", async () => {
    const { page } = await openPictures(await newPage());
    const result = await page.evaluate(async () => {
      const { Node2D, Sprite2D, Texture2D } = toolmode;
      const studio = await openStudio({ antialias: true });
      const atlas = Texture2D.from(
        bareTexture(
          canvasOf(72, 72, (context) => {
            fill(context, "#00f", 0, 0, 72, 72);
            for (let i = 0; i < 64; i++) fill(context, "#f00", 9 * (i % 8), 9 * (i >> 3), 8, 8);
          }),
        ),
      );
      const frames = Array.from(
        { length: 64 },
        (_, i) => new Texture2D({ atlas, region: { x: 9 * (i % 8), y: 9 * (i >> 3), width: 8, height: 8 } }),
      );
      const world = studio.show(new Node2D({ position: { x: -0.37, y: -0.61 } }));
      for (let i = 0; i < 2500; i++)
        world.addChild(
          new Sprite2D({ texture: frames[i % 64], position: { x: 8 * (i % 50), y: 8 * Math.floor(i / 50) } }),
        );
      let seams = 0;
      for (const textureFilter of ["linear", "nearest"])
        for (const zoom of [0.27, 1, 2.3]) {
          Object.assign(world, { textureFilter, scale: { x: zoom, y: zoom } });
          seams += studio.pixels().filter((value, i) => value !== [255, 0, 0, 255][i % 4]).length;
        }
      const { gl, texture: uploads } = studio.app.renderer;
      let draws = 0;
      gl.drawElements = (...given) => (
        draws++,
        WebGL2RenderingContext.prototype.drawElements.apply(gl, given)
      );
      studio.pixels();
      const batches = draws;

      const moving = studio.show(new Sprite2D({ texture: frames[0] }));
      let most = 0;
      for (let i = 0; i < 900; i++) {
        moving.texture.region = { x: i % 30, y: Math.floor(i / 30), width: 40, height: 40 };
        studio.app.render();
        most = Math.max(most, uploads.managedTextures.filter((source) => source?.width > 100).length);
      }
      moving.free();
      studio.app.render();
      return {
        seams,
        batches,
        isBounded: most > 0 && most < 8,
        left: uploads.managedTextures.filter((source) => source?.width > 100).length,
      };
    });
    expect(result).toEqual({ seams: 0, batches: 1, isBounded: true, left: 0 });
  });
});

describe("a texture of the application's", () => {
  it("follows its canvas's pixels and size under each filter and paint, and is left as it was", async () => {
    const { page, warnings } = await openPictures(await newPage());
    const result = await page.evaluate(async () => {
      const { NinePatchRect, Sprite2D, Texture2D, TextureRect } = toolmode;
      const studio = await openStudio();
      const size = { x: 40, y: 40 };
      const wrong = [];
      for (const textureFilter of ["inherit", "nearest"])
        for (const isRegion of [false, true])
          for (const [Type, values] of [
            [Sprite2D, { centered: false }],
            [TextureRect, { size, stretch: "tile" }],
            [NinePatchRect, { size }],
          ]) {
            const canvas = canvasOf(16, 16, (context) => fill(context, "#f00", 0, 0, 16, 16));
            const given = pixi.Texture.from(canvas);
            const whole = Texture2D.from(given);
            const texture = isRegion
              ? new Texture2D({ atlas: whole, region: { x: 2, y: 2, width: 8, height: 8 } })
              : whole;
            const node = studio.show(new Type({ texture, textureFilter, ...values }));
            const seen = [studio.colorAt(4, 4)];
            fill(canvas.getContext("2d"), "#0f0", 0, 0, 16, 16);
            given.source.update();
            seen.push(studio.colorAt(4, 4));
            fill(Object.assign(canvas, { width: 32 }).getContext("2d"), "#00f", 0, 0, 32, 16);
            given.source.update();
            seen.push(isRegion ? studio.colorAt(4, 4) : studio.colorAt(28, 4), whole.size.x);
            node.free();
            studio.app.render();
            const { scaleMode, addressMode } = given.source;
            seen.push(scaleMode, addressMode, given.destroyed);
            if (seen.join() !== "255,0,0,0,255,0,0,0,255,32,linear,clamp-to-edge,false")
              wrong.push(`${Type.name} ${textureFilter} ${isRegion}: ${seen.join()}`);
          }
      return wrong;
    });
    expect([result, warnings]).toEqual([[], []]);
  });

  it("is drawn as Pixi draws it at each turn and mirroring, at twice the resolution, and from a render texture", async () => {
    const { page } = await openPictures(await newPage());
    const differences = await page.evaluate(async () => {
      const studio = await openStudio();
      const resource = pictureOf(24, 24);
      const rendered = pixi.RenderTexture.create({
        width: 12,
        height: 12,
        resolution: 2,
        scaleMode: "nearest",
      });
      const source = new pixi.CanvasSource({ resource, resolution: 2, scaleMode: "nearest" });
      studio.app.renderer.render({
        container: new pixi.Sprite(new pixi.Texture({ source })),
        target: rendered,
      });
      return [source, rendered.source].flatMap((from) =>
        [0, 2, 4, 6, 8, 10, 12, 14].map((rotate) => {
          const [width, height] = pixi.groupD8.isVertical(rotate) ? [4, 6.5] : [6.5, 4];
          const given = new pixi.Texture({
            source: from,
            rotate,
            frame: new pixi.Rectangle(1.5, 2, 6.5, 4),
            orig: new pixi.Rectangle(0, 0, 10, 9),
            trim: new pixi.Rectangle(1, 1.5, width, height),
          });
          const texture = toolmode.Texture2D.from(given);
          studio.show(new toolmode.Sprite2D({ texture, centered: false, scale: { x: 6, y: 6 } }));
          return studio.differenceFrom(new pixi.Sprite({ texture: given, scale: 6 }));
        }),
      );
    });
    expect(differences).toEqual(Array(16).fill(0));
  });
});
