/** The little that the plugin reads of an ESTree node, which each version of Vite types differently. */
export interface SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly [key: string]: unknown;
}

/** Visits each node of a tree with its parent. */
export function walkSyntax(
  tree: unknown,
  visit: (node: SyntaxNode, parent: SyntaxNode | undefined) => void,
): void {
  const stack: [value: unknown, parent: SyntaxNode | undefined][] = [[tree, undefined]];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const [value, parent] = next;
    const node = typeof (value as Partial<SyntaxNode>).type === "string" ? (value as SyntaxNode) : undefined;
    if (node) visit(node, parent);
    for (const inner of Object.values(value as object))
      if (typeof inner === "object" && inner !== null) stack.push([inner, node ?? parent]);
  }
}

/** What an identifier, a string or a plain key says. */
export function nameIn(node: unknown): string | undefined {
  const { name, value } = (node ?? {}) as { name?: unknown; value?: unknown };
  return typeof name === "string" ? name : typeof value === "string" ? value : undefined;
}
