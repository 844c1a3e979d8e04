import { normalizePath } from "#core/project/paths.js";
import { decodeKey, encodeKey, IDENTITY, isList, isRecord, type Data } from "#core/properties/data.js";

// A reference is any text that spells a file's path. That needs no classes, so it also finds the paths in nodes
// of an unknown class, and those that a component keeps as plain text to load later.

/** Keys whose text is never a path. */
const NAMING_KEYS = new Set(["name", "id", "formerly", "type"]);

function spellsPath(text: string, path: string): boolean {
  try {
    return text.trimEnd().endsWith(path.slice(path.lastIndexOf("/") + 1)) && normalizePath(text) === path;
  } catch {
    return false;
  }
}

/** `data` with each reference to `from` changed to `to`. What has none stays the same object. */
export function withPathReplaced<Given extends Data | undefined>(
  data: Given,
  from: string,
  to: string,
  memo = new WeakMap<object, Data>(),
): Given {
  if (typeof data === "string") return (spellsPath(data, from) ? to : data) as Given;
  if (!isList(data) && !isRecord(data)) return data;
  const known = memo.get(data);
  if (known !== undefined) return known as Given;
  const isNode = IDENTITY in data;
  const before = Object.entries(data) as [string, Data][];
  const after = before.map(([key, value]): [string, Data] => {
    if (key === IDENTITY || (isNode && NAMING_KEYS.has(key))) return [key, value];
    const name = isList(data) ? undefined : decodeKey(key);
    return [
      typeof name === "string" && spellsPath(name, from) ? encodeKey(to) : key,
      withPathReplaced(value, from, to, memo),
    ];
  });
  const isSame = after.every(([key, value], i) => key === before[i]?.[0] && value === before[i][1]);
  const result = isSame ? data : isList(data) ? after.map(([, value]) => value) : Object.fromEntries(after);
  memo.set(data, result);
  return result as Given;
}

export function refersTo(data: Data, path: string): boolean {
  return withPathReplaced(data, path, "") !== data;
}
