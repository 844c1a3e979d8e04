import { Node, Resource } from "#core/index.js";
import { FORMAT, schemaOf, type AnyProperty, type Class, type ClassTable } from "#core/inner/index.js";

// JSON Schemas of draft 7 for a project's files, in the spelling that the editor writes.

type Json = Readonly<Record<string, unknown>>;

const TEXT = { type: ["string", "number", "boolean"] };
const NAMES = { type: ["array", "string"], items: TEXT };
const pathTo = (ending: string): Json => ({ type: ["string", "null"], pattern: `\\.(${ending})$` });

function valueSchema({ kind, options }: AnyProperty, classes: ClassTable): Json {
  if (kind.custom) return { ...valueSchema(kind.custom.spelling, classes), ...kind.custom.schema };
  if (kind.fields) {
    const parts = [...kind.fields].map(([name, field]) => [name, valueSchema(field, classes)]);
    const type = kind.shorthand === undefined ? "object" : ["object", ...TEXT.type];
    return { type, properties: Object.fromEntries(parts), additionalProperties: false };
  }
  const number = {
    type: kind.name === "int" || options.whole ? "integer" : "number",
    minimum: options.min,
    maximum: options.max,
  };
  const [key, item] = [kind.key, kind.item].map((inner) => inner && valueSchema(inner, classes));
  if (kind.parts)
    return {
      type: ["array", "object"],
      items: number,
      minItems: kind.parts.length,
      maxItems: kind.parts.length,
      propertyNames: { enum: kind.parts },
      additionalProperties: number,
    };
  if (key)
    return {
      type: ["object", "array", "null"],
      additionalProperties: item,
      items: { type: ["object", "array"], properties: { key, value: item } },
    };
  if (item) return { type: ["array", "null"], items: item };
  const inPlace = {
    type: "object",
    allOf: [{ $ref: "#/definitions/resource" }],
    properties: { type: { enum: namesOf(classes, kind.target ?? Resource) } },
  };
  const byKind: Record<string, Json | undefined> = {
    bool: { type: "boolean" },
    int: number,
    float: { ...number, type: ["number", "string"], pattern: "^[-+]?\\.inf$" },
    data: {},
    enum: { enum: kind.choices },
    flags: { type: "array", items: { enum: kind.choices } },
    color: { type: "string", format: "color" },
    node: { type: ["string", "null"] },
    scene: pathTo("scene\\.ya?ml"),
    texture: { anyOf: [pathTo("png|jpe?g|gif|webp|avif|svg|res\\.ya?ml"), inPlace] },
    resource: { anyOf: [{ type: ["string", "null"] }, inPlace] },
  };
  return byKind[kind.name] ?? TEXT;
}

const formerNames = (type: Class): string[] =>
  Object.hasOwn(type, "formerly") ? [(type as unknown as typeof Node).formerly].flat() : [];

/** What a file may call a class: its name, the former ones, and for a library's class the qualified one. */
function spellingsOf(classes: ClassTable, name: string): string[] {
  const type = classes.find(name) as Class;
  const qualified = [...classes.libraries].map((library) => `${library}/${name}`);
  return [name, ...formerNames(type), ...qualified.filter((each) => classes.find(each) === type)];
}

function namesOf(classes: ClassTable, base: Class | string): string[] {
  return classes.namesOf(base).flatMap((name) => spellingsOf(classes, name));
}

/** For each class, the rule that a record of its `type` has its properties. An instance may have more: those that its scene exposes. */
function propsRules(classes: ClassTable, base: Class): Json[] {
  return classes.namesOf(base).map((name) => {
    const type = classes.find(name) as Class;
    const slots = schemaOf(type).valueSlots.filter(({ property }) => property.isStored);
    const properties = slots.flatMap(({ name: own, property }) => {
      const { kind, options, defaultValue } = property;
      const schema = {
        ...valueSchema(property, classes),
        description: options.description,
        examples: [kind.write(defaultValue, { reference: () => null })],
      };
      return [own, ...(options.formerly ?? [])].map((each) => [each, schema] as const);
    });
    const props = {
      type: ["object", "null"],
      properties: Object.fromEntries(properties),
      additionalProperties: false,
    };
    const isOfType = {
      required: ["type"],
      not: { required: ["scene"] },
      properties: { type: { enum: spellingsOf(classes, name) } },
    };
    // oxlint-disable-next-line unicorn/no-thenable -- It is the keyword's name.
    return { if: isOfType, then: { properties: { props } } };
  });
}

export function fileSchemas(classes: ClassTable): Record<"scene" | "resource" | "registry", Json> {
  const resource = {
    properties: {
      type: { enum: namesOf(classes, Resource) },
      uid: TEXT,
      id: TEXT,
      ref: TEXT,
      local: { type: "boolean" },
    },
    allOf: propsRules(classes, Resource),
  };
  const node = {
    type: "object",
    properties: {
      ...Object.fromEntries(["name", "id", "slot", "parent"].map((key) => [key, TEXT])),
      type: { enum: namesOf(classes, Node) },
      scene: pathTo("scene\\.ya?ml"),
      formerly: NAMES,
      groups: NAMES,
      locked: { type: "boolean" },
      overrides: { type: "object", additionalProperties: { type: "object" } },
      children: { type: ["array", "null"], items: { $ref: "#/definitions/node" } },
    },
    allOf: propsRules(classes, Node),
  };
  const file = (required: string[], properties: Json, more: Json = {}): Json => ({
    $schema: "http://json-schema.org/draft-07/schema#",
    type: "object",
    required,
    properties: { format: { type: "integer", maximum: FORMAT }, ...properties },
    ...more,
  });
  const connection = {
    type: "object",
    required: ["signal"],
    oneOf: ["method", "set", "toggle"].map((key) => ({ required: [key] })),
    properties: {
      from: TEXT,
      signal: TEXT,
      to: TEXT,
      method: TEXT,
      set: TEXT,
      value: {},
      toggle: TEXT,
      args: { type: "array" },
      once: { type: "boolean" },
      deferred: { type: "boolean" },
    },
  };
  return {
    scene: file(
      ["root"],
      {
        root: { $ref: "#/definitions/node" },
        expose: {
          type: "object",
          additionalProperties: { type: "object", properties: { node: TEXT, prop: TEXT } },
        },
        slots: { type: "object", additionalProperties: TEXT },
        connections: { type: "array", items: connection },
      },
      { definitions: { node, resource } },
    ),
    resource: file(["type"], {}, { allOf: [{ $ref: "#/definitions/resource" }], definitions: { resource } }),
    registry: file([], {
      type: resource.properties.type,
      folder: TEXT,
      recursive: { type: "boolean" },
      excluded: NAMES,
      index: NAMES,
      entries: {
        type: ["object", "null"],
        additionalProperties: { type: ["string", "object"], required: ["path"] },
      },
    }),
  };
}
