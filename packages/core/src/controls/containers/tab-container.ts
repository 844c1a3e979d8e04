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

/** Shows one child at a time, under a row of tabs. It does not touch its children's `visible`. */
export class TabContainer extends TabBase {
  /** Emits in the flush after another tab has come on show. */
  readonly tabChanged = new Signal<[index: number]>(this);
  readonly #tabs = ref<readonly TabButton[]>([]);

  constructor(init?: ConstructorParameters<typeof TabBase>[0]) {
    super(init);
    const titles = (): (readonly [string, boolean])[] =>
      this.layoutItems.map((item, i) => [this.titles[i] || item.name, i === this.#shown]);
    watch(titles, (all) => this.#showTabs(all), { owner: this });
    watch(
      () => (this.isNodeReady ? this.#shown : undefined),
      (index, before) => index !== undefined && before !== undefined && this.tabChanged.emit(index),
      { owner: this },
    );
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
