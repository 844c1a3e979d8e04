import {
  bindList,
  bindTemplate,
  bindToggle,
  Button,
  CenterContainer,
  CheckBox,
  Label,
  LineEdit,
  MenuBar,
  prop,
  propertyRef,
  ref,
  Resource,
} from "toolmode";

export class Task extends Resource.exporting({ title: prop.string("A new task"), isDone: prop.bool() }) {}

/** A list that follows an array, under a menu bar that is drawn in the canvas. */
export class TodoList extends CenterContainer.exporting({
  tasks: prop.array(prop.resource(Task)),
  row: prop.scene({ description: "The scene for one task." }),
}) {
  readonly #hidesDone = ref(false);

  get #tasks(): Task[] {
    return this.tasks.filter((task) => task !== null);
  }

  add(): void {
    const entry = this.getNode("%Entry", LineEdit);
    if (entry.text.trim() !== "") this.tasks = [...this.tasks, new Task({ title: entry.text.trim() })];
    entry.text = "";
  }

  protected override onReady(): void {
    const open = (): Task[] => this.#tasks.filter((task) => !task.isDone);
    bindTemplate(this.getNode("%Count", Label), { open: () => open().length, all: () => this.#tasks.length });
    this.getNode("%Menus", MenuBar).menu = [
      {
        label: "Tasks",
        children: [
          {
            label: "Finish all",
            shortcut: "Alt+F",
            condition: () => open().length > 0,
            callback: () => open().forEach((task) => (task.isDone = true)),
          },
          { separator: true },
          {
            label: "Remove finished",
            condition: () => open().length < this.tasks.length,
            callback: () => (this.tasks = open()),
          },
        ],
      },
      { label: "View", children: [{ label: "Hide finished", shortcut: "Alt+H", checked: this.#hidesDone }] },
    ];
    if (!this.row) return;
    bindList(this.getNode("%Rows"), () => (this.#hidesDone.value ? open() : this.#tasks), {
      row: this.row,
      update: (row, task) => (row.getNode("Check", CheckBox).text = task.title),
      setUp: (row, { value: task }) => {
        bindToggle(row.getNode("Check", CheckBox), propertyRef(task, "isDone"));
        row
          .getNode("Remove", Button)
          .pressed.connect(() => (this.tasks = this.tasks.filter((other) => other !== task)));
      },
    });
  }
}
