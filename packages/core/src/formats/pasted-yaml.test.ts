import { describe, expect, it } from "vitest";
import { checkYaml, parseYaml } from "../data.ts";
import { testProject } from "../project/project.fixture.ts";
import { dataOf, lines, problemIn } from "./yaml-codec.fixture.ts";

const FILES = {
  "a.scene.yaml": lines(
    "format: 1",
    "root:",
    "  name: Top",
    "  type: Control",
    "  children:",
    "    - name: Title",
    "      type: Label",
    "      props:",
    "        text: Hello",
    "    - { name: Other, type: Label, props: { fontSize: 20 } }",
  ),
  "a.res.yaml": lines("format: 1", "type: Item", "props:", "  title: Axe", "  weight: 2"),
  "a.registry.yaml": lines("format: 1", "type: Item", "entries:", "  axe: axe.res.yaml"),
};

/** Everything that loading a file reports or throws. */
async function messagesFor(path, text) {
  const { project, messages } = testProject({ [path]: text, "axe.res.yaml": FILES["a.res.yaml"] });
  return project.load(path).then(messages, (error) => [error.message]);
}

describe.each(Object.entries(FILES))("pasted as %s", (path, text) => {
  const count = text.split("\n").length;

  it.each([
    [`\`\`\`yaml\n${text}\`\`\`\n`, `:1:1 .*Markdown code fence.*closing fence on line ${count + 1}`],
    [`Here it is:\r\n\r\n~~~\r\n${text}~~~\r\nEnjoy!`, ":3:1 .*Markdown code fence.*text outside them"],
    [`${text}\`\`\``, `:${count}:1 .*Markdown code fence.*Delete this line`],
  ])("a fence is named (%#)", async (pasted, pattern) => {
    expect(await messagesFor(path, pasted)).toEqual([expect.stringMatching(pattern)]);
  });

  it.each(["\u00a0", "\u2003", "\u202f", "\u3000"])(
    "any one space that is %j is named, with its line",
    async (odd) => {
      const code = `U+${odd.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
      const missed = [];
      for (const { index } of text.matchAll(/ /g)) {
        const pasted = text.slice(0, index) + odd + text.slice(index + 1);
        const place = `:${text.slice(0, index).split("\n").length}:${index - text.lastIndexOf("\n", index)} `;
        const messages = await messagesFor(path, pasted);
        const isNamed = messages.some((message) => message.includes(place) && message.includes(code));
        // After a value in braces the space is only part of that value, which may well be valid.
        const isHarmless = messages.length === 0 && /\w }/.test(text.slice(index - 1, index + 2));
        if (!isNamed && !isHarmless) missed.push([place, messages]);
      }
      expect(missed).toEqual([]);
    },
  );

  it("indentation that is all no-break spaces is named", async () => {
    const pasted = text.replaceAll(/^ +/gm, (spaces) => "\u00a0".repeat(spaces.length));
    expect((await messagesFor(path, pasted)).join()).toMatch(
      /no-break space \(U\+00A0\) in the indentation.*Replace/,
    );
  });
});

it("reads look-alike spaces and fences inside text as before, and says nothing", async () => {
  const text = lines(
    "format: 1",
    "type: Everything # a:\u00a0comment",
    "props:",
    "  count: 5\u00a0",
    "  text: |",
    "    ```js",
    "    \u00a0\u00a0Prix:\u00a05",
    "    ```",
    'note: "\u00a0a:\u00a0b"',
    "more: Prix:\u00a05\u00a0€",
    "list:",
    "  - Note:\u00a0oui",
  );
  expect(dataOf(text).props.text).toBe("```js\n\u00a0\u00a0Prix:\u00a05\n```\n");
  expect([await messagesFor("a.res.yaml", text), parseYaml(text).warnings]).toEqual([[], []]);
  expect(problemIn(`${text}bad: [1`)).toContain("not valid YAML");
});

describe("a data file", () => {
  it("names a fence or a space that stops it being read", () => {
    expect([...checkYaml("```\na: 1\n```"), ...parseYaml("a: 1\nb:\u00a02\nc: 3").errors]).toMatchObject([
      { line: 1, message: expect.stringContaining("Markdown code fence") },
      { line: 2, column: 3, message: expect.stringContaining("no-break space (U+00A0) after the colon") },
    ]);
  });

  it("is read as before when it is valid, with a warning that also explains a schema's error", () => {
    const text = "hero:\n\u00a0\u00a0lives: 3\n";
    expect(parseYaml(text)).toMatchObject({
      documents: [{ hero: null, "\u00a0\u00a0lives": 3 }],
      errors: [],
      warnings: [{ line: 2, column: 1, message: expect.stringContaining("in the indentation") }],
    });
    expect(parseYaml(text, { schema: { properties: { hero: { type: "object" } } } }).errors).toMatchObject([
      { kind: "schema", message: expect.stringContaining("See line 2: There is a no-break space") },
    ]);
  });
});
