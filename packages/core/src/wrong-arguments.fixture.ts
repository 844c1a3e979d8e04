// Calls everything that some entries export with wrong arguments, and lists the errors that JavaScript itself has made.

const ENGINE_MADE = new RegExp(
  [
    "Cannot (read|set) propert",
    "Cannot (destructure|convert|create property|use 'in'|assign to read only|add property|define property|mix)",
    "is not (a function( or its.*)?|a constructor|defined|callable|an object|(async )?iterable.*)$",
    "private (member|method)|Receiver must be|incompatible receiver|called on (non-object|null)",
    "Right-hand side of|Spread syntax requires|Invalid (value used|array length|URL$|string length)|Maximum call stack",
    "is not an entry object|argument must be (of type|an instance|a string)|Failed to (execute|construct)|\\[Immer\\]",
  ].join("|"),
);

/** The engine calls these, and a program only overrides them. */
const HOOKS = /^(?:on[A-Z]|constructor$|coerceProperty$|validateProperty$|getConfigurationWarnings$)/;

const WRONG = {
  undefined: () => undefined,
  null: () => null,
  5: () => 5,
  true: () => true,
  '"x"': () => "x",
  "{}": () => ({}),
  "[]": () => [],
  "[null]": () => [null],
  "{ a: null }": () => ({ a: null }),
  "() => {}": () => () => {},
  "new Date()": () => new Date(0),
  "a Resource": ({ toolmode }) => new toolmode.Resource(),
  "a Node": ({ toolmode }) => new toolmode.Node(),
};

/** From these, a call that works is looked for. Then each of its arguments is made wrong in turn. */
const PLAUSIBLE = {
  label: ({ toolmode, root }) => root.addChild(new toolmode.Label({ text: "a" })),
  '"text"': () => "text",
  1: () => 1,
  callback: () => () => {},
  ref: ({ toolmode }) => toolmode.ref("a"),
  "{}": () => ({}),
  area: () => ({ x: 0, y: 0, width: 10, height: 10 }),
  child: ({ toolmode, subject, root }) => (subject?.addChild ? subject : root).addChild(new toolmode.Label()),
  resource: ({ toolmode }) => new toolmode.Theme(),
  "a class": ({ toolmode }) => toolmode.Theme,
  declaration: ({ toolmode }) => toolmode.prop.int(),
  names: () => ["a", "b"],
  bytes: () => new Uint8Array([97]),
};

const isClass = (value) => /^class\b/.test(Function.prototype.toString.call(value));
const isPlain = (value) => value?.constructor === Object;

/** Until the promises that are not waiting for anything have settled. */
const settled = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener("message", () => resolve(port1.close()));
    port1.start();
    port2.postMessage(0);
  });

function prototypesOf(object) {
  return object &&
    object !== Object.prototype &&
    object !== Function.prototype &&
    object !== Error.prototype &&
    object !== Error
    ? [object, ...prototypesOf(Object.getPrototypeOf(object))]
    : [];
}

/** A wrong argument that is only stored must not fail later either. */
function use(value, toolmode) {
  if (value instanceof toolmode.Signal) value.emit();
  if (typeof value !== "object" || value === null || value instanceof toolmode.Node) return;
  for (const name of ["value", "entries", "size", "bytes", "diagnostics"]) void value[name];
}

class Prober {
  /** By message, the first call that gave it. */
  faults = new Map();
  /** Those for which no call that works was found. */
  unexplored = [];
  probed = [];
  #seen = new Set();

  constructor(options) {
    Object.assign(this, { examples: {}, subjects: {}, skipped: [], ...options });
  }

