import { useLayoutEffect, useMemo } from "preact/hooks";
import { ref, untracked, type PropertyInfo } from "#core/index.js";
import { checkValue, fitNumber, type AnyProperty, type Data } from "#core/inner/index.js";
import type { EditHandle } from "../../preview/edit-handle.ts";
import type { Field } from "../../workbench/api.ts";
import type { OpenEdit } from "../../workbench/editing.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import type { Binding, Rewrite } from "./bindings.ts";

export interface FieldSubject {
  readonly info: PropertyInfo;
  readonly property: AnyProperty;
  /** One for each selected node. */
  readonly bindings: readonly Binding[];
  readonly inputId: string;
}

/** One row's value and its edits. It lasts as long as the row, while the nodes behind it may be rebuilt. */
export class FieldModel implements Field {
  readonly bench: Workbench;
  readonly #subject;
  #edit: OpenEdit | undefined;

  constructor(bench: Workbench, subject: FieldSubject) {
    this.bench = bench;
    this.#subject = ref(subject);
  }

  follow(subject: FieldSubject): void {
    this.#subject.value = subject;
  }

  get info(): PropertyInfo {
    const { info } = this.#subject.value;
    const { tabs, workspace } = this.bench;
    return tabs.active && workspace.whyReadOnly(tabs.active.document.path)
      ? { ...info, disabled: true }
      : info;
  }

  get property(): AnyProperty {
    return this.#subject.value.property;
  }

  get bindings(): readonly Binding[] {
    return this.#subject.value.bindings;
  }

  get inputId(): string {
    return this.#subject.value.inputId;
  }

  get value(): unknown {
    return this.bindings[0]?.value;
  }

  get isMixed(): boolean {
    return this.bindings.some(({ value }) => !this.property.kind.equals(value, this.value));
  }

  preview(value: unknown): void {
    this.previewEach(() => value);
  }

  /** Gives each selected node a value made from its own. Throws if one is refused. */
  previewEach(change: (value: unknown) => unknown): void {
    this.#change((edit, { value, holder }) => {
      const changed = change(value);
      // The range that `validateProperty` has narrowed holds in the inspector.
      const ranged =
        typeof changed === "number" && this.bindings.length === 1 ? fitNumber(changed, this.info) : changed;
      const data = edit.spell(
        this.property,
        checkValue(this.property, ranged, () => this.info.label),
        holder,
      );
      return () => data;
    });
  }

  /** Shows the value that a spelling gives. */
  previewSpelling(data: Data | undefined): void {
    this.#change(() => () => data);
  }

  commit(...value: [unknown?]): void {
    try {
      if (value.length > 0) this.preview(value[0]);
    } finally {
      this.#edit?.commit();
    }
  }

  cancel(): void {
    this.#edit?.cancel();
  }

  /** Changes the value's spelling, as one undo step. The user is told if that is refused. */
  rewrite(rewrite: (edit: EditHandle, binding: Binding) => Rewrite, label?: string): void {
    this.#edit?.commit();
    const succeeded = this.bench.notices.attempt(() => (this.#change(rewrite, label), true));
    if (succeeded) this.commit();
    else this.cancel();
  }

  #change(rewrite: (edit: EditHandle, binding: Binding) => Rewrite, label?: string): void {
    untracked(() => {
      if (!this.#edit || this.#edit.isOver)
        this.#edit = this.bench.editing.begin(label ?? `Set ${this.info.label}`, { isRecordable: true });
      this.#edit.change((edit) =>
        this.bindings.forEach((binding) => binding.rewrite(edit, rewrite(edit, binding))),
      );
    });
  }
}

export function useFieldModel(bench: Workbench, subject: FieldSubject): FieldModel {
  const model = useMemo(() => new FieldModel(bench, subject), []);
  model.follow(subject);
  useLayoutEffect(() => () => model.commit(), []);
  return model;
}
