import type { Rect } from "../properties/geometry.ts";
import type { Font } from "../resources/text-measurer.ts";

/** Text that the page edits in a real input, for its selection, clipboard and input methods. */
export interface EditableText {
  /** What the input holds. */
  readonly text: string;
  /** Where the text goes, in the control's space. */
  readonly area: Rect;
  /** As `paint.font` gives it. */
  readonly font: Font;
  /** A CSS colour. */
  readonly color: string;
  /** Shown while there is no text. */
  readonly placeholder?: string;
  /** Shows dots in place of the text. */
  readonly isSecret?: boolean;
  /** The text can be selected, but not changed. */
  readonly isReadOnly?: boolean;
  /** A phone offers its keyboard for numbers. */
  readonly isNumeric?: boolean;
  /** How much the user can type. Any amount if it is 0 or left out. */
  readonly maxLength?: number;
  /** The text wraps, and Enter starts a new line. It must be the same for as long as the control is in a tree. */
  readonly isMultiline?: boolean;
  /** For several lines: how far they are scrolled, in pixels. */
  readonly scrollTop?: number;
  /** Called when the page has scrolled the lines, as it does to follow the caret. */
  scrolled?(scrollTop: number): void;
  /** Called when the user has changed the text. */
  edited(text: string): void;
}

/** A control as a screen reader meets it. `hook.describe` returns one. */
export interface Description {
  /** An ARIA role. Without one, the name is plain text. */
  readonly role?: string;
  /** What it is called, unless the control has an `accessibleName`. */
  readonly name?: string;
  /** ARIA states and properties, without `aria-`, such as `{ checked: true }`. */
  readonly states?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** For states that name a control, such as `activedescendant`. No other element of the page may have it. */
  readonly id?: string;
  /** Makes the control a text field. */
  readonly editable?: EditableText;
  /** What a screen reader's click does. */
  activate?(): void;
}
