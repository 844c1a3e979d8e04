import { crc32 } from "node:zlib";
import { PNG } from "pngjs";

/** EXIF data that has only an orientation, in either byte order. */
function exifOf(orientation, isLittleEndian) {
  const view = new DataView(new ArrayBuffer(26));
  view.setUint16(0, isLittleEndian ? 0x49_49 : 0x4d_4d);
  for (const [at, value] of [
    [2, 42],
    [8, 1],
    [10, 0x1_12],
    [12, 3],
    [18, orientation],
  ])
    view.setUint16(at, value, isLittleEndian);
  view.setUint32(4, 8, isLittleEndian);
  view.setUint32(14, 1, isLittleEndian);
  return Buffer.from(view.buffer);
}

/** A JPEG or a PNG with an EXIF orientation added. */
export function oriented(image, orientation, isLittleEndian = orientation % 2 === 0) {
  const exif = exifOf(orientation, isLittleEndian);
  if (image[0] === 0xff)
    return Buffer.concat([
      image.subarray(0, 2),
      Buffer.from("\xff\xe1\0\x22Exif\0\0", "latin1"),
      exif,
      image.subarray(2),
    ]);
  const chunk = Buffer.concat([Buffer.from("\0\0\0\x1aeXIf"), exif, Buffer.alloc(4)]);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return Buffer.concat([image.subarray(0, 33), chunk, image.subarray(33)]);
}

export const svgOf = (attributes) =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><rect width="9" height="5" fill="#f80"/></svg>`;

export function plainPng(width, height, rgb) {
  const png = new PNG({ width, height });
  for (let i = 0; i < width * height; i++) png.data.set([...rgb, 255], 4 * i);
  return PNG.sync.write(png);
}
