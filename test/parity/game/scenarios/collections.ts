import { bindList, Label, Menu, mutate, Node, ref, Signal, VBoxContainer } from "toolmode";

export const mutatedRefs = {
  expected: [["0 a", "1 b"], ["cave"]],
  run(stage) {
    const [names, seen, column] = [ref(["b"]), ref(new Set()), stage.addChild(new VBoxContainer())];
    bindList(column, names, {
      row: Label,
      update: (label, name, index) => (label.text = `${index} ${name}`),
    });
    mutate(names, (list) => list.unshift("a"));
    mutate(seen, (places) => places.add("cave"));
    stage.tree.flush();
    const texts = column.children.map(({ text }) => text);
    column.free();
    return [texts, [...seen.value]];
  },
};

export const menuByLabel = {
  expected: ["Save", ""],
  run: () => new Menu({ Save: { shortcut: "S", separator: true } }).entries.map(({ label }) => label),
};

export const waitWithOwner = {
  expected: "AbortError",
  run() {
    const owner = new Node();
    const waiting = new Signal().next({ owner });
    owner.free();
    return waiting.catch(({ name }) => name);
  },
};
