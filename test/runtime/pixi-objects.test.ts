import { describe, expect, it } from "vitest";
import { useBrowser } from "../support/pages.ts";
import { openPictures } from "../support/studio.ts";

const newPage = useBrowser([
  "--enable-unsafe-webgpu",
  "--use-webgpu-adapter=swiftshader",
  "--enable-features=Vulkan",
  "--use-vulkan=swiftshader",
  "--use-angle=swiftshader",
]);

describe("pixiTexture", () => {
  it("follows loading, another image and the node's filter, and is released when nothing asks for it", async () => {
    const { page, warnings } = await openPictures(await newPage());
    const result = await page.evaluate(async () => {
      const { hook, Node2D, paint, Texture2D, watch } = toolmode;
      const studio = await openStudio();
      const urlOf = (color) => canvasOf(8, 8, (context) => fill(context, color, 0, 0, 8, 8)).toDataURL();
      const texture = new Texture2D({ url: urlOf("#f00") });
      const seen = [];
      const create = () => new pixi.MeshPlane({ texture: pixi.Texture.EMPTY });
      class Flag extends Node2D {
        [hook.paint]() {
          return [paint.object(create, (mesh) => seen.push((mesh.texture = pixiTexture(texture))))];
        }
      }
      class Stamp extends Node2D {
        onDraw(graphics) {
          graphics.texture((this.drawn = pixiTexture(texture)), "#fff", 20, 0);
        }
      }
      const parent = studio.show(new Node2D());
      const [flag, stamp] = [parent.addChild(new Flag()), parent.addChild(new Stamp())];
      await studio.until(() => seen.length === 2);
      const loading = [seen[0] === pixi.Texture.EMPTY, studio.colorAt(4, 4), studio.colorAt(24, 4)];
      texture.url = urlOf("#0f0");
      await studio.until(() => studio.colorAt(4, 4)[1] === 255);
      const isOldDestroyed = seen[1].destroyed;
      parent.textureFilter = "nearest";
      studio.tree.flush();
      const filters = [seen.at(-1), stamp.drawn].map(({ source }) => source.scaleMode);

      const stop = watch(
        () => pixiTexture(texture, { filter: "nearest" }),
        () => {},
      );
      const destroyed = [() => flag.free(), () => stamp.free(), stop].map((end) => {
        end();
        studio.tree.flush();
        return seen.at(-1).destroyed;
      });
      const kept = pixiTexture(texture, { repeats: true });
      watch(
        () => pixiTexture(texture, { repeats: true }),
        () => {},
      )();
      studio.tree.flush();
      let refusal;
      try {
        pixiTexture("art/a.png");
      } catch (error) {
        refusal = error.message;
      }
      return {
        loading,
        isOldDestroyed,
        filters,
        destroyed,
        kept: [kept.destroyed, kept.source.addressMode],
        refusal,
        errors: studio.errors,
      };
    });
    expect(result).toEqual({
      loading: [true, [255, 0, 0], [255, 0, 0]],
      isOldDestroyed: true,
      filters: ["nearest", "nearest"],
      destroyed: [false, false, true],
      kept: [false, "repeat"],
      refusal: expect.stringMatching(/needs a Texture2D or null, not "art\/a.png"/),
      errors: [],
    });
    expect(warnings).toEqual([]);
  });
});

describe("filters and blend modes", () => {
  it("draw what bare Pixi does, follow what they read, and leave a user's own names alone", async () => {
    const { page, warnings } = await openPictures(await newPage());
    const result = await page.evaluate(async () => {
      const { ColorRect, hook, Node, Node2D, prop, ShaderMaterial } = toolmode;
      const studio = await openStudio({ background: "#408060" });
      const box = { position: { x: 20, y: 20 }, size: { x: 30, y: 30 }, color: "#806040" };
      const bare = (options) =>
        new pixi.Sprite({
          texture: pixi.Texture.WHITE,
          x: 20,
          y: 20,
          width: 30,
          height: 30,
          tint: box.color,
          ...options,
        });
      const differences = {};
      const compare = (name, options) => (differences[name] = studio.differenceFrom(bare(options)));

      const [blur, negative] = [new pixi.BlurFilter(), new pixi.ColorMatrixFilter()];
      negative.negative();
      class Soft extends ColorRect.exporting({ isSoft: prop.bool(true) }) {
        [hook.filters]() {
          return this.isSoft ? [blur] : [];
        }
      }
      const soft = studio.show(new Soft(box));
      compare("hook", { filters: [blur] });
      setFilters(soft, [negative]);
      compare("both", { filters: [blur, negative] });
      soft.isSoft = false;
      compare("set", { filters: [negative] });
      setFilters(soft, []);
      compare("none", {});
      const plain = studio.show(new ColorRect(box));
      studio.tree.flush();
      setFilters(plain, [blur]);
      compare("after its first user was freed", { filters: [blur] });

      const top = studio.show(new Node2D());
      const middle = top.addChild(new Node()).addChild(new Node2D());
      const inner = middle.addChild(new ColorRect(box));
      for (const blendMode of ["add", "multiply", "screen"]) {
        Object.assign(top, { blendMode, shaderMaterial: null });
        compare(blendMode, { blendMode });
        top.shaderMaterial = new ShaderMaterial();
        compare(`${blendMode} through a shader`, { blendMode });
      }
      top.shaderMaterial = null;
      inner.blendMode = "normal";
      compare("overridden", {});
      Object.assign(top, { blendMode: "inherit" });
      inner.blendMode = "inherit";
      for (let i = 0; i < 1200; i++) middle.addChild(new Node2D());
      compare("many", {});
      top.blendMode = "add";
      compare("many, added", { blendMode: "add" });

      class Exported extends ColorRect.exporting({ blendMode: prop.string("add"), filters: prop.int(2) }) {}
      class Field extends ColorRect {
        blendMode = "add";
        filters = [1];
      }
      for (const Type of [Exported, Field]) {
        studio.show(new Type(box));
        compare(Type.name, {});
      }
      const errors = [...studio.errors];
      studio.show(Object.assign(new ColorRect(box), { [hook.filters]: () => ["blur"] }));
      studio.tree.flush();
      return {
        wrong: Object.entries(differences).filter(([, most]) => most > 1),
        errors,
        refusal: studio.errors.at(-1),
      };
    });
    expect(result).toEqual({
      wrong: [],
      errors: [],
      refusal: 'hook.filters must return a list of Pixi filters, not "blur".',
    });
    expect(warnings).toEqual([]);
  });
});

