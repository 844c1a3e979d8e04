import type { VNode } from "preact";
import { ref, type Ref } from "#core/index.js";
import type { Workbench } from "../workbench/workbench.ts";
import { Dialog } from "./dialog.tsx";
import { showOverlay } from "./overlays.tsx";
import { tracked } from "./tracked.ts";

/** Work that is over sooner shows nothing. */
const DELAY_MILLISECONDS = 250;

const Bar = tracked(({ title, share }: { title: string; share: Ref<number | undefined> }): VNode => (
  <Dialog title={title} onCancel={() => {}}>
    <div class="tm-dialog-body">
      <progress class="tm-bar" aria-label={title} value={share.value} />
    </div>
  </Dialog>
));

/** Runs work that may take long, behind a progress bar. It reports how far it is, from 0 to 1, if it knows. */
export async function withProgress<Result>(
  bench: Workbench,
  title: string,
  work: (onProgress: (share: number) => void) => Promise<Result>,
): Promise<Result> {
  const share = ref<number | undefined>(undefined);
  let hide: (() => void) | undefined;
  const timer = setTimeout(
    () => void showOverlay(bench, (close) => ((hide = close), (<Bar title={title} share={share} />))),
    DELAY_MILLISECONDS,
  );
  try {
    return await work((value) => void (share.value = value));
  } finally {
    clearTimeout(timer);
    hide?.();
  }
}
