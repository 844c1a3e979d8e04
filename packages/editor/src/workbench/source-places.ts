import { originalPositionFor, sourceContentFor, TraceMap } from "@jridgewell/trace-mapping";
import { ref, type Ref } from "#core/index.js";
import type { Position } from "#core/inner/index.js";

/** A place in the project's code. */
export interface SourcePlace extends Position {
  readonly file: string;
  /** The whole file, as it ran. */
  readonly text: string;
}

const FRAME = /(https?:\/\/\S+):(\d+):(\d+)\)?$/gm;
const NOT_THE_PROJECTS = /\/node_modules\/|\/packages\/(?:core|editor)\/dist\/|\/@(?:vite|id)\//;
const INLINE_MAP = /\/\/# sourceMappingURL=(data:application\/json;\S+)\s*$/;

async function placeIn(stack: string, folderUrl: string): Promise<SourcePlace | undefined> {
  const [, href, line, column] =
    [...stack.matchAll(FRAME)].find(
      ([, url = ""]) => url.startsWith(`${location.origin}/`) && !NOT_THE_PROJECTS.test(url),
    ) ?? [];
  if (href === undefined) return undefined;
  const path = decodeURIComponent(new URL(href).pathname);
  const file = path.startsWith(folderUrl) ? path.slice(folderUrl.length) : path.replace(/^\/(?:@fs)?/, "");
  const code = await (await fetch(href)).text();
  const mapUrl = INLINE_MAP.exec(code)?.[1];
  if (mapUrl === undefined) return { file, text: code, line: Number(line), column: Number(column) };
  const map = new TraceMap(await (await fetch(mapUrl)).text());
  const found = originalPositionFor(map, { line: Number(line), column: Number(column) - 1 });
  if (found.source === null) return undefined;
  return {
    file,
    text: sourceContentFor(map, found.source) ?? "",
    line: found.line,
    column: found.column + 1,
  };
}

/** Finds where in the project's code errors were thrown, by the source maps of the development server. */
export class SourcePlaces {
  /** What the URLs of the project's modules begin with. Without it, nothing is looked up. */
  folderUrl: string | undefined;
  readonly #known = new Map<string, Ref<SourcePlace | undefined>>();

  /** Undefined until it has been looked up, which a reader follows. */
  of(stack: string | undefined): SourcePlace | undefined {
    if (!stack || this.folderUrl === undefined) return undefined;
    const known = this.#known.get(stack);
    if (known) return known.value;
    const place = ref<SourcePlace | undefined>(undefined);
    this.#known.set(stack, place);
    // The error is listed without its place if that cannot be found.
    placeIn(stack, this.folderUrl).then(
      (found) => (place.value = found),
      () => {},
    );
    return place.value;
  }
}

export function stackOf(error: unknown): string | undefined {
  return error instanceof Error ? error.stack : undefined;
}
