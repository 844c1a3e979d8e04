/** Where the EXIF data of a JPEG or a PNG starts. Browsers take no rotation from that of other formats. */
function exifStart(view: DataView): number | undefined {
  if (view.getUint16(0) === 0xff_d8) {
    // Up to the start of the scan. A segment may be preceded by bytes of 0xff.
    for (let at = 2; view.getUint16(at) !== 0xff_da;) {
      const marker = view.getUint16(at);
      if (marker === 0xff_e1 && view.getUint32(at + 4) === 0x45_78_69_66) return at + 10;
      at += marker === 0xff_ff ? 1 : 2 + view.getUint16(at + 2);
    }
  } else if (view.getUint32(0) === 0x89_50_4e_47) {
    // An eXIf chunk counts only before the first IDAT.
    for (let at = 8; view.getUint32(at + 4) !== 0x49_44_41_54; at += 12 + view.getUint32(at))
      if (view.getUint32(at + 4) === 0x65_58_49_66) return at + 8;
  }
  return undefined;
}

const ORIENTATION_TAG = 0x1_12;

/** Whether an image's EXIF data says that it is stored on its side, so that its width and height change places. */
export function isOnItsSide(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const start = exifStart(view);
    if (start === undefined) return false;
    const isLittleEndian = view.getUint8(start) === 0x49;
    const short = (at: number): number => view.getUint16(at, isLittleEndian);
    const table = start + view.getUint32(start + 4, isLittleEndian);
    for (let i = 0, at = table + 2; i < short(table); i++, at += 12)
      if (short(at) === ORIENTATION_TAG) return short(at + 8) >= 5 && short(at + 8) <= 8;
  } catch {
    // The data is cut short, and a browser ignores it too.
  }
  return false;
}
