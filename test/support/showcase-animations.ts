/** Makes the animations of the showcase's `animation.scene.yaml` in the timeline, for players that have none. */
export async function makeShowcaseAnimations(
  { page, row, button, field, set, press, property },
  look = () => {},
) {
  const timeline = page.getByRole("region", { name: "Timeline" });
  const inTimeline = (label) => timeline.getByLabel(label, { exact: true });
  const setPart = async (name, index, value) => {
    await property(name).locator("input").nth(index).fill(String(value));
    await press("Enter");
  };
  async function begin(player, name, length, node) {
    await row(player).click();
    await button("New animation").click();
    await page.keyboard.type(name);
    await press("Enter");
    await set("Length", length);
    await row(node).click();
  }
  async function easeFirstKey(track, easing) {
    await timeline.getByRole("group", { name: track }).getByLabel("Key at 0 s").click();
    await button("Curve").click();
    await inTimeline("Easing").selectOption(easing);
  }

  await begin("Pulse", "pulse", 0.5, "Claim");
  await look();
  await set("Playhead time", 0.5);
  await button("Record").click();
  for (const part of [0, 1]) await setPart("scale", part, 1.15);
  await inTimeline("Loop").selectOption("pingPong");
  await button("Autoplay").click();
  await look();
  await easeFirstKey("Claim scale", "sineInOut");

  await begin("Build", "build", 2, "Wall");
  await button("Key Columns").click();
  await set("Playhead time", 2);
  await button("Record").click();
  await set("Columns", 12);
  await inTimeline("Loop").selectOption("pingPong");
  await button("Autoplay").click();

  await begin("Pop", "pop", 0.4, "Reward");
  await button("Record").click();
  await field("Visible").check();
  await set("Playhead time", 0.4);
  await button("Key Scale").click();
  await set("Playhead time", 0.15);
  await button("Key Modulate").click();
  await set("Playhead time", 0);
  for (const part of [0, 1]) await setPart("scale", part, 0.3);
  await property("modulate").getByRole("textbox").fill("#ffffff00");
  await press("Enter");
  await easeFirstKey("Reward scale", "backOut");
  await set("Playhead time", 0.2);
  await look();
}
