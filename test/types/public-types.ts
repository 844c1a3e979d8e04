import {
  ArrowGridContainer,
  Control,
  hook,
  paint,
  type Paint,
  type ReadonlyData,
  type Rect,
  Label,
  mutate,
  Node,
  Node2D,
  ref,
  tween,
  prop,
  Resource,
  Signal,
  TextureRect,
  type Edit,
  type PackedScene,
  type Project,
  type PropertyInfo,
  type Texture2D,
  type Vec2,
} from "toolmode";

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Wanted>(): <Actual>(
  value: Actual,
  ...mismatch: Equal<Actual, Wanted> extends true ? [] : [never]
) => void;

export class Skill extends Resource.exporting({
  next: prop.resource<Skill>("Skill"),
  all: prop.array(prop.resource<Skill>("Skill")),
}) {}

export class Wall extends Control.exporting({
  columns: prop.int(4, { min: 1 }),
  mode: prop.enum(["a", "b"], "a"),
  elements: prop.flags(["fire", "ice"]),
  tint: prop.color(0xff0000),
  tile: prop.texture(),
  level: prop.scene(),
  skill: prop.resource(Skill),
  caption: prop.node(Label),
  neighbour: prop.node<Wall>("Wall"),
  points: prop.array(prop.vec2()),
  cells: prop.map(prop.vec2(), prop.resource(Skill)),
  area: prop.int(0, { readOnly: true }),
  title: prop.expose(Label, "text", { of: "heading" }),
  flatten: prop.action(),
}) {
  static override tool = true;
  readonly heading = this.addChild(new Label(), { internal: true });
  readonly bricks = this.addChild(new TextureRect({ stretch: "tile" }), { internal: true });
  readonly picked = new Signal<[index: number]>(this);

  flatten(edit: Edit): void {
    edit.set(this, "columns", 1);
    mutate(this, "points", (points) => points.push({ x: 1, y: 1 }));
  }

  protected override onUpdate(changed: ReadonlySet<string>): void {
    if (changed.has("columns")) this.writeProperty("area", this.columns * 2);
  }

  protected override coerceProperty(name: string, value: unknown): unknown {
    return name === "columns" ? Math.min(value as number, 9) : value;
  }

  protected override validateProperty(info: PropertyInfo): void {
    info.hidden = this.mode === "b";
  }
}

export class TallWall extends Wall.exporting({ columns: prop.int(8), rows: prop.int(2) }) {
  protected override onReady(): void {}
}

export class Shelf extends ArrowGridContainer.exporting({ motif: prop.string() }) {}

export class WithConstructor extends Node.exporting({ speed: prop.float(1) }) {
  constructor(init?: { name?: string; speed?: number }) {
    super(init);
  }
}

const wall = new TallWall({
  name: "A",
  columns: 1,
  rows: 2,
  visible: false,
  tint: 0xff,
  cells: [[{ x: 0, y: 0 }, null]],
});
void new Shelf({ motif: "dark", columns: 2, orientation: "horizontal" }).nextPage();
void new (WithConstructor.exporting({ more: prop.bool() }))({ speed: 2, more: true });

exactly<number>()(wall.columns);
exactly<"a" | "b">()(wall.mode);
exactly<readonly ("fire" | "ice")[]>()(wall.elements);
exactly<string>()(wall.tint);
exactly<string>()(wall.title);
exactly<Texture2D | null>()(wall.tile);
exactly<PackedScene | null>()(wall.level);
exactly<Skill | null | undefined>()(wall.skill?.next);
exactly<Label | null>()(wall.caption);
exactly<Wall | null>()(wall.neighbour);
exactly<readonly Vec2[]>()(wall.points);
exactly<ReadonlyMap<Vec2, Skill | null>>()(wall.cells);
exactly<Label>()(wall.getNode("%Title", Label));
exactly<TallWall>()(wall.duplicate());
exactly<Promise<[index: number]>>()(wall.picked.next());
mutate(wall, "cells", (cells) => cells.set({ x: 1, y: 1 }, new Skill()));

declare const project: Project;
exactly<Promise<PackedScene>>()(project.load("a.scene.yaml"));
exactly<Promise<Texture2D>>()(project.load("a.png"));
exactly<Promise<Skill>>()(project.load("a.res.yaml", { type: Skill }));

