import { prop, Resource, type DeclareKind, type ReadonlyData } from "../../public.ts";
import { whyNoEasing, type Easing } from "./easing.ts";

/** One key of a track. */
export interface AnimationKey {
  /** In seconds. */
  readonly time: number;
  /** The property's value as a file spells it, such as `[10, 20]` for a vector. */
  readonly value: ReadonlyData;
  /** In place of `value`, for a property that holds a texture or another resource. */
  readonly resource: Resource | null;
  /** For a value with resources inside it, such as a list of textures. `value` has their indices in their places. */
  readonly resources: readonly (Resource | null)[];
  /** What a method or a signal is given. */
  readonly args: readonly ReadonlyData[];
  /** How the value goes from this key to the next. */
  readonly easing: Easing;
}

/** The keys of one property, method or signal of one node. It has one of those three. */
export interface AnimationTrack {
  /** The path from the player's parent, or a name in the player's `targets`. */
  readonly node: string;
  /** Such as `position`, a part such as `position.x` or `modulate.a`, or a resource's property such as `style.color`. */
  readonly property: string;
  readonly method: string;
  readonly signal: string;
  readonly interpolation: "step" | "linear" | "cubic";
  /** In a loop, whether the value goes from the last key to the first, rather than holding. */
  readonly wrap: boolean;
  /** For a resource's property: changes the resource itself, for all who share it, rather than the node's own copy. */
  readonly shared: boolean;
  readonly enabled: boolean;
  /** In any order. Those after the animation's end have no effect. */
  readonly keys: readonly AnimationKey[];
}

type TrackInput = Partial<Omit<AnimationTrack, "keys">> & {
  readonly keys?: readonly (Partial<Omit<AnimationKey, "value">> & {
    readonly value?: ReadonlyData | object;
  })[];
};

const easing = prop.kind({
  name: "easing",
  spelling: prop.data("linear"),
  check(value) {
    const problem = whyNoEasing(value);
    if (problem) throw new Error(problem);
    return value;
  },
});

const key = prop.kind({
  name: "animationKey",
  spelling: {
    time: prop.float(0, { min: 0, max: 1e6 }),
    value: prop.data(null),
    resource: prop.resource(Resource),
    resources: [prop.resource(Resource)],
    args: [prop.data(null)],
    easing: easing(),
  },
  optional: ["value", "resource", "resources", "args", "easing"],
});

const track = prop.kind({
  name: "animationTrack",
  spelling: {
    node: prop.string("."),
    property: prop.string(),
    method: prop.string(),
    signal: prop.string(),
    interpolation: prop.enum(["step", "linear", "cubic"], "linear"),
    wrap: prop.bool(true),
    shared: prop.bool(false),
    enabled: prop.bool(true),
    keys: [key()],
  },
  optional: ["property", "method", "signal", "interpolation", "wrap", "shared", "enabled"],
}) as unknown as DeclareKind<AnimationTrack, TrackInput>;

/**
 * Tracks of keys, for an `AnimationPlayer`.
 *
 * @example
 * const keys = [{ time: 0, value: 0 }, { time: 1, value: 6.28 }];
 * new Animation({ loop: "repeat", tracks: [{ node: "Fan", property: "rotation", keys }] });
 */
export class Animation extends Resource.exporting({
  length: prop.float(1, { min: 0.001, max: 1e6, step: 0.1, description: "In seconds." }),
  loop: prop.enum(["none", "repeat", "pingPong"], "none"),
  tracks: prop.array(track()),
}) {
  static override name = "Animation";
}