  /** `given` has a label and a maker for each argument. Says whether the call worked. */
  async #call(target, given) {
    const { toolmode } = this;
    const errors = [];
    const tree = new toolmode.SceneTree();
    tree.errored.connect(({ error }) => errors.push(error));
    const world = { toolmode, tree, root: tree.root };
    const subject = target.subject?.(world);
    world.subject = subject instanceof Promise ? await subject : subject;
    const args = given.map(([, make]) => make(world));
    const log = console.error;
    console.error = (...parts) => errors.push(...parts.filter((part) => part instanceof Error));
    try {
      let result = target.run(world.subject, args);
      if (result instanceof Promise) result = await Promise.race([result, (this.wait ?? settled)()]);
      if (result instanceof toolmode.Node && !result.parent && !result.isFreed && result !== tree.root)
        tree.root.addChild(result);
      tree.process(0.1);
      for (const value of [world.subject, result]) use(value, toolmode);
      tree.flush();
      await this.after?.(result, world);
    } catch (error) {
      errors.push(error);
    } finally {
      console.error = log;
    }
    for (const error of errors) {
      const message = String(error?.message);
      const key = `${target.name}: ${message.replaceAll(/undefined|null/g, "nothing")}`;
      if (ENGINE_MADE.test(message) && !this.faults.has(key))
        this.faults.set(key, `${target.name}(${given.map(([label]) => label).join(", ")}): ${message}`);
    }
    return errors.length === 0;
  }

  async #workingCalls(target) {
    const example = this.examples[target.name];
    if (example) {
      const given = example.map((make, i) => [`#${i}`, typeof make === "function" ? make : () => make]);
      return (await this.#call(target, given)) ? [given] : [];
    }
    let calls = [[]];
    for (let length = 0; length <= 3; length++) {
      for (const given of calls) if (await this.#call(target, given)) return [given];
      calls = calls.flatMap((given) => Object.entries(PLAUSIBLE).map((last) => [...given, last]));
    }
    return [];
  }

  /** The keys that the function reads of an object in this position. */
  async #optionsAt(target, given, position) {
    const keys = new Set();
    const make = given[position][1];
    const spy = (world) => {
      const value = make(world) ?? {};
      const get = (object, key) => (typeof key === "string" && key !== "then" && keys.add(key), object[key]);
      return isPlain(value) && !Object.isFrozen(value) ? new Proxy(value, { get }) : value;
    };
    await this.#call(target, given.with(position, ["{}", spy]));
    return [...keys].filter((key) => !(key in Object.prototype));
  }

  async #probe(target) {
    if (this.skipped.includes(target.name)) return;
    this.probed.push(target.name);
    const [working] = await this.#workingCalls(target);
    if (!working) return void this.unexplored.push(target.name);
    // Optional parameters do not count in a function's length.
    const given = [
      ...working,
      ...Array.from({ length: target.spare ?? 3 }, () => ["undefined", () => undefined]),
    ];
    for (const [position, [, make]] of given.entries()) {
      const used = given.slice(0, Math.max(position + 1, working.length));
      for (const wrong of Object.entries(WRONG)) await this.#call(target, used.with(position, wrong));
      for (const key of await this.#optionsAt(target, used, position))
        for (const [label, wrong] of Object.entries(WRONG))
          await this.#call(
            target,
            used.with(position, [
              `{ ${key}: ${label} }`,
              (world) => ({ ...make(world), [key]: wrong(world) }),
            ]),
          );
    }
  }

  /** Each method and setter once, on the first subject that has it. */
  async members(name, subject) {
    const tree = new this.toolmode.SceneTree();
    const sample = await subject({ toolmode: this.toolmode, tree, root: tree.root });
    const declared =
      sample instanceof this.toolmode.Node || sample instanceof this.toolmode.Resource
        ? this.toolmode.propertiesOf(sample.constructor).map((property) => property.name)
        : [];
    for (const holder of prototypesOf(sample))
      for (const [key, { value, set }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
        const member = set ?? value;
        if (
          typeof member !== "function" ||
          HOOKS.test(key) ||
          declared.includes(key) ||
          this.#seen.has(member)
        )
          continue;
        this.#seen.add(member);
        await this.#probe({
          name: `${name}.${key}`,
          subject,
          spare: set ? 1 : 3,
          run: (object, args) => (set ? void (object[key] = args[0]) : object[key](...args)),
        });
      }
  }

  async exports(entry, prefix = "") {
    const depth = ([, value]) => (typeof value === "function" ? prototypesOf(value.prototype).length : 0);
    // Base classes first, so that an inherited method goes by the name of the class that has it.
    for (const [key, value] of Object.entries(entry).sort((a, b) => depth(a) - depth(b))) {
      const name = prefix + key;
      if (typeof value === "object") await this.exports(value, `${name}.`);
      if (typeof value !== "function") continue;
      if (!isClass(value)) {
        await this.#probe({ name, run: (_, args) => Reflect.apply(value, entry, args) });
        continue;
      }
      await this.#probe({ name: `new ${name}`, spare: 2, run: (_, args) => new value(...args) });
      await this.members(name, () => value);
      if (value.prototype instanceof Error || this.subjects[name]) continue;
      await this.members(name, ({ root, toolmode }) =>
        value.prototype instanceof toolmode.Node || value === toolmode.Node
          ? root.addChild(new value())
          : new value(),
      );
    }
  }
}

/**
 * `examples` has arguments that work, for the functions whose arguments cannot be guessed. One that is a function makes
 * the argument. `subjects` makes the objects that `new` with no arguments does not.
 */
export async function probe({ entries, ...options }) {
  const prober = new Prober(options);
  for (const [name, subject] of Object.entries(prober.subjects)) await prober.members(name, subject);
  for (const entry of entries) await prober.exports(entry);
  return { faults: [...prober.faults.values()], unexplored: prober.unexplored, probed: prober.probed };
}
