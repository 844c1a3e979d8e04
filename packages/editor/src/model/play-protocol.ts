import type { Diagnostic, Vec2 } from "#core/index.js";

// What the editor and a game that it plays agree on. The game has a page of its own, with its own copy of every class,
// so only plain data and functions pass between them.

/** The property of the frame's element in which its page finds the request. */
export const PLAY_REQUEST = "toolmodePlay";

export interface PlayRequest {
  /** Undefined for the main scene. */
  readonly scene: string | undefined;
  /** The window to lay the game out for. Undefined if that is the viewport as it is. */
  readonly windowSize: Vec2 | undefined;
  /** A file of the project with its unsaved edits, or why it cannot be read. */
  read(path: string, isForParser?: boolean): Promise<Uint8Array | Diagnostic | undefined>;
  /** What games have saved, by path. */
  readonly saves: Map<string, Uint8Array>;
  onStarted(session: PlaySession): void;
  /** `stack` is that of the error, if there is one. */
  onError(message: string, stack: string | undefined): void;
  onDiagnostic(diagnostic: Diagnostic): void;
  /** A key with Control or Command, which may be one of the editor's shortcuts. */
  onShortcut(event: KeyboardEvent): void;
}

/** One node of a running game. */
export interface LiveRow {
  readonly id: number;
  readonly name: string;
  readonly typeName: string;
  /** The nearest built-in class that it extends. */
  readonly baseName: string;
  readonly level: number;
  /** Undefined for a node with no children. */
  readonly isExpanded: boolean | undefined;
  /** Hidden, or an internal part of its parent. */
  readonly isFaded: boolean;
}

export interface LiveValue {
  readonly group: string;
  readonly name: string;
  readonly label: string;
  readonly text: string;
  readonly isColor: boolean;
}

export interface LiveNode extends Pick<LiveRow, "name" | "typeName" | "baseName"> {
  readonly values: readonly LiveValue[];
}

export interface PlaySession {
  setPaused(isPaused: boolean): void;
  /** Runs and draws one frame. */
  step(): void;
  /** The rows of the tree. `expanded` has those that the user has opened or closed. */
  rows(expanded: ReadonlyMap<number, boolean>): LiveRow[];
  /** Undefined once the node has left the tree. */
  inspect(id: number): LiveNode | undefined;
  stop(): void;
}
