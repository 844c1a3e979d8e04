import fc from "fast-check";
import { expect, it } from "vitest";
import { yamlCodec } from "#core/data.js";
import { resourceFile, sceneFile } from "#core/project/project.fixture.js";
import { schemaOfPlan } from "#core/project/scenes/plan.js";
import { equalData, IDENTITY } from "#core/properties/data.js";
import { copyNodes } from "../model/commands/clipping.ts";
import { duplicateNodes, pasteNodes } from "../model/commands/copying.ts";
import { setProperty } from "../model/commands/properties.ts";
import { referenceTo } from "../model/commands/references.ts";
import { connectSignal, exposeProperty, setSlot } from "../model/commands/scene-parts.ts";
import { addNodes, moveNodes, removeNodes, renameNode, setNodeKey } from "../model/commands/structure.ts";
import { forEachRecord } from "../model/commands/writing.ts";
import { openScene, snapshotOf } from "./editing.fixture.ts";

const TYPES = ["Control", "HBoxContainer", "Card", "Bar", "Sign", "Label", "Node", "Mystery"];
const OTHER_FILES = {
  "part.scene.yaml": sceneFile(
    "{ name: Part, type: VBoxContainer, children: [{ name: Meter, id: m1, type: Bar }, { name: Tray, type: HBoxContainer }] }",
    "expose: { level: { node: m1, prop: value } }\nslots: { tray: Tray }",
  ),
  "gem.res.yaml": resourceFile("Item", "{ title: gem }"),
};

const nodes = fc.letrec((tie) => ({
  node: fc.record({
    type: fc.constantFrom(...TYPES, "part"),
    hasId: fc.boolean(),
    isFlow: fc.boolean(),
    isQuoted: fc.boolean(),
    props: fc.nat(2),
    children: fc.oneof(
      { maxDepth: 2 },
      fc.constant([]),
      fc.array(tie("node"), { minLength: 1, maxLength: 3 }),
    ),
  }),
})).node;

const files = fc.record({
  children: fc.array(nodes, { minLength: 1, maxLength: 4 }),
  indent: fc.constantFrom(2, 4),
  isFlush: fc.boolean(),
  lineEnd: fc.constantFrom("\n", "\r\n"),
  mark: fc.constantFrom("", "\uFEFF"),
});

/** Each node gets a comment above it and one beside it, which name it. */
function format({ children, indent, isFlush, lineEnd, mark }) {
  const pad = (lines, width) => lines.map((line) => " ".repeat(width) + line);
  let count = 0;
  const list = (items) => pad(items.flatMap(item), isFlush ? 0 : indent);
  function item(node) {
    const name = `N${count++}`;
    const keys = [
      `name: ${node.isQuoted ? `'${name}'` : name}`,
      ...(node.hasId ? [`id: i${name}`] : []),
      node.type === "part" ? "scene: part.scene.yaml" : `type: ${node.type}`,
    ];
    const props = [
      [],
      ["props: { minSize: [10, 1_0] }"],
      ["props:", ...pad(["odd: 007", "visible: TRUE"], indent)],
    ][node.props];
    if (node.isFlow && node.children.length === 0)
      return [`# above ${name}.`, `- { ${keys.join(", ")} } # beside ${name}.`];
    return [
      `# above ${name}.`,
      `- ${keys[0]} # beside ${name}.`,
      ...pad(
        [
          ...keys.slice(1),
          ...props,
          ...(node.children.length > 0 ? ["children:", ...list(node.children)] : []),
        ],
        2,
      ),
    ];
  }
  return (
    mark +
    [
      "format: 1",
      "root:",
      ...pad(["name: Top", "type: VBoxContainer", "children:", ...list(children)], indent),
    ].join(lineEnd)
  );
}

const ACTIONS = [
  "set",
  "set",
  "set",
  "unset",
  "add",
  "instance",
  "remove",
  "move",
  "move",
  "rename",
  "duplicate",
  "paste",
  "expose",
  "slot",
  "connect",
  "group",
  "type",
  "undo",
  "redo",
  "save",
];
const steps = fc.array(
  fc.record({ action: fc.constantFrom(...ACTIONS), a: fc.nat(), b: fc.nat(), c: fc.nat(120) }),
  { minLength: 4, maxLength: 25 },
);

