import { describe, expect, it } from "vitest";
import { Button, Control, HBoxContainer, MenuButton } from "../index.ts";
import { testTree, userOf } from "../testing.fixture.ts";
import { guiOf } from "./gui.ts";

function row(Type = Button) {
  const { tree, root, errors } = testTree({ viewportSize: { x: 600, y: 400 } });
  const box = root.addChild(new HBoxContainer());
  const buttons = ["a", "b", "c"].map((text) => box.addChild(new Type({ text })));
  const user = userOf(tree);
  const after = (...keys) => (user.press(...keys), buttons.find((button) => button.hasFocus)?.text);
  buttons[0].grabFocus();
  return { tree, box, buttons, user, after, errors };
}

describe("focus neighbours", () => {
  it("win over the nearest and the next control", () => {
    const {
      buttons: [a, b, c],
      after,
    } = row();
    Object.assign(a, { focusNeighborLeft: c, focusNext: c });
    c.focusPrevious = a;
    b.focusNeighborTop = a;
    expect([
      after("ArrowLeft"),
      after("ArrowLeft"),
      after("ArrowUp"),
      after("Tab"),
      after("Tab", { shiftKey: true }),
    ]).toEqual([..."cbaca"]);
  });

  it("are passed on by a control that cannot take the focus, and a ring of those ends", () => {
    const {
      buttons: [a, b, c],
      after,
    } = row();
    a.focusNeighborTop = b;
    Object.assign(b, { disabled: true, focusNeighborTop: c });
    expect(after("ArrowUp")).toBe("c");
    Object.assign(b, { focusNeighborBottom: b });
    c.focusNeighborBottom = b;
    expect(after("ArrowDown")).toBe("c");
  });

  it("are not read from a user's own property of that name", () => {
    class Mine extends Button {
      focusNext = "mine";
      cursor = 3;
    }
    const { tree, buttons, user, after, errors } = row(Mine);
    user.move(buttons[0]);
    expect([after("Tab"), guiOf(tree).cursor.value, errors]).toEqual(["b", undefined, []]);
  });
});

it("shows the cursor of the control under the mouse, of the one around it, or of the one that is held", () => {
  const {
    tree,
    box,
    buttons: [a, b],
    user,
  } = row();
  const cursorAfter = (act) => (act(), tree.flush(), guiOf(tree).cursor.value);
  [a.cursor, box.cursor] = ["grab", "help"];
  expect([
    cursorAfter(() => user.move(b)),
    cursorAfter(() => user.down(a)),
    cursorAfter(() => user.move(b)),
    cursorAfter(() => user.up({ x: 500, y: 300 })),
    cursorAfter(() => tree.root.addChild(new Control({ size: { x: 600, y: 400 }, cursor: "wait" }))),
  ]).toEqual(["help", "grab", "grab", undefined, "wait"]);
});

it("opens a menu button's menu, and runs its shortcuts while it is enabled", () => {
  const {
    buttons: [button],
    user,
    errors,
  } = row(MenuButton);
  let saves = 0;
  button.menu = [{ label: "Save", shortcut: "Ctrl+S", callback: () => saves++ }];
  user.press("Enter");
  expect([button.isOpen, button.isPressed]).toEqual([true, true]);
  user.press("ArrowDown");
  user.press("Enter");
  user.press("s", { ctrlKey: true });
  button.disabled = true;
  user.press("s", { ctrlKey: true });
  expect([saves, button.isOpen, errors]).toEqual([2, false, []]);
});
