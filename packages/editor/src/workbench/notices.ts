import { ref } from "#core/index.js";
import { messageOf } from "../model/saving.ts";

export interface Notice {
  readonly message: string;
  readonly isError: boolean;
  readonly topic: string;
}

/** Short messages about what has just happened. */
export class Notices {
  readonly all = ref<readonly Notice[]>([]);

  /** A notice takes the place of an earlier one on the same topic. */
  say(message: string, isError = false, topic = message): void {
    const notice = { message, isError, topic };
    this.all.value = [...this.all.value.filter((other) => other.topic !== topic).slice(-2), notice];
    setTimeout(() => this.dismiss(notice), Math.max(isError ? 10_000 : 4000, message.length * 70));
  }

  withdraw(topic: string): void {
    for (const notice of this.all.value) if (notice.topic === topic) this.dismiss(notice);
  }

  dismiss(notice: Notice): void {
    if (this.all.value.includes(notice)) this.all.value = this.all.value.filter((other) => other !== notice);
  }

  /** Runs what the user has asked for, and tells them if it throws or rejects. */
  attempt<T>(body: () => T): T | undefined {
    const tell = (error: unknown): undefined => void this.say(messageOf(error), true);
    try {
      const result = body();
      return result instanceof Promise ? (result.catch(tell) as T) : result;
    } catch (error) {
      return tell(error);
    }
  }
}
