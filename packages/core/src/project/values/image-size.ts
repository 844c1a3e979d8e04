import { imageDimensionsFromData } from "image-dimensions";
import { dataAt } from "../../properties/data.ts";
import type { Vec2 } from "../../properties/geometry.ts";
import { boolKind } from "../../properties/kinds/bool.ts";
import { ProjectSettings } from "../../resources/project-settings.ts";
import { svgSize } from "../../resources/svg-size.ts";
import type { FileCatalog } from "../file-catalog.ts";
import { resolutionInName, SETTINGS_PATH } from "../paths.ts";
import type { ProjectFile } from "../project-file.ts";
import { isOnItsSide } from "./exif.ts";
import type { ImageSize } from "./images.ts";

function pixelSize(bytes: Uint8Array): Vec2 | undefined {
  try {
    // A copy, since the library reads from the start of the buffer behind what it is given.
    const size = imageDimensionsFromData(new Uint8Array(bytes));
    return (
      size && (isOnItsSide(bytes) ? { x: size.height, y: size.width } : { x: size.width, y: size.height })
    );
  } catch {
    return undefined;
  }
}

/** Read from the document, since the settings may themselves name images, through a theme. */
export function takesResolutionFromNames({ files, classes }: FileCatalog): boolean {
  const data = files.get(SETTINGS_PATH)?.data ?? {};
  if (classes.find(String(data.type)) !== ProjectSettings) return false;
  return boolKind.read(dataAt(data, ["props", "resolutionFromName"]) ?? false, undefined as never) === true;
}

/**
 * The size from the file's header, so that layout needs no decoding and is the same without a browser. Undefined if the
 * file is no image.
 */
export function imageSize({ bytes, path }: ProjectFile, catalog: FileCatalog): ImageSize | undefined {
  const isSvg = /\.svg$/i.test(path);
  const size = bytes && (isSvg ? svgSize(bytes) : pixelSize(bytes));
  const resolution = resolutionInName(path);
  if (!size || resolution === 1 || !takesResolutionFromNames(catalog)) return size;
  // As in Pixi, an SVG keeps its size and is drawn with more pixels.
  const units = (length: number): number => (isSvg ? Math.ceil(length * resolution) : length) / resolution;
  return { x: units(size.x), y: units(size.y), resolution };
}
