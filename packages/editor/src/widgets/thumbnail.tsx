import { Box, Clapperboard, ImageOff, Table2, Type } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Texture2D } from "#core/index.js";
import {
  entriesOf,
  fileTypeOf,
  FRAME,
  invert,
  isRecord,
  mapRect,
  pathsNamedBy,
  type ProjectFile,
} from "#core/inner/index.js";
import type { Workbench } from "../workbench/workbench.ts";
import { tracked, useRerender } from "./tracked.ts";

// Thumbnails are images rather than canvases, so that the viewport stays the page's only canvas.

const urls = new WeakMap<Uint8Array, string>();
const unused = new FinalizationRegistry<string>((url) => URL.revokeObjectURL(url));

function urlOf(bytes: Uint8Array, path: string): string {
  let url = urls.get(bytes);
  if (url !== undefined) return url;
  // An SVG behind a blob URL would run its scripts as this site, if someone opened it in a tab.
  if (/\.svg$/i.test(path)) url = `data:image/svg+xml,${encodeURIComponent(new TextDecoder().decode(bytes))}`;
  else
    unused.register(
      bytes,
      (url = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "image/png" }))),
    );
  urls.set(bytes, url);
  return url;
}

/** Where an `img` can get the whole image behind a texture. */
export function imageUrlOf(texture: Texture2D): string | undefined {
  const origin = texture[FRAME].value.image?.origin;
  if (typeof origin !== "object" || "texture" in origin) return undefined;
  return "url" in origin ? origin.url : urlOf(origin.bytes, origin.path);
}

function Frame({ size, children }: { size: number; children?: ComponentChildren }): VNode {
  return (
    <span class="tm-thumbnail" style={{ width: `${size}px`, height: `${size}px` }} aria-hidden="true">
      {children}
    </span>
  );
}

/** A texture's picture at some zoom: its image, cut to the region and turned upright. Its parent must be positioned. */
export const TexturePicture = tracked(
  ({ texture, zoom }: { texture: Texture2D; zoom: number }): VNode | null => {
    const { image, filled, toImage } = texture[FRAME].value;
    if (!image) return null;
    const { x, y, width, height } = mapRect(toImage, filled);
    const [a, b, c, d, left, top] = invert(toImage);
    const pixels = (...lengths: number[]): string => lengths.map((length) => `${length * zoom}px`).join(" ");
    const size = image.size.value;
    return (
      <img
        src={imageUrlOf(texture)}
        alt=""
        draggable={false}
        style={{
          position: "absolute",
          left: pixels(left),
          top: pixels(top),
          width: pixels(size.x),
          height: pixels(size.y),
          maxWidth: "none",
          maxHeight: "none",
          objectFit: "fill",
          transformOrigin: "0 0",
          transform: `matrix(${[a, b, c, d, 0, 0].join()})`,
          clipPath: `inset(${pixels(y, size.x - x - width, size.y - y - height, x)})`,
          imageRendering: zoom < image.resolution ? "auto" : "pixelated",
        }}
      />
    );
  },
);

export const TextureThumbnail = tracked(({ texture, size }: { texture: Texture2D; size: number }): VNode => {
  const { image, width, height } = texture[FRAME].value;
  const url = imageUrlOf(texture);
  if (url === undefined)
    return (
      <Frame size={size}>{image?.origin === "missing" && <ImageOff size={14} class="tm-error-text" />}</Frame>
    );
  const zoom = size / Math.max(width, height);
  return (
    <Frame size={size}>
      {image?.size.value.x ? (
        <span style={{ position: "relative", width: `${width * zoom}px`, height: `${height * zoom}px` }}>
          <TexturePicture texture={texture} zoom={zoom} />
        </span>
      ) : (
        <img src={url} alt="" />
      )}
    </Frame>
  );
});

/** The image that a file's type chooses for it, or else the first that the file uses. */
async function pictureOf({ workspace }: Workbench, path: string): Promise<ProjectFile | undefined> {
  const { files } = workspace;
  await files.fetch([path]);
  const file = files.get(path);
  if (!file || file.error) return undefined;
  const chosen =
    (await file.parsed?.thumbnail()) ??
    [...pathsNamedBy(workspace.catalog, file).paths].find((each) => fileTypeOf(each) === "image");
  if (typeof chosen !== "string") return chosen;
  await files.fetch([chosen]);
  return files.get(chosen);
}

/** For a file of one of the project's own types. If its code fails, the file has an icon. */
function useParsedPicture(bench: Workbench, path: string): ProjectFile | undefined {
  const [picture, setPicture] = useState<{ path: string; file: ProjectFile | undefined }>();
  const { files } = bench.workspace;
  useEffect(() => {
    let isCurrent = true;
    const show = (file?: ProjectFile): unknown => isCurrent && setPicture({ path, file });
    if (!fileTypeOf(path)) pictureOf(bench, path).then(show, () => show());
    return () => void (isCurrent = false);
  }, [path, files.get(path), files.get(picture?.file?.path ?? "")]);
  const file = picture?.path === path ? picture.file : undefined;
  return file?.type === "image" && file.bytes ? file : undefined;
}

/** An image itself; for a resource, the first image that it names; otherwise an icon. */
export const FileThumbnail = tracked(
  ({ bench, path, size }: { bench: Workbench; path: string; size: number }): VNode => {
    const { files } = bench.workspace.catalog;
    const rerender = useRerender();
    const props = fileTypeOf(path) === "resource" ? files.get(path)?.data.props : undefined;
    const named = isRecord(props)
      ? entriesOf(props).find(
          ([, value]) =>
            typeof value === "string" &&
            bench.workspace.paths.value.includes(value) &&
            fileTypeOf(value) === "image",
        )
      : undefined;
    const picture = useParsedPicture(bench, path);
    const shown = picture?.path ?? (named?.[1] as string | undefined) ?? path;
    const file = picture ?? files.get(shown);
    useEffect(() => {
      if (!file && (fileTypeOf(shown) === "image" || fileTypeOf(shown) === "resource"))
        files.fetch([shown]).then(rerender, () => {});
    }, [shown, file]);
    if (fileTypeOf(shown) === "image")
      return (
        <Frame size={size}>
          {file?.bytes && <img src={urlOf(file.bytes, shown)} alt="" draggable={false} />}
        </Frame>
      );
    return (
      <Frame size={size}>
        {bench.workspace.kindOf(path) === "scene" ? (
          <Clapperboard size={15} class="tm-kind-scene" />
        ) : fileTypeOf(path) === "font" ? (
          <Type size={15} class="tm-kind-resource" />
        ) : fileTypeOf(path) === "registry" ? (
          <Table2 size={15} class="tm-kind-resource" />
        ) : (
          <Box size={15} class="tm-kind-resource" />
        )}
      </Frame>
    );
  },
);
