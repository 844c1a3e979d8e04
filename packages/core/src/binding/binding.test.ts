import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import {
  applyData,
  ArrowGridContainer,
  bind,
  bindList,
  bindTemplate,
  ColorRect,
  computed,
  fromData,
  Label,
  mutate,
  namedValues,
  Node,
  prop,
  propertyRef,
  PropertySync,
  ref,
  Resource,
  SceneTree,
  Slider,
  toData,
  VBoxContainer,
} from "../index.ts";

class Hero extends Resource.exporting({
  health: prop.int(10, { min: 0, max: 50 }),
  home: prop.vec2(),
  friend: prop.resource("Hero"),
  scores: prop.map(prop.int(), prop.string()),
}) {}

function setUp() {
  const tree = new SceneTree();
  const errors = [];
  tree.errored.connect(({ error }) => errors.push(error.message));
  return { tree, errors, add: (node) => tree.root.addChild(node) };
}

describe("values", () => {
  it("converts, clamps and checks what a typed ref is given", () => {
    const volume = ref("12", prop.int(0, { max: 100 }));
    expect(volume.value).toBe(12);
    volume.value = 250;
    expect(() => (volume.value = "loud")).toThrow(/prop\.int.*"loud"/);
    expect(volume.value).toBe(100);
  });

  it("runs each computed value of a diamond once, and names a cycle", () => {
    const { tree, add } = setUp();
    const [top, runs] = [ref(1), []];
    const side = (name) => computed(() => (runs.push(name), top.value));
    const [left, right] = [side("left"), side("right")];
    const label = add(new Label());
    bind(
      label,
      "text",
      computed(() => (runs.push("bottom"), `${left.value + right.value}`)),
    );
    runs.length = 0;
    top.value = 2;
    tree.flush();
    expect([label.text, runs.toSorted()]).toEqual(["4", ["bottom", "left", "right"]]);
    const loop = computed(() => loop.value);
    expect(() => loop.value).toThrow(/cycle|itself/i);
  });

  it("shares a name within one tree, also before it is defined", () => {
    const { tree, add } = setUp();
    const [values, slider, seen] = [namedValues(tree), add(new Slider()), []];
    values.watch("gold", (now, before) => seen.push([now, before]));
    values.sync("gold", slider, "value");
    values.define("gold", 30);
    tree.flush();
    expect([
      slider.value,
      values.isSynced("gold", slider, "value"),
      namedValues(new SceneTree()).has("gold"),
    ]).toEqual([30, true, false]);
    slider.value = 40;
    tree.flush();
    values.desync("gold", slider, "value");
    slider.value = 50;
    tree.flush();
    expect(seen).toEqual([
      [30, undefined],
      [40, 30],
    ]);
  });

  it("turns a resource into plain data and back, and takes all of an update or none", () => {
    const hero = new Hero({
      health: 7,
      home: { x: 1, y: 2 },
      scores: new Map([
        [9, "a"],
        [3, "b"],
      ]),
    });
    hero.friend = new Hero({ friend: hero });
    const copy = fromData(Hero, JSON.parse(JSON.stringify(toData(hero))));
    expect([toData(copy), copy.friend.friend === copy, [...copy.scores.keys()]]).toEqual([
      toData(hero),
      true,
      [9, 3],
    ]);
    applyData(copy, { friend: { health: 2 } });
    expect(() => applyData(copy, { health: 1, home: "far" })).toThrow("Hero.home");
    expect([copy.health, copy.friend.health, copy.friend.friend]).toEqual([7, 2, copy]);
  });
});

