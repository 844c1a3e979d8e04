import { FONT_BYTES } from "../resources/font-file.ts";
import type { ProjectSettings } from "../resources/project-settings.ts";
import { faceOf } from "./font-face.ts";
import type { Font } from "../resources/text-measurer.ts";

/** The faces for the fonts that the settings name. */
export function facesOf(settings: ProjectSettings | undefined): FontFace[] {
  return [...(settings?.fonts ?? [])].flatMap(([name, font]) => {
    const bytes = font?.[FONT_BYTES];
    return bytes && name !== "" ? faceOf(name, font, bytes) : [];
  });
}

/** Resolves when each face has loaded or failed. */
export function whenLoaded(faces: readonly FontFace[]): Promise<unknown> {
  return Promise.allSettled(faces.map((face) => face.loaded));
}

/** Pixi takes any other name for that of a font, and a text input must show the same font. */
const GENERIC_FAMILY = /^(?:(?:sans-)?serif|monospace|cursive|fantasy|system-ui)$/;

/**
 * A list of families as CSS needs it. A name such as `Press Start 2P` is valid only in quotes. Pixi splits the list at
 * each comma and looks for quotes, so those inside a name are escaped.
 */
function cssFamilies(families: string): string {
  return (
    Array.from(families.matchAll(/(["'])(.+?)\1(?=\s*(?:,|$))|[^\s,][^,]*/g), ([all, , quoted]) => {
      const name = quoted ?? all.trim();
      return !quoted && GENERIC_FAMILY.test(name)
        ? name
        : `"${name.replaceAll(/["',\\\n]/g, (mark) => `\\${mark.charCodeAt(0).toString(16)} `)}"`;
    }).join() || "sans-serif"
  );
}

/** The CSS families of a font, starting with that of its file. */
export function familiesOf({ file, family }: Font): string {
  const bytes = file?.[FONT_BYTES];
  return cssFamilies(bytes ? `${faceOf("", file, bytes).family},${family}` : family);
}
