/** One character per colour. Ramps run from a cool shadow to a warm highlight. */
const ramps = {
  outline: { o: "#2a1730" },
  night: { x: "#131424", X: "#1f2138" },
  steel: { 1: "#3f3d61", 2: "#62678d", 3: "#909cbd", 4: "#c6d2e4", w: "#fff8ec" },
  red: { m: "#80244a", r: "#cc3d50", R: "#f4756c", k: "#ffb3b0" },
  gold: { a: "#b85c30", f: "#ec7c38", y: "#f2ae3d", Y: "#ffe384" },
  wood: { d: "#56323d", n: "#854b3f", N: "#b5774d", t: "#e2b47c" },
  skin: { s: "#e39878", S: "#fcd2a8" },
  green: { e: "#214e50", g: "#318056", G: "#60b657", l: "#b5e26e" },
  blue: { u: "#303f8c", b: "#3f74d4", B: "#60b4f2", c: "#b6f0f5" },
  purple: { v: "#512e78", p: "#844bb2", P: "#bc85e4" },
  // Neutral, so that a tint keeps its hue.
  grey: { 6: "#909090", 7: "#bebebe", 8: "#e4e4e4", 9: "#ffffff" },
};

const colors = new Map(Object.values(ramps).flatMap(Object.entries));

/** The RGBA bytes of a palette character or of a `#rrggbb` colour. */
export function rgba(color) {
  const hex = color.startsWith("#") ? color : colors.get(color);
  if (!hex) throw new Error(`"${color}" is not in the palette`);
  return [...Buffer.from(hex.slice(1), "hex"), 255];
}
