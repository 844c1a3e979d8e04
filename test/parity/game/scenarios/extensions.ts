import { Control, hook, interpolateProperty, paint, prop, Resource } from "toolmode";
import { load } from "toolmode/project";

class Disc extends Control.exporting({
  hits: prop.int(),
  ...prop.font(),
  discStyle: prop.style({ color: "red" }),
}) {
  static tool = true;
  log = [];
  [hook.ready]() {
    this.log.push("ready");
  }
  [hook.propertyChanged](name) {
    this.log.push(name);
  }
  [hook.hitTest]({ x, y }) {
    return Math.hypot(x - 20, y - 20) < 20;
  }
  [hook.input](event) {
    if (event.type === "pointerdown") this.hits++;
  }
  [hook.paint](area) {
    this.painted = area.width;
    return [...paint.style(this.discStyle, area), ...paint.text(this, String(this.hits), area)];
  }
}

export const ownControl = {
  expected: [["ready", "hits"], 40, "#ff0000"],
  run(stage) {
    const disc = stage.addChild(new Disc({ position: { x: 350, y: 250 }, size: { x: 40, y: 40 } }));
    stage.tree.flush();
    for (const at of [1, 20])
      for (const type of ["pointerdown", "pointerup"])
        stage.tree.input({ type, position: disc.toGlobal({ x: at, y: at }) });
    return [disc.log, disc.painted, disc.discStyle.color];
  },
};

export const ownKind = {
  expected: [[0.5, 2], 16, "2d6", 1.25, "Flipbook.roll cannot be 5"],
  async run() {
    const book = await load("items/flipbook.res.yaml", { type: Resource });
    const slow = book.pages.map((page) => ({ ...page, seconds: 2 }));
    let refusal;
    try {
      book.roll = 5;
    } catch (error) {
      refusal = error.message.split(":")[0];
    }
    return [
      book.pages.map(({ seconds }) => seconds),
      book.pages[0].picture.size.x,
      book.roll.join("d"),
      interpolateProperty(book, "pages", book.pages, slow, 0.5)[0].seconds,
      refusal,
    ];
  },
};
