import { FileError, type FileContent, type ParseContext } from "../../../public.ts";
import { shown } from "../../shared/arguments.ts";

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A file of Tiled's, in the form of its JSON format. */
export interface Source {
  readonly file: FileContent;
  readonly context: ParseContext;
  positionOf(part: object): Position;
}

export type Json = Readonly<Record<string, unknown>>;

export const isJson = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** One element of a file. A value that is not what it should be is reported at its place, and gives way to a default. */
export class Item {
  readonly source: Source;
  readonly #json: Json;
  /** For an object: its template's. */
  readonly #base: Item | undefined;

  constructor(source: Source, json: Json, base?: Item) {
    this.source = source;
    this.#json = json;
    this.#base = base;
  }

  get position(): Position {
    return this.source.positionOf(this.#json);
  }

  get base(): Item | undefined {
    return this.#base;
  }

  /** Tiled 1.9 called it `class` where the others say `type`. */
  get className(): string {
    const own = [this.#own("class"), this.#own("type")].find((name) => name !== undefined && name !== "");
    return own === undefined ? (this.#base?.className ?? "") : String(own);
  }

  over(base: Item): Item {
    return new Item(this.source, this.#json, base);
  }

  hasOwn(key: string): boolean {
    return this.#own(key) !== undefined;
  }

  raw(key: string): unknown {
    return this.#own(key) ?? this.#base?.raw(key);
  }

  text(key: string, fallback = ""): string {
    const value = this.raw(key);
    return value === undefined || typeof value === "object" ? fallback : String(value);
  }

  /** By default it refuses numbers so large that sums and products of them might overflow. */
  number(key: string, fallback = 0, most = Number.MAX_SAFE_INTEGER): number {
    const value = this.raw(key) ?? fallback;
    const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
    if (typeof number === "number" && Math.abs(number) <= most) return number;
    this.report(
      `"${key}" is ${shown(value)}, but must be ${Number.isFinite(number) ? "nearer to 0" : "a number"}. Correct it, or save the file in Tiled again.`,
    );
    return fallback;
  }

  flag(key: string, fallback = false): boolean {
    const value = this.raw(key);
    return value === undefined ? fallback : ["true", "1"].includes(String(value));
  }

  /** Tiled writes `#AARRGGBB`. */
  color(key: string): string | undefined {
    const text = this.text(key);
    const [, alpha = "", rest] = /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(text) ?? [];
    if (text !== "" && !rest)
      this.report(`"${key}" is ${shown(text)}, but must be a colour such as #ff8800. Correct it.`);
    return rest && `#${rest}${alpha}`.toLowerCase();
  }

  item(key: string): Item | undefined {
    const value = this.#own(key);
    return isJson(value) ? new Item(this.source, value) : this.#base?.item(key);
  }

  items(key: string): Item[] {
    const list = this.#own(key);
    return Array.isArray(list) ? list.filter(isJson).map((json) => new Item(this.source, json)) : [];
  }

  /** The path in the project of a file that it names. */
  path(key: string): string | undefined {
    const { context, file } = this.source;
    const text = this.text(key);
    try {
      return text === "" ? undefined : context.resolve(text, file);
    } catch {
      this.report(
        `${shown(text)} is outside the project folder. Move that file into the project, and choose it again in Tiled.`,
      );
      return undefined;
    }
  }

  report(message: string, severity: "error" | "warning" = "error"): void {
    this.source.context.report(message, { ...this.position, file: this.source.file.path, severity });
  }

  refuse(message: string): never {
    throw new FileError(this.source.file.path, message, this.position);
  }

  #own(key: string): unknown {
    return Object.hasOwn(this.#json, key) ? (this.#json[key] ?? undefined) : undefined;
  }
}
