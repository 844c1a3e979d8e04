import { describe, expect, it } from "vitest";
import * as builtIns from "../built-in-classes.ts";
import {
  Button,
  ButtonGroup,
  CheckBox,
  Control,
  hook,
  Node,
  Node2D,
  paint,
  prop,
  Resource,
  SceneTree,
  Slider,
  StyleBox,
  Theme,
} from "../index.ts";

const AREA = { x: 0, y: 0, width: 100, height: 100 };
const RELEASED_HOOKS = [
  "onEnterTree",
  "onReady",
  "onUpdate",
  "onDraw",
  "onExitTree",
  "onProcess",
  "onInput",
  "getConfigurationWarnings",
  "coerceProperty",
  "validateProperty",
];

function inTree(node, options) {
  const tree = new SceneTree(options);
  const errors = [];
  tree.errored.connect(({ error }) => errors.push(error.message));
  tree.root.addChild(node);
  tree.flush();
  return { tree, errors };
}

describe("the lifecycle hooks for reusable classes", () => {
  class Part extends Node.exporting({ speed: prop.int() }) {
    log = [];
    [hook.enterTree]() {
      this.log.push("part enters");
    }
    [hook.ready]() {
      this.log.push("part is ready");
      this.addChild(new Node());
    }
    [hook.process](seconds) {
      this.log.push(`part processes ${seconds}`);
    }
    [hook.exitTree]() {
      this.log.push("part exits");
    }
    [hook.propertyChanged](name) {
      this.log.push(`${name} is ${this[name]}`);
    }
  }

  it("run around a subclass's own hooks, which need no super", () => {
    class Mine extends Part {
      onEnterTree = () => this.log.push("enters");
      onReady = () => this.log.push("is ready");
      onProcess = () => this.log.push("processes");
      onExitTree = () => this.log.push("exits");
    }
    const node = new Mine({ speed: 1 });
    const { tree } = inTree(node);
    tree.process(2);
    node.speed = 3;
    node.free();
    expect(node.log.join(", ")).toBe(
      "part enters, enters, part is ready, is ready, part processes 2, processes, speed is 3, exits, part exits",
    );
  });

  it("run by themselves, and what they make is left out of a duplicate", () => {
    const node = new Part();
    inTree(node).tree.process(1);
    expect(node.log).toContain("part processes 1");
    expect(node.duplicate().childCount).toBe(0);
  });

  it("process in the editor only for a tool", () => {
    const node = new Part();
    inTree(node, { editorHint: true }).tree.process(1);
    expect(node.log).toEqual(["part enters", "part is ready"]);
  });

  it("hear of a 2D node's position, and of a resource being ready", async () => {
    const heard = [];
    class Follower extends Node2D {
      [hook.propertyChanged](name) {
        heard.push(name);
      }
    }
    class Data extends Resource {
      [hook.ready]() {
        heard.push("ready");
      }
    }
    new Follower().position = { x: 1, y: 2 };
    await new Data().ready;
    expect(heard).toEqual(["position", "ready"]);
  });

  it("harm only their own node when they throw", () => {
    class Faulty extends Part {
      [hook.propertyChanged]() {
        throw new Error("no change");
      }
      [hook.enterTree]() {
        throw new Error("no entry");
      }
    }
    const node = new Faulty();
    const { errors } = inTree(node);
    node.speed = 2;
    expect([node.speed, node.isNodeReady, errors]).toEqual([2, true, ["no entry", "no change"]]);
  });
});

