export { yamlCodec } from "./formats/yaml-codec.ts";

export { DataError, type DataProblem } from "./formats/data/data-error.ts";
export type { YamlPolicy } from "./formats/data/policy.ts";
export type { YamlTag } from "./formats/data/tags.ts";
export type { StringifyYamlOptions, YamlStyle } from "./formats/data/written-form.ts";
export {
  checkYaml,
  loadYaml,
  parseYaml,
  parseYamlOrThrow,
  type ParseYamlOptions,
  type YamlResult,
} from "./formats/data/yaml-reading.ts";
export {
  editYaml,
  saveYaml,
  stringifyYaml,
  stringifyYamlDocuments,
  type EditYamlOptions,
} from "./formats/data/yaml-writing.ts";

export type { SchemaError } from "./formats/schema/schema-errors.ts";
export { registerSchema, type SchemaSource } from "./formats/schema/schemas.ts";
export { validate } from "./formats/schema/validate.ts";

export { loadSoda, parseSoda, type SodaOptions, type SodaResult } from "./formats/soda/parse-soda.ts";
