import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import * as data from "./data.ts";
import * as toolmode from "./index.ts";
import * as node from "./node.ts";
import { Item, resourceFile, sceneFile, testProject } from "./project/project.fixture.ts";
import { probe } from "./wrong-arguments.fixture.ts";

const { Button, CheckBox, Label, LineEdit, MemoryStore, Menu, prop, ref, Theme } = toolmode;

const FILES = {
  "a.scene.yaml": sceneFile("{ type: Label }"),
  "a.res.yaml": resourceFile("Item", "{ title: A }", "uid: u1"),
  "all.registry.yaml":
    "format: 1\ntype: Item\nindex: [title]\nentries: { a: { path: a.res.yaml, values: { title: A } } }",
  "a.yaml": "a: !Vec2 [1, 2]\nb: !Resource a.res.yaml",
  "a.soda": "a: 1",
};
const AREA = { x: 0, y: 0, width: 10, height: 10 };
const project = () => testProject(FILES).project;
const store = () => new MemoryStore(FILES);
const callback = () => () => {};
const bytes = () => new TextEncoder().encode("a: 1");
const inTree =
  (Type, init) =>
  ({ root }) =>
    root.addChild(new Type(init));
const label = inTree(Label, { text: "a" });
const animation = () =>
  new toolmode.Animation({ tracks: [{ node: ".", property: "processMode", keys: [{ value: "always" }] }] });
const choices = (world) => [[inTree(CheckBox)(world), "a"]];
const CELL = { x: 0, y: 0 };
const cells = () => new toolmode.TileCells([[CELL, 0]]);
const tileSet = () =>
  new toolmode.TileSet({
    atlases: [
      new toolmode.TileAtlas({
        texture: new toolmode.Texture2D({ region: { ...CELL, width: 16, height: 16 } }),
      }),
    ],
    terrains: [{ name: "a" }],
    tiles: [[0, { terrain: [1, 1, 1, 1, 1, 1, 1, 1, 1], collision: [[CELL, CELL, CELL]] }]],
  });

