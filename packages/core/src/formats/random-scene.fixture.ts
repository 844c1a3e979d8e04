import type { Random } from "./random.fixture.ts";

type Shape = "scalar" | "list" | "mapping" | "node" | "children";

/** A value to spell. `owner` is the path of its node, which every comment on it names. */
interface Slot {
  readonly key?: string;
  readonly shape: Shape | "merge";
  readonly owner: string;
  readonly depth: number;
}

/** A scene with a random mix of styles. A comment reads `#7@r.0.2`: a serial number and its node's path. */
export function randomScene(random: Random): string {
  return new SceneSpeller(random).file();
}

class SceneSpeller {
  readonly #random: Random;
  readonly #rates: { comment: number; flow: number; link: number };
  readonly #anchors = new Map<string, Slot["shape"] | "open">();
  #serial = 0;

  constructor(random: Random) {
    this.#random = random;
    const rate = (...rates: number[]) => random.pick(rates);
    this.#rates = { comment: rate(0, 0.15, 0.5), flow: rate(0, 0.2, 0.5), link: rate(0, 0.15, 0.4) };
  }

  file(): string {
    const slots: Slot[] = [
      { key: "format", shape: "scalar", owner: "file", depth: 0 },
      { key: "shared", shape: "mapping", owner: "file", depth: 1 },
      { key: "root", shape: "node", owner: "r", depth: 0 },
    ];
    const start = this.#random.pick(["", "", "---\n", "%YAML 1.2\n---\n", "#0@file\n\n"]);
    const body = this.#random.chance(0.15)
      ? `${this.#flow(slots, "{}", "file", 0)}\n`
      : this.#block(slots, 0);
    return start + body + this.#above("file", 0) + this.#random.pick(["", "", "...\n"]);
  }

  #slotsOf({ shape, owner, depth }: Slot): Slot[] {
    const random = this.#random;
    const anyShape = (): Shape =>
      depth > 2 ? "scalar" : random.pick(["scalar", "scalar", "list", "mapping"]);
    const some = (slot: (index: number) => Slot) =>
      Array.from({ length: random.below(4) }, (_, i) => slot(i));
    if (shape === "children")
      return some((i) => ({ shape: "node", owner: `${owner}.${i}`, depth: depth + 1 }));
    if (shape === "list") return some(() => ({ shape: anyShape(), owner, depth: depth + 1 }));
    const slots: Slot[] = (shape === "node" ? ["name"] : random.keys(4)).map((key) => {
      return { key, shape: key === "name" ? "scalar" : anyShape(), owner, depth: depth + 1 };
    });
    const insert = (slot: Slot) => slots.splice(random.below(slots.length + 1), 0, slot);
    if (shape === "node" && random.chance(0.7)) insert({ key: "props", shape: "mapping", owner, depth: 1 });
    if (shape === "node" && random.chance(1 - depth / 3))
      insert({ key: "children", shape: "children", owner, depth });
    if (random.chance(this.#rates.link)) insert({ key: "<<", shape: "merge", owner, depth });
    return slots;
  }

  #block(slots: Slot[], column: number, isCompact = false): string {
    const lines = slots.map((slot, index) => {
      const lead = isCompact && index === 0 ? "" : this.#above(slot.owner, column) + " ".repeat(column);
      const head = slot.key === undefined ? "-" : `${this.#key(slot.key)}:`;
      return lead + head + this.#linked(slot, (anchor) => this.#blockValue(slot, anchor, column), true);
    });
    return lines.join("");
  }

  #blockValue(slot: Slot, anchor: string, column: number): string {
    const random = this.#random;
    const step = random.pick([1, 2, 2, 4]);
    const indentation = " ".repeat(column + step);
    if (slot.shape === "scalar" && random.chance(0.15)) {
      const header = random.pick(["|", "|-", "|+", ">", ">-", `|${step}`]);
      const body = `${indentation}first\n\n${indentation}  # text\n${indentation}last\n`;
      return `${anchor} ${header}${this.#beside(slot.owner)}\n${body}`;
    }
    const slots = slot.shape === "scalar" ? [] : this.#slotsOf(slot);
    if (slots.length === 0 || random.chance(this.#rates.flow)) {
      const gap = random.chance(0.1) ? `${this.#beside(slot.owner)}\n${indentation}` : " ";
      const value = this.#inline(slot, slots, column + step, true);
      const below = this.#beside(slot.owner).trim();
      return `${anchor}${gap}${value}${this.#beside(slot.owner)}\n${below && `${indentation}${below}\n`}`;
    }
    if (slot.key === undefined && anchor === "" && random.chance(0.8)) {
      return " ".repeat(step) + this.#block(slots, column + 1 + step, true);
    }
    const isFlush = slot.key !== undefined && slots[0]!.key === undefined && random.chance(0.3);
    return `${anchor}${this.#beside(slot.owner)}\n${this.#block(slots, isFlush ? column : column + step)}`;
  }

