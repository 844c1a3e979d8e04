/** A promise with its two ends. If it is rejected while nobody awaits it, nothing is raised. */
export class Pending<T> {
  readonly promise: Promise<T>;
  resolve!: (value: T) => void;
  #reject!: (reason: Error) => void;

  constructor() {
    this.promise = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.#reject = reject;
    });
    this.promise.catch(() => {});
  }

  abort(message: string): void {
    this.#reject(new DOMException(message, "AbortError"));
  }
}
