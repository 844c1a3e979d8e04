import { report } from "../reactive/owner.ts";
import type { FontFile } from "../resources/font-file.ts";

/** By a font's bytes, which outlast the resources that the editor makes of them, and then by name. */
const known = new WeakMap<Uint8Array, Map<string, FontFace>>();

let unnamed = 0;

/**
 * The face of a font under a name. It starts to load when it is first asked for. Without a name, it gets one of its own
 * and is added to the page.
 */
export function faceOf(name: string, font: FontFile, bytes: Uint8Array): FontFace {
  const byName = known.get(bytes) ?? new Map<string, FontFace>();
  let face = byName.get(name);
  if (!face) {
    face = new FontFace(name || `toolmode-font-${++unnamed}`, bytes as Uint8Array<ArrayBuffer>);
    if (!name) document.fonts.add(face);
    known.set(bytes, byName.set(name, face));
    face.loaded.catch((cause: unknown) =>
      report(font, new Error("The browser cannot read this font. Download or export it again.", { cause })),
    );
  }
  return face;
}
