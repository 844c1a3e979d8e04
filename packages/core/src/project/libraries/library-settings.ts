import { dataAt, isList, type DataRecord } from "../../properties/data.ts";
import { textOf } from "../fields.ts";

/** The library that a file is in, and the ones that its settings name. */
export interface Scope {
  readonly library: string;
  readonly visible: readonly string[];
}

/** The libraries that a project's settings name, in order. They are read before any class is known. */
export function librariesNamedIn(settings: DataRecord): string[] {
  const written = dataAt(settings, ["props", "libraries"]);
  return isList(written) ? written.map((item) => textOf(item)?.trim() ?? "") : [];
}
