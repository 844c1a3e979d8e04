export { yamlCodec } from "./formats/yaml-codec.ts";
