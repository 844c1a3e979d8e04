import { ref, type Ref } from "../reactive/ref.ts";
import { report } from "../reactive/owner.ts";
import type { Image, Texture2D } from "../resources/texture-2d.ts";

export type Pixels = ImageBitmap | HTMLCanvasElement;

const decoded = new WeakMap<Image, Ref<Pixels | undefined>>();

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
      if (x !== result.width || y !== result.height)
        image.size.value = Object.freeze({ x: result.width, y: result.height });
      pixels.value = result;
    });
  return pixels.value;
}

async function decode({ origin }: Image): Promise<Pixels> {
  if (origin === "missing" || "texture" in origin) return placeholder();
  const blob =
    "url" in origin
      ? await download(origin.url)
      : new Blob([origin.bytes as Uint8Array<ArrayBuffer>], {
          type: /\.svg$/i.test(origin.path) ? "image/svg+xml" : "",
        });
  return blob.type.startsWith("image/svg") ? rasterize(blob) : createImageBitmap(blob);
}

async function download(url: string): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response.blob();
}

/** `createImageBitmap` takes no SVG blob. An image element does, and runs none of its scripts. */
async function rasterize(blob: Blob): Promise<Pixels> {
  const element = document.createElement("img");
  element.src = URL.createObjectURL(blob);
  try {
    await element.decode();
    return paintCanvas(element.naturalWidth, element.naturalHeight, (context) =>
      context.drawImage(element, 0, 0),
    );
  } finally {
    URL.revokeObjectURL(element.src);
  }
}

function placeholder(): Pixels {
  return paintCanvas(16, 16, (context) => {
    context.fillStyle = "#1a1a1a";
    context.fillRect(0, 0, 16, 16);
    context.fillStyle = "#ff00ff";
    context.fillRect(0, 0, 8, 8);
    context.fillRect(8, 8, 8, 8);
  });
}

function paintCanvas(
  width: number,
  height: number,
  paint: (context: CanvasRenderingContext2D) => void,
): Pixels {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (context) paint(context);
  return canvas;
}
