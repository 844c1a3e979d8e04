import { load } from "toolmode/project";

export const registry = {
  // The preview shows a registry as it is written, and lists what is stale among its problems.
  needsGame: true,
  expected: [["coin", "sword"], ["sword"], 50],
  async run() {
    const items = await load("items.registry.yaml");
    return [items.ids, items.query({ edge: (edge) => edge.y === 2 }), (await items.load("sword")).price];
  },
};
