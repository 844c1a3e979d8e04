import { parseXml, XmlError, type XmlElement } from "@rgrove/parse-xml";
import { FileError, type FileContent, type ParseContext } from "../../../public.ts";
import { jsonFaultIn } from "../../shared/json-fault.ts";
import { positionsIn } from "../../shared/text-positions.ts";
import { fromXml } from "./from-xml.ts";
import { isJson, Item } from "./item.ts";

const NOUNS = { map: "map", tileset: "tile set", template: "template" };
/** A template or a tile set counts each time that a map uses it, as if it were written there. */
const MOST_INCLUDED_MEGABYTES = 50;

/** The objects of a JSON text come in the order of their opening braces. */
function noteOffsets(text: string, top: unknown, offsets: Map<object, number>): void {
  const waiting = [top];
  let isInText = false;
  for (let offset = 0; offset < text.length; offset++) {
    const letter = text[offset];
    if (letter === "\\") offset++;
    else if (letter === '"') isInText = !isInText;
    if (letter !== "{" || isInText) continue;
    let next: unknown;
    do {
      next = waiting.pop();
      const parts: unknown[] = Array.isArray(next) ? next : Object.values(next ?? {});
      for (let i = parts.length - 1; i >= 0; i--)
        if (typeof parts[i] === "object" && parts[i]) waiting.push(parts[i]);
    } while (Array.isArray(next));
    if (next) offsets.set(next, offset);
  }
}

/** Reads a file of Tiled's in either format. It throws a `FileError` unless that is a whole file of the kind. */
export function open(file: FileContent, context: ParseContext, kind: keyof typeof NOUNS): Item {
  const { path, text } = file;
  const [offsets, positionAt] = [new Map<object, number>(), positionsIn(text)];
  const fix = "If it has been merged or edited by hand, mend it. Otherwise save it in Tiled again.";
  let json: unknown;
  if (text.trim() === "") throw new FileError(path, "The file is empty. Save it in Tiled again.");
  // The content decides, and the name only if that begins as neither format.
  const isXml = /^\s*</.test(text) || !(/^\s*[[{]/.test(text) || /(?:j|json)$/i.test(path));
  try {
    if (!isXml) noteOffsets(text, (json = JSON.parse(text)), offsets);
    else json = fromXml(parseXml(text, { includeOffsets: true }).root as XmlElement, offsets);
  } catch (error) {
    if (error instanceof XmlError)
      throw new FileError(
        path,
        `The file is not valid XML: ${error.message.replace(/ \(line[^]*/, "")}. ${fix}`,
        error,
      );
    if (error instanceof RangeError)
      throw new FileError(path, "The file is nested too deep. Use fewer groups.");
    throw new FileError(path, `The file is not valid JSON. ${fix}`, positionAt(jsonFaultIn(text, error)));
  }
  const unreadable = text.indexOf("\uFFFD");
  if (unreadable >= 0)
    context.report(
      "This character cannot be read, so the file is probably in a legacy code page. Save it as UTF-8.",
      { ...positionAt(unreadable), file: path, severity: "warning" },
    );
  const item = new Item(
    { file, context, positionOf: (part) => positionAt(offsets.get(part) ?? 0) },
    isJson(json) ? json : {},
  );
  const key = { map: "orientation", tileset: "tilewidth", template: "object" }[kind];
  if (item.text("type", kind) !== kind || item.raw(key) === undefined)
    item.refuse(
      `The file is no ${NOUNS[kind]} of Tiled's: it needs to be a "${kind}" with "${key}". Choose another file, or save it in Tiled again.`,
    );
  return item;
}

/** Opens the files that others name, each once. One that cannot be used is reported, and gives nothing. */
export class Opener {
  readonly #opened = new Map<string, Promise<Item | undefined>>();
  #included = 0;

  /** For a file whose content is repeated at each use. It refuses the map once that adds up to too much. */
  async include(by: Item, key: string, kind: keyof typeof NOUNS): Promise<Item | undefined> {
    const item = await this.open(by, key, kind);
    this.#included += item?.source.file.bytes.length ?? 0;
    if (this.#included > MOST_INCLUDED_MEGABYTES * 1e6)
      by.refuse(
        `Counted at each use, the map's templates and tile sets add up to over ${MOST_INCLUDED_MEGABYTES} MB. Split it into several maps.`,
      );
    return item;
  }

  open(by: Item, key: string, kind: keyof typeof NOUNS): Promise<Item | undefined> {
    const path = by.path(key);
    if (path === undefined) return Promise.resolve(undefined);
    const known = this.#opened.get(`${kind} ${path}`) ?? this.#read(by, path, kind);
    this.#opened.set(`${kind} ${path}`, known);
    return known;
  }

  async #read(by: Item, path: string, kind: keyof typeof NOUNS): Promise<Item | undefined> {
    const { context } = by.source;
    let file: FileContent | undefined;
    try {
      return open((file = await context.read(path)), context, kind);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      if (file) context.report(error.diagnostic.message, error.diagnostic);
      else by.report(error.diagnostic.message);
      return undefined;
    }
  }
}
