import { describe, expect, it } from "vitest";
import { yamlCodec } from "../data.ts";
import { Project } from "../index.ts";
import { DiskStore } from "../node.ts";
import { migrate } from "./migrations.ts";
import { CLASSES, FancyCard, testProject, Weapon } from "./project.fixture.ts";

describe("formats", () => {
  const frozen = () =>
    new Project({
      store: new DiskStore(`${import.meta.dirname}/fixtures/format-1`),
      codec: yamlCodec,
      classes: CLASSES,
    });

  it("opens the frozen scenes of format 1", async () => {
    const project = frozen();
    const shop = (await project.load("shop.scene.yaml")).instantiate();
    const card = shop.getNode("Sword", FancyCard);
    const gem = shop.getNode("Other").item;
    card.poked.emit();
    card.poked.emit();
    expect([card.title, card.item.damage, card.target.name, card.isInGroup("cards"), card.calls]).toEqual([
      "Sword",
      6,
      "Other",
      true,
      [[7]],
    ]);
    expect([
      card.getNode("Title").visible,
      card.getNode("Body").separation,
      card.getNode("Body/InSlot").name,
      card.getNode("Title/UnderTitle").name,
    ]).toEqual([false, 9, "InSlot", "UnderTitle"]);
    expect([gem.partner === gem, gem.localToScene, project.diagnostics]).toEqual([true, true, []]);
  });

  it("opens the frozen resources of format 1", async () => {
    const project = frozen();
    const all = await project.load("data/everything.res.yaml");
    const sword = await project.load("data/sword.res.yaml", { type: Weapon });
    expect([all.flag, all.count, all.ratio, all.text, all.mode, all.elements, all.tint, all.numbers]).toEqual(
      [true, -3, Infinity, "two\nlines", "fast", ["ice"], "#ff880080", [3, 1]],
    );
    expect([all.point, all.box, all.margins]).toEqual([
      { x: 1.5, y: 2 },
      { x: 1, y: 2, width: 3, height: 4 },
      { left: 5, top: 6, right: 7, bottom: 8 },
    ]);
    expect([[...all.byName.keys()], [...all.byNumber.keys()], all.byMode.get("fast")]).toEqual([
      ["10", "2"],
      [9, 1],
      [0.5],
    ]);
    expect([
      all.byCell.get({ x: 1, y: 2 }) === sword,
      all.byItem.get(sword),
      all.level.instantiate().name,
      project.diagnostics,
    ]).toEqual([true, 2, "Shop", []]);
  });

  it("runs the migrations that a file has not had, in order", () => {
    const steps = ["a", "b"].map((name) => ({
      name,
      migrate: (document) => ({ ...document, ran: document.ran + name }),
    }));
    expect([1, 2, 3].map((format) => migrate({ format, ran: "" }, "scene", steps))).toEqual([
      { format: 3, ran: "ab" },
      { format: 3, ran: "b" },
      { format: 3, ran: "" },
    ]);
  });

  it("refuses a newer format", async () => {
    await expect(
      testProject({ "a.res.yaml": "\nformat: 2\nkind: new" }).project.load("a.res.yaml"),
    ).rejects.toThrow(/a.res.yaml:2:1 .*format 2.*Upgrade/);
  });
});
