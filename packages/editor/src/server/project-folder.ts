import { DiskStore } from "#core/disk/disk-store.js";
import { join } from "node:path";

const COMPONENT = /^components\/.*(?<!\.d|\.test|\.spec)\.m?[jt]s$/;
const PLUGIN = /\.editor\.m?[jt]s$/;

export function isComponentSource(path: string): boolean {
  return COMPONENT.test(path);
}

/** The modules under `components/`: those that export classes, and those that extend the editor. */
export async function componentSources(folder: string): Promise<{ components: string[]; plugins: string[] }> {
  const paths = (await new DiskStore(join(folder, "components")).list())
    .map((path) => `components/${path}`)
    .filter(isComponentSource);
  return {
    components: paths.filter((path) => !PLUGIN.test(path)),
    plugins: paths.filter((path) => PLUGIN.test(path)),
  };
}
