import MagicString from "magic-string";
import { nameIn, walkSyntax, type SyntaxNode } from "./syntax.ts";

/** Whether a module of the core may have any. */
export function hasInspectorText(code: string): boolean {
  return /\b(?:description:|Symbol\()/.test(code);
}

/**
 * A module of the core without the help for its properties, which only the inspector can reach, and the labels of its
 * private symbols, which only a debugger can.
 */
export function withoutInspectorText(code: string, tree: unknown): { code: string; map: string } {
  const source = new MagicString(code);
  walkSyntax(tree, (node) => {
    if (node.type !== "CallExpression") return;
    const last = (node.arguments as SyntaxNode[]).at(-1);
    if (last && nameIn(node.callee) === "Symbol") source.remove(last.start, last.end);
    const options = last?.type === "ObjectExpression" ? (last.properties as SyntaxNode[]) : [];
    for (const [i, { key, value, start }] of options.entries()) {
      const isHelp =
        ["description", "group"].includes(nameIn(key) ?? "") && (value as SyntaxNode).type === "Literal";
      if (isHelp) source.remove(start, options[i + 1]?.start ?? (last as SyntaxNode).end - 1);
    }
  });
  return { code: source.toString(), map: source.generateMap({ hires: "boundary" }).toString() };
}
