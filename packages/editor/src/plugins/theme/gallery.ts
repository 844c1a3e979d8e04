import { computed, effect, FlatStyleBox, ref, type ThemedClass } from "#core/index.js";
import type { Cleanup } from "../../public.ts";
import { sourceOf } from "./entries.ts";
import { html, refill } from "../shared/html.ts";
import type { Session } from "./session.ts";
import { specimen } from "./specimen.ts";
import { statesOf } from "./states.ts";

/** Parts that can be seen only inside another control. */
const SHOWN_IN: ReadonlyMap<string, string> = new Map([["MenuRow", "PopupMenu"]]);

function classSection(parent: HTMLElement, session: Session, themed: ThemedClass): Cleanup[] {
  const { scope } = session;
  const [name = ""] = themed.names;
  const names = [name, ...[...SHOWN_IN].flatMap(([part, whole]) => (whole === name ? [part] : []))];
  const buttons = names.map((each) =>
    html(
      "button",
      {
        type: "button",
        className: "tm-flat",
        title: `Show the keys of ${each}`,
        onclick: () => (scope.value = scope.value === each ? "" : each),
      },
      each,
    ),
  );
  const states = html("div", { className: "tm-theme-states", onclick: () => (scope.value = name) });
  const section = parent.appendChild(
    html(
      "div",
      { className: "tm-theme-class", role: "group", ariaLabel: name },
      html("h3", {}, ...buttons),
      states,
    ),
  );
  return [
    effect(() => {
      buttons.forEach((button, i) => (button.ariaPressed = String(scope.value === names[i])));
      if (section.classList.toggle("tm-theme-chosen", names.includes(scope.value)))
        section.scrollIntoView({ block: "nearest" });
    }),
    ...statesOf(themed.type).map((state) => {
      const tile = html("div", { className: "tm-theme-tile" });
      states.append(
        html("figure", { ariaLabel: `${name}: ${state.label}` }, tile, html("figcaption", {}, state.label)),
      );
      return specimen(tile, session, themed, state);
    }),
  ];
}

/** The colour that the theme's text is most likely made for: that of its panels, or else the game's background. */
function backdropOf({ editor, theme, keys }: Session): string {
  const find = (table: "styles" | "colors", name: string): unknown =>
    sourceOf([theme.value], keys.value, "PanelContainer", { table, name })?.value;
  const style = find("styles", "panelStyle");
  return String(
    style instanceof FlatStyleBox
      ? style.color
      : (find("colors", "background") ?? editor.settings.background),
  );
}

/** Every control that a theme can change, in each of its states. */
export function gallery(element: HTMLElement, session: Session): Cleanup {
  const { editor, keys, showsScene } = session;
  const chosenBackdrop = ref<string | undefined>(undefined);
  const backdrop = html("input", { type: "color", oninput: () => (chosenBackdrop.value = backdrop.value) });
  const scene = html("input", { type: "checkbox", onchange: () => (showsScene.value = scene.checked) });
  const sceneLabel = html("label", { className: "tm-check" }, scene, "Show the scene");
  const sections = html("div", { className: "tm-scroll tm-theme-gallery" });
  element.append(
    html(
      "div",
      { className: "tm-theme-bar" },
      html("label", { className: "tm-check" }, backdrop, "Backdrop"),
      sceneLabel,
    ),
    sections,
  );
  const settings = computed(() => editor.settings);
  const fill = (): Cleanup[] =>
    keys.value.classes
      .filter(
        ({ type, names: [name = ""], properties }) =>
          properties.length > 0 && (!SHOWN_IN.has(name) || editor.classes.get(name) === type),
      )
      .toSorted((a, b) => String(a.names[0]).localeCompare(String(b.names[0])))
      .flatMap((themed) => classSection(sections, session, themed));
  const cleanups = [
    effect(() => {
      const color = chosenBackdrop.value ?? backdropOf(session);
      sections.style.setProperty("--tm-theme-backdrop", color);
      backdrop.value = color.slice(0, 7);
    }),
    effect(() => {
      scene.checked = showsScene.value;
      sceneLabel.hidden = !editor.root;
    }),
    refill(sections, () => [keys.value, settings.value], fill),
  ];
  return () => cleanups.forEach((cleanup) => cleanup());
}