describe("a binding", () => {
  it("does not echo, and follows what the source makes of a value", () => {
    const { tree, add } = setUp();
    const [hero, slider, seen] = [new Hero(), add(new Slider()), []];
    bind(slider, "value", propertyRef(hero, "health"), { twoWay: true });
    slider.valueChanged.connect((value) => seen.push(value));
    for (const value of [20, 80]) {
      slider.value = value;
      tree.flush();
    }
    expect([seen, hero.health]).toEqual([[20, 80, 50], 50]);
  });

  it("ends when asked, or with its node, and gives a themed property back to the theme", () => {
    const { tree, add, errors } = setUp();
    const [size, kept, freed] = [ref(30), add(new Label()), add(new Label())];
    const unbind = bind([kept, freed], "fontSize", size);
    freed.free();
    size.value = 40;
    tree.flush();
    expect([kept.fontSize, freed.fontSize]).toEqual([40, 30]);
    unbind();
    size.value = 50;
    tree.flush();
    expect([kept.fontSize, errors]).toEqual([16, []]);
  });

  it("never runs a template as code, and brings it back", () => {
    const template = "{{health}} {{constructor}} {{free}} {{1+1}} {{friend.health}}";
    const label = new Label({ text: template });
    const unbind = bindTemplate(label, new Hero({ friend: new Hero({ health: 3 }) }));
    expect(label.text).toBe("10 {{constructor}} {{free}} {{1+1}} 3");
    unbind();
    expect(label.text).toBe(template);
  });

  it("says what is wrong with its arguments", () => {
    expect(() => bind(new Label(), "txet", ref(""))).toThrow('Did you mean "text"');
    expect(() => bind(new Label(), "text", "hello")).toThrow("needs a ref or a function");
    expect(() =>
      bind(
        new Label(),
        "text",
        computed(() => ""),
        { twoWay: true },
      ),
    ).toThrow("a ref that can be set");
  });

  it("is made by a sync node, which lets go when it leaves", () => {
    const { tree, add } = setUp();
    const [hero, label] = [new Hero(), add(new Label({ text: "mine" }))];
    const sync = label.addChild(
      new PropertySync({ property: "text", resource: hero, field: "health", format: "HP {{value}}" }),
    );
    hero.health = 4;
    tree.flush();
    expect(label.text).toBe("HP 4");
    label.removeChild(sync);
    tree.flush();
    expect(label.text).toBe("mine");
  });
});

describe("a list binding", () => {
  const options = { row: Label, key: ({ id }) => id, update: (row, { text }) => (row.text = text) };
  const shown = (parent) =>
    parent.children.filter((row) => row.isVisibleInTree).map((row) => [row.text, row.rect]);

  it.each([
    ["a box", () => new VBoxContainer()],
    [
      "an arrow grid",
      () => new ArrowGridContainer({ columns: 2, rows: 2, cellSize: { x: 30, y: 30 }, page: 1 }),
    ],
  ])("equals a rebuild after any edits, in %s", (_, create) => {
    const edit = fc.tuple(
      fc.constantFrom("insert", "insert", "remove", "move", "replace", "reverse"),
      fc.nat(),
      fc.nat(),
      fc.boolean(),
    );
    fc.assert(
      fc.property(fc.array(edit, { minLength: 5, maxLength: 40 }), (edits) => {
        const { tree, add, errors } = setUp();
        const [items, parent] = [ref([]), add(create())];
        bindList(parent, items, options);
        edits.forEach(([kind, a, b, flushes], id) => {
          const next = [...items.value];
          const at = a % (next.length || 1);
          if (kind === "insert") next.splice(a % (next.length + 1), 0, { id, text: `${id}` });
          if (kind === "remove") next.splice(at, 1);
          if (kind === "move") next.splice(b % (next.length || 1), 0, ...next.splice(at, 1));
          if (kind === "replace" && next[at]) next[at] = { id: next[at].id, text: `new ${id}` };
          items.value = kind === "reverse" ? next.toReversed() : next;
          if (flushes) tree.flush();
        });
        tree.flush();
        const rebuilt = Object.assign(create(), "page" in parent && { page: parent.page });
        for (const { text } of items.value) rebuilt.addChild(new Label({ text }));
        add(rebuilt);
        tree.flush();
        expect([shown(parent), errors]).toEqual([shown(rebuilt), []]);
      }),
    );
  });

  it("touches only the row that an edit is about", () => {
    const { tree, add } = setUp();
    const [a, b, c] = ["a", "b", "c"].map((id) => ({ id, text: id }));
    const [items, box, updated] = [ref([a, b]), add(new VBoxContainer()), []];
    bindList(box, items, { ...options, update: (_, { id }) => updated.push(id) });
    const [first, second] = box.children;
    items.value = [b, c, a];
    tree.flush();
    expect([box.children[0], box.children[2], updated]).toEqual([second, first, ["a", "b", "c"]]);
  });

  it("makes a page of nodes for 100,000 items, and refuses a duplicate key", () => {
    const { tree, add } = setUp();
    const grid = add(new ArrowGridContainer({ columns: 4, rows: 3 }));
    bindList(grid, ref(Array.from({ length: 100_000 }, (_, i) => i)), {
      row: ColorRect,
      update: (row, i) => (row.name = `${i}`),
    });
    grid.page = 5000;
    tree.flush();
    expect([grid.childCount, grid.children[0].name, grid.pageCount]).toEqual([12, "60000", 8334]);
    expect(() => bindList(new Node(), ref([{ id: 1 }, { id: 1 }]), options)).toThrow("duplicate key 1");
  });
});