// @ts-expect-error A wrong type.
wall.columns = "4";
// @ts-expect-error Not one of the choices.
wall.mode = "c";
// @ts-expect-error Values are immutable.
wall.position.x = 5;
// @ts-expect-error So are collections.
wall.points.push({ x: 0, y: 0 });
// @ts-expect-error Read-only to others.
wall.area = 1;
// @ts-expect-error Also in the constructor.
void new Wall({ area: 1 });
// @ts-expect-error No such property.
void new Wall({ colums: 1 });
// @ts-expect-error No such option.
prop.int(0, { mni: 1, max: 2 });
// @ts-expect-error A default that is not a choice.
prop.enum(["a", "b"], "c");
// @ts-expect-error Not a resource.
prop.resource(Label);
// @ts-expect-error A wrong argument.
wall.picked.emit("first");
// @ts-expect-error A hook is not for others to call.
wall.onUpdate(new Set());
// @ts-expect-error Not a collection of these.
mutate(wall, "points", (points) => points.push(1));

// Stands in for a later `Control`, with names that programs have already used.
const LaterControl = Control.exporting({ scale: prop.vec2(), zIndex: prop.int(), rotation: prop.float() });

export class Dial extends LaterControl.exporting({ scale: prop.float(1), zIndex: prop.int(3) }) {
  override rotation = 0;

  protected override onUpdate(): void {
    this.scale = Math.min(this.scale * 2, 10);
  }
}

const dial = new Dial({ scale: 2, zIndex: 1 });
export const stillAControl: InstanceType<typeof LaterControl> = dial;
exactly<number>()(dial.zIndex);
// @ts-expect-error Its constructor takes its own type.
new Dial({ scale: { x: 1, y: 1 } });

const stops = prop.kind({
  name: "stops",
  spelling: [{ at: prop.float(), color: prop.color() }],
  check: (all) => all.filter(({ at }) => at >= 0),
});
const day = prop.kind({
  name: "day",
  spelling: prop.string("2000-01-01"),
  read: (text) => new Date(text),
  write: (date) => date.toISOString(),
});

export class Sky extends Control.exporting({
  stops: stops([{ color: 0xff0000 }]),
  day: day(),
  ...prop.font(),
}) {
  override [hook.paint](area: Rect): Paint[] {
    // @ts-expect-error A fill needs a colour.
    return [...paint.text(this, "Sky", area), { kind: "fill", area }];
  }
}

exactly<Date>()(new Sky().day);
exactly<readonly { readonly at: number; readonly color: string }[]>()(new Sky().stops);
// @ts-expect-error A stop has no such part.
stops([{ colour: "red" }]);
// @ts-expect-error The control has no font.
paint.text(new Control(), "", { x: 0, y: 0, width: 0, height: 0 });

class Chest extends Node.exporting({
  anything: prop.data({ gold: 1 }),
  loot: prop.data<{ gold: number; items: string[] }>({ gold: 5, items: [] }),
}) {}
const chest = new Chest({ anything: [1, { a: null }] });
exactly<ReadonlyData>()(chest.anything);
exactly<readonly string[]>()(chest.loot.items);
mutate(chest, "loot", (loot) => loot.items.push("axe"));
mutate(chest, "anything", (anything) => Array.isArray(anything) && anything.push(1));
// @ts-expect-error A function is not data.
chest.anything = { run() {} };
// @ts-expect-error It is frozen.
chest.loot.gold = 1;

export class Mover extends Node2D.exporting({
  mood: prop.enum(["calm", "wild"]),
  sum: prop.int(0, { readOnly: true }),
}) {
  async move(skill: Skill): Promise<void> {
    exactly<boolean>()(
      await tween(this, { position: { x: 1 }, mood: "wild" }, { easing: "backOut", from: { rotation: 1 } }),
    );
    tween(new Label(), { fontSize: 2, modulate: "red" });
    tween(ref(0), { value: 2 }, { owner: this, easing: (t) => t * t });
    // @ts-expect-error: a resource gets no frames
    tween(skill, {});
    // @ts-expect-error: no such property
    tween(this, { rotaton: 1 });
    // @ts-expect-error: not one of its choices
    tween(this, { mood: "sad" });
    // @ts-expect-error: read-only
    tween(this, { sum: 1 });
    // @ts-expect-error: no such curve
    tween(this, { rotation: 1 }, { easing: "easeOut" });
  }
}
