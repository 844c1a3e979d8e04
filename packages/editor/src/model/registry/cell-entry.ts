import type { PropertyInfo } from "#core/index.js";
import {
  className,
  describeValue,
  didYouMean,
  InvalidValue,
  normalizePath,
  readRegistry,
  type AnyProperty,
  type Class,
  type Data,
} from "#core/inner/index.js";
import { holdsA } from "../file-classes.ts";
import type { Workspace } from "../workspace.ts";
import { cellData } from "./cell-text.ts";

// Text that is typed or pasted into a cell must suit the project too: a path must name a file, and an id an entry.

/** The files that must have been fetched before a cell of this property can be checked. */
export function filesBehind(workspace: Workspace, { kind }: AnyProperty): string[] {
  if (kind.registry) return [kind.registry];
  return kind.name === "resource" ? workspace.pathsOf("resource") : [];
}

function filesOfClass(workspace: Workspace, target: Class | string): string[] {
  return workspace.paths.value.filter((path) => holdsA(workspace, path, target));
}

/** The texts that a cell offers in a list, if it is that kind of cell. */
export function cellChoices(
  workspace: Workspace,
  { kind }: AnyProperty,
  info: PropertyInfo,
): readonly string[] | undefined {
  if (kind.name === "bool") return ["true", "false"];
  if (kind.target) return filesOfClass(workspace, kind.target);
  if (!kind.registry) return kind.name === "flags" ? undefined : info.choices;
  const file = workspace.files.get(kind.registry);
  return file && !file.error ? [...readRegistry(file).entries.keys()] : undefined;
}

const fileName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** What a cell's text gives to its property, in file spelling. Throws `InvalidValue` with the cause and the fix. */
export function enteredData(
  workspace: Workspace,
  property: AnyProperty,
  info: PropertyInfo,
  text: string,
): Data | undefined {
  const { kind } = property;
  const { label, min = -Infinity, max = Infinity } = info;
  function refuse(cause: string): never {
    throw new InvalidValue(`${label} cannot be ${describeValue(text)}: ${cause}`);
  }
  const data = cellData(property, label, text);
  // `validateProperty` may have narrowed the range or the choices for this entry.
  if (typeof data === "number" && (data < min || data > max))
    refuse(`the nearest that it takes is ${data < min ? min : max}.`);
  if (typeof data !== "string" || data === "") return data;
  const choices = cellChoices(workspace, property, info);
  if (!choices || choices.includes(data)) return data;
  if (kind.registry)
    refuse(`${kind.registry} has no such id.${didYouMean(data, choices) || " Add that entry first."}`);
  if (!kind.target) refuse(`expected one of ${choices.join(", ")}.${didYouMean(data, choices)}`);

  const path = normalizePath(data);
  if (choices.includes(path)) return path;
  // A cell shows a file without its folder, so that is what people type.
  const [named, ...others] = choices.filter((choice) => fileName(choice) === path);
  if (others.length > 0) refuse(`several files have that name. Give its folder too, as in ${named}.`);
  if (named) return named;
  return workspace.paths.value.includes(path)
    ? refuse(`that file is not a ${className(kind.target)}. Press F2 to choose from those that are.`)
    : refuse(
        `there is no such file.${didYouMean(path, [...choices, ...choices.map(fileName)]) || " Give its path from the project folder."}`,
      );
}
