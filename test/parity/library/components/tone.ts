import { defineFileType, FileBytes, prop, Resource } from "toolmode";

export class Tone extends Resource.exporting({ data: prop.resource(FileBytes), length: prop.int() }) {}

export const tones = defineFileType({
  name: "the parser of tones",
  extensions: [".tone"],
  loadsAs: "resource",
  parse: ({ bytes }, { attach }) => ({
    type: Tone,
    props: { data: attach("sound.raw", bytes), length: bytes.length },
  }),
});