/** Arguments that work, where they cannot be guessed or where there is more to reach with them. */
const EXAMPLES = {
  announce: [({ tree }) => tree, "a"],
  capturePointer: [label, { pointerId: 1 }],
  controlAt: [({ tree }) => tree, AREA],
  audioBus: [({ tree }) => tree, "Music"],
  useAudioContext: [({ tree }) => tree, null],
  "AnimationPlayer.play": ["a", { speed: 1, fade: 0 }],
  "AnimationPlayer.queue": ["a", { speed: 1, fade: 0 }],
  "AnimationPlayer.seek": [0.5],
  "AnimationPlayer.bindTrack": [animation, () => animation().tracks[0], () => Reflect.get],
  "AnimationPlayer.poseAt": [animation, 0.5, () => Reflect.get],
  ease: ["quadIn", 0.5],
  tween: [label, { fontSize: 2 }, { duration: 1 }],
  tweenSequence: [label, [1], { repeat: 1 }],
  tweenTogether: [label, (world) => [toolmode.tween(label(world), { fontSize: 2 })]],
  toSpelling: [() => prop.int(), 1, callback],
  fromSpelling: [() => prop.int(), 1, callback],
  ownCopy: [label, () => new Item()],
  "new TileCells": [[[CELL, 0]]],
  "TileCells.with": [CELL, { tile: 1 }],
  "TileCells.entries": [AREA],
  "TileCells.changedAreas": [cells],
  "TileMapLayer.setCell": [CELL, { tile: 1 }],
  "TileMapLayer.setTerrain": [[CELL], "a"],
  "TileSet.tilesOf": [({ subject }) => subject.atlases[0]],
  "TileSet.withTerrain": [cells, [CELL], "a"],
  "prop.pinnedNodes": ["a", callback],
  lookAt: [inTree(toolmode.Node2D), AREA],
  ...Object.fromEntries(
    [
      "isDown",
      "wasPressed",
      "wasReleased",
      "strength",
      "press",
      "release",
      "bindingsOf",
      "axis",
      "vector",
    ].map((name) => [
      `InputActions.${name}`,
      Array.from({ length: { axis: 2, vector: 4 }[name] ?? 1 }, () => "a"),
    ]),
  ),
  "InputActions.isPressedBy": [{ type: "keydown", key: "a", code: "KeyA", accept() {} }, "a"],
  addAutoloads: [({ tree }) => tree],
  changeScene: [({ tree }) => tree, () => project().load("a.scene.yaml")],
  currentCamera: [({ tree }) => tree],
  currentScene: [({ tree }) => tree],
  "SceneTree.paused": [true],
  currentDrag: [({ tree }) => tree],
  makeDraggable: [label, { data() {} }],
  makeDropTarget: [label, { drop() {} }],
  applyData: [() => new Item(), { title: "a", icon: null, partner: { title: "b" } }],
  bind: [label, "text", () => ref("a")],
  bindChecks: [choices, () => ref(["a"])],
  bindList: [inTree(toolmode.VBoxContainer), () => ref(["a"]), { row: Label }],
  bindNumber: [inTree(toolmode.Slider), () => ref(1)],
  bindRadio: [choices, () => ref("a")],
  bindTemplate: [label, { a: 1 }, "{a}"],
  bindText: [inTree(LineEdit), () => ref("a")],
  bindToggle: [inTree(CheckBox), () => ref(true)],
  bindUniform: [
    (world) =>
      inTree(Label, { shaderMaterial: new (toolmode.ShaderMaterial.exporting({ a: prop.float() }))() })(
        world,
      ),
    "a",
    () => ref(1),
  ],
  bindVisible: [label, () => ref(true)],
  callDeferred: [callback],
  computed: [callback],
  defineFileType: [{ name: "tone", extensions: [".tone"], loadsAs: "resource", parse() {} }],
  editYaml: ["a: 1", { a: 2 }],
  effect: [callback],
  fromData: [() => Item, { title: "a", partner: { title: "b" } }],
  interpolateProperty: [label, "fontSize", 1, 2, 0.5],
  loadSoda: [store, "a.soda"],
  loadYaml: [project, "a.yaml"],
  mutate: [label, "minSize", callback],
  parseSoda: ["a: 1\nb<Item>:\n  title: x"],
  parseYaml: [FILES["a.yaml"]],
  parseYamlOrThrow: ["a: !Vec2 [1, 2]"],
  ref: [1],
  saveYaml: [store, "a.yaml", { a: 1 }],
  stringifyYaml: [{ a: 1 }],
  stringifyYamlDocuments: [[{ a: 1 }]],
  validate: [{ a: 1 }, { type: "object" }],
  watch: [() => ref(1), callback, { immediate: true }],
  "paint.focus": [
    (world) => {
      const button = inTree(Button)(world);
      button.grabFocus();
      return button;
    },
  ],
  "paint.faded": ["red"],
  "paint.measureText": [label, "a"],
  "paint.object": [callback],
  "paint.style": [() => new toolmode.FlatStyleBox(), AREA],
  "paint.text": [label, "a", AREA],
  "paint.texture": [() => new toolmode.Texture2D(), AREA],
  "paint.wrapText": [label, "a b", 10],
  "prop.expose": [() => Label, "text", { of: "heading" }],
  "prop.kind": [{ name: "tag", spelling: prop.string() }],
  "prop.registryId": ["all.registry.yaml"],
  "yamlCodec.create": [{ a: 1 }, "a.yaml"],
  "yamlCodec.read": [bytes, "a.yaml"],
  "new DataError": [() => data.checkYaml("[")],
  "new FileError": ["a.yaml", "It is wrong."],
  "new HttpStore": ["https://game.test/"],
  "new Menu": [[{ label: "A", shortcut: "A", callback() {} }]],
  "new Project": [() => ({ store: store(), codec: data.yamlCodec })],
  "Node.clearThemeOverride": ["fontSize"],
  "Menu.handleKey": [{ key: "a" }],
  "NamedValues.sync": ["a", label, "text"],
  "NamedValues.desync": ["a", label, "text"],
  "NamedValues.isSynced": ["a", label, "text"],
  "Node.getNode": ["."],
  "Node.findNode": ["."],
  "Resource.writeProperty": ["title", "a"],
  "Node.addDisplayObject": [() => ({ removeFromParent() {} })],
  "Node.writeProperty": ["text", "a"],
  "Dialog.getButton": ["OK"],
  "Node.addChild": [() => new Label()],
  "new ThemeKeys": [() => [Label]],
  "Texture2D.from": [() => ({ source: {}, uvs: {}, frame: AREA, orig: AREA, width: 1, height: 1, on() {} })],
  "ThemeKeys.problemWith": ["colors", "fontColor"],
  registerSchema: [{ $id: "a", type: "object" }],
  "MemoryStore.write": ["b.txt", bytes],
  "Project.load": ["a.res.yaml"],
  "Project.save": [() => new Theme(), "b.res.yaml"],
  "Registry.load": ["a"],
  "Registry.query": [callback],
  "SceneTree.getNodesInGroup": ["all"],
  "SceneTree.input": [{ type: "pointerdown", position: { x: 1, y: 1 } }],
  "SceneTree.viewportSize": [{ x: 1, y: 1 }],
  "Signal.connect": [callback],
};

