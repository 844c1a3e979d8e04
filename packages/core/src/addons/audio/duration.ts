// How long a sound is, from its headers alone. A game with no sound device needs that to say when a sound ends.
// The libraries that read this bring either CommonJS modules or global types into an app, for a few numbers.

const textAt = (view: DataView, at: number, length = 4): string =>
  String.fromCodePoint(
    ...new Uint8Array(view.buffer, view.byteOffset, view.byteLength).subarray(at, at + length),
  );

function wave(view: DataView): number | undefined {
  let bytesPerSecond = 0;
  for (let at = 12; at + 8 <= view.byteLength;) {
    const size = view.getUint32(at + 4, true);
    if (textAt(view, at) === "fmt ") bytesPerSecond = view.getUint32(at + 16, true);
    // A recorder that streams does not know the size when it writes this.
    if (textAt(view, at) === "data")
      return Math.min(size || Infinity, view.byteLength - at - 8) / bytesPerSecond;
    at += 8 + size + (size % 2);
  }
  return undefined;
}

function ogg(view: DataView): number | undefined {
  const packet = 27 + view.getUint8(26);
  const isOpus = textAt(view, packet) === "Opus";
  if (!isOpus && textAt(view, packet + 1, 6) !== "vorbis") return undefined;
  let samples = 0;
  for (let at = 0; at + 27 <= view.byteLength && textAt(view, at) === "OggS";) {
    const lacing = view.getUint8(at + 26);
    samples = Math.max(samples, Number(view.getBigInt64(at + 6, true)));
    const sizes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).subarray(
      at + 27,
      at + 27 + lacing,
    );
    at += sizes.reduce((sum, size) => sum + size, 27 + lacing);
  }
  return isOpus
    ? Math.max(0, samples - view.getUint16(packet + 10, true)) / 48_000
    : samples / view.getUint32(packet + 12, true);
}

function flac(view: DataView, start: number): number {
  const bits = view.getBigUint64(start + 18);
  return Number(bits & 0xf_ffff_ffffn) / Number(bits >> 44n);
}

function mp4(view: DataView): number | undefined {
  for (let at = 0; at + 8 <= view.byteLength;) {
    const [size, type] = [view.getUint32(at), textAt(view, at + 4)];
    if (type === "mvhd")
      return view.getUint8(at + 8) === 1
        ? Number(view.getBigUint64(at + 32)) / view.getUint32(at + 28)
        : view.getUint32(at + 24) / view.getUint32(at + 20);
    at +=
      type === "moov" ? 8 : Math.max(8, size === 1 ? Number(view.getBigUint64(at + 8)) : size || Infinity);
  }
  return undefined;
}

/** Kilobits each second of layer 3, for MPEG 1 and for the later versions. */
const BIT_RATES = [
  [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
];

function mp3Frame(view: DataView, at: number): { size: number; seconds: number } | undefined {
  const header = at + 4 <= view.byteLength ? view.getUint32(at) : 0;
  if (header >>> 21 !== 0x7ff || ((header >> 17) & 3) !== 1) return undefined;
  const version = (header >> 19) & 3;
  const bitRate = BIT_RATES[version === 3 ? 0 : 1]?.[(header >> 12) & 15];
  const sampleRate =
    ([44_100, 48_000, 32_000][(header >> 10) & 3] ?? 0) * ([0.25, 0, 0.5, 1][version] as number);
  const samples = version === 3 ? 1152 : 576;
  if (!bitRate || !sampleRate) return undefined;
  return {
    size: Math.floor((samples * bitRate * 125) / sampleRate) + ((header >> 9) & 1),
    seconds: samples / sampleRate,
  };
}

function mp3(view: DataView, start: number): number | undefined {
  // Some programs leave padding or other tags first. Two frames in a row are no accident.
  const beginsRun = (at: number): boolean => !!mp3Frame(view, at + (mp3Frame(view, at)?.size ?? Infinity));
  let at = start;
  while (at < start + 65_536 && !beginsRun(at)) at++;
  let seconds = 0;
  for (let frame = mp3Frame(view, at); frame; frame = mp3Frame(view, (at += frame.size)))
    // A first frame that describes the file has no sound.
    if (seconds > 0 || !/Xing|Info/.test(textAt(view, at, 40))) seconds += frame.seconds;
  return seconds || undefined;
}

/** In seconds. Undefined for what is not a sound. It goes by the content, since files often have the wrong ending. */
export function durationOf(bytes: Uint8Array): number | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    const start =
      textAt(view, 0, 3) === "ID3"
        ? bytes.subarray(6, 10).reduce((size, byte) => (size << 7) | (byte & 127), 0) + 10
        : 0;
    const mark = textAt(view, start);
    let seconds: number | undefined;
    if (mark === "RIFF") seconds = wave(view);
    else if (mark === "OggS") seconds = ogg(view);
    else if (mark === "fLaC") seconds = flac(view, start);
    else seconds = textAt(view, 4) === "ftyp" ? mp4(view) : mp3(view, start);
    return Number.isFinite(seconds) ? seconds : undefined;
  } catch (error) {
    // The file ends inside a header.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
