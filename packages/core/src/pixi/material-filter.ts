import { Color, defaultFilterVert, Filter, Texture, UniformGroup, type UniformData } from "pixi.js";
import { hook } from "../properties/hook.ts";
import type { Kind } from "../properties/property.ts";
import { SCHEMA, type Slot } from "../properties/schema.ts";
import { report } from "../reactive/owner.ts";
import type { ShaderMaterial } from "../resources/shader-material.ts";
import type { Texture2D } from "../resources/texture-2d.ts";
import type { Filter as Sampling, Surroundings } from "./painter.ts";
import { glslOf, typesOf, wgslOf } from "./shader-code.ts";
import { texturing } from "./textures/texture-painters.ts";

function uniformValue({ name, parts, choices }: Kind, value: unknown): number | number[] {
  if (name === "color") return new Color(value as string).toArray();
  if (parts) return parts.map((part) => (value as Record<string, number>)[part] ?? 0);
  return choices ? choices.indexOf(value as string) : Number(value);
}

/** The Pixi filter for a shader material, with its uniforms kept at the material's properties. */
export class MaterialFilter {
  /** Undefined if the material has no code for the renderer. That has been reported. */
  readonly filter: Filter | undefined;
  readonly #material: ShaderMaterial;
  readonly #rendererName: string;
  readonly #code: string | undefined;
  readonly #slots: readonly Slot[];
  readonly #uniforms: UniformGroup;

  constructor(material: ShaderMaterial, { renderer, owner }: Surroundings) {
    this.#material = material;
    this.#rendererName = renderer.name;
    const code = (this.#code = this.#currentCode());
    const slots = (this.#slots = material[SCHEMA].valueSlots.filter(({ property }) =>
      typesOf(property.kind),
    ));
    const isWebGpu = renderer.name === "webgpu";
    const uniforms: Record<string, UniformData> = {};
    const resources: Record<string, unknown> = {};
    for (const { name, property } of slots) {
      const type = typesOf(property.kind)?.[1];
      if (type) uniforms[name] = { type, value: uniformValue(property.kind, property.defaultValue) };
      else this.#bind(resources, name, Texture.EMPTY);
    }
    this.#uniforms = new UniformGroup(uniforms);
    // Pixi takes an empty group for another, and fails on it.
    if (Object.keys(uniforms).length > 0)
      resources[isWebGpu ? "material" : "materialUniforms"] = this.#uniforms;
    if (code === undefined) {
      const cause = isWebGpu
        ? "WebGPU, and the material has no [hook.wgsl]. Give it that, or start"
        : "no GPU. Start";
      report(
        owner,
        new Error(`The shaderMaterial is left out: Pixi draws with ${cause} Pixi with preference: "webgl".`),
      );
      return;
    }
    const source = isWebGpu ? wgslOf(code, slots) : glslOf(code, slots);
    this.filter = Filter.from({
      ...(isWebGpu
        ? {
            gpu: {
              vertex: { source, entryPoint: "mainVertex" },
              fragment: { source, entryPoint: "mainFragment" },
            },
          }
        : { gl: { vertex: defaultFilterVert, fragment: source, name: "toolmode-material" } }),
      resources,
      resolution: "inherit",
      antialias: "inherit",
      clipToViewport: false,
    });
  }

  isFor(material: ShaderMaterial): boolean {
    return material === this.#material && this.#currentCode() === this.#code;
  }

  update(sampling: Sampling): void {
    if (!this.filter) return;
    for (const { name, property } of this.#slots) {
      const value: unknown = Reflect.get(this.#material, name);
      if (property.kind.name !== "texture")
        this.#uniforms.uniforms[name] = uniformValue(property.kind, value);
      else {
        const texture = value ? texturing.textureFor(value as Texture2D, sampling, "repeats") : Texture.EMPTY;
        this.#bind(this.filter.resources, name, texture);
      }
    }
    this.#uniforms.update();
  }

  #currentCode(): string | undefined {
    if (this.#rendererName === "webgl") return this.#material.code;
    return this.#rendererName === "webgpu" ? this.#material[hook.wgsl]?.() : undefined;
  }

  #bind(resources: Record<string, unknown>, name: string, { source }: Texture): void {
    resources[name] = source;
    if (this.#rendererName === "webgpu") resources[`${name}Sampler`] = source.style;
  }
}
