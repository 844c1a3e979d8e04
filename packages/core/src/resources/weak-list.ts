/** A set that can be iterated but does not keep its members alive. Each member brings its one `WeakRef`. */
export class WeakList<Member extends object> {
  readonly #members = new Set<WeakRef<Member>>();
  #sweepAt = 16;

  add(member: WeakRef<Member>): void {
    this.#members.add(member);
    if (this.#members.size >= this.#sweepAt) this.#sweepAt = 2 * this.alive().length + 16;
  }

  delete(member: WeakRef<Member>): void {
    this.#members.delete(member);
  }

  alive(): Member[] {
    const found: Member[] = [];
    for (const reference of this.#members) {
      const member = reference.deref();
      if (member) found.push(member);
      else this.#members.delete(reference);
    }
    return found;
  }
}
