import { hook } from "../../properties/hook.ts";
import type { Vec2 } from "../../properties/geometry.ts";
import { array } from "../../properties/kinds/array.ts";
import { int } from "../../properties/kinds/number.ts";
import { string } from "../../properties/kinds/string.ts";
import { ref } from "../../reactive/ref.ts";
import { Signal } from "../../reactive/signal.ts";
import { watch } from "../../reactive/watch.ts";
import type { Node } from "../../tree/node.ts";
import type { Description } from "../accessibility.ts";
import { arrangeTracks, inset, rectOf, totalLength, type Span } from "../arithmetic.ts";
import { childAround, Container, largestOf } from "../container.ts";
import type { Control } from "../control.ts";
import { trackOf } from "./box-container.ts";
import { TabButton } from "./tab-button.ts";

const TAB_GAP = 2;

const TabBase = Container.exporting({
  currentTab: int(0, { min: 0 }),
  titles: array(string(), { description: "A tab with no title here has the name of its child." }),
  separation: int(10, { description: "The gap between the tabs and the child." }),
});

interface Pages {
  readonly pages: readonly Control[];
  readonly index: number;
  readonly titles: readonly string[];
  readonly isReady: boolean;
}

const pageOf = ({ pages, index }: Pages): Control | undefined => pages[Math.min(index, pages.length - 1)];

/** Shows one child at a time, under a row of tabs. It does not touch its children's `visible`. */
export class TabContainer extends TabBase {
  /** Emits in the flush after another tab has come on show. */
  readonly tabChanged = new Signal<[index: number]>(this);
  readonly #tabs = ref<readonly TabButton[]>([]);
  readonly #titles = ref<ReadonlyMap<Control, string | undefined>>(new Map());
  #last: Pages | undefined;

  constructor(init?: ConstructorParameters<typeof TabBase>[0]) {
    super(init);
    watch(
      () => ({
        pages: this.layoutItems,
        index: this.currentTab,
        titles: this.titles,
        isReady: this.isNodeReady,
      }),
      (now) => this.#follow(now),
      { owner: this },
    );
    const tabs = (): (readonly [string, boolean])[] =>
      this.layoutItems.map((item, i) => [this.#titles.value.get(item) || item.name, i === this.#shown]);
    watch(tabs, (all) => this.#showTabs(all), { owner: this });
  }

  override revealChild(node: Node): void {
    const index = this.layoutItems.indexOf(childAround(this, node) as Control);
    if (index >= 0) this.currentTab = index;
  }

  protected override onMeasure(items: readonly Control[]): Vec2 {
    const tabs = this.#tabs.value;
    const { x, y } = largestOf(items);
    return {
      x: Math.max(
        x,
        totalLength(
          tabs.map((tab) => tab.measuredSize.x),
          TAB_GAP,
        ),
      ),
      y: largestOf(tabs).y + this.separation + y,
    };
  }

  protected override onPlace(items: readonly Control[], size: Vec2): void {
    const tabs = this.#tabs.value;
    const top = { start: 0, length: largestOf(tabs).y };
    const spans = arrangeTracks(
      size.x,
      tabs.map((tab) => trackOf(tab, "x")),
      TAB_GAP,
    );
    tabs.forEach((tab, i) => this.placeChild(tab, rectOf(spans[i] as Span, top)));
    const item = items[this.#shown];
    if (item)
      this.placeChild(item, inset(size, { left: 0, top: top.length + this.separation, right: 0, bottom: 0 }));
  }

  override [hook.describe](): Description {
    return { role: "tablist", name: "" };
  }

  get #shown(): number {
    return Math.max(0, Math.min(this.currentTab, this.layoutItems.length - 1));
  }

  /** When pages come, go or move, the one on show stays on show, and each keeps its title. The editor shows what the file says. */
  #follow(now: Pages): void {
    const last = this.#last?.isReady && !this.tree?.isEditorHint ? this.#last : undefined;
    const kept =
      last?.titles === now.titles ? [...this.#titles.value].filter(([page]) => page.parent === this) : [];
    const titles = new Map(kept);
    const taken = new Set(titles.values());
    for (const [i, page] of now.pages.entries())
      if (!titles.has(page)) titles.set(page, taken.has(now.titles[i]) ? undefined : now.titles[i]);
    this.#titles.value = titles;

    const moved = last?.index === now.index ? now.pages.indexOf(last.pages[last.index] as Control) : -1;
    if (moved >= 0) this.currentTab = moved;
    const before = this.#last;
    this.#last = { ...now, index: this.currentTab };
    const [was, is] = [before?.isReady && pageOf(before), pageOf(this.#last)];
    if (was && is && was !== is) this.tabChanged.emit(this.#shown);
  }

  #showTabs(all: readonly (readonly [title: string, isShown: boolean])[]): void {
    const before = this.#tabs.value;
    for (const surplus of before.slice(all.length)) surplus.free();
    const tabs = all.map(([text, checked], i) =>
      Object.assign(before[i] ?? this.#addTab(i), { text, checked }),
    );
    if (tabs.length !== before.length) this.#tabs.value = tabs;
  }

  #addTab(index: number): TabButton {
    const tab = this.addChild(new TabButton(), { internal: true });
    tab.pressed.connect(() => (this.currentTab = index));
    return tab;
  }
}
