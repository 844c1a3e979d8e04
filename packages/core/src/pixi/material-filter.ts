import {
  Color,
  defaultFilterVert,
  Filter,
  GlProgram,
  Texture,
  UniformGroup,
  type UniformData,
} from "pixi.js";
import type { Kind } from "../properties/property.ts";
import { SCHEMA, type Slot } from "../properties/schema.ts";
import type { ShaderMaterial } from "../resources/shader-material.ts";
import type { Texture2D } from "../resources/texture-2d.ts";
import { TextureHolder, type Filter as Sampling } from "./texture-lease.ts";

/** The GLSL type of a kind, and Pixi's name for it. */
function typesOf({ name, parts }: Kind): [glsl: string, pixi?: UniformData["type"]] | undefined {
  const size = name === "color" ? 4 : parts?.length;
  if (size) return [`vec${size}`, `vec${size as 2 | 3 | 4}<f32>`];
  if (name === "float") return ["float", "f32"];
  if (name === "texture") return ["sampler2D"];
  return name === "bool" ? ["bool", "i32"] : name === "int" || name === "enum" ? ["int", "i32"] : undefined;
}

function uniformValue({ name, parts, choices }: Kind, value: unknown): number | number[] {
  if (name === "color") return new Color(value as string).toArray();
  if (parts) return parts.map((part) => (value as Record<string, number>)[part] ?? 0);
  return choices ? choices.indexOf(value as string) : Number(value);
}

function fragmentOf(code: string, slots: readonly Slot[]): string {
  return `#version 300 es
precision highp float;
in vec2 vTextureCoord;
out vec4 finalColor;
uniform sampler2D uTexture;
uniform highp vec4 uInputSize;
uniform highp vec4 uOutputFrame;
uniform highp vec4 uInputClamp;
${slots.map(({ name, property }) => `uniform ${typesOf(property.kind)?.[0]} ${name};`).join("\n")}
vec4 pixel(vec2 uv) { return texture(uTexture, clamp(uv * uOutputFrame.zw * uInputSize.zw, uInputClamp.xy, uInputClamp.zw)); }
#line 1
${code}
void main() { finalColor = effect(vTextureCoord * uInputSize.xy / uOutputFrame.zw); }`;
}

/** The Pixi filter for a shader material, with its uniforms kept at the material's properties. */
export class MaterialFilter {
  readonly filter: Filter;
  readonly #material: ShaderMaterial;
  readonly #code: string;
  readonly #slots: readonly Slot[];
  readonly #uniforms: UniformGroup;
  readonly #holders = new Map<string, TextureHolder>();

  constructor(material: ShaderMaterial) {
    this.#material = material;
    this.#code = material.code;
    this.#slots = material[SCHEMA].valueSlots.filter(({ property }) => typesOf(property.kind));
    const uniforms: Record<string, UniformData> = {};
    const resources: Record<string, unknown> = {};
    for (const { name, property } of this.#slots) {
      const type = typesOf(property.kind)?.[1];
      if (type) uniforms[name] = { type, value: uniformValue(property.kind, property.defaultValue) };
      else resources[name] = Texture.EMPTY.source;
    }
    this.#uniforms = new UniformGroup(uniforms);
    // Pixi takes an empty group for another, and fails on it.
    if (Object.keys(uniforms).length > 0) resources.materialUniforms = this.#uniforms;
    const glProgram = GlProgram.from({
      vertex: defaultFilterVert,
      fragment: fragmentOf(this.#code, this.#slots),
      name: "toolmode-material",
    });
    this.filter = new Filter({
      glProgram,
      resources,
      resolution: "inherit",
      antialias: "inherit",
      clipToViewport: false,
    });
  }

  isFor(material: ShaderMaterial | null): boolean {
    return material === this.#material && material.code === this.#code;
  }

  update(sampling: Sampling): void {
    for (const { name, property } of this.#slots) {
      const value: unknown = Reflect.get(this.#material, name);
      if (property.kind.name === "texture") this.#bind(name, value as Texture2D | null, sampling);
      else this.#uniforms.uniforms[name] = uniformValue(property.kind, value);
    }
    this.#uniforms.update();
  }

  destroy(): void {
    this.filter.destroy();
    for (const holder of this.#holders.values()) holder.release();
  }

  #bind(name: string, texture: Texture2D | null, filter: Sampling): void {
    const holder = this.#holders.get(name) ?? new TextureHolder();
    this.#holders.set(name, holder);
    if (texture)
      return holder.hold(
        texture,
        { filter, repeats: true },
        ({ source }) => (this.filter.resources[name] = source),
      );
    this.filter.resources[name] = Texture.EMPTY.source;
    holder.release();
  }
}
