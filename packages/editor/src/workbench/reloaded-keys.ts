import { resolveAddress } from "#core/inner/index.js";
import { attempt } from "./storage.ts";
import type { Workbench } from "./workbench.ts";

/** A file that is read again gives its nodes new keys. This keeps the selection on them by their paths. */
export function carryingSelection(bench: Workbench): void {
  const { events } = bench.workspace;
  events.on("replacing", (whenDone) => {
    bench.editing.finish();
    for (const { scene, selection } of bench.tabs.all) {
      const before = selection.value;
      const paths =
        scene &&
        attempt(() =>
          before.map((key) => scene.find(key)).flatMap((route) => (route ? [scene.pathAt(route)] : [])),
        );
      if (!scene || !paths?.length) continue;
      whenDone(() => {
        const routes = attempt(() => paths.map((path) => resolveAddress(scene.root, path))) ?? [];
        if (selection.value === before)
          selection.value = routes.flatMap((route) => (route ? [scene.keyAt(route)] : []));
      });
    }
  });
}
