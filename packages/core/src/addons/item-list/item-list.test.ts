import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ItemList, mutate } from "../../index.ts";
import { SEEDED, testTree, userOf } from "../../testing.fixture.ts";
import { subtree } from "../../tree/node-state.ts";

const named = (count) => Array.from({ length: count }, (_, i) => `Item ${i}`);

function setUp(init) {
  const { tree, root, errors } = testTree();
  const list = root.addChild(new ItemList({ size: { x: 200, y: 160 }, ...init }));
  tree.flush();
  const row = (index) => ({ x: 50, y: list.getItemRect(index).y + 5 });
  const log = [];
  for (const name of ["itemSelected", "itemActivated", "multiSelected"])
    list[name].connect((...args) => log.push([name, ...args].join(" ")));
  return { tree, list, row, log, errors, user: userOf(tree) };
}

describe("ItemList", () => {
  it("selects by a click, and activates by a second one or by Enter", () => {
    const { list, row, log, user, errors } = setUp({ items: ["a", "b", { text: "c", disabled: true }] });
    for (const index of [2, 1, 1]) user.click(row(index));
    user.press("ArrowUp");
    user.press("Enter");
    expect([log, list.selected, errors]).toEqual([
      ["itemSelected 1", "itemActivated 1", "itemSelected 0", "itemActivated 0"],
      0,
      [],
    ]);
  });

  it("selects several with Shift, Ctrl and Ctrl+A", () => {
    const { list, row, user } = setUp({ items: named(5), selectMode: "multi" });
    user.click(row(1));
    user.click(row(3), { shiftKey: true });
    user.click(row(2), { ctrlKey: true });
    expect(list.selectedIndices).toEqual([1, 3]);
    user.press("a", { ctrlKey: true });
    expect(list.selectedIndices).toEqual([0, 1, 2, 3, 4]);
  });

  it("goes to the item that is typed, skipping what is disabled", () => {
    const { list, user } = setUp({ items: ["Axe", { text: "Épieu", disabled: true }, "Elm", "Épée"] });
    list.grabFocus();
    for (const key of "ep") user.press(key);
    expect(list.selected).toBe(3);
  });

  it("has as many nodes for 100,000 items as for 100, and reaches the last", () => {
    const [few, many] = [100, 100_000].map((count) => setUp({ items: named(count) }));
    many.list.grabFocus();
    many.user.press("End");
    expect(subtree(many.list).length).toBe(subtree(few.list).length);
    expect([many.list.selected, many.list.getItemAtPosition({ x: 50, y: 150 })]).toEqual([99_999, 99_999]);
  });

  it("scrolls by a swipe without selecting, and selects by a tap", () => {
    const { list, user } = setUp({ items: named(50) });
    user.drag({ x: 50, y: 140 }, { x: 50, y: 40 }, { pointerType: "touch" });
    expect([list.scrollOffset.y, list.selected]).toEqual([100, -1]);
    user.click({ x: 50, y: 80 }, { pointerType: "touch" });
    expect(list.selected).toBe(list.getItemAtPosition({ x: 50, y: 80 }));
  });

  it("shows an item that is added and revealed in the same tick", () => {
    const { tree, list } = setUp({ items: named(50) });
    mutate(list, "items", (items) => void items.push({ text: "New" }));
    list.revealItem(50);
    tree.flush();
    expect(list.getItemAtPosition({ x: 50, y: 150 })).toBe(50);
  });

  it("keeps the same items selected, however the list is rearranged", () => {
    const all = named(8);
    fc.assert(
      fc.property(fc.subarray(all), fc.shuffledSubarray(all), (chosen, after) => {
        const { tree, list, errors } = setUp({ items: all, selectMode: "multi" });
        for (const text of chosen) list.select(all.indexOf(text), false);
        list.items = after;
        tree.flush();
        expect(list.selectedIndices.map((index) => after[index])).toEqual(
          after.filter((text) => chosen.includes(text)),
        );
        expect(errors).toEqual([]);
      }),
      SEEDED,
    );
  });

  it("says which indices there are", () => {
    expect(() => setUp({ items: named(3) }).list.select(3)).toThrow("Give an index from 0 to 2");
  });
});