describe("a shader material", () => {
  it("draws the same with WebGL and WebGPU, with any uniforms or none, and says when it has no WGSL", async () => {
    const { page, warnings } = await openPictures(await newPage(), {}, "webgpu");
    const result = await page.evaluate(async () => {
      const { ColorRect, hook, prop, ShaderMaterial, Texture2D } = toolmode;
      const shader = (declarations, glsl, wgsl) =>
        class extends ShaderMaterial.exporting({
          ...declarations,
          code: prop.string(`vec4 effect(vec2 uv) { return ${glsl}; }`),
        }) {
          [hook.wgsl]() {
            return `fn effect(uv: vec2<f32>) -> vec4<f32> { return ${wgsl}; }`;
          }
        };
      const Bare = shader({}, "pixel(uv).bgra", "pixel(uv).bgra");
      const Picture = shader(
        { art: prop.texture() },
        "texture(art, uv)",
        "textureSample(art, artSampler, uv)",
      );
      const Mixed = shader(
        {
          amount: prop.float(0.5),
          art: prop.texture(),
          tone: prop.color("#00ff00"),
          isOn: prop.bool(true),
          shift: prop.vec2(),
        },
        "isOn ? mix(texture(art, uv + shift), tone, amount) : pixel(uv)",
        "select(pixel(uv), mix(textureSample(art, artSampler, uv + material.shift), material.tone, material.amount), material.isOn == 1)",
      );
      const art = Texture2D.from(bareTexture(pictureOf(8, 8)));
      const seen = {};
      const drawn = [];
      // In this order, since Pixi shares one batch shader among renderers, and WebGPU has room for fewer textures.
      for (const preference of ["webgpu", "webgl"]) {
        const studio = await openStudio({ preference });
        const node = studio.show(
          new ColorRect({ color: "#ff0000", position: { x: 5, y: 9 }, size: { x: 40, y: 40 } }),
        );
        const mixed = new Mixed({ art, shift: { x: 0.25, y: 0 } });
        const draw = (material) => ((node.shaderMaterial = material), [...studio.pixels()]);
        drawn.push(
          [new Bare(), new Picture({ art }), mixed]
            .flatMap(draw)
            .concat(draw(Object.assign(mixed, { amount: 0.1 }))),
        );
        node.shaderMaterial = new Bare();
        const bare = studio.colorAt(20, 20);
        node.shaderMaterial = new ShaderMaterial({ code: "vec4 effect(vec2 uv) { return pixel(uv).grba; }" });
        const glslOnly = studio.colorAt(20, 20);
        node.color = "#fe0000";
        studio.tree.flush();
        node.shaderMaterial = null;
        const negative = new pixi.ColorMatrixFilter();
        negative.negative();
        setFilters(node, [
          new pixi.Filter({
            glProgram: new pixi.AlphaFilter().glProgram,
            resources: new pixi.AlphaFilter().resources,
          }),
          negative,
        ]);
        if (preference === "webgpu") seen.others = studio.colorAt(20, 20);
        seen[studio.app.renderer.name] = { bare, glslOnly, errors: studio.errors };
        node.free();
      }
      return { ...seen, isSame: drawn[0].every((value, i) => Math.abs(value - drawn[1][i]) <= 2) };
    });
    expect(result).toEqual({
      webgl: { bare: [0, 0, 255], glslOnly: [0, 255, 0], errors: [] },
      webgpu: {
        bare: [0, 0, 255],
        glslOnly: [255, 0, 0],
        errors: [
          expect.stringMatching(/WebGPU.*hook\.wgsl.*"webgl"/),
          expect.stringMatching(/no program for webgpu/),
        ],
      },
      others: [1, 255, 255],
      isSame: true,
    });
    expect(warnings).toEqual([]);
  });
});
