import { Written } from "./written.ts";
import {
  Animation,
  computed,
  ref,
  type AnimationPlayer,
  type BoundTrack,
  type Edit,
  type Node,
  type Resource,
} from "#core/index.js";
import type { Editor, Preview } from "../../public.ts";
import { tidy, type Keyed, type KeyId, type Tracks } from "./key-edits.ts";

const NO_KEYS: ReadonlySet<KeyId> = new Set();

const shapeOf = (tracks: Tracks): string => tracks.map(({ keys }) => keys.length).join();

/** What the timeline is showing. None of it is saved. */
export class Session {
  readonly editor: Editor;
  readonly preview: Preview;
  readonly player = ref<AnimationPlayer | undefined>(undefined);
  /** Whether the panel is open. */
  readonly isShown = ref(false);
  readonly time = ref(0);
  /** Whether the viewport shows the animation's pose, rather than the scene as it is saved. */
  readonly isPosing = ref(false);
  readonly isPlaying = ref(false);
  readonly isRecording = ref(false);
  readonly isSnapping = ref(true);
  /** The seconds that snapping and the keyboard go by. */
  readonly step = ref(0.05);
  /** The tracks as they are during a drag, which becomes an edit when it ends. */
  readonly draft = ref<Tracks | undefined>(undefined);
  readonly #writtenTracks = new Written<Tracks>();
  readonly #writtenTargets = new Written<AnimationPlayer["targets"]>();
  readonly #wantedName = ref("");
  readonly #wantedRow = ref(0);
  /** Keys are known by their indices, which mean others once an undo has added or removed some. */
  readonly #selection = ref({ ids: NO_KEYS, shape: "" });

  readonly #name = computed(() => {
    const { names } = this;
    return names.includes(this.#wantedName.value) ? this.#wantedName.value : names[0];
  });
  readonly #shown = computed(() => {
    const { animation, draft } = this;
    return animation && draft.value
      ? new Animation({ length: animation.length, loop: animation.loop, tracks: draft.value })
      : animation;
  });
  readonly #bound = computed(() => {
    const { animation, player } = this;
    return (
      animation?.tracks.map((track) =>
        (player.value as AnimationPlayer).bindTrack(animation, track, this.authored),
      ) ?? []
    );
  });
  readonly #selected = computed(() => {
    const { ids, shape } = this.#selection.value;
    return shape === shapeOf(this.tracks) ? ids : NO_KEYS;
  });

  constructor(editor: Editor) {
    this.editor = editor;
    this.preview = editor.beginPreview();
  }

  readonly authored = (target: Node | Resource, name: string): unknown =>
    this.preview.authored(target, name as never);

  get names(): string[] {
    return [...(this.player.value?.animations ?? [])].flatMap(([name, animation]) => (animation ? name : []));
  }

  get name(): string | undefined {
    return this.#name.value;
  }

  /** An edit may replace it, so do not keep it. */
  get animation(): Animation | undefined {
    const { name } = this;
    return (name !== undefined && this.player.value?.animations.get(name)) || undefined;
  }

  /** With the drag that is under way. */
  get shownAnimation(): Animation | undefined {
    return this.#shown.value;
  }

  get tracks(): Tracks {
    return this.draft.value ?? this.animation?.tracks ?? [];
  }

  get bound(): readonly BoundTrack[] {
    return this.#bound.value;
  }

  get length(): number {
    return this.animation?.length ?? 1;
  }

  /** The index of the track that the keyboard is on. */
  get row(): number {
    return Math.max(0, Math.min(this.#wantedRow.value, this.tracks.length - 1));
  }

  set row(row: number) {
    this.#wantedRow.value = row;
  }

  get selected(): ReadonlySet<KeyId> {
    return this.#selected.value;
  }

  get keyed(): Keyed {
    return { tracks: this.tracks, selected: this.selected };
  }

  choose(name: string): void {
    this.#wantedName.value = name;
    this.isPlaying.value = false;
    this.time.value = this.row = 0;
    this.select([]);
  }

  /** Follows an animation to its new name. */
  renamed(name: string): void {
    this.#wantedName.value = name;
  }

  select(ids: Iterable<KeyId>, tracks = this.tracks): void {
    this.#selection.value = { ids: new Set(ids), shape: shapeOf(tracks) };
  }

  snapped(time: number, isInverted = false): number {
    return tidy(
      this.isSnapping.value === isInverted ? time : Math.round(time / this.step.value) * this.step.value,
    );
  }

  /** Moves the playhead, and shows the pose there. */
  seek(time: number): void {
    this.isPlaying.value = false;
    this.time.value = Math.min(tidy(time), this.length);
    this.isPosing.value = true;
  }

  /** Stops playing, at a time that a key can have. */
  pause(): void {
    if (this.isPlaying.value) this.seek(this.snapped(this.time.value));
  }

  togglePlaying(): void {
    if (this.isPlaying.value) this.pause();
    else this.isPlaying.value = this.isPosing.value = true;
  }

  toggleRecording(): void {
    this.pause();
    this.isRecording.value = !this.isRecording.value;
    this.isPosing.value = true;
  }

  /** Shows the scene as it is saved again. */
  rest(): void {
    this.pause();
    this.isPosing.value = this.isRecording.value = false;
  }

  /** With what the edit that is under way has written. */
  get latestTracks(): Tracks {
    return this.#writtenTracks.get(this.tracks);
  }

  /** What tracks call a node. It is added to the player's `targets`, so that they follow it through edits of any file. */
  pin(edit: Edit, node: Node): string {
    const player = this.player.value as AnimationPlayer;
    const [name, targets] = [player.pathTo(node), this.#writtenTargets.get(player.targets)];
    if (targets.get(name) !== node)
      edit.set(player, "targets", this.#writtenTargets.set(player.targets, new Map(targets).set(name, node)));
    return name;
  }

  /** Writes the tracks, as a part of an edit. */
  write(edit: Edit, { tracks, selected }: Keyed): void {
    this.draft.value = undefined;
    const { animation } = this;
    if (animation) edit.set(animation, "tracks", this.#writtenTracks.set(animation.tracks, tracks));
    this.select(selected, tracks);
  }

  /** Writes the tracks, as one undo step. */
  commit(label: string, keyed: Keyed): void {
    this.editor.edit(label, (edit) => this.write(edit, keyed));
  }
}
