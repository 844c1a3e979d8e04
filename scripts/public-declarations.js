import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// The compiler that api-extractor brings, which unlike ours can be used as a library.
const ts = createRequire(import.meta.resolve("@microsoft/api-extractor"))("typescript");

function isInternal(node) {
  const isOfClass = ts.isClassElement(node) && node.name !== undefined;
  return isOfClass && ts.isComputedPropertyName(node.name) && ts.isIdentifier(node.name.expression);
}

function withoutInternals(text) {
  let kept = "";
  let from = 0;
  (function visit(node) {
    if (!isInternal(node)) return void ts.forEachChild(node, visit);
    kept += text.slice(from, node.pos);
    from = node.end;
  })(ts.createSourceFile("a.d.ts", text, ts.ScriptTarget.Latest));
  return kept + text.slice(from);
}

/** Copies declarations without the members that are keyed by our symbols. No entry exports those, so no user can reach them. */
export function copyPublicDeclarations(source, target) {
  rmSync(target, { recursive: true, force: true });
  for (const file of readdirSync(source, { recursive: true }).filter((each) => each.endsWith(".d.ts"))) {
    mkdirSync(dirname(join(target, file)), { recursive: true });
    writeFileSync(join(target, file), withoutInternals(readFileSync(join(source, file), "utf8")));
  }
}
