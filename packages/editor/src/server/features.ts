import type * as flags from "#core/features/flags.js";
import { CORE_DIST } from "./resolve-runtime.ts";

export type Features = Record<keyof typeof flags, boolean>;

/** A game that has any of these needs documents at run time, and may meet anything in them. */
const NEEDS_EVERYTHING = [
  /\b(?:Project|Registry|fromData|applyData|store)\b[^;"']*\bfrom\s*["']toolmode\b/,
  /["']toolmode\/(?:data|editor|node)["']/,
  /(?:\b(?:import|export)\s*\*[^;"']*|\b(?:import|require)\s*\(\s*)["'`]toolmode\b/,
];

/** What the code or a file has to say somewhere before a feature can come into play. Menus use several by themselves. */
const MENTIONS: Readonly<Record<Exclude<keyof Features, "HAS_HINTS">, RegExp>> = {
  HAS_CLIPPING: /clipContents|ScrollContainer|Menu|OptionButton/,
  HAS_COERCION: /coerceProperty/,
  HAS_DUPLICATES: /duplicate/,
  HAS_EXPOSING: /expose/,
  HAS_LOCAL_RESOURCES: /localToScene|"local"/,
  HAS_NODE_PATHS: /getNode\b|findNode|nodeIn/,
  HAS_REPARENTING: /reparent/,
  HAS_RESOURCE_DATA: /"resources":\[\{/,
  HAS_SCENE_LINKS: /"expose"|"connections":\[\{/,
  HAS_SHADERS: /shaderMaterial|bindUniform/i,
  HAS_SPELLINGS: /\bbind[A-Z]?|\bref\b|propertyRef|namedValues|PropertySync/,
  HAS_TEXT_FIELDS: /LineEdit|SpinBox/,
  HAS_TEXTURES: /Texture2D|Menu|OptionButton|\.(?:png|jpe?g|gif|webp|avif|svg)\b/i,
  HAS_THEMES: /theme/i,
  HAS_TOOLTIPS: /tooltip/i,
  HAS_WRAPPING: /\bwrap\b/,
};

/**
 * The features to build, from the text of the game's modules and files and the paths of those. Undefined if the game
 * needs documents. A mention that means something else costs only size.
 */
export function featuresFor(texts: readonly string[]): Features | undefined {
  const isFound = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  if (NEEDS_EVERYTHING.some(isFound)) return undefined;
  const found = Object.entries(MENTIONS).map(([name, pattern]) => [name, isFound(pattern)]);
  return { ...Object.fromEntries(found), HAS_HINTS: false } as Features;
}

/** What stands in for a module of the core in a build with only some features, if anything does. */
export function leanModule(id: string, features: Features): string | undefined {
  if (id === `${CORE_DIST}/features/flags.js`)
    return Object.entries(features)
      .map(([name, isOn]) => `export const ${name} = ${isOn};`)
      .join("\n");
  return id === `${CORE_DIST}/properties/kinds/css-color.js`
    ? 'export * from "../../pixi/css-color.js";'
    : undefined;
}

/** What only an inspector or a debugger shows. */
const LABELS = /\b(?:description|group):\s*(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'),?|(?<=\bSymbol\()"\w+"/g;

/** A module of the core without its labels. All else stays in its place, so the source map still holds. */
export function withoutLabels(code: string): string {
  return code.replaceAll(LABELS, (label) => label.replaceAll(/\S/g, " "));
}
