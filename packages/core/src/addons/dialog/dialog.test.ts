import * as toolmode from "../../index.ts";
import { describe, expect, it, vi } from "vitest";
import { guiOf } from "../../controls/gui.ts";
import {
  Button,
  Dialog,
  isBehindModal,
  LineEdit,
  Node,
  Node2D,
  OptionButton,
  showDialog,
  VBoxContainer,
} from "../../index.ts";
import { isCollected, rectOf, testTree, userOf } from "../../testing.fixture.ts";

function setUp(init = {}, viewportSize = { x: 800, y: 600 }) {
  const { tree, root, errors } = testTree({ viewportSize });
  const box = root.addChild(new VBoxContainer());
  const opener = box.addChild(new Button({ text: "Open" }));
  const dialog = box.addChild(
    new Dialog({ title: "Quit?", text: "Sure?", buttons: ["Stay", "Quit"], ...init }),
  );
  tree.flush();
  return { tree, root, errors, box, opener, dialog, user: userOf(tree) };
}

describe("Dialog", () => {
  it("opens in the middle of the screen, takes no room in its parent, and answers with the button's text", async () => {
    const { tree, dialog, box, user, errors } = setUp();
    const before = rectOf(box);
    const answer = dialog.popup();
    tree.flush();
    const { x, y } = dialog.toGlobal({ x: dialog.rect.width / 2, y: dialog.rect.height / 2 });
    expect([Math.abs(x - 400) <= 1, Math.abs(y - 300) <= 1, rectOf(box)]).toEqual([true, true, before]);
    user.click(dialog.getButton("Quit"));
    expect([await answer, dialog.visible, errors]).toEqual(["Quit", false, []]);
  });

  it("traps the focus, closes on Escape with no answer, and gives the focus back", async () => {
    const { dialog, opener, user } = setUp();
    let answer;
    opener.pressed.connect(() => (answer = dialog.popup()));
    opener.grabFocus();
    user.press("Enter");
    const visited = ["Tab", "Tab", "ArrowUp", "Tab"].map((key) => {
      user.press(key);
      return dialog.buttons.find((text) => dialog.getButton(text).hasFocus);
    });
    expect(visited).toEqual(["Quit", "Stay", "Stay", "Quit"]);
    opener.grabFocus();
    expect(opener.hasFocus).toBe(false);
    user.press("Escape");
    expect([await answer, opener.hasFocus]).toEqual([undefined, true]);
  });

  it("keeps clicks and keys from what is behind it, except for the release of a key that was down", () => {
    const { root, tree, dialog, opener, user } = setUp();
    const seen = [];
    const player = root.addChild(
      new (class extends Node {
        onInput(event) {
          seen.push(`${event.type} ${event.key}`);
        }
      })(),
    );
    opener.pressed.connect(() => seen.push("pressed"));
    tree.input({ type: "keydown", key: "d" });
    dialog.popup();
    user.click(opener);
    user.press("a");
    tree.input({ type: "keyup", key: "d" });
    expect([seen, isBehindModal(player), isBehindModal(dialog)]).toEqual([
      ["keydown d", "keyup d"],
      true,
      false,
    ]);
  });

  it("ignores Escape unless it is dismissible", () => {
    const { dialog, user } = setUp({ dismissible: false });
    dialog.popup();
    user.press("Escape");
    expect(dialog.visible).toBe(true);
  });

  it("starts in its first field, and closes a drop-down before itself", () => {
    const { tree, dialog, user } = setUp();
    const [field, choice] = [new LineEdit(), new OptionButton({ options: ["a", "b"] })].map((each) =>
      dialog.addChild(each),
    );
    dialog.popup();
    tree.flush();
    expect(field.hasFocus).toBe(true);
    user.click(choice);
    user.press("Escape");
    expect([dialog.visible, choice.hasFocus]).toEqual([true, true]);
    field.grabFocus();
    user.press("Escape");
    expect(dialog.visible).toBe(false);
  });

  it("stacks, and each returns the focus to the one under it", async () => {
    const { dialog, opener, user, errors } = setUp();
    opener.grabFocus();
    dialog.popup();
    user.press("Tab");
    const inner = showDialog(dialog, { text: "Really?" });
    user.press("Enter");
    expect([await inner, dialog.getButton("Quit").hasFocus]).toEqual(["OK", true]);
    user.press("Escape");
    expect([opener.hasFocus, errors]).toEqual([true, []]);
  });

  it("aborts the wait and lets go of the input when it is freed", async () => {
    const { dialog, opener, user, errors } = setUp();
    opener.grabFocus();
    const answer = dialog.popup();
    user.press("Tab");
    dialog.free();
    await expect(answer).rejects.toMatchObject({ name: "AbortError" });
    expect([opener.hasFocus, isBehindModal(opener), errors]).toEqual([true, false, []]);
  });

  it("still answers when a handler frees it as it closes", async () => {
    const { dialog } = setUp();
    dialog.closed.connect(() => dialog.queueFree());
    const answer = dialog.popup();
    dialog.close("later");
    expect(await answer).toBe("later");
  });

  it("is open from the start if it is visible, whatever its parent's transform", () => {
    const { tree, root, errors } = testTree({ viewportSize: { x: 400, y: 300 } });
    const world = new Node2D({ position: { x: 900, y: 0 }, scale: { x: 3, y: 3 } });
    const dialog = world.addChild(new Dialog({ text: "Hello", visible: true }));
    root.addChild(world);
    tree.flush();
    expect([dialog.globalPosition.x, dialog.getButton("OK").hasFocus, errors]).toEqual([70, true, []]);
  });

  it("stays on a small screen by scrolling its text", () => {
    const { tree, dialog, errors } = setUp({ text: "Many words. ".repeat(200) }, { x: 320, y: 240 });
    dialog.popup();
    tree.flush();
    expect([rectOf(dialog), errors]).toEqual([[12, 12, 296, 216], []]);
  });

  it("leaves nothing behind from showDialog", async () => {
    const { root, opener, user } = setUp();
    const answer = showDialog(opener, { text: "Hello" });
    const made = new WeakRef(guiOf(root.tree).modal.control);
    user.press("Escape");
    await answer;
    expect(await isCollected(made)).toBe(true);
  });
});

it("presses the default button for Enter in a field, and keeps a menu's letters from a field and a list", async () => {
  const { tree, root } = testTree({ viewportSize: { x: 600, y: 400 } });
  const dialog = root.addChild(new Dialog({ buttons: ["No", "Yes"], defaultButton: "Yes" }));
  const [field, list] = [
    dialog.addChild(new toolmode.LineEdit()),
    dialog.addChild(new toolmode.ItemList({ items: ["Axe", "Rope"] })),
  ];
  const [user, callback] = [userOf(tree), vi.fn()];
  dialog.addChild(new toolmode.MenuButton()).menu = { Rest: { shortcut: "R", callback } };
  const answer = dialog.popup();
  tree.flush();
  for (const control of [list, field]) {
    control.grabFocus();
    user.press("r");
  }
  user.press("Enter");
  expect([await answer, list.selected, callback.mock.calls]).toEqual(["Yes", 1, []]);
});
