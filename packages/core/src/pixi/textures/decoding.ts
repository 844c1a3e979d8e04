import { ref, type Ref } from "../../reactive/ref.ts";
import { report } from "../../reactive/owner.ts";
import { downloadedFrom } from "../../resources/downloaded-from.ts";
import type { Image } from "../../resources/image.ts";
import { svgSize } from "../../resources/svg-size.ts";
import type { Texture2D } from "../../resources/texture-2d.ts";

export type Pixels = ImageBitmap | HTMLCanvasElement;

const decoded = new WeakMap<Image, Ref<Pixels | undefined>>();
const placeholders = new WeakSet<object>();

export function isPlaceholder(pixels: object): boolean {
  return placeholders.has(pixels);
}

/** An image's pixels, once they are there. The first call starts the work; a reader follows its arrival. */
export function pixelsOf(image: Image, user: Texture2D): Pixels | undefined {
  const known = decoded.get(image);
  if (known) return known.value;
  const pixels = ref<Pixels | undefined>(undefined);
  decoded.set(image, pixels);
  void decode(image)
    .catch((error: unknown) => {
      report(
        user,
        new Error(`The image could not be loaded: ${String(error)}. Check its address and format.`, {
          cause: error,
        }),
      );
      return placeholder();
    })
    .then((result) => {
      const { x, y } = image.size.value;
      const size = { x: result.width / image.resolution, y: result.height / image.resolution };
      if (x !== size.x || y !== size.y) image.size.value = Object.freeze(size);
      pixels.value = result;
    });
  return pixels.value;
}

async function decode({ origin, resolution }: Image): Promise<Pixels> {
  if (origin === "missing" || "texture" in origin) return placeholder();
  const blob =
    "url" in origin
      ? await download(origin.url)
      : new Blob([origin.bytes as Uint8Array<ArrayBuffer>], {
          type: /\.svg$/i.test(origin.path) ? "image/svg+xml" : "",
        });
  const url = "url" in origin ? origin.url : downloadedFrom.get(origin.bytes);
  return blob.type.startsWith("image/svg") ? rasterize(blob, resolution, url) : createImageBitmap(blob);
}

async function download(url: string): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response.blob();
}

/** `createImageBitmap` takes no SVG blob. An image element does, and runs none of its scripts. */
async function rasterize(blob: Blob, resolution: number, url: string | undefined): Promise<Pixels> {
  const size = svgSize(new Uint8Array(await blob.arrayBuffer()));
  const element = document.createElement("img");
  const blobUrl = (element.src = URL.createObjectURL(blob));
  try {
    await element.decode().catch((error: unknown) => {
      if (!url) throw error;
      // A strict content security policy refuses a blob, but not the game's own files.
      Object.assign(element, { crossOrigin: "anonymous", src: url });
      return element.decode();
    });
    const width = Math.ceil((size?.x ?? element.naturalWidth) * resolution);
    const height = Math.ceil((size?.y ?? element.naturalHeight) * resolution);
    return paintCanvas(width, height, (context) => context.drawImage(element, 0, 0, width, height));
  } finally {
    URL.revokeObjectURL(blobUrl);
  }
}

function placeholder(): Pixels {
  const canvas = paintCanvas(16, 16, (context) => {
    context.fillStyle = "#1a1a1a";
    context.fillRect(0, 0, 16, 16);
    context.fillStyle = "#ff00ff";
    context.fillRect(0, 0, 8, 8);
    context.fillRect(8, 8, 8, 8);
  });
  placeholders.add(canvas);
  return canvas;
}

/** Clears a canvas, or makes one, gives it a size and paints it. */
export function paintCanvas(
  width: number,
  height: number,
  paint: (context: CanvasRenderingContext2D) => void,
  canvas = document.createElement("canvas"),
): HTMLCanvasElement {
  const context = Object.assign(canvas, { width, height }).getContext("2d");
  if (context) paint(context);
  return canvas;
}
