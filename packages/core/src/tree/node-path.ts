import { checkArgument } from "../reactive/arguments.ts";
import { classNameOf } from "../properties/class-names.ts";
import { describeValue, type Class } from "../properties/property.ts";
import { didYouMean } from "../properties/suggestion.ts";
import { announceMember, DESCRIBE, trackMember } from "../reactive/owner.ts";
import { allChildren, NO_NODES, STATE, subtree } from "./node-state.ts";
import type { Node } from "./node.ts";

/** Why a node cannot have this name, if it cannot. */
export function whyNotAName(name: unknown): string | undefined {
  const isValid = typeof name === "string" && !/^(?:\.{0,2}$|%)|\//.test(name);
  return isValid
    ? undefined
    : `A node cannot be named ${describeValue(name)}. Use text that has no "/", does not start with "%", and is not empty, "." or "..".`;
}

export function nameOf(node: Node): string {
  const state = node[STATE];
  if (state.name === undefined) state.list?.nameAll();
  return state.name ?? classNameOf(node.constructor);
}

export function rename(node: Node, name: string): void {
  const problem = whyNotAName(name);
  if (problem) throw new TypeError(problem);
  const state = node[STATE];
  if (state.name === name) return;
  if (state.list) state.list.rename(node, name);
  else state.name = name;
  announceMember(node, "name");
  if (state.parent) announceMember(state.parent, "childNames");
}

export function pathOf(node: Node): string {
  const names: string[] = [];
  for (let at: Node | null = node; at; at = at.parent) names.push(at.name);
  return (node.tree ? "/" : "") + names.reverse().join("/");
}

function childNamed(parent: Node, name: string): Node | undefined {
  trackMember(parent, "childNames");
  const { children, below, above } = parent[STATE];
  return children?.named(name) ?? below?.named(name) ?? above?.named(name);
}

/** The root of the scene instance whose file declares `node`, or its nearest ancestor that a file declares. */
function sceneAround(node: Node): Node | null {
  for (let at: Node | null = node; at; at = at[STATE].parent) {
    const { origin } = at[STATE];
    if (origin) return at !== node && origin.isSceneRoot ? at : origin.owner;
  }
  return null;
}

/** Looks under `from`, then under each ancestor in turn, as far as the root of its scene. */
function uniquelyNamed(from: Node, name: string): Node | string {
  const scenes = [from[STATE].origin?.isSceneRoot ? from : null, sceneAround(from)].filter(
    (scene) => scene !== null,
  );
  const childrenOf = (node: Node): readonly Node[] => {
    trackMember(node, "childNames");
    return node === from ? allChildren(node) : (node[STATE].children?.nodes ?? NO_NODES);
  };
  const isMatch = (node: Node): boolean =>
    nameOf(node) === name && (scenes.length === 0 || scenes.includes(sceneAround(node) ?? node));
  for (let scope: Node | null = from; scope; scope = scope === scenes.at(-1) ? null : scope.parent) {
    const [match, ...others] = subtree(scope, childrenOf).slice(1).filter(isMatch);
    if (match && others.length === 0) return match;
    if (match)
      return `the name is not unique: ${[match, ...others].slice(0, 3).map(pathOf).join(", ")}. Rename one, or use a path.`;
  }
  return `no node in its scene is named "${name}". Check the spelling, or use a path.`;
}

/** The node at `path`, or why there is none. */
export function resolvePath(from: Node, path: string, type: Class | undefined): Node | string {
  checkArgument("getNode", "path", path, "a string");
  if (type) checkArgument("getNode", "type", type, "a class");
  let node = from;
  const steps = path.split("/").filter((step) => step !== "" && step !== ".");
  if (path.startsWith("/")) {
    if (!from.tree) return "an absolute path needs a tree. Look it up in onReady or later.";
    node = from.tree.root;
    if (steps[0] === nameOf(node)) steps.shift();
  }
  for (const step of steps) {
    const next =
      step === ".."
        ? node.parent
        : step.startsWith("%")
          ? uniquelyNamed(node, step.slice(1))
          : childNamed(node, step);
    if (typeof next === "string") return next;
    if (!next) return step === ".." ? `${node[DESCRIBE]()} has no parent.` : whyNoChild(node, step);
    node = next;
  }
  if (!type || node instanceof type) return node;
  return `it is a ${classNameOf((node as Node).constructor)}, not a ${classNameOf(type)}.`;
}

function whyNoChild(parent: Node, name: string): string {
  const names = allChildren(parent).slice(0, 200).map(nameOf);
  const hint =
    didYouMean(name, names) ||
    (names.length > 0 ? ` It has ${names.slice(0, 8).join(", ")}.` : " It has no children yet.");
  return `${parent[DESCRIBE]()} has no child "${name}".${hint}`;
}
