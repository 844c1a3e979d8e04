import { pinStrayPaths } from "./pinned-paths.ts";
import { isList, resolveAddress, within, type Data, type Route } from "#core/inner/index.js";
import type { OpenScene } from "../open-scene.ts";
import { EditError, type Transaction } from "../transaction.ts";
import type { ClippedEntry, Clipping, End, Link } from "./clipping.ts";
import { findMarked } from "./node-marks.ts";
import { inWritingOrder, respell } from "./references.ts";
import { updateAt, valueAt, withValue, writeAt } from "./writing.ts";

/** Wires up the nodes of a clipping once they stand in a scene. */
export class Rewiring {
  /** The labels of the references that could not be made again. */
  readonly lost: string[] = [];
  readonly #transaction: Transaction;
  readonly #scene: OpenScene;
  readonly #clipping: Clipping;
  readonly #copies: ReadonlyMap<number | undefined, number>;

  /** `copies` gives the identity of each record's copy, by the identity of the record. */
  constructor(
    transaction: Transaction,
    scene: OpenScene,
    clipping: Clipping,
    copies: ReadonlyMap<number | undefined, number>,
  ) {
    this.#transaction = transaction;
    this.#scene = scene;
    this.#clipping = clipping;
    this.#copies = copies;
  }

  /** Points the references that the copies hold at the copies of their nodes, or at the same nodes outside. */
  held(): void {
    for (const link of this.#clipping.held.toSorted(inWritingOrder)) {
      const site = { ...link.site, file: this.#scene.file, identity: this.#copies.get(link.site.identity) };
      const address = this.#addressFor(link);
      if (address !== undefined) respell(this.#transaction, { site, isKey: link.isKey }, address);
      else if (!link.isKey) writeAt(this.#transaction, site, null);
    }
  }

  /** Gives back the values that a cut emptied, unless they have been set since. */
  incoming(): void {
    for (const link of this.#clipping.incoming) {
      const site = { ...link.site, file: this.#scene.file };
      const value = valueAt(site);
      const address =
        value === null || (link.isKey && value !== undefined) ? this.#addressFor(link) : undefined;
      if (address !== undefined) respell(this.#transaction, { site, isKey: link.isKey }, address);
      else if (value === undefined && this.#clipping.file !== this.#scene.file) this.lost.push(link.label);
    }
  }

  /** Keeps the copies' paths on their nodes and, after a move, also the paths that lead to the moved nodes. */
  paths(isMove: boolean): void {
    const paths = this.#clipping.paths.filter(({ holder }) => isMove || holder.leadsIn);
    pinStrayPaths(this.#transaction, this.#scene, paths, (end) => this.#targetOf(end));
  }

  /** Adds an entry, last or at the index that it had. Connections fire in the file's order. */
  entry({ section, key, data, links }: ClippedEntry, keepsIndex: boolean): void {
    let written: Data | undefined = data;
    for (const link of links) {
      const address = this.#addressFor(link);
      if (address === undefined) return;
      written = withValue(written, link.site.path.slice(2), address);
    }
    const site = within(this.#scene.file.top, section);
    if (typeof key === "number")
      updateAt(this.#transaction, site, (list) => {
        if (list !== undefined && list !== null && !isList(list))
          throw new EditError(`The scene's ${section} are not a list. Mend that in the text first.`);
        return (list ?? []).toSpliced(keepsIndex ? key : Infinity, 0, written ?? null);
      });
    else if (valueAt(within(site, key)) === undefined) writeAt(this.#transaction, within(site, key), written);
    else this.lost.push(`${links[0]?.label} (its name is taken)`);
  }

  #addressFor(link: Link): string | undefined {
    const target = this.#targetOf(link);
    if (!target) this.lost.push(link.label);
    return target && link.spell(this.#scene.root, target);
  }

  #targetOf({ mark, leadsIn }: End): Route | undefined {
    const scene = this.#scene;
    if (leadsIn) return findMarked(scene, mark, scene.keyOfRecord(this.#copies.get(mark.identity)));
    if (this.#clipping.document !== scene.document) return undefined;
    return this.#clipping.file === scene.file
      ? findMarked(scene, mark)
      : resolveAddress(scene.root, mark.address);
  }
}
