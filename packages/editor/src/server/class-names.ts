import MagicString from "magic-string";
import type { Plugin } from "vite";
import { nameIn, walkSyntax, type SyntaxNode } from "./syntax.ts";

/** The name that JavaScript gives a class: its own, or that of what it is first assigned to. */
function nameOfClass(node: SyntaxNode, parent: SyntaxNode | undefined): string | undefined {
  if (node.id) return nameIn(node.id);
  if (parent?.type === "VariableDeclarator") return nameIn(parent.id);
  if (parent?.type === "ExportDefaultDeclaration") return "default";
  return parent?.type === "AssignmentExpression" ? nameIn(parent.left) : undefined;
}

/**
 * Keeps the names of subclasses through bundling and minifying, since node names, theme keys and messages come from
 * them. The minifiers' own options differ with Vite's version, and would keep all of Pixi's names too.
 */
export function keepClassNames(): Plugin {
  return {
    name: "toolmode:class-names",
    apply: "build",
    enforce: "post",
    transform(code, id) {
      if (
        !code.includes("extends") ||
        id.includes("/node_modules/pixi.js/") ||
        /\.(?:css|json|html)$/.test(id)
      )
        return undefined;
      let tree: unknown;
      try {
        tree = this.parse(code);
      } catch {
        // The bundler says what is wrong, or has another way to read it.
        return undefined;
      }
      const source = new MagicString(code);
      walkSyntax(tree, (node, parent) => {
        const name = node.type.startsWith("Class") && node.superClass ? nameOfClass(node, parent) : undefined;
        const body = node.body as SyntaxNode & { body: SyntaxNode[] };
        if (name !== undefined && !body.body.some((member) => member.static && nameIn(member.key) === "name"))
          source.appendLeft(body.start + 1, `static get name(){return ${JSON.stringify(name)}}`);
      });
      return source.hasChanged()
        ? { code: source.toString(), map: source.generateMap({ hires: "boundary" }) }
        : undefined;
    },
  };
}
