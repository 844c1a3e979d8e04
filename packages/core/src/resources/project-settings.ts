import { array } from "../properties/kinds/array.ts";
import { bool } from "../properties/kinds/bool.ts";
import { enumeration } from "../properties/kinds/choice.ts";
import { color } from "../properties/kinds/color.ts";
import { map } from "../properties/kinds/map.ts";
import { string, stringKind } from "../properties/kinds/string.ts";
import { vec2 } from "../properties/kinds/vector.ts";
import { declareProperty, type Property } from "../properties/property.ts";
import { float, int } from "../properties/kinds/number.ts";
import { inputBinding } from "./input-binding.ts";
import { FontFile } from "./font-file.ts";
import { resource, resourceKind } from "./resource-kind.ts";
import { Resource } from "./resource.ts";
import { Theme } from "./theme.ts";

/** A `PackedScene`, which is defined further up. */
type Scene = Resource & { instantiate(): object };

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
  autoloads: map(
    string(),
    declareProperty<Property<Scene | null>>(resourceKind("scene", "PackedScene"), null),
    {
      group: "Game",
      description:
        "Scenes that are added before the main scene, under these names, and stay when the scene changes.",
    },
  ),
  fixedStepsPerSecond: int(60, {
    group: "Game",
    min: 1,
    max: 1000,
    description: "How often hook.fixedProcess runs.",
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
  inputActions: map(string(), array(inputBinding()), {
    group: "Input",
    description: "The keys and buttons of each action, such as jump.",
  }),
  deadZone: float(0.2, {
    group: "Input",
    min: 0,
    max: 0.9,
    step: 0.05,
    description: "How far a gamepad's stick moves before it counts.",
  }),
  audioBuses: map(
    string(),
    float(1, { min: 0, max: 4, step: 0.05 }),
    new Map([
      ["Master", 1],
      ["Music", 1],
      ["Effects", 1],
    ]),
    {
      group: "Sound",
      description: "The volume that each bus starts with. All of them go through Master.",
    },
  ),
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
