import fc from "fast-check";
import { expect, it } from "vitest";
import { Control, hook, TabContainer } from "../../index.ts";
import { SEEDED, testTree } from "../../testing.fixture.ts";
import { allChildren } from "../../tree/node-state.ts";

function setUp(options) {
  const { tree, root } = testTree(options);
  const tabs = root.addChild(
    new TabContainer({ currentTab: 1, titles: ["One", "Two", "Three"], size: { x: 300, y: 200 } }),
  );
  const pages = ["A", "B", "C"].map((name) => tabs.addChild(new Control({ name })));
  const changes = [];
  tabs.tabChanged.connect((index) => changes.push(index));
  tree.flush();
  const shown = () => (tree.flush(), tabs.children.find(({ rect }) => rect.width > 0)?.name);
  const titles = () =>
    allChildren(tabs)
      .filter((node) => node[hook.describe])
      .map(({ text }) => text);
  return { tabs, pages, changes, shown, titles };
}

it("keeps the page on show, and each page's title, as others go", () => {
  const { tabs, pages, changes, shown, titles } = setUp();
  pages[0].free();
  expect([shown(), tabs.currentTab, titles(), changes]).toEqual(["B", 0, ["Two", "Three"], []]);
  pages[1].free();
  expect([shown(), changes]).toEqual(["C", [0]]);
});

it("shows the same page through any changes to the others", () => {
  const change = fc.record({
    kind: fc.constantFrom("add", "free", "move", "toggle"),
    at: fc.nat(5),
    flushes: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(change), (all) => {
      const { tabs, pages, changes, shown } = setUp();
      for (const { kind, at, flushes } of all) {
        const page = kind === "add" ? tabs.addChild(new Control()) : tabs.children[at % tabs.children.length];
        if (kind === "add" || kind === "move") tabs.moveChild(page, (at * 7) % tabs.children.length);
        else if (page !== pages[1] && kind === "free") page.free();
        else if (page !== pages[1]) page.visible = !page.visible;
        if (flushes) expect(shown()).toBe("B");
      }
      expect([shown(), changes]).toEqual(["B", []]);
    }),
    SEEDED,
  );
});

it("obeys a tab that is chosen in the same tick, and in the editor the file", () => {
  const { tabs, pages, shown } = setUp();
  tabs.moveChild(pages[0], 2);
  tabs.currentTab = 2;
  const edited = setUp({ editorHint: true });
  edited.pages[0].free();
  expect([shown(), edited.shown(), edited.tabs.currentTab]).toEqual(["A", "C", 1]);
});
