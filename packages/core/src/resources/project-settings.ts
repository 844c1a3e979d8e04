import { array } from "../properties/kinds/array.ts";
import { bool } from "../properties/kinds/bool.ts";
import { enumeration } from "../properties/kinds/choice.ts";
import { color } from "../properties/kinds/color.ts";
import { map } from "../properties/kinds/map.ts";
import { string, stringKind } from "../properties/kinds/string.ts";
import { vec2 } from "../properties/kinds/vector.ts";
import { declareProperty, type Property } from "../properties/property.ts";
import { FontFile } from "./font-file.ts";
import { resource } from "./resource-kind.ts";
import { Resource } from "./resource.ts";
import { Theme } from "./theme.ts";

/**
 * What the editor's viewport, Play and the shipped game all obey. A project keeps it in `project.res.yaml`.
 *
 * @example
 * const tree = new SceneTree({ settings: await load("project.res.yaml") });
 */
export class ProjectSettings extends Resource.exporting({
  // A path rather than a `PackedScene`, so that loading the settings does not load the whole game.
  mainScene: declareProperty<Property<string>>({ ...stringKind, isScenePath: true }, "main.scene.yaml", {
    group: "Game",
    description: "The scene that the game starts with.",
  }),
  designSize: vec2(undefined, {
    group: "Screen",
    min: 0,
    max: 16_384,
    whole: true,
    description: "The size that scenes are made for. With 0, the game has the size of its window.",
  }),
  stretch: enumeration(["fit", "expand", "integer", "none"], "fit", {
    group: "Screen",
    description: "In another window, fit adds bars, expand shows more, and integer scales by whole numbers.",
  }),
  background: color("#191b27", { group: "Screen" }),
  pixelArt: bool(false, { group: "Screen", description: "Keeps the pixels of scaled textures sharp." }),
  resolutionFromName: bool(false, {
    label: "@2x Names",
    group: "Screen",
    description: "An image named like hero@2x.png is shown at half the size of its pixels, as in Pixi.",
  }),
  theme: resource(Theme, { group: "Look", description: "For every control, after the themes above it." }),
  fonts: map(string(), resource(FontFile), {
    group: "Look",
    description: "Font files, by the names that Font Family and themes use.",
  }),
  libraries: array(string(), [], {
    group: "Files",
    description:
      "The installed packages whose classes and files the project uses. They load once this is saved.",
  }),
  dataFolders: array(string(), ["data", "mods"], {
    group: "Files",
    description: "The folders whose other .yaml and .soda files the game may read. They ship with it.",
  }),
  saveName: string("", {
    group: "Files",
    description: "Browsers keep saved games under this name. By default, the name in package.json.",
  }),
}) {}
