/** Hands out what has the lowest order first, and equal orders as they came. Orders are small whole numbers. */
export class JobList<Job> {
  readonly #buckets: { readonly jobs: Job[]; next: number }[] = [];
  #lowest = 0;
  size = 0;

  add(job: Job, order: number): void {
    while (this.#buckets.length <= order) this.#buckets.push({ jobs: [], next: 0 });
    this.#buckets[order]?.jobs.push(job);
    if (this.size++ === 0 || order < this.#lowest) this.#lowest = order;
  }

  take(): Job | undefined {
    for (; this.size > 0; this.#lowest++) {
      const bucket = this.#buckets[this.#lowest];
      const job = bucket?.jobs[bucket.next];
      if (!bucket || job === undefined) continue;
      this.size--;
      if (++bucket.next === bucket.jobs.length) bucket.jobs.length = bucket.next = 0;
      return job;
    }
    return undefined;
  }
}
