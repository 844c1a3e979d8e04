import { Texture2D } from "#core/index.js";
import { declaredInfo, fileTypeOf, originOf, sharedOriginal, slotNamed } from "#core/inner/index.js";
import { innerBinding, type Binding } from "../inspector/bindings.ts";
import type { FieldModel, FieldSubject } from "../inspector/field-model.ts";

/** What the texture view edits. */
export interface TextureSubject extends Omit<FieldSubject, "inputId"> {
  readonly kind: "region" | "margins";
  /** The texture that the value is measured on, if one has been chosen. */
  readonly sheet: Texture2D | null;
}

/** An image file has no region of its own. Giving it one puts a texture that is cut from it in its place. */
function regionOfImage(outer: Binding, texture: Texture2D, path: string): Binding {
  return {
    holder: texture,
    value: texture.region,
    data: undefined,
    isAuthored: false,
    rewrite: (edit, rewrite) =>
      outer.rewrite(edit, () => ({
        type: "Texture2D",
        props: { atlas: path, region: rewrite(() => [0, 0, 0, 0]) },
      })),
  };
}

function regionOfTexture({ bench, bindings }: FieldModel): TextureSubject | undefined {
  const [outer] = bindings;
  const texture = outer?.value;
  if (!outer || bindings.length > 1 || !(texture instanceof Texture2D)) return undefined;
  const slot = slotNamed(texture, "region");
  const common = { kind: "region", info: declaredInfo(slot), property: slot.property } as const;
  const original = sharedOriginal(texture);
  const path = original.resourcePath;
  if (path && fileTypeOf(path) === "image")
    return { ...common, sheet: texture, bindings: [regionOfImage(outer, texture, path)] };
  return (
    originOf(original) && { ...common, sheet: texture.atlas, bindings: [innerBinding(bench, outer, slot)] }
  );
}

/**
 * What an inspector row offers to the texture view: a texture's region, a `region` beside an `atlas`, or
 * `patchMargins` beside a `texture`. It goes by those names, so a project's own classes get the view too.
 */
export function textureSubjectOf(field: FieldModel): TextureSubject | undefined {
  const { info, property, bindings } = field;
  const holder = bindings[0]?.holder;
  if (!holder || info.disabled) return undefined;
  if (info.kind === "texture") return regionOfTexture(field);
  function beside(name: string, kind: TextureSubject["kind"]): TextureSubject | undefined {
    const sheet: unknown = Reflect.get(holder as object, name);
    return sheet === null || sheet instanceof Texture2D
      ? { kind, sheet, info, property, bindings }
      : undefined;
  }
  if (info.kind === "rect" && info.name === "region") return beside("atlas", "region");
  if (info.kind === "sides" && info.name === "patchMargins") return beside("texture", "margins");
  return undefined;
}
