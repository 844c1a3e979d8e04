import { describe, expect, it, vi } from "vitest";
import { Menu, ref, watch } from "../../index.ts";
import { testTree } from "../../testing.fixture.ts";

describe("a menu", () => {
  const outline = (entries) =>
    entries.map(({ item, label, children }) =>
      item.separator ? "-" : children.length > 0 ? [label, outline(children)] : label,
    );

  it.each([{ callback() {} }, { shortcut: "S" }, { checked: false }, { children: () => [] }])(
    "shows an item with %o and a separator, and then the line",
    (part) => {
      const { entries } = new Menu([
        { label: "Save", separator: true, ...part },
        { label: "Only a line", separator: true },
      ]);
      expect([outline(entries), entries.map(({ isEnabled }) => isEnabled)]).toEqual([
        ["Save", "-", "-"],
        [true, false, false],
      ]);
    },
  );

  it("takes items keyed by label at any depth, and keeps their state when they are listed again", () => {
    const [save, revision, grid] = [vi.fn(), ref(0), { checked: false, separator: true }];
    const menu = new Menu(
      {
        File: {
          children: {
            Save: { shortcut: "Mod+S", callback: save },
            line: { separator: true },
            quit: { label: "Quit" },
          },
        },
        View: {
          children: () => ({ Grid: grid, [`Zoom ${revision.value}`]: { children: [{ label: "In" }] } }),
        },
      },
      { apple: false },
    );
    menu.entries[1].children[0].activate();
    revision.value++;
    expect(outline(menu.entries)).toEqual([
      ["File", ["Save", "-", "Quit"]],
      ["View", ["Grid", "-", ["Zoom 1", ["In"]]]],
    ]);
    expect([menu.entries[1].children[0].isChecked, menu.handleKey({ key: "s", ctrlKey: true })]).toEqual([
      true,
      true,
    ]);
    expect(save).toHaveBeenCalledWith(expect.objectContaining({ label: "Save" }), false);
    expect(() => new Menu({ File: { children: { Save: save } } })).toThrow(
      'The item "Save" of the menu File cannot be',
    );
    expect(() => new Menu()).toThrow("Give a list of items, or an object of them by label.");
  });

  it("follows what its conditions, check states and children read", () => {
    const [isOpen, recent] = [ref(false), ref(["a"])];
    const menu = new Menu([
      {
        label: "File",
        condition: isOpen,
        children: () => recent.value.map((label) => ({ label, checked: () => label === "b" })),
      },
    ]);
    const seen = [];
    watch(
      () =>
        menu.entries[0].children
          .map((entry) => `${entry.label} ${entry.isEnabled} ${entry.isChecked}`)
          .join(),
      (now) => seen.push(now),
      { immediate: true },
    );
    isOpen.value = true;
    recent.value = ["a", "b"];
    testTree().tree.flush();
    expect(seen).toEqual(["a false false", "a true false,b true true"]);
  });

  it("gives a callback its item and the new check state", () => {
    const [callback, shared] = [vi.fn(), ref(true)];
    const items = [
      { label: "Own", checked: false, callback },
      { label: "Shared", checked: shared, callback },
      { separator: true, callback },
    ];
    const { entries } = new Menu(items);
    expect(entries.map((entry) => entry.activate())).toEqual([true, true, false]);
    expect([callback.mock.calls, entries[0].isChecked, shared.value]).toEqual([
      [
        [items[0], true],
        [items[1], false],
      ],
      true,
      false,
    ]);
  });

  it.each([
    [false, "Ctrl+Shift+N", { ctrlKey: true }, { metaKey: true }],
    [true, "⇧⌘N", { metaKey: true }, { ctrlKey: true }],
  ])("spells and matches Mod by platform (Apple: %s)", (apple, text, right, wrong) => {
    const menu = new Menu([{ label: "New", shortcut: "shift+mod+n" }], { apple });
    const press = (more) => menu.handleKey({ key: "N", shiftKey: true, ...more });
    expect([
      menu.entries[0].shortcutText,
      press(right),
      press(wrong),
      press({ ...right, key: "Т", code: "KeyN" }),
    ]).toEqual([text, true, false, true]);
  });

  it("leaves a text field its keys, and a disabled item's key to the page", () => {
    const shortcuts = ["Delete", "Mod+Z", "Mod+S", "F5", "Mod++"];
    const menu = new Menu(
      [
        ...shortcuts.map((shortcut) => ({ label: shortcut, shortcut })),
        { label: "Off", shortcut: "Mod+K", condition: () => false },
      ],
      { apple: false },
    );
    const presses = [
      { key: "Delete" },
      { key: "z", ctrlKey: true },
      { key: "s", ctrlKey: true },
      { key: "F5" },
      { key: "+", ctrlKey: true, shiftKey: true },
      { key: "k", ctrlKey: true },
    ];
    expect(presses.map((press) => menu.handleKey(press))).toEqual([true, true, true, true, true, false]);
    expect(
      presses.map((press) => menu.handleKey({ ...press, target: { tagName: "INPUT", type: "text" } })),
    ).toEqual([false, false, true, true, true, false]);
  });

  it("reports a clash, and refuses a shortcut that it cannot read", () => {
    const onClash = vi.fn();
    void new Menu(
      [
        { label: "A", shortcut: "Mod+K" },
        { label: "B", children: [{ label: "C", shortcut: "Ctrl+k" }] },
      ],
      { apple: false, onClash },
    );
    expect(onClash.mock.calls).toEqual([[expect.stringContaining('Ctrl+K is on both "A" and "B › C"')]]);
    expect(() => new Menu([{ label: "A", shortcut: "Mod+Entr" }])).toThrow(/Did you mean "Enter"/);
    expect(() => new Menu([{ label: "A", shortcut: "Hyper+A" }])).toThrow(/unknown modifier/);
  });
});
