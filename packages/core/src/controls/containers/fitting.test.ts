import { describe, expect, it } from "vitest";
import {
  AspectRatioContainer,
  ColorRect,
  FlowContainer,
  HBoxContainer,
  Label,
  SceneTree,
  ScrollContainer,
  VBoxContainer,
} from "../../index.ts";

function setUp(node, ...children) {
  const tree = new SceneTree();
  const errors = [];
  tree.errored.connect(({ error }) => errors.push(error.message));
  for (const child of children) node.addChild(child);
  tree.root.addChild(node);
  tree.flush();
  return { tree, errors };
}

const block = (x, y) => new ColorRect({ minSize: { x, y } });

describe("sizes that follow from other sizes", () => {
  it("wraps a label and a flow at their widths, and unwraps them", () => {
    const [label, flow] = [
      new Label({ text: "one two three four five six", wrap: true }),
      new FlowContainer({ hSeparation: 0, vSeparation: 0 }),
    ];
    for (let i = 0; i < 3; i++) flow.addChild(block(50, 10));
    const box = new VBoxContainer({ size: { x: 100, y: 0 } });
    const { tree } = setUp(box, label, flow);
    const narrow = label.rect.height;
    expect([flow.rect.height, flow.children[2].rect]).toEqual([20, { x: 0, y: 10, width: 50, height: 10 }]);
    box.size = { x: 600, y: 0 };
    tree.flush();
    expect([flow.rect.height, narrow >= 2 * label.rect.height]).toEqual([10, true]);
  });

  it("fits or covers with a ratio", () => {
    const [container, child] = [
      new AspectRatioContainer({ ratio: 2, size: { x: 100, y: 100 } }),
      block(0, 0),
    ];
    const { tree } = setUp(container, child);
    expect(child.rect).toEqual({ x: 0, y: 25, width: 100, height: 50 });
    container.stretch = "cover";
    tree.flush();
    expect(child.rect).toEqual({ x: -50, y: 0, width: 200, height: 100 });
  });

  it("stops, and names the nodes, when wrapped text beside a fitted image cannot settle", () => {
    const image = new AspectRatioContainer({ name: "Portrait", stretch: "widthFromHeight" });
    const text = new Label({ name: "Story", text: "word ".repeat(400), wrap: true, expandH: true });
    // Its height follows from its width, and so from the row's height: each round makes the row taller.
    image.addChild(new AspectRatioContainer({ name: "Picture", stretch: "heightFromWidth", ratio: 0.5 }));
    const { tree, errors } = setUp(new HBoxContainer({ size: { x: 300, y: 0 } }), image, text);
    expect(errors.join()).toMatch(/Portrait/);
    const count = errors.length;
    tree.flush();
    expect(errors).toHaveLength(count);
  });

  it("lets the limits and the offset of a scroll box follow when it is enlarged", () => {
    const [scroll, content] = [
      new ScrollContainer({ size: { x: 100, y: 100 }, scrollOffset: { x: 0, y: 999 } }),
      block(50, 300),
    ];
    const { tree } = setUp(scroll, content);
    expect([scroll.maxScrollOffset, content.rect.y]).toEqual([{ x: 0, y: 200 }, -200]);
    scroll.size = { x: 100, y: 250 };
    tree.flush();
    expect([scroll.maxScrollOffset.y, scroll.scrollOffset.y, content.rect.y]).toEqual([50, 50, -50]);
  });
});
