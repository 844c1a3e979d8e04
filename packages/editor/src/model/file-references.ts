import {
  decodeKey,
  encodeKey,
  IDENTITY,
  isList,
  isRecord,
  normalizePath,
  type Data,
} from "#core/inner/index.js";

// A reference is any text that spells a file's path. That needs no classes, so it also finds the paths in nodes
// of an unknown class, and those that a component keeps as plain text to load later.

/** Keys whose text is never a path. */
const NAMING_KEYS = new Set(["name", "id", "formerly", "type"]);

/** Any extension will do, since a project can have types of its own. */
const ENDING = /\.[\w-]+\s*$/;

export function normalized(text: string): string | undefined {
  try {
    return normalizePath(text);
  } catch {
    return undefined;
  }
}

/** `data` with each path changed for which `replace` gives another. What has none stays the same object. */
export function replacePaths<Given extends Data | undefined>(
  given: Given,
  replace: (path: string) => string | undefined,
): Given {
  const memo = new WeakMap<object, Data>();
  function newPathFor(text: Data | undefined): string | undefined {
    const path = typeof text === "string" && ENDING.test(text) ? normalized(text) : undefined;
    return path === undefined ? undefined : replace(path);
  }
  function visit(data: Data): Data {
    if (!isList(data) && !isRecord(data)) return newPathFor(data) ?? data;
    const known = memo.get(data);
    if (known !== undefined) return known;
    const isNode = IDENTITY in data;
    const before = Object.entries(data) as [string, Data][];
    const after = before.map(([key, value]): [string, Data] => {
      if (key === IDENTITY || (isNode && NAMING_KEYS.has(key))) return [key, value];
      const newKey = isList(data) ? undefined : newPathFor(decodeKey(key));
      return [newKey === undefined ? key : encodeKey(newKey), visit(value)];
    });
    const isSame = after.every(([key, value], i) => key === before[i]?.[0] && value === before[i][1]);
    const result = isSame ? data : isList(data) ? after.map(([, value]) => value) : Object.fromEntries(after);
    memo.set(data, result);
    return result;
  }
  return (given === undefined ? given : visit(given)) as Given;
}

export function countReferences(data: Data, paths: ReadonlySet<string>): number {
  let count = 0;
  replacePaths(data, (path) => void (paths.has(path) && count++));
  return count;
}
