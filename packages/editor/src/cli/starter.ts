// The files that `toolmode init` writes are those of examples/starter.

const FOLDER = "../../../../examples/starter/";
const texts = import.meta.glob<string>(
  ["../../../../examples/starter/**/*.{ts,yaml,html,css,json}", "!**/dist/**"],
  { eager: true, query: "?raw", import: "default" },
);

function filesWhere(isWanted: (path: string) => boolean): Record<string, string> {
  return Object.fromEntries(
    Object.entries(texts)
      .map(([path, text]) => [path.slice(FOLDER.length), text] as const)
      .filter(([path]) => isWanted(path)),
  );
}

const isSample = (path: string): boolean => path.startsWith("components/") || path.endsWith(".scene.yaml");

export const VITE_CONFIG = texts[`${FOLDER}vite.config.ts`] as string;

/** A component and a scene, for any project that has none. */
export const SAMPLE_FILES = filesWhere(isSample);

/** The rest of a game, for a folder that has no application. */
export const GAME_FILES: Readonly<Record<string, string>> = {
  ".gitignore": "node_modules/\ndist/\n",
  ...filesWhere((path) => !isSample(path) && path !== "vite.config.ts"),
};
