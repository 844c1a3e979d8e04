import { expect, test } from "vitest";
import { nextIdentity } from "../project/codec.ts";
import { IDENTITY } from "../properties/data.ts";
import { edit, lines } from "./yaml-codec.fixture.ts";

const start = lines("# file", "root:", "  name: R", "  children: # list");
const a = lines(
  "    # above",
  "    - name: 'A' # beside",
  "      text: |",
  "        # text",
  "      # inside",
);
const b = lines("    - name: B");
const indented = (text: string) => text.replace(/^(?=.)/gm, "    ");

test("a reordered node takes its comments, and blank lines stay between nodes", () => {
  expect(edit(`${start}${a}\n${b}`, ({ root }) => root.children.reverse())).toBe(`${start}${b}\n${a}`);
});

test("a deleted node takes only its own comments", () => {
  expect(edit(start + a + b, ({ root }) => root.children.shift())).toBe(start + b);
});

test("a reparented node is re-indented under a new children key", () => {
  const after = edit(start + a + b, ({ root }) => (root.children[1].children = [root.children.shift()]));
  expect(after).toBe(`${start}${b}      children:\n${indented(a)}`);
});

test("a node outlives the parent that it leaves", () => {
  const before = `${start}${b}      children: # gone\n${indented(a)}`;
  expect(edit(before, ({ root }) => (root.children = root.children[0].children))).toBe(start + a);
});

test("the comment on a vanishing children key stays with the parent", () => {
  const after = edit(`${start}${b}      children: # kept\n${indented(a)}`, ({ root }) => {
    root.children.push(root.children[0].children[0]);
    delete root.children[0].children;
  });
  expect(after).toBe(`${start}${b}      # kept\n${a}`);
});

test("a copy is new text", () => {
  const after = edit(`${start}    - name: 'A' # c\n`, ({ root }) => {
    root.children.push({ ...root.children[0], [IDENTITY]: nextIdentity() });
  });
  expect(after).toBe(`${start}    - name: 'A' # c\n    - name: A\n`);
});

test("an empty list becomes a block when it gains a node", () => {
  const after = edit(lines("root:", "  children: [] # c"), ({ root }) => root.children.push({ name: "A" }));
  expect(after).toBe(lines("root:", "  children: # c", "    - name: A"));
});

test("a block node that moves between brackets keeps its comments", () => {
  const before = `${start}${a}${b}      children: [{ name: C }]\n`;
  expect(edit(before, ({ root }) => root.children[1].children.push(root.children.shift()))).toBe(
    `${start}${b}      children: [{ name: C },
        # above
        {
          name: 'A', # beside
          text: "# text\\n"
        }
        # inside
        ]
`,
  );
});

test("a flow node that moves into a block keeps its brackets and comments", () => {
  const children = lines("      children: [", "        # above", "        {name: C}, # beside", "       ]");
  const after = edit(start + b + children, ({ root }) => root.children.push(root.children[0].children.pop()));
  expect(after).toBe(start + b + lines("      children: []", "    # above", "    - {name: C} # beside"));
});

test("the root can become a child", () => {
  const after = edit(lines("root:", "  name: R # c"), (data) => {
    data.root = { name: "Top", children: [data.root] };
  });
  expect(after).toBe(lines("root:", "  name: Top", "  children:", "    - name: R # c"));
});

test("editing a repeated node leaves the node that it repeats", () => {
  const before = start + lines("    - &a { name: A, type: Label }", "    - *a");
  const after = edit(before, ({ root }) => (root.children[1].name = "B"));
  expect(after).toBe(before.replace("- *a", "- <<: *a\n      name: B"));
});

test("a moved block scalar takes in neither blank lines nor comments", () => {
  const kept = lines("    - text: |+", "        x");
  const before = `${start}          # deep\n${b}\n    - name: C\n${kept}`;
  const after = edit(before, ({ root }) => root.children.unshift(root.children.pop()));
  expect(after).toBe(`${start}${kept}      # deep\n${b}\n    - name: C\n`);
});
