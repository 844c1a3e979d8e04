const SOURCE = /\.(?:[cm]?[jt]s|jsx)$|(?:^|[/:])(?:package(?:-lock)?|[jt]sconfig[^/]*)\.json$/i;

/** Whether a file is code or its configuration, whatever it holds. No file type gets such a file. */
export function isProgramPath(path: string): boolean {
  return SOURCE.test(path);
}

/** Tiled's tile sets end in `.tsx`, as components may, so only the content tells. */
export function mayBeProgram(path: string): boolean {
  return /\.tsx$/i.test(path);
}

export function isProgram(path: string, bytes: Uint8Array): boolean {
  return (
    isProgramPath(path) ||
    (mayBeProgram(path) &&
      !/^\s*<(?:\?xml|!--|!DOCTYPE|tileset\b)/.test(new TextDecoder().decode(bytes.subarray(0, 1000))))
  );
}
