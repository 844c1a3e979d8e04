const quietAborts = new WeakSet<object>();

/** Whether an error only says that a wait has ended with its node, which is no fault of the code that waited. */
export function isQuietAbort(error: unknown): boolean {
  return quietAborts.has(error as object);
}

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

  abort(message: string, { isQuiet = true } = {}): void {
    const error = new DOMException(message, "AbortError");
    if (isQuiet) quietAborts.add(error);
    this.#reject(error);
  }
}
