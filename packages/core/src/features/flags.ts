// Parts that the renderer or a base class would pull into every build. A production build with the Vite plugin turns
// off each one that neither the game's code nor its files mention: see `server/features.ts` in the editor.

/** Suggestions in messages, and checks for slips that show at once in development: in declarations, and in the types of arguments. */
export const HAS_HINTS: boolean = true;
export const HAS_CLIPPING: boolean = true;
export const HAS_COERCION: boolean = true;
export const HAS_DUPLICATES: boolean = true;
export const HAS_EXPOSING: boolean = true;
export const HAS_LOCAL_RESOURCES: boolean = true;
export const HAS_NODE_PATHS: boolean = true;
export const HAS_REPARENTING: boolean = true;
/** Resources that files describe, as against images and scenes. */
export const HAS_RESOURCE_DATA: boolean = true;
/** What a scene exposes, and its saved connections. */
export const HAS_SCENE_LINKS: boolean = true;
export const HAS_SHADERS: boolean = true;
/** Reading a value in any spelling but the one that its kind writes. */
export const HAS_SPELLINGS: boolean = true;
export const HAS_TEXT_FIELDS: boolean = true;
export const HAS_TEXTURES: boolean = true;
export const HAS_THEMES: boolean = true;
export const HAS_TOOLTIPS: boolean = true;
export const HAS_WRAPPING: boolean = true;
