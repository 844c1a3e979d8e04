import { stringKind } from "../properties/kinds/string.ts";
import { declareProperty, expected, type Property } from "../properties/property.ts";

const KEY =
  /^(?:Key[A-Z]|Digit\d|F\d\d?|Arrow(?:Up|Down|Left|Right)|(?:Shift|Control|Alt|Meta|Bracket)(?:Left|Right)|Page(?:Up|Down)|(?:Caps|Num|Scroll)Lock|(?:Numpad|Intl|Lang|Media|Audio)\w+|Back(?:space|quote|slash)|Space|Enter|Escape|Tab|Minus|Equal|Semicolon|Quote|Comma|Period|Slash|Home|End|Insert|Delete|Pause|ContextMenu)$/;
const BUTTON =
  /^(?:Mouse(?:Left|Middle|Right|Back|Forward)|Wheel(?:Up|Down)|Gamepad(?:[ABXY]|Start|Select|Home|Button\d+|(?:Left|Right)(?:Shoulder|Trigger|Stick)|(?:Dpad|LeftStick|RightStick)(?:Up|Down|Left|Right))(?::[1-8])?)$/;

export const isBinding = (name: unknown): name is string =>
  typeof name === "string" && (KEY.test(name) || BUTTON.test(name));

/** The name of a key, a mouse button or a part of a gamepad. */
export function inputBinding(): Property<string> {
  const check = (value: unknown): string =>
    isBinding(value)
      ? value
      : expected(
          "the name of a key or a button, such as KeyW, Digit1, ArrowUp, Space, Escape, ShiftLeft, MouseLeft or GamepadA",
        );
  return declareProperty({ ...stringKind, check }, "Space");
}
