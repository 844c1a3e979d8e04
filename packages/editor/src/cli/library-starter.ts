import { GAME_FILES } from "./starter.ts";

// The files that `toolmode init --library` writes.

const BADGE = `import { Control, hook, paint, prop, type Paint, type Rect } from "toolmode";

/** A word on a rounded patch. Each class that a module in components/ exports appears in the games that use this library. */
export class Badge extends Control.exporting({
  text: prop.string("New"),
  ...prop.font(),
  patchStyle: prop.style({ color: "#5b6cff", cornerRadius: 12 }),
}) {
  override [hook.paint](area: Rect): Paint[] {
    return [
      ...paint.style(this.patchStyle, area),
      ...paint.text(this, this.text, area, { alignH: "center" }),
    ];
  }
}
`;

const CARD = `format: 1
root:
  name: Card
  type: Control
  props:
    size: [240, 80]
  children:
    - name: Title
      type: Label
      props:
        position: [16, 28]
        text: A card
    - name: Badge
      type: Badge
      props:
        position: [150, 26]
        size: [72, 28]
`;

/** A component and a scene, for a library that has none. */
export const LIBRARY_SAMPLE_FILES = {
  "components/badge.ts": BADGE,
  "components/index.ts": 'export { Badge } from "./badge.js";\n',
  "card.scene.yaml": CARD,
};

export function libraryFiles(name: string): Record<string, string> {
  return {
    ".gitignore": "node_modules/\n*.tgz\n",
    // The types are those of the library as a project. A game has its own.
    ".npmignore": "*.tgz\ntoolmode-env.d.ts\ntsconfig.json\n",
    "tsconfig.json": GAME_FILES["tsconfig.json"]?.replace('"src", ', "") ?? "",
    "README.md": `# ${name}

A Toolmode library. Install it, and name it in the game's \`project.res.yaml\`:

\`\`\`yaml
props:
  libraries: [${JSON.stringify(name)}]
\`\`\`
`,
  };
}
