import { ArrowGridContainer, bindList, ColorRect, ItemList, SceneTree } from "toolmode";
import { mount } from "toolmode/pixi";
import { check, compare, interleave, leavesOf, startPixi, timed } from "../measure.js";

const WORK = "turn 40 pages of 100,000 bound items";
const SCROLLING = "scroll a list of 100,000 items by 40 steps";

async function pager(count) {
  const [app, tree] = [await startPixi(), new SceneTree()];
  const grid = tree.root.addChild(new ArrowGridContainer({ columns: 5, rows: 4, wrap: true }));
  const items = Array.from({ length: count }, (_, i) => ({ color: i + 1 }));
  bindList(grid, () => items, { row: ColorRect, update: (row, item) => (row.color = item.color) });
  mount(tree, app);
  return () => {
    const time = timed(() => {
      for (let turn = 0; turn < 40; turn++) {
        grid.nextPage();
        tree.flush();
      }
    });
    const tints = leavesOf(app.stage).map(({ tint }) => tint);
    check(grid.childCount === 20 && tints.includes(20 * grid.page + 20), "the page on show");
    return { [WORK]: time };
  };
}

const textsIn = ({ text, children }) => text ?? children.flatMap(textsIn);

async function list(count) {
  const [app, tree] = [await startPixi(), new SceneTree()];
  const items = Array.from({ length: count }, (_, i) => `Row ${i}`);
  const rows = tree.root.addChild(new ItemList({ items, size: { x: 200, y: 400 } }));
  mount(tree, app);
  tree.flush();
  return () => {
    const time = timed(() => {
      for (let step = 0; step < 40; step++) {
        rows.scrollOffset = { x: 0, y: (rows.scrollOffset.y + 37) % rows.maxScrollOffset.y };
        tree.flush();
        app.render();
      }
    });
    const middle = rows.items[rows.getItemAtPosition({ x: 50, y: 200 })].text;
    check(textsIn(app.stage).includes(middle), "the row in the middle");
    return { [SCROLLING]: time };
  };
}

export async function run() {
  const samples = await interleave(
    { ours: await pager(100_000), "100 items": await pager(100) },
    { rounds: 15 },
  );
  const lists = await interleave({ ours: await list(100_000), "100 items": await list(100) }, { rounds: 15 });
  return [compare(samples, WORK, "100 items", 2), compare(lists, SCROLLING, "100 items", 2)];
}