describe("collections in refs", () => {
  const texts = (parent) => parent.children.map(({ text }) => text);

  it("change through mutate, which keeps what it does not touch", () => {
    const { tree, add } = setUp();
    const [key, map] = [{ title: "Key" }, { title: "Map" }];
    const [quests, column] = [ref([key, map]), add(new VBoxContainer())];
    bindList(column, quests, { row: Label, update: (label, { title }) => (label.text = title) });
    mutate(quests, (list) => list.push({ title: "Door" }));
    mutate(quests, (list) => list.splice(list.indexOf(key), 1));
    mutate(quests, (list) => (list[1].title = "Gate"));
    expect(() => mutate(quests, (list) => list.pop().missing.part)).toThrow();
    tree.flush();
    expect([texts(column), quests.value[0] === map, Object.isFrozen(map)]).toEqual([
      ["Map", "Gate"],
      true,
      false,
    ]);

    const [tags, hero, limited] = [
      ref({ seen: new Set() }),
      new Hero(),
      ref([], prop.array(prop.int(0, { max: 9 }))),
    ];
    mutate(tags, ({ seen }) => seen.add("cave"));
    mutate(propertyRef(hero, "scores"), (scores) => scores.set(1, "gold"));
    mutate(limited, (list) => list.push(20));
    expect([[...tags.value.seen], hero.scores.get(1), limited.value]).toEqual([["cave"], "gold", [9]]);
    expect(() => mutate(ref(1), () => {})).toThrow("this ref holds 1. Assign to its value.");
    expect(() =>
      mutate(
        computed(() => []),
        () => {},
      ),
    ).toThrow("mutate needs a ref that can be set");
  });

  it("give the same array as the same edits in place", () => {
    const edit = fc.tuple(
      fc.constantFrom("push", "unshift", "pop", "reverse", "splice", "sort", "fill"),
      fc.nat(5),
    );
    fc.assert(
      fc.property(fc.array(fc.nat(9)), fc.array(edit), (start, edits) => {
        const apply = (list) =>
          edits.forEach(([name, value]) => (name === "sort" ? list.sort() : list[name](value)));
        const [before, expected, numbers] = [[...start], [...start], ref(start)];
        apply(expected);
        mutate(numbers, apply);
        expect([numbers.value, start]).toEqual([expected, before]);
      }),
    );
  });

  it("point to mutate, once, when a change in place has gone unseen", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const [shown, unread] = [ref([]), ref([])];
    bindList(setUp().add(new Node()), shown, { row: Node });
    unread.value.push(1);
    shown.value.push(1);
    shown.value = [...shown.value];
    await Promise.resolve();
    expect(warn).not.toHaveBeenCalled();
    for (let i = 0; i < 2; i++) await shown.value.push(i);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("Use mutate(ref")]]);
    warn.mockRestore();
  });

  it("give rows their place in the whole array, and update only those that ask for it", () => {
    const { tree, add } = setUp();
    const [names, column, places, updated] = [ref(["b", "c"]), add(new VBoxContainer()), [], []];
    const grid = add(new ArrowGridContainer({ columns: 2, rows: 1 }));
    const numbered = { row: Label, update: (label, name, index) => (label.text = `${index} ${name}`) };
    bindList(column, names, numbered);
    bindList(grid, names, numbered);
    bindList(add(new Node()), names, {
      row: Node,
      update: (_, name) => updated.push(name),
      setUp: (_, __, index) => places.push(index),
    });
    mutate(names, (list) => list.unshift("a"));
    tree.flush();
    grid.page = 1;
    tree.flush();
    expect([texts(column), texts(grid)]).toEqual([["0 a", "1 b", "2 c"], ["2 c"]]);
    expect([updated, places.map(({ value }) => value)]).toEqual([
      ["b", "c", "a"],
      [1, 2, 0],
    ]);
  });
});

it("syncs a named value one way, until it is synced both ways", () => {
  const { tree, add } = setUp();
  const [values, slider] = [namedValues(tree), add(new Slider())];
  const volume = values.define("volume", 30);
  values.sync("volume", slider, "value", { twoWay: false });
  const seen = [slider.value];
  for (const options of [{ twoWay: false }, undefined]) {
    values.sync("volume", slider, "value", options);
    slider.value = 70;
    tree.flush();
    seen.push(volume.value);
  }
  expect(seen).toEqual([30, 30, 70]);
});
