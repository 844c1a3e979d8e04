import { Control, Node } from "toolmode";

const modules = import.meta.glob("../scenarios/*.ts", { eager: true });

/** Runs every scenario, and leaves what each expects and what it gave in `window.results`. */
export class Probe extends Control {
  async onReady() {
    const results = { expected: {}, actual: {} };
    this.titleWidthWhenReady = this.getNode("Title").measuredSize.x;
    await this.ready;
    for (const [name, { expected, run, needsGame }] of Object.values(modules).flatMap(Object.entries)) {
      if (needsGame && this.isEditorHint) continue;
      const stage = this.addChild(new Node(), { internal: true });
      results.expected[name] = expected;
      try {
        results.actual[name] = await run(stage, this);
      } catch (error) {
        results.actual[name] = String(error);
      }
      stage.free();
    }
    window.results = JSON.stringify(results);
  }
}
