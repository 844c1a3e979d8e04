import {
  entriesOf,
  entryOf,
  IDENTITY,
  isList,
  isRecord,
  keyText,
  type Data,
  type DataRecord,
} from "../properties/data.ts";
import { boolKind } from "../properties/kinds/bool.ts";
import { describeValue, type ReadContext } from "../properties/property.ts";
import type { Schema } from "../properties/schema.ts";
import { didYouMean } from "../properties/suggestion.ts";
import { within, type Problem, type Site } from "./project-file.ts";

const NONE: readonly never[] = [];

/** A scalar as text, or undefined for anything else. */
export function textOf(data: Data | undefined): string | undefined {
  return data === undefined || typeof data === "object" ? undefined : String(data);
}

/** Reads the fixed keys of one record. One of the wrong shape is reported, and reads as absent. */
export class Fields {
  readonly data: DataRecord;
  readonly site: Site;
  readonly problems: Problem[];

  constructor(data: DataRecord, site: Site, problems: Problem[]) {
    this.data = data;
    this.site = site;
    this.problems = problems;
  }

  report(key: string | undefined, message: string, severity?: Problem["severity"]): undefined {
    this.problems.push({ site: key === undefined ? this.site : within(this.site, key), message, severity });
  }

  text(key: string): string | undefined {
    const data = this.data[key];
    return data === undefined || typeof data === "string" ? data : this.#read(key, "text", textOf);
  }

  flag(key: string): boolean {
    const read = (data: Data): boolean | undefined => {
      const value = boolKind.read(data, undefined as unknown as ReadContext);
      return typeof value === "boolean" ? value : undefined;
    };
    return this.#read(key, "true or false", read) ?? false;
  }

  list(key: string): readonly Data[] {
    if (this.data[key] === undefined) return NONE;
    return (
      this.#read(key, "a list, with a dash before each item", (data) => (isList(data) ? data : undefined)) ??
      []
    );
  }

  /** One name, or a list of them. */
  texts(key: string): readonly string[] {
    if (this.data[key] === undefined) return NONE;
    const read = (data: Data): string[] | undefined => {
      const texts = (isList(data) ? data : [data]).map(textOf);
      return texts.every((text) => text !== undefined) ? texts : undefined;
    };
    return this.#read(key, "a list of names", read) ?? [];
  }

  record(key: string): Fields | undefined {
    const data = this.#read(key, "a mapping of names to values", (value) =>
      isRecord(value) ? value : undefined,
    );
    return data && new Fields(data, within(this.site, key), this.problems);
  }

  get keys(): string[] {
    return entriesOf(this.data).map(([key]) => key);
  }

  /** Other keys are the user's own, and are kept. Only one that looks like a slip is reported. */
  expectKeys(known: readonly string[], schema?: Schema): void {
    for (const key in this.data) {
      if (key === IDENTITY || known.includes(key) || key.startsWith("\0")) continue;
      const hint = schema?.byName.has(key)
        ? " It is a property: move it under `props`."
        : key.length > 3 &&
          didYouMean(
            key,
            known.filter((other) => !(other in this.data)),
          );
      if (hint) this.report(key, `The key "${keyText(key)}" means nothing here.${hint}`, "warning");
    }
  }

  #read<T>(key: string, what: string, convert: (data: Data) => T | undefined): T | undefined {
    const data = entryOf(this.data, key);
    if (data === undefined || data === null) return undefined;
    return (
      convert(data) ??
      this.report(
        key,
        `"${keyText(key)}" cannot be ${describeValue(data)}: expected ${what}. It is kept in the file.`,
      )
    );
  }
}
