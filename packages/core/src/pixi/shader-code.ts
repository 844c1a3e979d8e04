import type { UniformData } from "pixi.js";
import type { Kind } from "../properties/property.ts";
import type { Slot } from "../properties/schema.ts";

// What goes around a material's `effect` function to make a filter's program, in each language.

/** The GLSL type of a kind, and the WGSL type, which is Pixi's name for it too. A texture has only the first. */
export function typesOf({ name, parts }: Kind): [glsl: string, wgsl?: UniformData["type"]] | undefined {
  const size = name === "color" ? 4 : parts?.length;
  if (size) return [`vec${size}`, `vec${size as 2 | 3 | 4}<f32>`];
  if (name === "float") return ["float", "f32"];
  if (name === "texture") return ["sampler2D"];
  return name === "bool" ? ["bool", "i32"] : name === "int" || name === "enum" ? ["int", "i32"] : undefined;
}

export function glslOf(code: string, slots: readonly Slot[]): string {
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

export function wgslOf(code: string, slots: readonly Slot[]): string {
  const fields: string[] = [];
  const bindings: string[] = [];
  for (const { name, property } of slots) {
    const type = typesOf(property.kind)?.[1];
    if (type) fields.push(`${name}: ${type},`);
    else bindings.push(`var ${name}: texture_2d<f32>;`, `var ${name}Sampler: sampler;`);
  }
  if (fields.length > 0)
    bindings.push(`var<uniform> material: Material;\nstruct Material { ${fields.join(" ")} };`);
  return `struct FilterUniforms { uInputSize: vec4<f32>, uInputPixel: vec4<f32>, uInputClamp: vec4<f32>, uOutputFrame: vec4<f32>, uGlobalFrame: vec4<f32>, uOutputTexture: vec4<f32>, };
@group(0) @binding(0) var<uniform> gfu: FilterUniforms;
@group(0) @binding(1) var uTexture: texture_2d<f32>;
@group(0) @binding(2) var uSampler: sampler;
${bindings.map((binding, i) => `@group(1) @binding(${i}) ${binding}`).join("\n")}
struct FilterVertex { @builtin(position) position: vec4<f32>, @location(0) uv: vec2<f32> };
@vertex fn mainVertex(@location(0) aPosition: vec2<f32>) -> FilterVertex {
  let at = (aPosition * gfu.uOutputFrame.zw + gfu.uOutputFrame.xy) * 2.0 / gfu.uOutputTexture.xy - 1.0;
  return FilterVertex(vec4(at.x, at.y * gfu.uOutputTexture.z, 0.0, 1.0), aPosition);
}
fn pixel(uv: vec2<f32>) -> vec4<f32> { return textureSampleLevel(uTexture, uSampler, clamp(uv * gfu.uOutputFrame.zw * gfu.uInputSize.zw, gfu.uInputClamp.xy, gfu.uInputClamp.zw), 0.0); }
@fragment fn mainFragment(@location(0) uv: vec2<f32>) -> @location(0) vec4<f32> { return effect(uv); }
${code}`;
}