describe("built-in classes", () => {
  it("leave every released hook to their subclasses", () => {
    const bases = [
      Node,
      Resource,
      Object.getPrototypeOf(Node),
      Object.getPrototypeOf(Object.getPrototypeOf(Node2D)),
    ];
    const overridden = Object.entries(builtIns).flatMap(([name, type]) =>
      RELEASED_HOOKS.filter(
        (member) =>
          type.prototype?.[member] &&
          !bases.some((base) => base.prototype[member] === type.prototype[member]),
      ).map((member) => `${name}.${member}`),
    );
    expect(overridden).toEqual([]);
  });

  it("still work under a subclass that overrides all of those", () => {
    const silenced = (base) => {
      class Silent extends base {}
      for (const name of RELEASED_HOOKS) Silent.prototype[name] = (_, value) => value;
      return Silent;
    };
    const buttonGroup = new ButtonGroup();
    const [slider, first, second] = [
      new (silenced(Slider))({ max: 10 }),
      new (silenced(CheckBox))({ buttonGroup, checked: true }),
      new (silenced(CheckBox))({ buttonGroup }),
    ];
    const { tree } = inTree(slider);
    for (const box of [first, second]) tree.root.addChild(box);
    slider.value = 99;
    second.press();
    expect([slider.value, first.checked, second.checked]).toEqual([10, false, true]);
  });
});

describe("a control's own hooks", () => {
  class Disc extends Control {
    events = [];
    [hook.hitTest]({ x, y }) {
      return Math.hypot(x - 50, y - 50) <= 60;
    }
    [hook.input](event) {
      this.events.push(event.type);
      event.accept();
    }
  }
  const press = (tree, x, y) => tree.input({ type: "pointerdown", position: { x, y } });

  it("give it a shape that may be smaller or larger than its rectangle", () => {
    const { tree } = inTree(new Disc({ size: { x: 100, y: 100 } }));
    const isHit = (x, y) => [press(tree, x, y), tree.input({ type: "pointerup" })][0];
    expect([isHit(2, 2), isHit(50, 50), isHit(105, 50)]).toEqual([false, true, true]);
  });

  it("keep a pointer that went down on it", () => {
    const disc = new Disc({ size: { x: 100, y: 100 } });
    const { tree } = inTree(disc);
    press(tree, 50, 50);
    for (const type of ["pointermove", "pointerup", "pointermove"])
      tree.input({ type, position: { x: 900, y: 0 } });
    expect(disc.events).toEqual(["pointerdown", "pointermove", "pointerup"]);
  });

  it("fall back to the rectangle when the hit test throws", () => {
    class Broken extends Disc {
      [hook.hitTest]() {
        throw new Error("no shape");
      }
    }
    const { tree, errors } = inTree(new Broken({ size: { x: 100, y: 100 } }));
    expect([press(tree, 2, 2), errors]).toEqual([true, ["no shape"]]);
  });

  it("clip the pointer to its children", () => {
    class Window extends Control {
      [hook.clip]() {
        return { x: 0, y: 0, width: 40, height: 100 };
      }
    }
    const window = new Window();
    window.addChild(new Disc({ size: { x: 100, y: 100 } }));
    const { tree } = inTree(window);
    expect([press(tree, 50, 50), press(tree, 30, 50)]).toEqual([false, true]);
  });
});

describe("styles", () => {
  it("of a user's class paint the built-in controls", () => {
    class Underline extends StyleBox {
      [hook.paint](area) {
        return [{ kind: "fill", area: { ...area, y: area.height - 2, height: 2 }, color: "red" }];
      }
    }
    const button = new Button({ theme: new Theme({ styles: [["buttonStyle", new Underline()]] }) });
    expect(button[hook.paint](AREA)).toEqual([
      { kind: "fill", area: { ...AREA, y: 98, height: 2 }, color: "red" },
    ]);
  });

  it("come from a theme, else the fallback, else the built-in look of their name", () => {
    class Card extends Control.exporting({
      cardStyle: prop.style({ color: "red" }),
      trackStyle: prop.style(),
    }) {}
    const card = new Card();
    expect([card.cardStyle.color, card.trackStyle]).toEqual(["#ff0000", new Slider().trackStyle]);
    const themed = new StyleBox();
    card.theme = new Theme({ styles: [["Card.cardStyle", themed]] });
    expect(card.cardStyle).toBe(themed);
  });

  it("fade any CSS colour", () => {
    expect([paint.faded("red"), paint.faded("red", false)]).toEqual(["#ff000066", "red"]);
    expect(() => paint.faded("redd")).toThrow('A paint\'s colour cannot be "redd"');
  });
});