  #inline(slot: Slot, slots: Slot[], column: number, isInBlock: boolean): string {
    if (slot.shape === "list" || slot.shape === "children")
      return this.#flow(slots, "[]", slot.owner, column);
    if (slot.shape !== "scalar") return this.#flow(slots, "{}", slot.owner, column);
    const wrapped = `two\n${" ".repeat(column)}lines`;
    const anywhere = [
      "12",
      "-0.5",
      "true",
      "~",
      "word",
      "'it''s'",
      '"a\\tb"',
      "!!str 12",
      '"# text"',
      wrapped,
    ];
    return this.#random.pick(isInBlock ? [...anywhere, "", "a, [b]", `"${wrapped}"`] : anywhere);
  }

  #flow(slots: Slot[], brackets: string, owner: string, column: number): string {
    const isSpread = this.#random.chance(0.4);
    const beside = (of: string) => (isSpread ? `${this.#beside(of)}\n` : "");
    const lead = (of: string, at: number) => (isSpread ? this.#above(of, at, at) + " ".repeat(at) : " ");
    const entries = slots.map((slot, index) => {
      const head = lead(slot.owner, column + 2) + (slot.key === undefined ? "" : `${this.#key(slot.key)}: `);
      const inner = () => (slot.shape === "scalar" ? [] : this.#slotsOf(slot));
      const value = this.#linked(
        slot,
        (anchor) => `${anchor} ${this.#inline(slot, inner(), column + 2, false)}`,
      );
      const comma = index < slots.length - 1 || this.#random.chance(0.3) ? "," : "";
      return head + value.trimStart() + comma + beside(slot.owner);
    });
    return brackets[0] + beside(owner) + entries.join("") + lead(owner, column) + brackets[1];
  }

  /** Spells a value as an alias or a merge, or through `spell` with or without an anchor. */
  #linked(slot: Slot, spell: (anchor: string) => string, endsLine = false): string {
    const random = this.#random;
    const end = () => (endsLine ? `${this.#beside(slot.owner)}\n` : "");
    const shapes = slot.shape === "merge" ? ["mapping", "node"] : [slot.shape];
    const aliases = [...this.#anchors]
      .filter(([, shape]) => shapes.includes(shape))
      .map(([name]) => `*${name}`);
    if (slot.shape === "merge") {
      const source = () => random.pick([...aliases, ...aliases, "{ size: 1 }"]);
      return ` ${random.chance(0.3) ? `[${source()}, ${source()}]` : source()}${end()}`;
    }
    if (aliases.length > 0 && random.chance(this.#rates.link)) return ` ${random.pick(aliases)}${end()}`;
    const name = `a${random.below(8)}`;
    if (this.#anchors.get(name) === "open" || !random.chance(this.#rates.link)) return spell("");
    this.#anchors.set(name, "open");
    const text = spell(` &${name}`);
    this.#anchors.set(name, slot.shape);
    return text;
  }

  #key(key: string): string {
    return key === "<<"
      ? key
      : this.#random.pick(key === "null" ? ['"null"'] : [key, key, `"${key}"`, `'${key}'`]);
  }

  #beside(owner: string): string {
    return this.#random.chance(this.#rates.comment) ? ` #${++this.#serial}@${owner}` : "";
  }

  #above(owner: string, column: number, least = 0): string {
    const comment = this.#beside(owner).trim();
    const indentation = " ".repeat(this.#random.chance(0.2) ? least : column);
    return (this.#random.chance(0.1) ? "\n" : "") + (comment && `${indentation}${comment}\n`);
  }
}
