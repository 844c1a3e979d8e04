import type { Rect } from "../properties/geometry.ts";
import type { Font } from "../tree/text-measurer.ts";

export const DESCRIPTION = Symbol("description");

/** A line of text that the page edits in a real input, for its selection, clipboard and input methods. */
export interface EditableText {
  readonly text: string;
  readonly placeholder: string;
  readonly font: Font;
  readonly color: string;
  /** Where the text goes, in the control's space. */
  readonly area: Rect;
  readonly isSecret: boolean;
  readonly isReadOnly: boolean;
  readonly isNumeric: boolean;
  readonly maxLength: number;
  /** The user has changed the text. */
  edited(text: string): void;
}

/** A control as a screen reader meets it. */
export interface Description {
  /** An ARIA role. Without one, the name is plain text. */
  readonly role?: string;
  readonly name: string;
  /** ARIA states and properties, without `aria-`. */
  readonly states?: Readonly<Record<string, string | number | boolean | undefined>>;
  readonly editable?: EditableText;
  /** What a screen reader's click does. */
  activate?(): void;
}
