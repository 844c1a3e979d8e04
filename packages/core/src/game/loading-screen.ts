import type { LoadProgress } from "../project/dependencies.ts";

export interface LoadingScreen {
  advance(progress: LoadProgress): void;
  fail(error: unknown): void;
  remove(): void;
}

/** A progress bar over `frame`, which becomes a message if loading fails. */
export function showLoading(frame: HTMLElement): LoadingScreen {
  const screen = frame.appendChild(document.createElement("div"));
  const bar = screen.appendChild(document.createElement("progress"));
  screen.style.cssText =
    "position:absolute;inset:0;z-index:1;display:grid;place-content:center;gap:8px;padding:24px;overflow:auto;background:#191b27;color:#e8eaf6;color-scheme:dark;font:16px/1.5 system-ui,sans-serif";
  bar.style.cssText = "width:240px;accent-color:#6675ff";
  bar.setAttribute("aria-label", "Loading");
  return {
    // The total grows as files name others, and the bar never goes back.
    advance: ({ loaded, total }) => void (bar.value = Math.max(bar.value, loaded / (total + 1))),
    fail(error) {
      const [title, cause] = [document.createElement("strong"), document.createElement("div")];
      title.textContent = "The game could not be started.";
      cause.textContent = error instanceof Error ? error.message : String(error);
      cause.style.cssText = "max-width:60ch;white-space:pre-wrap;overflow-wrap:anywhere;color:#b4b9d0";
      screen.setAttribute("role", "alert");
      screen.replaceChildren(title, cause);
    },
    remove: () => screen.remove(),
  };
}
