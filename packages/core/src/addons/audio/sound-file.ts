import { defineFileType, FileError } from "../../public.ts";
import { AudioStream } from "./audio-stream.ts";

export const soundFile = defineFileType({
  name: "sound",
  extensions: [".wav", ".ogg", ".opus", ".mp3", ".m4a", ".flac"],
  loadsAs: "resource",
  maxBytes: 50_000_000,
  async parse({ path, bytes }, { attach }) {
    const duration = (await import("./duration.ts")).durationOf(bytes);
    if (duration === undefined)
      throw new FileError(
        path,
        "This is not a WAV, Ogg Vorbis, Opus, MP3, M4A or FLAC sound, or it is damaged. Export it again.",
      );
    return {
      type: AudioStream,
      props: { data: attach(`sound${path.slice(path.lastIndexOf(".")).toLowerCase()}`, bytes), duration },
    };
  },
});
