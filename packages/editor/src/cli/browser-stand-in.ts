import globals from "globals";

/** A loop that waits for a stand-in to change would never end. */
const MOST_USES = 1_000_000;
const IS_STAND_IN = Symbol("isStandIn");

/** Node has these too, in some versions, but not as a page does. */
const UNLIKE_NODES = ["localStorage", "sessionStorage", "navigator", "fetch", "WebSocket"];

function createStorage(): object {
  const items = new Map<string, string>();
  return {
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, value: unknown) => void items.set(key, String(value)),
    removeItem: (key: string) => void items.delete(key),
    clear: () => items.clear(),
    key: (index: number) => [...items.keys()][index] ?? null,
    get length() {
      return items.size;
    },
  };
}

/**
 * Lets components that were written for a page load in Node, so that their declarations can be read. It is a new
 * visitor's window with empty storage, in which all else accepts any use and does nothing.
 */
export class BrowserStandIn {
  /** How often code has used it. If this goes up and the code then fails, a real browser may well have run it. */
  uses = 0;
  /** Has any member, and can be called, constructed and extended. */
  readonly anything: object;
  /** The names that a module is given in place of a page's globals, with their values. */
  readonly scope: Readonly<Record<string, unknown>>;

  constructor() {
    this.anything = this.#createAnything();
    const missing = Object.keys(globals.browser).filter(
      (name) => !(name in globalThis) || UNLIKE_NODES.includes(name),
    );
    const scope: Record<string, unknown> = {
      ...Object.fromEntries(missing.map((name) => [name, this.anything])),
      innerWidth: 1280,
      innerHeight: 720,
      devicePixelRatio: 1,
      location: this.#counted(new URL("http://localhost/")),
      localStorage: this.#counted(createStorage()),
      sessionStorage: this.#counted(createStorage()),
      navigator: this.#counted({
        userAgent: "",
        platform: "",
        language: "en",
        languages: ["en"],
        maxTouchPoints: 0,
      }),
      fetch: (...args: Parameters<typeof fetch>) => (this.#use(), fetch(...args)),
    };
    const window = new Proxy(scope, {
      get: (_, key) => (this.#use(), Reflect.get(key in scope ? scope : globalThis, key)),
      set: (_, key, value) => Reflect.set(key in scope ? scope : globalThis, key, value),
      has: (_, key) => key in scope || key in globalThis,
    });
    this.scope = Object.assign(scope, { window, self: window, globalThis: window });
  }

  /** Whether a value is a stand-in, or a class that extends one. */
  static isOne(value: unknown): boolean {
    return typeof value === "function" && Reflect.get(value, IS_STAND_IN) === true;
  }

  /** Whether an error, or its text, says that a library has missed one of a page's globals. */
  isMissedIn(error: unknown): boolean {
    return (/(\w+) is not defined/.exec(String(error))?.[1] ?? "") in this.scope;
  }

  #use(): void {
    if (++this.uses % MOST_USES === 0)
      throw new Error("It keeps waiting for something that only a browser has.");
  }

  #counted(object: object): object {
    return new Proxy(object, {
      get: (_, key) => {
        this.#use();
        const value: unknown = Reflect.get(object, key);
        return typeof value === "function" ? value.bind(object) : value;
      },
    });
  }

  #createAnything(): object {
    const special = new Map<string | symbol, unknown>([
      [IS_STAND_IN, true],
      // Or awaiting it would never end.
      ["then", undefined],
      [Symbol.toPrimitive, (hint: string) => (hint === "string" ? "" : 0)],
      [Symbol.iterator, () => [].values()],
      [Symbol.hasInstance, () => false],
    ]);
    // A bound function can be constructed, and has no fixed properties that a proxy would have to report.
    const anything: object = new Proxy(function () {}.bind(undefined), {
      get: (_, key) => (this.#use(), special.has(key) ? special.get(key) : anything),
      set: () => true,
      defineProperty: () => true,
      has: () => true,
      apply: () => (this.#use(), anything),
      construct: () => (this.#use(), anything),
    });
    return anything;
  }
}
