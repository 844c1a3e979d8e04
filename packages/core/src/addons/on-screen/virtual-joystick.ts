import {
  Control,
  hook,
  inputActions,
  prop,
  ref,
  vec,
  type Description,
  type Input,
  type Paint,
  type PropertyInfo,
  type Rect,
  type Vec2,
} from "../../public.ts";

const ACTIONS = ["actionLeft", "actionRight", "actionUp", "actionDown"] as const;
const ZERO = { x: 0, y: 0 };
/** The knob's share of the width. */
const KNOB = 0.42;

/** A stick for a finger, which presses four input actions as far as it is pushed. */
export class VirtualJoystick extends Control.exporting({
  actionLeft: prop.string("left"),
  actionRight: prop.string("right"),
  actionUp: prop.string("up"),
  actionDown: prop.string("down"),
  deadZone: prop.float(0.2, {
    min: 0,
    max: 0.9,
    step: 0.05,
    description: "How far it moves before it counts.",
  }),
  minSize: prop.vec2({ x: 120, y: 120 }),
  outlineColor: prop.color("#7f89c4", { themed: true, group: "Theme" }),
  knobColor: prop.color("#e8eaf6", { themed: true, group: "Theme" }),
}) {
  static override name = "VirtualJoystick";

  readonly #input = inputActions(this);
  /** From the middle, and at most 1 long. */
  readonly #push = ref(ZERO);
  #pointerId: number | undefined;

  override [hook.input](event: Input): void {
    if (!("pointerId" in event)) return;
    if (event.type === "pointerdown") this.#pointerId ??= event.pointerId;
    if (event.pointerId !== this.#pointerId) return;
    event.accept();
    if (event.type === "pointerup" || event.type === "pointercancel") {
      this.#pointerId = undefined;
      return this.#pushTo(ZERO);
    }
    const { width, height } = this.rect;
    const reach = (Math.min(width, height) * (1 - KNOB)) / 2 || 1;
    const push = vec.scale(
      vec.subtract(this.toLocal(event.position), { x: width / 2, y: height / 2 }),
      1 / reach,
    );
    this.#pushTo(vec.moveToward(ZERO, push, 1));
  }

  override [hook.paint]({ width, height }: Rect): readonly Paint[] {
    const side = Math.min(width, height);
    const disc = ({ x, y }: Vec2, size: number): { kind: "box"; area: Rect; radius: number } => ({
      kind: "box",
      area: { x: (width - size) / 2 + x, y: (height - size) / 2 + y, width: size, height: size },
      radius: size / 2,
    });
    return [
      { ...disc(ZERO, side), color: "#00000040", borderColor: this.outlineColor, borderWidth: 2 },
      { ...disc(vec.scale(this.#push.value, (side * (1 - KNOB)) / 2), side * KNOB), color: this.knobColor },
    ];
  }

  override [hook.describe](): Description {
    return { role: "img", name: "Joystick" };
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    super[hook.validateProperty](info);
    if (info.name.startsWith("action") && this.#input.names.length > 0)
      info.choices = ["", ...this.#input.names];
  }

  override [hook.configurationWarnings](): readonly string[] {
    const unknown = ACTIONS.map((name) => this[name]).filter(
      (action) => action && !this.#input.names.includes(action),
    );
    return unknown.length > 0
      ? [`The project settings have no input action ${unknown.join(", ")}. Add it, or choose another.`]
      : [];
  }

  #pushTo(push: Vec2): void {
    this.#push.value = push;
    const { x, y } = vec.scale(
      vec.normalize(push),
      Math.max(0, (vec.length(push) - this.deadZone) / (1 - this.deadZone)),
    );
    [-x, x, -y, y].forEach((strength, i) => {
      const action = this[ACTIONS[i] as (typeof ACTIONS)[number]];
      if (action && strength > 0) this.#input.press(action, strength);
      else if (action) this.#input.release(action);
    });
  }
}
