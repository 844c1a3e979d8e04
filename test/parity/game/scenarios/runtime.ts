import {
  computed,
  Control,
  Label,
  Node,
  Node2D,
  ProgressBar,
  prop,
  ref,
  Resource,
  Slider,
  SpinBox,
  watch,
} from "toolmode";
import { Goblin, Troll } from "../components/cast.tsx";
import label from "./label.json";

function refusal(action) {
  try {
    return action();
  } catch (error) {
    return error.message.split(/[.:] /)[0];
  }
}

export const ranges = {
  expected: [10, 10, 10, 4, 10],
  run: (_, probe) => [
    ...[Slider, SpinBox, ProgressBar].map(
      (Range) => Object.assign(new Range({ max: 10 }), { value: 999 }).value,
    ),
    new SpinBox({ step: 2, value: 4.4 }).value,
    probe.getNode("Volume").value,
  ],
};

export const classNames = {
  expected: [33, 44, "Imp", "Slider", "Goblin.skill cannot be a Resource"],
  run(stage) {
    const Imp = class extends Node {};
    const [, , imp, slider] = [Goblin, Troll, Imp, Slider].map((Type) => stage.addChild(new Type()));
    const sizes = ["Goblin", "Troll"].map((name) => stage.findNode(name).fontSize);
    return [...sizes, imp.name, slider.name, refusal(() => new Goblin({ skill: new Resource() }))];
  },
};

export const namesFromData = {
  expected: [true, "Label2"],
  run(stage) {
    const wrapped = stage.addChild(new Label(label));
    stage.tree.flush();
    const copy = stage.addChild(wrapped[["dupli", "cate"].join("")]());
    return [wrapped.rect.height > 40, copy.name];
  },
};

export const argumentChecks = {
  expected: [
    "addChild needs a node, not 5",
    'prop.int has no option "mni"',
    "watch needs a ref or a function as its source, such as watch(() => wall.columns, …).",
    'new Label() takes an object of initial values, not "Hi".',
    'Label has no property "txet". Did you mean "text"?',
  ],
  run: (stage) => [
    refusal(() => stage.addChild(5)),
    refusal(() => prop.int(0, { mni: 1 })),
    refusal(() => watch(5, () => {})),
    refusal(() => new Label("Hi")),
    (() => {
      try {
        return new Label({ txet: "" });
      } catch (error) {
        return error.message;
      }
    })(),
  ],
};

export const colors = {
  expected: ["#008080", "#ff880080", "#00000000", "#11223344", "#ff0000", 'Control.modulate cannot be "fff"'],
  run: () =>
    ["Teal", "rgb(255 136 0 / 50%)", "transparent", "#1234", "rgb(300, 0, 0)", "fff"].map((modulate) =>
      refusal(() => new Control({ modulate }).modulate),
    ),
};

export const constructors = {
  expected: [1, 10],
  run(stage) {
    const price = ref(1);
    const doubled = computed(() => 2 * price.value);
    let updates = 0;
    class Child extends Node2D {
      home = this.position;
      first = doubled.value;
      onReady() {
        this.position = { x: 5, y: 5 };
      }
    }
    class Parent extends Node {
      onUpdate() {
        updates++;
        this.children[0]?.free();
        this.addChild(new Child());
      }
    }
    stage.addChild(new Parent());
    stage.tree.flush();
    price.value = 5;
    return [updates, doubled.value];
  },
};
