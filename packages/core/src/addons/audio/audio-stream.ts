import { FileBytes, prop, Resource } from "../../public.ts";

/** A sound. A project loads one from a `.wav`, `.ogg`, `.opus`, `.mp3`, `.m4a` or `.flac` file. */
export class AudioStream extends Resource.exporting({
  data: prop.resource(FileBytes, { description: "The file, as it is stored." }),
  duration: prop.float(0, { min: 0, description: "In seconds." }),
}) {
  static override name = "AudioStream";
}
