import { hook } from "../properties/hook.ts";
import { string } from "../properties/kinds/string.ts";
import { Resource } from "./resource.ts";

/**
 * A fragment shader for a node and its children. Each number, bool, vector, colour and texture that a subclass exports
 * is a uniform of the same name.
 *
 * @example
 * class Fade extends ShaderMaterial.exporting({
 *   amount: prop.float(0.5),
 *   code: prop.string("vec4 effect(vec2 uv) { return pixel(uv) * amount; }"),
 * }) {}
 */
export class ShaderMaterial extends Resource.exporting({
  code: string("vec4 effect(vec2 uv) {\n  return pixel(uv);\n}", {
    multiline: true,
    description:
      "GLSL that defines effect(uv). uv runs from 0 to 1, and pixel(uv) is the node's colour there, premultiplied.",
  }),
}) {
  /** Returns the same effect in WGSL, for an application that draws with WebGPU. */
  [hook.wgsl]?(): string;
}
