import { describe, expect, it, onTestFinished } from "vitest";
import { parseYaml, registerSchema, validate } from "../../data.ts";

const FOE = `$id: foe.yaml
type: object
required: [name]
additionalProperties: false
properties:
  name: { type: string, default: Nobody }
  mail: { format: email }
  health: { type: integer, exclusiveMinimum: 0, default: 10 }
  home: { x-yaml-tag: Vec2, default: [0, 0] }
  drops: { type: array, items: { $ref: "#/definitions/drop" } }
definitions:
  drop: { properties: { chance: { maximum: 1, default: 0.5 } } }
`;

describe("a schema", () => {
  it("checks first, and applies defaults to a copy", () => {
    const given = Object.freeze({ drops: Object.freeze([Object.freeze({})]) });
    expect(validate(given, FOE)).toEqual({
      value: { name: "Nobody", health: 10, home: [0, 0], drops: [{ chance: 0.5 }] },
      errors: [expect.objectContaining({ path: "", keyword: "required" })],
    });
  });

  it("reports each error once, with its path, keyword, value and place", () => {
    const { errors } = parseYaml(
      "name: 5\nmail: no\nhealth: 0\nhome: [1, 2]\ndrops:\n  - chance: 2\nhelth: 1\n",
      { schema: FOE },
    );
    expect(
      errors.map(({ kind, line, column, path, keyword, value }) => [
        kind,
        line,
        column,
        path,
        keyword,
        value,
      ]),
    ).toEqual([
      ["schema", 1, 7, "/name", "type", 5],
      ["schema", 2, 7, "/mail", "format", "no"],
      ["schema", 3, 9, "/health", "exclusiveMinimum", 0],
      ["schema", 4, 7, "/home", "x-yaml-tag", [1, 2]],
      ["schema", 6, 13, "/drops/0/chance", "maximum", 2],
      ["schema", 7, 1, "/helth", "additionalProperties", 1],
    ]);
  });

  it("is found by $schema and by $ref once it is registered, and only then", () => {
    const text = "$schema: foe.yaml\nname: Bat\n";
    validate({}, FOE);
    expect(() => validate([{}], { items: { $ref: "foe.yaml" } })).toThrow(
      'refers to "foe.yaml", which is not there',
    );
    expect(parseYaml(text).errors).toMatchObject([{ keyword: "$schema", line: 1 }]);
    onTestFinished(registerSchema(FOE));
    expect(parseYaml(text)).toMatchObject({ errors: [], documents: [{ health: 10, home: { x: 0, y: 0 } }] });
    expect(validate([{}], { items: { $ref: "foe.yaml" } }).errors).toMatchObject([
      { path: "/0", keyword: "required" },
    ]);
  });

  it("tells choices apart by their tags", () => {
    const schema = { items: { oneOf: [{ "x-yaml-tag": "!Vec2" }, { "x-yaml-tag": "Color" }] } };
    const { documents, errors } = parseYaml("- !Vec2 [1, 2]\n- !Color red\n", { schema });
    expect([
      errors,
      validate([...documents[0], 5], schema).errors.length > 0,
      validate(documents[0], schema).errors,
    ]).toEqual([[], true, []]);
  });

  it("throws if it is itself wrong", () => {
    expect(() => validate(1, { properties: { a: { type: "strng" } } })).toThrow(
      '#/properties/a has the unknown type "strng". Did you mean "string"?',
    );
    expect(() => validate(1, { $ref: "#" })).toThrow("without end");
    expect(() => validate(1, { $ref: "https://example.com/a.json" })).toThrow("Nothing is fetched");
  });
});