const SUBJECTS = {
  Node: label,
  AnimationPlayer: (world) => inTree(toolmode.AnimationPlayer, { animations: [["a", animation()]] })(world),
  Resource: () => new Item(),
  Container: inTree(toolmode.Container),
  ItemList: inTree(toolmode.ItemList, { items: ["a", "b"] }),
  HttpStore: () => new toolmode.HttpStore("https://game.test/"),
  Menu: () => new Menu([{ label: "A", shortcut: "A", callback() {} }]),
  NamedValues: ({ tree }) => toolmode.namedValues(tree),
  PackedScene: () => project().load("a.scene.yaml"),
  InputActions: ({ tree }) => ((input) => (input.rebind("a", ["KeyA"]), input))(toolmode.inputActions(tree)),
  Project: project,
  Ref: () => ref(1),
  Registry: () => project().load("all.registry.yaml"),
  SceneTree: (world) => (inTree(Button)(world).addToGroup("all"), world.tree),
  TileCells: cells,
  TileMapLayer: (world) => inTree(toolmode.TileMapLayer, { tileSet: tileSet(), cells: cells() })(world),
  TileSet: tileSet,
  ThemeKeys: () => new toolmode.ThemeKeys([Label]),
};

afterEach(() => void vi.unstubAllGlobals());

it("answers a wrong argument to any function, constructor or method with a message of our own", async () => {
  vi.stubGlobal("fetch", async () => new Response("a"));
  const folder = mkdtempSync(join(tmpdir(), "toolmode-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // It needs a browser, where another test has it.
  const { BrowserStore: _, ...headless } = toolmode;
  const { faults, unexplored, probed } = await probe({
    toolmode,
    entries: [headless, data, node],
    examples: EXAMPLES,
    // It works only inside `onPlace`, where the layout tests give it wrong arguments.
    skipped: ["Container.placeChild"],
    subjects: { ...SUBJECTS, DiskStore: () => new node.DiskStore(folder) },
  });
  expect.soft(faults.join("\n")).toBe("");
  // Give each of these arguments that work in EXAMPLES.
  expect(unexplored.join()).toBe("");
  expect(probed).toEqual(
    expect.arrayContaining(["prop.int", "new Label", "Node.addChild", "Texture2D.from"]),
  );
}, 180_000);
