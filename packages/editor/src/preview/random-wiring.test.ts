import fc from "fast-check";
import { expect, it } from "vitest";
import { planAt, valueIn } from "#core/project/scenes/plan.js";
import { branchAsScene, replaceWithInstance } from "../model/commands/branch-scenes.ts";
import { copyNodes } from "../model/commands/clipping.ts";
import { cutNodes, duplicateNodes, pasteNodes } from "../model/commands/copying.ts";
import { makeLocal } from "../model/commands/make-local.ts";
import { setProperty } from "../model/commands/properties.ts";
import { moveNodes, removeNodes, renameNode } from "../model/commands/structure.ts";
import { unwrapNode, wrapNodes } from "../model/commands/wrapping.ts";
import { createFile } from "../model/file-operations.ts";
import { startsWith, walkPlans } from "../model/node-keys.ts";
import { openScene, snapshotOf, wiringOf } from "./editing.fixture.ts";

// Each node carries a tag in `heading`, by which the test knows it whatever happens to its name, id and place.

const number = fc.nat(99);
const nodes = fc.array(
  fc.record({
    parent: number,
    hasId: fc.boolean(),
    target: number,
    others: fc.array(number, { maxLength: 2 }),
    spelling: number,
  }),
  { minLength: 3, maxLength: 7 },
);
const pairs = fc.uniqueArray(fc.tuple(number, number), { maxLength: 5 });
const ACTIONS = [
  "move",
  "rename",
  "cut",
  "duplicate",
  "paste",
  "remove",
  "wrap",
  "unwrap",
  "extract",
  "extract",
  "local",
];
const steps = fc.array(fc.record({ action: fc.constantFrom(...ACTIONS), a: number, b: number }), {
  minLength: 2,
  maxLength: 10,
});

/** A scene whose references are spelled in every way: by id, from the root, and from the node that has them. */
function sceneText(given, connections) {
  const paths = [];
  const pathOf = (i) => paths[i % given.length];
  const records = given.map(({ parent, hasId }, i) => {
    paths.push(i === 0 ? [] : [...paths[parent % i], `N${i}`]);
    return { name: `N${i}`, id: hasId ? `i${i}` : undefined, type: "Card", children: [] };
  });
  const address = (i) => records[i % given.length].id ?? (pathOf(i).join("/") || ".");
  given.forEach(({ parent, target, others, spelling }, i) => {
    const refer = (other) =>
      [records[other % given.length].id, `./${[...paths[i].map(() => ".."), ...pathOf(other)].join("/")}`][
        spelling % 3
      ] ?? `/${pathOf(other).join("/")}`;
    records[i].props = { heading: `t${i}`, target: refer(target), others: others.map(refer) };
    if (i > 0) records[parent % i].children.push(records[i]);
  });
  return JSON.stringify({
    format: 1,
    expose: { lifted: { node: address(1), prop: "tooltipText" } },
    slots: { tray: address(2) },
    root: records[0],
    connections: connections.map(([from, to], i) => ({
      from: address(from),
      signal: "poked",
      to: address(to),
      method: "record",
      args: [i],
    })),
  });
}

const tagAt = (scene, route) => valueIn(planAt(scene.root, route), "heading").data;
const tagsIn = (line) => line.match(/t\d+/g);

function routesUnder(scene, top) {
  const routes = [];
  walkPlans(planAt(scene.root, top), (_, route) => routes.push([...top, ...route]));
  return routes;
}

function without(lines, gone) {
  return lines.flatMap((line) => {
    const [, holder, items] = /^(t\d+:others) (.*)/.exec(line) ?? [];
    const kept = items?.split(",").filter((tag) => !gone.includes(tag));
    if (holder) return kept.length > 0 && !gone.includes(tagsIn(line)[0]) ? `${holder} ${kept}` : [];
    return tagsIn(line).some((tag) => gone.includes(tag)) ? [] : line;
  });
}

/** Does one edit, and returns the wiring that there should be after it. */
async function perform({ run, scene, workspace }, { action, a, b }, lines, newNumber) {
  const all = routesUnder(scene, []);
  const [route, other] = [all[a % all.length], all[b % all.length]];
  const [key, destination] = [scene.keyAt(route), { parent: scene.keyAt(other) }];
  const tags = routesUnder(scene, route).map((each) => tagAt(scene, each));
  function copied([copy]) {
    const copies = new Map(tags.map((tag) => [tag, `t${newNumber()}`]));
    for (const each of routesUnder(scene, scene.route(copy)))
      run(setProperty, scene.keyAt(each), "heading", copies.get(tagAt(scene, each)));
    const owned = lines.filter((line) => !/^(?:expose|slot)/.test(line) && copies.has(tagsIn(line)[0]));
    return [...lines, ...owned.map((line) => line.replaceAll(/t\d+/g, (tag) => copies.get(tag) ?? tag))];
  }
  if (action === "duplicate") return copied(run(duplicateNodes, [key]));
  if (action === "paste") return copied(run(pasteNodes, copyNodes(scene, [key]), destination));
  if (action === "remove") return (run(removeNodes, [key]), without(lines, tags));
  if (action === "unwrap") return (run(unwrapNode, key), without(lines, tags.slice(0, 1)));
  if (action === "move") run(moveNodes, [key], destination);
  if (action === "rename") run(renameNode, key, `N${b % 8}`);
  if (action === "cut" && !startsWith(other, route)) run(pasteNodes, run(cutNodes, [key]), destination);
  if (action === "wrap")
    run(wrapNodes, [key], { name: `N${b % 8}`, type: "Card", props: { heading: `t${newNumber()}` } });
  if (action === "local") run(makeLocal, key);
  if (action === "extract") {
    const { path } = await createFile(workspace, `part-${newNumber()}.scene.yaml`, branchAsScene(scene, key));
    run(replaceWithInstance, key, path);
  }
  return lines;
}

it(
  "keeps each reference on its node, or on that node's copy, through any structural edits",
  { timeout: 600_000 },
  async () => {
    await fc.assert(
      fc.asyncProperty(nodes, pairs, steps, async (given, connections, sequence) => {
        const original = sceneText(given, connections);
        const session = await openScene({ "a.scene.yaml": original }, "a.scene.yaml");
        const wiringIn = ({ scene }) => wiringOf(scene, (route) => tagAt(scene, route));
        let last = 100;
        let expected = wiringIn(session);
        for (const step of sequence) {
          if (session.scene.root.nodeCount > 40) break;
          try {
            expected = await perform(session, step, expected, () => ++last);
          } catch (error) {
            if (error.name !== "EditError") throw error;
          }
          expect([step, wiringIn(session), session.messages()]).toEqual([step, expected.toSorted(), []]);
        }
        expect(snapshotOf(session.projection.root.node)).toEqual(session.fresh());
        await session.saved();
        const reopened = await openScene(session.store, "a.scene.yaml");
        expect(wiringIn(reopened)).toEqual(expected.toSorted());
        while (session.undo());
        expect(await session.saved()).toBe(original);
        for (const { projection } of [session, reopened]) projection.clear();
      }),
      { seed: Number(process.env.FUZZ_SEED ?? 20_261_221), numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
    );
  },
);
