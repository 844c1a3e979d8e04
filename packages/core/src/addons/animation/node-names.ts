import type { Node } from "../../public.ts";
import type { NodeNames } from "./bound-track.ts";

function lineOf(node: Node | null): Node[] {
  const line: Node[] = [];
  for (let at = node; at; at = at.parent) line.unshift(at);
  return line;
}

function relativePath(from: Node | null, to: Node): string {
  const [start, end] = [lineOf(from), lineOf(to)];
  const shared = start.filter((node, i) => node === end[i]).length;
  return (
    [...start.slice(shared).map(() => ".."), ...end.slice(shared).map(({ name }) => name)].join("/") || "."
  );
}

/** How a player's tracks name nodes: by an entry of `targets`, or else by a path from the player's parent. */
export function namesFor(player: Node, targets: () => ReadonlyMap<string, Node | null>): NodeNames {
  function find(path: string): Node | undefined {
    const pinned = targets().get(path);
    return pinned && !pinned.isFreed ? pinned : (player.parent?.findNode(path) ?? undefined);
  }
  function pathTo(node: Node): string {
    for (const [name, pinned] of targets()) if (pinned === node) return name;
    const path = relativePath(player.parent, node);
    // A node that has been renamed or moved still has its old path as its name here.
    let name = path;
    for (let number = 2; targets().get(name) || (name !== path && find(name)); number++)
      name = `${path} ${number}`;
    return name;
  }
  return { find, pathTo };
}