function perform({ run, scene, projection, undo, redo, saved }, { action, a, b, c }) {
  const keys = [...projection.instances.keys()].sort((x, y) =>
    scene.route(x).join().localeCompare(scene.route(y).join()),
  );
  const [key, other] = [keys[a % keys.length], keys[b % keys.length]];
  const values = {
    value: c,
    max: c,
    level: c,
    caption: `#${c}`,
    minSize: [c, 5],
    visible: c % 3 > 0,
    expandH: true,
    separation: c,
    target: referenceTo(scene.root, scene.route(other)),
    item: c % 2 ? "gem.res.yaml" : { props: { title: `t${c}` } },
  };
  const names = Object.keys(values).filter((each) => schemaOfPlan(scene.plan(key)).byName.has(each));
  const name = names[b % names.length];
  const sibling =
    scene.plan(other).children.length > 0 && c % 2
      ? scene.keyAt([...scene.route(other), c % scene.plan(other).children.length])
      : undefined;
  const destination = { parent: other, before: sibling };
  return {
    set: () => name && run(setProperty, key, name, values[name]),
    unset: () => name && run(setProperty, key, name, undefined),
    add: () => run(addNodes, [{ type: TYPES[c % TYPES.length] }], destination),
    instance: () => run(addNodes, [{ name: "Part", scene: "part.scene.yaml" }], destination),
    remove: () => run(removeNodes, [key]),
    move: () => run(moveNodes, c % 3 ? [key] : [key, keys[c % keys.length]], destination),
    rename: () => run(renameNode, key, `N${c % 6}`),
    duplicate: () => run(duplicateNodes, [key]),
    paste: () => run(pasteNodes, copyNodes(scene, [key]), destination),
    expose: () => name && run(exposeProperty, key, name, `lifted${c % 3}`),
    slot: () => run(setSlot, "default", key),
    connect: () => run(connectSignal, { from: key, signal: "poked", to: other, method: "record" }),
    group: () => run(setNodeKey, key, "groups", c % 2 ? ["lit"] : undefined),
    type: () => run(setNodeKey, key, "type", TYPES[c % TYPES.length]),
    undo,
    redo,
    save: saved,
  }[action]();
}

it("keeps the preview equal to a fresh one, keeps comments, and undoes to the original bytes, whatever the commands", async () => {
  await fc.assert(
    fc.asyncProperty(files, steps, async (layout, sequence) => {
      const original = format(layout);
      const session = await openScene({ ...OTHER_FILES, "a.scene.yaml": original }, "a.scene.yaml");
      const { document, projection, workspace } = session;
      for (const path of Object.keys(OTHER_FILES)) await workspace.prepare(path);
      const originalNames = new Map();
      forEachRecord(
        document.file.data.root,
        [],
        (record) => record.name !== "Top" && originalNames.set(record[IDENTITY], record.name),
      );

      for (const step of sequence) {
        try {
          await perform(session, step);
        } catch (error) {
          if (error.name !== "EditError") throw error;
        }
        expect(snapshotOf(projection.root.node)).toEqual(session.fresh());
      }
      const text = await session.saved();
      expect(equalData(yamlCodec.read(Buffer.from(text), "a").data, document.file.data)).toBe(true);
      forEachRecord(document.file.data.root, [], (record) => {
        const name = originalNames.get(record[IDENTITY]);
        if (name)
          expect([text.includes(`# above ${name}.`), text.includes(`# beside ${name}.`)]).toEqual([
            true,
            true,
          ]);
      });

      while (session.undo()) expect(snapshotOf(projection.root.node)).toEqual(session.fresh());
      expect([await session.saved(), session.errors]).toEqual([original, []]);
      projection.clear();
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 20_261_220), numRuns: Number(process.env.FUZZ_RUNS ?? 150) },
  );
});
